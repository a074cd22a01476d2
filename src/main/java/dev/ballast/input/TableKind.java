package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One of a case's tables, with the reader of its rows. A reader gets its entry in {@code case.yaml}
 * and that file's values.
 */
record TableKind<T>(CaseTable<T> table, BiFunction<Yaml, Case, RowReader<T>> reader) {
  /** In the order in which they are read. The look-through has a reader of another kind. */
  static final List<TableKind<?>> ALL =
      List.of(
          new TableKind<>(CaseTable.ASSETS, AssetRows::new),
          of(CaseTable.GROUPS, LiabilityRows::groups),
          new TableKind<>(
              CaseTable.CASH_FLOWS,
              (entry, values) -> new CashFlowRows(entry, values.date(), false)),
          of(CaseTable.SPREADS, OtherRows::spreads),
          of(CaseTable.GIVEN, OtherRows::given),
          of(CaseTable.MODEL_RESULTS, LiabilityRows::modelResults),
          of(CaseTable.REINSURANCE, LiabilityRows::reinsurance),
          new TableKind<>(
              CaseTable.CEDED, (entry, values) -> new CashFlowRows(entry, values.date(), true)),
          new TableKind<>(
              CaseTable.ASSET_FLOWS, (entry, values) -> OtherRows.assetFlows(entry, values.date())),
          new TableKind<>(CaseTable.DERIVATIVES, DerivativeRows::of),
          of(CaseTable.DEBT, OtherRows::debt),
          of(CaseTable.PREMIUM_RESERVE, LineRows::volumes),
          of(CaseTable.LINE_OPTIONS, LineRows::options),
          of(CaseTable.NON_LIFE_LAPSE, LineRows::lapse),
          of(CaseTable.NATURAL_PERILS, CatastropheRows::perils),
          of(CaseTable.CATASTROPHE_PREMIUMS, CatastropheRows::premiums),
          of(CaseTable.LARGEST_RISKS, CatastropheRows::largest),
          of(CaseTable.VEHICLES, CatastropheRows::vehicles),
          of(CaseTable.CATASTROPHE_REINSURANCE, CatastropheRows::treaties),
          of(CaseTable.HEALTH_CATASTROPHE, CatastropheRows::health),
          of(CaseTable.RUN_OFF, LineRows::runOff),
          of(CaseTable.ACCOUNTS, AccountRows::new));

  private static <T> TableKind<T> of(CaseTable<T> table, Function<Yaml, RowReader<T>> reader) {
    return new TableKind<>(table, (entry, values) -> reader.apply(entry));
  }
}
