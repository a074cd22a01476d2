package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.table.Content;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds and reads a case's tables. A number that cannot be read becomes NaN, and its row stays. */
final class CaseTables {
  private static final String READABLE = "\\.(csv|xlsx)";

  private final Path folder;
  private final Yaml entries;
  private final Problems problems;
  private final List<Path> paths = new ArrayList<>();
  private final List<Location> ignored = new ArrayList<>();
  private final Set<CaseTable<?>> absent = new HashSet<>();
  private final Set<CaseTable<?>> unreadable = new HashSet<>();

  CaseTables(Path folder, Yaml entries, Problems problems) {
    this.folder = folder;
    this.entries = entries.allowing(CaseTable.ALL.stream().map(CaseTable::name).toList());
    this.problems = problems;
  }

  /** Adds the tables to a builder that already holds the values from {@code case.yaml}. */
  void readInto(Case.Builder builder) {
    Case values = builder.build();
    read(builder, CaseTable.ASSETS, entry -> new AssetRows(entry, values));
    read(builder, CaseTable.GROUPS, LiabilityRows::groups);
    read(builder, CaseTable.CASH_FLOWS, entry -> new CashFlowRows(entry, values.date(), false));
    read(builder, CaseTable.SPREADS, OtherRows::spreads);
    read(builder, CaseTable.GIVEN, OtherRows::given);
    read(builder, CaseTable.MODEL_RESULTS, LiabilityRows::modelResults);
    read(builder, CaseTable.REINSURANCE, LiabilityRows::reinsurance);
    read(builder, CaseTable.CEDED, entry -> new CashFlowRows(entry, values.date(), true));
    read(builder, CaseTable.ASSET_FLOWS, entry -> OtherRows.assetFlows(entry, values.date()));
    read(builder, CaseTable.DERIVATIVES, entry -> DerivativeRows.of(entry, values));
    read(builder, CaseTable.DEBT, OtherRows::debt);
  }

  List<Path> paths() {
    return List.copyOf(paths);
  }

  List<Location> ignored() {
    return List.copyOf(ignored);
  }

  /** The tables that have no file. */
  Set<CaseTable<?>> absent() {
    return Set.copyOf(absent);
  }

  /** The tables whose file has errors and gave no rows. */
  Set<CaseTable<?>> unreadable() {
    return Set.copyOf(unreadable);
  }

  private <T> void read(
      Case.Builder builder, CaseTable<T> kind, Function<Yaml, RowReader<T>> prepare) {
    RowReader<T> reader = prepare.apply(entries.get(kind.name()));
    List<Path> files = find(kind.name(), reader.settings());
    if (files.isEmpty()) {
      absent.add(kind);
      return;
    }
    paths.addAll(files);
    Optional<Rows<T>> rows =
        files.size() > 1
            ? Optional.empty()
            : problems.attempt(
                () -> {
                  Table table =
                      Table.open(
                          Content.of(files.get(0)),
                          kind.name(),
                          reader.settings().layout(),
                          reader.header(),
                          problems);
                  RowReader.Form<T> form = reader.of(table);
                  ignored.addAll(table.ignored(form.columns()));
                  return table.readMany(form.columns(), form.reader());
                });
    // If errors left no rows, the table counts as unreadable, not as empty.
    rows.filter(read -> !read.isEmpty() || !problems.concern(read.source().file()))
        .ifPresentOrElse(read -> builder.rows(kind, read), () -> unreadable.add(kind));
  }

  private List<Path> find(String name, TableSettings settings) {
    Optional<Path> named = settings.file().as(folder::resolve);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    String stem = name.replace("-", "[-_ ]?").replace("cashflows", "cash[-_ ]?flows");
    List<Path> files = matching(stem + READABLE);
    if (files.size() > 1) {
      problems.add(
          Location.of(name),
          "the case has both "
              + files.get(0).getFileName()
              + " and "
              + files.get(1).getFileName()
              + ". Remove one, or name one under 'tables' in case.yaml.");
    } else if (files.isEmpty()) {
      // Report a file with a similar name: silently ignoring a table would change the figures.
      matching(stem.replaceFirst("s$", "") + "s?( ?\\(\\d+\\))?(\\.csv)?\\.(csv|tsv|txt|xls.?|ods)")
          .forEach(
              file ->
                  problems.add(
                      Location.of(String.valueOf(file.getFileName())),
                      "a table is found by its name only as "
                          + name
                          + ".csv or .xlsx. Save it so, or give its"
                          + " path under 'tables' in case.yaml."));
    }
    return files;
  }

  /** The files whose names match, ignoring case so that a folder reads the same on every system. */
  private List<Path> matching(String pattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)" + pattern))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }
}
