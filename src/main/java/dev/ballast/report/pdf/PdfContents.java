package dev.ballast.report.pdf;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Looks at whether somebody else's PDF has anything to read. */
public final class PdfContents {
  /** The operators that show text, a picture or a form, or that paint a curved outline. */
  private static final Set<String> MARKS = Set.of("Tj", "TJ", "'", "\"", "Do", "BI", "c");

  private PdfContents() {}

  /** Why the file is no document, in words that follow its name; empty if it is one. */
  public static Optional<String> fault(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      boolean paged = false;
      for (PDPage page : document.getPages()) {
        paged = true;
        if (!isBlank(page)) {
          return Optional.empty();
        }
      }
      return Optional.of(paged ? "has only blank pages" : "has no pages");
    } catch (InvalidPasswordException e) {
      return Optional.of("is locked with a password");
    } catch (IOException | RuntimeException e) {
      // PDFBox meets some damage with unchecked exceptions.
      return Optional.of("does not open as a PDF");
    }
  }

  private static boolean isBlank(PDPage page) throws IOException {
    return page.getAnnotations().isEmpty()
        && new PDFStreamParser(page)
            .parse().stream()
                .noneMatch(
                    token ->
                        token instanceof Operator operator && MARKS.contains(operator.getName()));
  }
}
