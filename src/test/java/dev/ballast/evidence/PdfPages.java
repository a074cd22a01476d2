package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * What a reader of a PDF sees.
 *
 * @param texts of each page, with single spaces between words
 * @param outside the words that lie in a side margin
 */
record PdfPages(List<String> texts, List<String> outside) {
  /** In points: 18 mm, less a hair. */
  private static final double MARGIN = 18 * 72 / 25.4 - 2;

  static PdfPages of(byte[] pdf) throws IOException {
    List<String> texts = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) throws IOException {
              if (letters.stream()
                  .anyMatch(
                      letter ->
                          !letter.getUnicode().isBlank()
                              && (letter.getX() < MARGIN
                                  || letter.getEndX() > letter.getPageWidth() - MARGIN))) {
                outside.add(getCurrentPageNo() + ": " + text);
              }
              super.writeString(text, letters);
            }
          };
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        texts.add(reader.getText(document).replaceAll("[\\s\\h]+", " "));
      }
    }
    return new PdfPages(texts, outside);
  }

  /**
   * Each line of the contents names the page that its heading is on, and each page has its number.
   */
  void checkLayout() {
    assertThat(outside).isEmpty();
    assertThat(String.join("", texts)).as("a letter that the fonts lack").doesNotContain("#");
    String contents =
        texts.stream()
            .filter(text -> text.contains("How to read this document"))
            .findFirst()
            .orElseThrow();
    List<java.util.regex.MatchResult> lines =
        Pattern.compile("(\\d+ [A-Z][^.\\d]+?) ?\\.{3,} ?(\\d+)")
            .matcher(contents)
            .results()
            .toList();
    assertThat(lines).hasSizeGreaterThan(12);
    lines.forEach(
        line -> assertThat(texts.get(Integer.parseInt(line.group(2)) - 1)).contains(line.group(1)));
    for (int page = 1; page <= texts.size(); page++) {
      assertThat(texts.get(page - 1)).contains("Page " + page + " of " + texts.size());
    }
  }
}
