package dev.ballast.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.ExternalSigningSupport;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;

/**
 * The signature in a PDF. Signing appends an update to the file and changes none of its bytes.
 *
 * <p>Such an update could also replace a page, and a reader would still call the signature valid.
 * So the update is made reproducible, and {@link #isAllThatWasAddedTo} writes it again instead of
 * trying to judge what it does.
 */
public final class PdfSignature {
  private final byte[] pdf;
  private final byte[] contents;
  private final int[] range;
  private final Instant time;

  private PdfSignature(byte[] pdf, byte[] contents, int[] range, Instant time) {
    this.pdf = pdf;
    this.contents = contents;
    this.range = range;
    this.time = time;
  }

  /**
   * Signs a PDF that {@link Pdf} made.
   *
   * @param room the most bytes that the signature can take
   * @param signer gives the detached CMS signature of the bytes that it is handed
   */
  public static byte[] add(byte[] pdf, Instant time, int room, UnaryOperator<byte[]> signer) {
    try (PDDocument document = Loader.loadPDF(pdf);
        SignatureOptions options = new SignatureOptions()) {
      PDSignature signature = new PDSignature();
      signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
      signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
      signature.setSignDate(GregorianCalendar.from(time.atZone(ZoneOffset.UTC)));
      options.setPreferredSignatureSize(room);
      // Without this, PDFBox takes the update's id from the clock.
      document.setDocumentId(time.getEpochSecond());
      document.addSignature(signature, options);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ExternalSigningSupport update = document.saveIncrementalForExternalSigning(out);
      update.setSignature(signer.apply(update.getContent().readAllBytes()));
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A PDF's last signature. Empty if it has no dated one, or cannot be read. */
  public static Optional<PdfSignature> in(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDSignature signature = document.getLastSignatureDictionary();
      Calendar date = signature == null ? null : signature.getSignDate();
      return signature == null || date == null
          ? Optional.empty()
          : Optional.of(
              new PdfSignature(
                  pdf, signature.getContents(), signature.getByteRange(), date.toInstant()));
    } catch (IOException | RuntimeException e) {
      // PDFBox reports some kinds of damage with unchecked exceptions.
      return Optional.empty();
    }
  }

  /** The CMS signature, followed by the zeros that fill its room. */
  public byte[] contents() {
    return contents.clone();
  }

  public Instant time() {
    return time;
  }

  /** The bytes that were signed. Empty unless they are the whole file but for the signature. */
  public Optional<byte[]> signedBytes() {
    // The signature is written in hexadecimal, between angle brackets.
    long gap = 2L * contents.length + 2;
    if (range.length != 4
        || range[0] != 0
        || range[1] < 0
        || range[2] != range[1] + gap
        || range[3] < 0
        || (long) range[2] + range[3] != pdf.length) {
      return Optional.empty();
    }
    byte[] signed = Arrays.copyOf(pdf, range[1] + range[3]);
    System.arraycopy(pdf, range[2], signed, range[1], range[3]);
    return Optional.of(signed);
  }

  /** Whether the signed file is, to the byte, an unsigned one with this signature added. */
  public boolean isAllThatWasAddedTo(byte[] unsigned) {
    return contents.length > 0
        && Arrays.equals(pdf, add(unsigned, time, contents.length, signed -> contents));
  }
}
