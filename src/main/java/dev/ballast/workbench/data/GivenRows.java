package dev.ballast.workbench.data;

import dev.ballast.model.CaseTable;
import dev.ballast.table.YamlDocument;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The given figures that are typed into {@code case.yaml}. Those in a file stay as they are. */
public final class GivenRows {
  private static final String TABLE = CaseTable.GIVEN.name();

  private GivenRows() {}

  public record Row(String figure, String value, String reason) {}

  public static List<Row> of(CaseSources sources) {
    return sources.of(TABLE).stream()
        .flatMap(source -> YamlDocument.asList(source.settings().get(TableSource.ROWS)).stream())
        .map(YamlDocument::asMap)
        .map(
            cells ->
                new Row(
                    cells.getOrDefault("figure", "").toString(),
                    cells.getOrDefault("value", "").toString(),
                    cells.getOrDefault("reason", "").toString()))
        .toList();
  }

  public static void store(CaseSources sources, List<Row> rows) {
    sources.removeIf(source -> source.table().equals(TABLE) && source.file().isEmpty());
    if (!rows.isEmpty()) {
      sources.add(
          new TableSource(
              TABLE,
              Map.of(
                  TableSource.ROWS,
                  rows.stream()
                      .map(
                          row ->
                              new TreeMap<>(
                                  Map.of(
                                      "figure",
                                      row.figure(),
                                      "value",
                                      row.value(),
                                      "reason",
                                      row.reason())))
                      .toList())));
    }
  }
}
