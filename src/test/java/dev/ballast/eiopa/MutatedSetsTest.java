package dev.ballast.eiopa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Publication;
import dev.ballast.testing.Example;
import dev.ballast.testing.Mutations;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.testing.Trials;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged zip of EIOPA's ends in a result or a refusal. */
class MutatedSetsTest {
  private static final String SHEETS_READ =
      "RFR_spot_(no|with)_VA|SW_Qb_no_VA|VA_[CN].*|LTAS_.*|EUR";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aMadeUpSet() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(new ZipEntry(LayoutsTest.TERMS));
      out.write(LayoutsTest.terms("31-12-2014", "LLP"));
      out.putNextEntry(new ZipEntry("EIOPA_RFR_20141231_VA_portfolios.xlsx"));
      out.write(LayoutsTest.portfolios());
    }
    byte[] sound = bytes.toByteArray();
    int results =
        Trials.run(
            60,
            mutations ->
                read(
                    mutations.oneIn(4)
                        ? mutations.bytes(sound)
                        : mutations.member(
                            sound,
                            name -> true,
                            book -> mutations.workbook(book, part -> part.startsWith("xl/")))));
    assertThat(results).isPositive();
  }

  @Tag("slow")
  @Test
  void theYearEndSet() throws IOException {
    byte[] sound = Files.readAllBytes(Shared.path("eiopa/EIOPA_RFR_20251231.zip"));
    Trials.run(
        2,
        mutations -> {
          Publication market =
              read(
                  mutations.member(
                      sound,
                      name -> name.endsWith(".xlsx"),
                      book -> mutations.workbook(book, partsRead(book)::contains)));
          Rules.close(Example.CASE.toBuilder().market(market).build(), "sii-2027");
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<v>20.0</v> | <v>0</v> | :5:C | 1 to 150 & '0'",
        "<v>20.0</v> | <v>2147483647</v> | :5:C | 1 to 150",
        "<v>40.0</v> | <v>-40</v> | :6:C | 1 to 150",
        "<v>4.2</v> | <v>-100</v> | :7:C | 0 to 20",
        "<v>0.01</v> | <v>1e308</v> | :11:C | -0.99 to 2",
        "</sheetData> | </sheetData><mergeCell/> | .xlsx | readable",
        "</sheetData> | </sheetData><mergeCell ref=\"1:?\"/> | .xlsx | readable"
      })
  void whatNoWorkbookCanHoldIsRefusedInItsPlace(
      String old, String replacement, String place, String facts) throws IOException {
    byte[] damaged =
        new Mutations(0)
            .member(
                LayoutsTest.terms("31-12-2014", "LLP"),
                "xl/worksheets/sheet2.xml"::equals,
                xml ->
                    new String(xml, UTF_8)
                        .replaceFirst(Pattern.quote(old), replacement)
                        .getBytes(UTF_8));
    Files.write(folder.resolve(LayoutsTest.TERMS), damaged);

    Refused.by(() -> Publications.read(folder)).at(place, facts);
  }

  private Publication read(byte[] zip) throws IOException {
    return Publications.read(Files.write(folder.resolve("set.zip"), zip));
  }

  /** Most of a workbook's sheets are never opened, so damage to them would show nothing. */
  private Set<String> partsRead(byte[] workbook) throws IOException {
    File file = Files.write(folder.resolve("book.xlsx"), workbook).toFile();
    Set<String> parts = new HashSet<>();
    try (OPCPackage book = OPCPackage.open(file, PackageAccess.READ)) {
      XSSFReader.SheetIterator sheets = new XSSFReader(book).getSheetIterator();
      while (sheets.hasNext()) {
        sheets.next().close();
        if (sheets.getSheetName().matches(SHEETS_READ)) {
          parts.add(sheets.getSheetPart().getPartName().getName().substring(1));
        }
      }
    } catch (OpenXML4JException e) {
      throw new IOException(e);
    }
    return parts;
  }
}
