package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Cession;
import dev.ballast.model.Derivative;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.table.Content;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads rows that an analysis adds to a case's tables. They have those tables' columns. */
public final class AddedRows {
  private static final String QUALITY = "cqs";

  private final Case subject;
  private final Problems problems;

  public AddedRows(Case subject, Problems problems) {
    this.subject = subject;
    this.problems = problems;
  }

  public Rows<Asset> assets(Yaml rows) {
    Rows<Asset> assets =
        typed(rows, entry -> new AssetRows(entry, subject), List.of(QUALITY, "country"), List.of());
    Set<String> rated =
        Set.copyOf(
            assets
                .where(
                    asset ->
                        AssetChecks.isDebt(asset.assetClass(), asset.cic())
                            || asset.assetClass() == AssetClass.CASH)
                .map(Asset::id)
                .items());
    rows.items().stream()
        .filter(row -> rated.contains(row.get("id").text()))
        .forEach(AddedRows::requireQuality);
    return assets;
  }

  public Rows<Derivative> derivatives(Yaml rows) {
    rows.items().forEach(AddedRows::requireQuality);
    return typed(
        rows, entry -> DerivativeRows.of(entry, subject), List.of(QUALITY, "type"), List.of());
  }

  public Rows<SubordinatedDebt> debt(Yaml rows) {
    return typed(rows, OtherRows::debt, List.of(), List.of());
  }

  /** The rows may also have the other keys, which the caller reads. */
  public Rows<Cession> reinsurance(Yaml rows, String... otherKeys) {
    rows.items().forEach(AddedRows::requireQuality);
    return typed(rows, LiabilityRows::reinsurance, List.of(QUALITY), List.of(otherKeys));
  }

  public Rows<CatastropheTreaty> catastropheTreaties(Yaml rows) {
    return typed(rows, CatastropheRows::treaties, List.of("retention", "limit"), List.of());
  }

  /** A file in the layout of the table of model results. */
  public static Rows<ModelResult> modelResults(Content file) {
    Problems problems = new Problems();
    TableSources<ModelResult> sources =
        new TableSources<>(CaseTable.MODEL_RESULTS, false, problems);
    sources.add(
        file,
        LiabilityRows.modelResults(Yaml.parse(Content.of(file.name(), new byte[0]), problems)));
    Optional<Rows<ModelResult>> rows = sources.read(true);
    problems.refuseIfAny();
    return rows.orElseThrow();
  }

  /**
   * In a table, an empty cell means unrated. In a typed row, the key may just have been forgotten.
   */
  private static void requireQuality(Yaml row) {
    if (row.get(QUALITY).isEmpty()) {
      row.reject("give cqs: a credit quality step or a rating, or else 'unrated'.");
    }
  }

  private <T> Rows<T> typed(
      Yaml rows,
      Function<Yaml, RowReader<T>> prepare,
      List<String> mayBeEmpty,
      List<String> otherKeys) {
    Rows<T> none = Rows.inMemory(rows.location().file(), List.of());
    if (rows.items().isEmpty()) {
      return none;
    }
    RowReader<T> reader = prepare.apply(rows.nothing());
    Table table = Table.typed(rows, mayBeEmpty, reader.settings().layout(), problems);
    RowReader.Form<T> form = reader.of(table);
    int known = problems.count();
    for (Yaml row : rows.items()) {
      row.allowing(
          Stream.of(form.columns().all(), form.asides(), otherKeys).flatMap(List::stream).toList());
      List<String> missing =
          form.columns().required().stream()
              .filter(column -> !mayBeEmpty.contains(column) && !row.entries().containsKey(column))
              .toList();
      if (!missing.isEmpty()) {
        row.reject("this row also needs " + String.join(", ", missing) + ".");
      }
    }
    return problems.count() > known
        ? none
        : problems
            .attemptAt(
                rows.location(),
                () -> table.withAsides(form.asides()).readMany(form.columns(), form.reader()))
            .orElse(none);
  }
}
