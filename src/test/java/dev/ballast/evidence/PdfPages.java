package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * What a reader of a PDF sees.
 *
 * @param texts of each page, with single spaces between words
 * @param lines of all pages, likewise
 * @param outside the words that lie in a side margin
 */
record PdfPages(List<String> texts, List<String> lines, List<String> outside) {
  /** In points: 18 mm, less a hair. */
  private static final double MARGIN = 18 * 72 / 25.4 - 2;

  static PdfPages of(byte[] pdf) throws IOException {
    List<String> texts = new ArrayList<>();
    List<String> lines = new ArrayList<>();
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
        String text = reader.getText(document);
        texts.add(text.replaceAll("[\\s\\h]+", " "));
        text.lines().forEach(line -> lines.add(line.replaceAll("\\h+", " ")));
      }
    }
    return new PdfPages(texts, lines, outside);
  }

  /**
   * Each number, amount, date and template's name on the page stands on one line of the PDF, as
   * often as the page has it.
   */
  void checkUnbroken(byte[] page) {
    Document html = Jsoup.parse(new String(page, UTF_8));
    // A chart's tooltips are not printed.
    html.select("svg title, svg desc").remove();
    Map<String, Long> printed = count(lines.stream());
    Map<String, Long> written =
        count(
            html.body().select("*").stream()
                .flatMap(element -> element.textNodes().stream())
                .map(text -> text.text().replaceAll("\\h+", " ")));
    assertThat(written)
        .isNotEmpty()
        .allSatisfy(
            (whole, times) ->
                assertThat(printed.getOrDefault(whole, 0L))
                    .as(whole)
                    .isGreaterThanOrEqualTo(times));
  }

  private static Map<String, Long> count(Stream<String> texts) {
    List<Pattern> kinds =
        Stream.of(
                "S(\\.\\d\\d)+",
                "\\d{4}-\\d\\d-\\d\\d",
                "\\d+ [A-Z][a-z]+ 20\\d\\d",
                "[−+]?\\d+([.,]\\d+)+%?",
                "\\d bp",
                "EUR −?\\d",
                "\\d million")
            .map(Pattern::compile)
            .toList();
    return texts
        .flatMap(text -> kinds.stream().flatMap(kind -> kind.matcher(text).results()))
        .collect(Collectors.groupingBy(java.util.regex.MatchResult::group, Collectors.counting()));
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
    List<java.util.regex.MatchResult> entries =
        Pattern.compile("(\\d+ [A-Z][^.\\d]+?) ?\\.{3,} ?(\\d+)")
            .matcher(contents)
            .results()
            .toList();
    assertThat(entries).hasSizeGreaterThan(12);
    entries.forEach(
        line -> assertThat(texts.get(Integer.parseInt(line.group(2)) - 1)).contains(line.group(1)));
    for (int page = 1; page <= texts.size(); page++) {
      assertThat(texts.get(page - 1)).contains("Page " + page + " of " + texts.size());
    }
  }
}
