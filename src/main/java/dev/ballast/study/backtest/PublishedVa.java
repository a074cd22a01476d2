package dev.ballast.study.backtest;

import dev.ballast.exhibit.StudyDraft;
import dev.ballast.model.Codes;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.history.HistoryTable;
import dev.ballast.table.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A table of the VAs that EIOPA has published. */
public record PublishedVa(Map<String, NavigableMap<LocalDate, Double>> byArea, List<Source> files) {
  public static final PublishedVa NONE = new PublishedVa(Map.of(), List.of());

  private record Entry(LocalDate date, String area, Optional<Double> basisPoints) {}

  /** Reads the table. An empty {@code va_bp} marks a month for which EIOPA gives no VA. */
  public static PublishedVa read(Path file) {
    StudyFiles files = new StudyFiles();
    Rows<Entry> rows =
        files.table(
            file,
            Columns.required("date", "area", "va_bp"),
            row -> {
              Optional<LocalDate> date = row.get("date").required().date();
              Optional<String> area = row.get("area").required().as(HistoryTable::area);
              Optional<Double> va = StudyFiles.number(row.get("va_bp"), -1000, 5000);
              return date.flatMap(day -> area.map(code -> new Entry(day, code, va)));
            });
    files.requireUnique(
        rows, "area", "month and area", row -> List.of(YearMonth.from(row.date()), row.area()));
    files.problems().refuseIfAny();
    Map<String, NavigableMap<LocalDate, Double>> byArea = new TreeMap<>();
    for (Entry row : rows.items()) {
      row.basisPoints()
          .ifPresent(
              va ->
                  byArea
                      .computeIfAbsent(row.area(), area -> new TreeMap<>())
                      .put(row.date(), va / StudyDraft.BP));
    }
    return new PublishedVa(byArea, files.sources());
  }

  /** EIOPA lists a national currency's VA under its country. */
  NavigableMap<LocalDate, Double> of(String area) {
    return byArea.getOrDefault(area, byArea.getOrDefault(Codes.area(area), new TreeMap<>()));
  }
}
