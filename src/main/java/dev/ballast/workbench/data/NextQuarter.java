package dev.ballast.workbench.data;

import dev.ballast.input.TableShape;
import dev.ballast.model.Acceptance;
import dev.ballast.model.CaseTable;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Movements;
import dev.ballast.model.Totals;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Quarter;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The settings with which a quarter starts from the one before. How files are read carries over,
 * and so do approvals and options. No file does, and no figure that belongs to one date: each is
 * owed again.
 */
public final class NextQuarter {
  /** Keys that were true of the last quarter alone, and that a close can do without. */
  private static final List<String> DROPPED =
      List.of(
          "market.eiopa",
          "market.eiopa-previous",
          "market.eiopa-2015",
          "market.eiopa-portfolios",
          Acceptance.KEY,
          Question.SIMPLIFICATIONS,
          Movements.KEY,
          "filing.set",
          "filing.submission-date",
          "filing.resubmission",
          FilingOptions.TEMPLATES_KEY);

  private NextQuarter() {}

  public static byte[] settings(Quarter last, LocalDate date) {
    CaseSources sources = CaseSources.of(last);
    YamlDocument settings = sources.settings();
    // A table that was found by its name must be named, or the new quarter would close without it.
    for (CaseTable<?> table : CaseTable.ALL) {
      sources.set(
          table.name(),
          sources.of(table.name()).stream().map(NextQuarter::withAmountsOwed).toList());
    }
    // These answer last quarter's curves, so the new quarter waits for a file of its own.
    sources.set(
        CaseTable.MODEL_RESULTS.name(),
        sources.of(CaseTable.MODEL_RESULTS.name()).stream().limit(1).toList());
    settings.set(date.toString(), "date");
    DROPPED.forEach(key -> settings.set(null, key.split("\\.", -1)));
    settings.set(
        settings.get("market", "fx") instanceof String ? null : settings.get("market", "fx"),
        "market",
        "fx");
    settings.set(null, "market", "fx", TableSource.FILE);
    Setting.ALL.stream()
        .filter(Setting::quarterly)
        .forEach(setting -> owe(settings, setting.path()));
    owe(settings, Totals.KEY);
    Map<String, Object> omitted = YamlDocument.asMap(settings.get("filing", "not-reported"));
    omitted.values().removeIf("fourth-quarter"::equals);
    settings.set(omitted, "filing", "not-reported");
    YamlDocument.asMap(settings.get("volatility-adjustment", "bra"))
        .keySet()
        .forEach(currency -> owe(settings, "volatility-adjustment", "bra", currency, "own-rcs"));
    return settings.bytes();
  }

  /** The end of the calendar quarter that follows a date. */
  public static LocalDate after(LocalDate date) {
    LocalDate next = date.plusDays(1);
    return next.with(IsoFields.DAY_OF_QUARTER, next.range(IsoFields.DAY_OF_QUARTER).getMaximum());
  }

  private static void owe(YamlDocument settings, String... path) {
    Object value = settings.get(path);
    if (value != null) {
      settings.set(owed(value), path);
    }
  }

  private static Object owed(Object value) {
    if (!(value instanceof Map)) {
      return Quarter.OWED;
    }
    Map<String, Object> section = YamlDocument.asMap(value);
    section.replaceAll((key, entry) -> owed(entry));
    return section;
  }

  /** Amounts that are typed into the case are data like those in a file. */
  private static TableSource withAmountsOwed(TableSource source) {
    Set<String> amounts =
        new HashSet<>(List.of("value", "spread_bp", "yield", "spread", "vehicles", "persons"));
    TableShape.named(source.table()).ifPresent(shape -> amounts.addAll(shape.amounts()));
    BiFunction<Object, Set<String>, Object> row =
        (entry, kept) -> {
          Map<String, Object> cells = YamlDocument.asMap(entry);
          cells.replaceAll(
              (column, value) ->
                  amounts.contains(column) && !kept.contains(value.toString())
                      ? Quarter.OWED
                      : value);
          return cells;
        };
    TableSource changed =
        source.section("constants").isEmpty()
            ? source
            : source.with("constants", row.apply(source.section("constants"), Set.of("", "0")));
    return source.file().isEmpty()
        ? changed.with(
            TableSource.ROWS,
            YamlDocument.asList(source.settings().get(TableSource.ROWS)).stream()
                .map(typed -> row.apply(typed, Set.of("")))
                .toList())
        : changed;
  }
}
