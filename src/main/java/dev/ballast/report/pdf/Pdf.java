package dev.ballast.report.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import dev.ballast.model.Source;
import dev.ballast.report.page.Html;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Typesets a page as a PDF whose bytes depend on the page alone. Nothing is fetched for it. */
public final class Pdf {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/DejaVu";

  private Pdf() {}

  /** Typesets a page that {@link Html} rendered in a frame without tracing. */
  public static byte[] of(byte[] page) {
    XRLog.setLoggingEnabled(false);
    ByteArrayOutputStream typeset = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    font(builder, "Text", 400, "SansCondensed");
    font(builder, "Text", 700, "SansCondensed-Bold");
    font(builder, "Heading", 400, "SerifCondensed");
    font(builder, "Code", 400, "SansMono");
    builder.useUnicodeLineBreaker(new LineBreaks());
    builder.useSVGDrawer(new BatikSVGDrawer());
    builder.useUriResolver((base, address) -> null);
    builder.withProducer("Ballast").withW3cDocument(PaperLayout.of(page), null).toStream(typeset);
    try {
      builder.run();
      return settled(typeset.toByteArray(), Source.of("", page).sha256());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void font(PdfRendererBuilder builder, String family, int weight, String file) {
    builder.useFont(
        () -> Pdf.class.getResourceAsStream(FONTS + file + ".ttf"),
        family,
        weight,
        FontStyle.NORMAL,
        true);
  }

  /**
   * Makes the bytes reproducible. It removes the date and the random id, and stores streams
   * uncompressed because two builds of Java may compress differently.
   */
  private static byte[] settled(byte[] pdf, String hash) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (COSObjectKey key : List.copyOf(document.getDocument().getXrefTable().keySet())) {
        if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream) {
          byte[] plain;
          try (InputStream in = stream.createInputStream()) {
            plain = in.readAllBytes();
          }
          stream.removeItem(COSName.FILTER);
          try (OutputStream out = stream.createRawOutputStream()) {
            out.write(plain);
          }
        }
      }
      document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
      // The first pass left its compressed index's length here, which varies with the date.
      Stream.of(COSName.LENGTH, COSName.FILTER, COSName.TYPE, COSName.W, COSName.INDEX)
          .forEach(document.getDocument().getTrailer()::removeItem);
      COSString id = new COSString(HexFormat.of().parseHex(hash, 0, 32));
      document.getDocument().setDocumentID(new COSArray(List.of(id, id)));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out, CompressParameters.NO_COMPRESSION);
      return out.toByteArray();
    }
  }
}
