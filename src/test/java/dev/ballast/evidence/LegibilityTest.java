package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LegibilityTest {
  private static final String WORD =
      "<w:document xmlns:w='w'><w:p><w:t>%s</w:t></w:p></w:document>";

  static Stream<Arguments> files() throws IOException {
    byte[] pdf = pdf(1, true, "");
    byte[] docx = docx(WORD.formatted("Our policy"));
    byte[] png = png();
    byte[] xls = workbook(new HSSFWorkbook(), true);
    return Stream.of(
        Arguments.of("a.pdf", pdf, ""),
        Arguments.of("a.PDF", bytes("%PDF"), "not open"),
        Arguments.of("a.pdf", bytes("A text under the wrong name"), "not open"),
        Arguments.of("a.pdf", Arrays.copyOf(pdf, 60), "not open"),
        Arguments.of("a.pdf", pdf(0, false, ""), "no pages"),
        Arguments.of("a.pdf", pdf(2, false, ""), "blank"),
        Arguments.of("a.pdf", pdf(1, true, "secret"), "password"),
        Arguments.of("a.docx", docx, ""),
        Arguments.of("a.docx", Arrays.copyOf(docx, docx.length / 2), "not open"),
        Arguments.of("a.docx", docx("<w:document>"), "not open"),
        Arguments.of("a.docx", docx(WORD.formatted(" ")), "blank"),
        Arguments.of("a.xlsx", workbook(new XSSFWorkbook(), true), ""),
        Arguments.of("a.xlsx", workbook(new XSSFWorkbook(), false), "blank"),
        Arguments.of("a.xlsx", bytes("text"), "not open"),
        Arguments.of("a.xls", xls, ""),
        Arguments.of("a.xls", Arrays.copyOf(xls, 100), "not open"),
        Arguments.of("a.zip", docx, ""),
        Arguments.of("a.zip", Bundle.write("a.zip", Map.of("a.txt", new byte[0])), "empty"),
        Arguments.of("a.png", png, ""),
        Arguments.of("a.png", Arrays.copyOf(png, 12), "not open"),
        Arguments.of("a.txt", bytes("Πολιτική κινδύνων"), ""),
        Arguments.of("a.txt", bytes("\ufeff \r\n\t"), "no text"),
        Arguments.of("a.doc", new byte[4096], "no text"),
        Arguments.of("a.html", bytes("<html><body> </body></html>"), "no text"),
        Arguments.of("a.md", bytes("stub"), "placeholder"),
        Arguments.of("a.txt", bytes("To be completed."), "placeholder"));
  }

  @ParameterizedTest(name = "{0} {2}")
  @MethodSource("files")
  void onlyAFileWithSomethingToReadIsADocument(String name, byte[] content, String fault) {
    Optional<String> found = Legibility.fault(Content.of(name, content));
    assertThat(found.isEmpty()).as(found.toString()).isEqualTo(fault.isEmpty());
    assertThat(found.orElse("")).contains(fault);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  private static byte[] docx(String body) {
    return Bundle.write("a.docx", Map.of("word/document.xml", bytes(body)));
  }

  private static byte[] pdf(int pages, boolean written, String password) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (int i = 0; i < pages; i++) {
        PDPage page = new PDPage();
        page.setContents(
            new PDStream(
                document,
                new ByteArrayInputStream(bytes(written ? "BT (Our policy) Tj ET" : "q Q"))));
        document.addPage(page);
      }
      if (!password.isEmpty()) {
        document.protect(new StandardProtectionPolicy(password, password, new AccessPermission()));
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static byte[] workbook(Workbook book, boolean filled) throws IOException {
    try (book) {
      Sheet sheet = book.createSheet();
      if (filled) {
        sheet.createRow(0).createCell(0).setCellValue(7);
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    }
  }

  private static byte[] png() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", out);
    return out.toByteArray();
  }
}
