package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.report.pdf.Pdf;
import dev.ballast.table.Content;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PaginationTest {
  /** Each paragraph and cell is a little wider, so that a line ends at every place in the text. */
  @Test
  void noLineEndsInsideANumberOrATemplatesName() throws IOException {
    String text =
        "The cells of S.22.01 and S.02.01.02 fell by −3.2% from 1,234.5 to EUR 3 million, or 29 bp,"
            + " between 31 March 2027 and 2027-06-30"
            + " (close.xlsx/sheet/S.06.02/EUR/1,234,567.89/holding).";
    StringBuilder page =
        new StringBuilder("<html xmlns='http://www.w3.org/1999/xhtml'><head></head><body>");
    for (int width = 300; width < 640; width += 4) {
      page.append(
          "<p style='width: %spx'>%s</p><table style='width: %1$spx'><tr><td>%2$s</td></tr></table>"
              .formatted(width, text));
    }
    byte[] html = (page + "</body></html>").getBytes(UTF_8);
    PdfPages.of(Pdf.of(html)).checkUnbroken(html);
  }

  /** Each section starts a page, and pushes the table's heading a little further down it. */
  @Test
  void aLongTableHasItsHeadingsOnEveryPageAndNeverAlone() throws IOException {
    StringBuilder page =
        new StringBuilder("<html xmlns='http://www.w3.org/1999/xhtml'><head><style>")
            .append(Content.builtIn("templates/report/page.css").orElseThrow().text())
            .append("</style></head><body>");
    for (int above = 400; above < 960; above += 7) {
      page.append("<section style='page-break-before: always'>")
          .append("<p style='height: " + above + "px'>Text</p><h3>Title</h3>")
          .append("<div class='scroll'><table><thead><tr><th>Heading</th></tr></thead><tbody>")
          .append(
              ("<tr class='group'><th>Kind</th></tr>" + "<tr><th>Bond</th></tr>".repeat(12))
                  .repeat(2))
          .append("</tbody></table></div></section>");
    }
    List<String> pages = PdfPages.of(Pdf.of((page + "</body></html>").getBytes(UTF_8))).texts();
    assertThat(pages)
        .allMatch(
            text ->
                text.replaceAll("Page \\d+ of \\d+", "")
                    .matches(" *(Text )?((Title )?Heading ((KIND )?Bond )+)? *"));
  }
}
