package dev.ballast.taxonomy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import dev.ballast.table.Workbook;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the catalogue against EIOPA's annotated templates by another route than the tool that makes
 * it: each cell is found through the workbook's own sheet of positions.
 */
class CatalogueTest {
  private static final Pattern TAG = Pattern.compile("^(?:s2md_met:(\\w+)|(s2c_[A-Z]+:\\w+)) ");
  private static final Pattern SHEET_TAG =
      Pattern.compile("s2c_dim:\\w+ \\([^|]*?\\) (s2c_[A-Z]+:\\w+)|s2md_met:(\\w+)");

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"2.8.2, 2.8.2_Hotfix, 118", "2.10.0, 2.10.0, 111"})
  void everyCellHasTheTagsOfItsRowItsColumnAndItsSheet(String version, String name, int templates)
      throws IOException {
    Path file =
        Shared.path(
            "qrt/annotated-templates/EIOPA_Solvency_II_DPM_Annotated_Templates_"
                + name
                + "_table_group_arrangement.xlsx");
    // With its comments, this workbook has more parts than POI opens by default.
    ZipSecureFile.setMaxFileCount(5000);
    Workbook workbook = Content.of(file).workbook().orElseThrow();
    Map<String, Map<String, Integer>> positions = new HashMap<>();
    lines(workbook, "MAPPING")
        .values()
        .forEach(
            line ->
                positions
                    .computeIfAbsent(line.text(0).replaceFirst(".*_", ""), table -> new HashMap<>())
                    .put(
                        line.text(1) + " " + line.text(3), (int) Double.parseDouble(line.text(2))));
    Map<Integer, Grid.Line> lists = lines(workbook, "Enumerations");
    List<Form> forms =
        EntryPoint.all().stream()
            .filter(entry -> entry.taxonomy().version().equals(version))
            .flatMap(
                entry -> entry.families().stream().map(family -> entry.form(family).orElseThrow()))
            .distinct()
            .toList();
    assertThat(forms).hasSize(templates);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (Form form : forms) {
        Map<Integer, Grid.Line> sheet = lines(workbook, form.variant());
        String xml =
            new String(
                zip.getInputStream(
                        zip.getEntry(
                            "xl/worksheets/sheet"
                                + (workbook.sheetNames().indexOf(form.variant()) + 1)
                                + ".xml"))
                    .readAllBytes(),
                UTF_8);
        for (FormTable table : form.tables()) {
          Map<String, Integer> at = positions.get(table.code());
          Matcher list =
              Pattern.compile(
                      "\\$A\\$(\\d+):[^<]*</xm:f></x14:formula1><xm:sqref>B"
                          + at.get("Z SHEET")
                          + "<")
                  .matcher(xml);
          Grid.Line fixed = list.find() ? lists.get(Integer.valueOf(list.group(1))) : null;
          check(
              table,
              sheet,
              at,
              fixed == null ? List.of() : tags(SHEET_TAG, Stream.of(fixed.text(0))));
        }
      }
    }
  }

  /**
   * The shared list was made from the same workbooks by other code, and names each member's
   * dimension.
   */
  @Test
  void theCellsAreThoseOfTheSharedListOfDataPoints() throws IOException {
    Map<String, Set<String>> listed = new TreeMap<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(Shared.path("qrt/datapoints.csv"))) {
      rows.stream()
          .filter(row -> !row.getField("data_type").startsWith("key"))
          .forEach(
              row ->
                  listed
                      .computeIfAbsent(
                          row.getField("version") + " " + row.getField("table"),
                          table -> new TreeSet<>())
                      .add(
                          DataPoint.address(row.getField("row"), row.getField("column"))
                              + " "
                              + row.getField("metric")
                              + " "
                              + Stream.of(row.getField("dimensions").split(";"))
                                  .filter(pair -> !pair.isEmpty() && !pair.endsWith(":x0"))
                                  .map(pair -> pair.replace("s2c_dim:", ""))
                                  .sorted()
                                  .toList()));
    }
    assertThat(listed)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            (name, cells) -> {
              String code = name.substring(name.indexOf(' ') + 1);
              FormTable table =
                  Taxonomy.of(name.substring(0, name.indexOf(' ')))
                      .form(code.substring(0, code.lastIndexOf('.')))
                      .table(code);
              assertThat(table.points())
                  .as(name)
                  .map(
                      point ->
                          point.address()
                              + " s2md_met:"
                              + point.metric()
                              + " "
                              + point.dimensions().entrySet())
                  .containsExactlyInAnyOrderElementsOf(cells);
            });
  }

  private static void check(
      FormTable table,
      Map<Integer, Grid.Line> sheet,
      Map<String, Integer> at,
      List<String> ofSheet) {
    int last = at.get("DATAEND ROW");
    int end =
        IntStream.iterate(last + 1, row -> row + 1)
            .filter(
                row ->
                    row > last + 40
                        || (sheet.containsKey(row)
                            && sheet.get(row).text(0).matches("[A-Z]+(\\.\\d\\d){4}.*")))
            .findFirst()
            .orElseThrow();
    for (DataPoint point : table.points()) {
      int column = at.get(point.column() + " COLUMN") - 1;
      Grid.Line row = sheet.get(point.row().isEmpty() ? last : at.get(point.row() + " ROW"));
      List<String> expected = new ArrayList<>(ofSheet);
      expected.addAll(tags(TAG, row == null ? Stream.of() : row.cells().stream()));
      expected.addAll(
          tags(
              TAG,
              IntStream.range(last + 1, end)
                  .filter(sheet::containsKey)
                  .mapToObj(below -> sheet.get(below).text(column))));
      assertThat(Stream.concat(Stream.of(point.metric()), point.dimensions().values().stream()))
          .as(table.code() + " " + point.address())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<String> tags(Pattern pattern, Stream<String> texts) {
    return texts
        .flatMap(text -> pattern.matcher(text).results())
        .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
        .filter(tag -> !tag.endsWith(":x0"))
        .toList();
  }

  private static Map<Integer, Grid.Line> lines(Workbook workbook, String sheet) {
    Map<Integer, Grid.Line> lines = new HashMap<>();
    workbook.sheet(sheet).read(line -> line.isBlank() || lines.put(line.number(), line) == null);
    return lines;
  }
}
