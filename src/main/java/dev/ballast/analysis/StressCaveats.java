package dev.ballast.analysis;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Tells the user what the stresses leave unchanged, although real ones would move it. */
final class StressCaveats {
  private final Stressed stressed;
  private final Result base;
  private final AnalysisDraft draft;

  StressCaveats(Stressed stressed, AnalysisDraft draft) {
    this.stressed = stressed;
    this.base = stressed.base();
    this.draft = draft;
  }

  /** Reports what shows only once the stresses have been closed. */
  void review(Map<Stress, Result> closes) {
    warnOfDeafModel(closes);
    warnOfHeldOwnSpread(closes.keySet());
    noteGovernmentsNotHeld(closes.keySet());
  }

  /** Warns of the values that a real stress would move but these stresses leave unchanged. */
  void sayWhatStays() {
    Case subject = stressed.subject();
    List<String> given = subject.given().items().stream().map(Given::figure).toList();
    if (!given.isEmpty()) {
      draft.report(
          Finding.warning(
              "given-not-stressed",
              "The given figures keep their values in every stress, and so does what rests on them"
                  + " alone: "
                  + Names.few(given)
                  + "."));
    }
    List<String> stated =
        Derivatives.own(subject).where(row -> row.contract() == null).map(Derivative::id).items();
    if (!stated.isEmpty()) {
      draft.report(
          Finding.warning(
              "derivatives-not-stressed",
              "Derivatives without terms keep their values in every stress, so these show no"
                  + " effect: "
                  + Names.few(stated)
                  + ". Give their type and terms."));
    }
    if (subject.groups().items().stream().anyMatch(group -> group.matchingAdjustment() != 0)) {
      draft.report(
          Finding.warning(
              "matching-adjustment-not-stressed",
              "The matching adjustment keeps its amount in every stress, so it offsets no wider"
                  + " spread. Its bonds also count towards earning the VA."));
    }
    if (subject.rows(CaseTable.DEBT).items().stream().anyMatch(debt -> debt.value() != null)) {
      draft.report(
          Finding.warning(
              "debt-not-stressed",
              "Subordinated debt with a stated value keeps it when rates move. State its spread"
                  + " instead."));
    }
    Valuation valuation = stressed.valuation();
    if (!valuation.context().holdings().isAbsent()) {
      Set<String> priced =
          Set.copyOf(valuation.bonds().linked().map(bond -> bond.asset().id()).items());
      List<String> unpriced =
          valuation
              .context()
              .holdings()
              .exposures()
              .where(
                  asset ->
                      asset.unitLinked()
                          && asset.assetClass().isDebt()
                          && asset.marketValue() > 0
                          && !priced.contains(asset.id()))
              .map(Asset::id)
              .items();
      if (!unpriced.isEmpty()) {
        draft.report(
            Finding.warning(
                "unit-linked-not-stressed",
                "These unit-linked bonds cannot be priced, so their prices do not follow rates or"
                    + " spreads: "
                    + Names.few(unpriced)
                    + ". Give their terms or their duration."));
      }
    }
    Set<String> modelled = Set.copyOf(stressed.modelled());
    List<String> sharing =
        subject.cashFlows().items().stream()
            .filter(
                flow ->
                    flow.discretionary() != 0
                        || !flow.basis().isEmpty()
                        || flow.scenario().isMarket())
            .map(CashFlow::group)
            .distinct()
            .filter(group -> !modelled.contains(group))
            .toList();
    if (!sharing.isEmpty()) {
      draft.report(
          Finding.warning(
              "cash-flows-not-stressed",
              "The cash flows of "
                  + Names.few(sharing)
                  + " are discounted again in each stress, but not projected again. Profit sharing"
                  + " absorbs none of it, and charges do not fall with the market."));
    }
  }

  /** A model that is not told of a shock, or takes no notice of it, gives today's values. */
  private void warnOfDeafModel(Map<Stress, Result> closes) {
    List<Result> repriced =
        closes.entrySet().stream()
            .filter(close -> close.getKey().movesAssets() && !close.getKey().movesAny(Lever.CURVES))
            .map(Map.Entry::getValue)
            .filter(close -> Tabulation.Amount.change(base, close, "assets").value() != 0)
            .toList();
    List<String> deaf =
        stressed.modelled().stream()
            .filter(
                group ->
                    !repriced.isEmpty()
                        && Tabulation.Amount.of(base, "without-va.discretionary." + group).value()
                            > 0
                        && repriced.stream()
                            .allMatch(
                                close ->
                                    Tabulation.Amount.change(
                                                base, close, "without-va.best-estimate." + group)
                                            .value()
                                        == 0))
            .toList();
    if (!deaf.isEmpty()) {
      draft.report(
          Finding.warning(
              "model-not-stressed",
              "The undertaking's model gives "
                  + Names.few(deaf)
                  + " the same value whatever a stress does to the assets, so profit sharing"
                  + " absorbs none of it. Check that the model applies the shocks."));
    }
  }

  private void warnOfHeldOwnSpread(Set<Stress> closed) {
    if (!stressed.subject().bra().isEmpty()
        && closed.stream().anyMatch(stress -> stress.movesAny(Lever.DOWNGRADES))) {
      draft.report(
          Finding.warning(
              "own-spread-not-downgraded",
              "Under a downgrade, the undertaking's own spread for the BRA stays as it is, although"
                  + " lower ratings would raise it."));
    }
  }

  /**
   * A mistyped country's code can be another's, and would then pass for a stress that does no harm.
   */
  private void noteGovernmentsNotHeld(Set<Stress> closed) {
    Supplier<Set<String>> held =
        Memo.once(
            () ->
                stressed.valuation().bonds().all().items().stream()
                    .map(Bond::asset)
                    .filter(asset -> asset.assetClass() == AssetClass.GOVERNMENT)
                    .map(Asset::country)
                    .collect(Collectors.toSet()));
    for (Stress stress : closed) {
      List<String> absent =
          stress.sizes(Lever.GOVERNMENT_SPREAD_OF).keySet().stream()
              .filter(country -> !held.get().contains(country))
              .toList();
      if (!absent.isEmpty()) {
        draft.report(
            Finding.note(
                "government-not-held",
                "'"
                    + stress.title()
                    + "' widens the spread of "
                    + Names.few(absent)
                    + ", of which the undertaking holds no government bonds."));
      }
    }
  }
}
