package dev.ballast.analysis;

import dev.ballast.close.Close;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.Liabilities;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an estimate leaves as it was at the close. */
final class HeldStill {
  private final Close close;
  private final Case subject;
  private final Result estimate;
  private final Stress moves;
  private final boolean adjustmentStated;
  private final boolean newSet;

  /** The date of the newer set whose spreads the VA rests on, if it does. */
  private final @Nullable LocalDate vaDate;

  private final Exhibit.Listing listing =
      Exhibit.Listing.of("What was held still", 2, "What", "How");

  HeldStill(
      Close close,
      Result estimate,
      Stress moves,
      boolean adjustmentStated,
      @Nullable Publication set) {
    this.close = close;
    this.subject = close.context().subject();
    this.estimate = estimate;
    this.moves = moves;
    this.adjustmentStated = adjustmentStated;
    this.newSet = set != null;
    this.vaDate =
        set == null
                || restsOnSpreadsTable(subject, estimate)
                || moves.movesAny(List.of(Lever.VA, Lever.VA_CHANGE))
            ? null
            : set.date();
    addMarkets();
    addBusiness();
  }

  /**
   * Whether a close derives its VA from the case's own spreads, which no EIOPA set brings up to
   * date.
   */
  static boolean restsOnSpreadsTable(Case subject, Result close) {
    return !subject.spreads().isEmpty()
        && close.figures().keySet().stream()
            .noneMatch(
                id -> id.endsWith(".published") && (id.startsWith("va.") || id.startsWith("rcs.")));
  }

  Exhibit.Listing listing() {
    return listing;
  }

  /** The assumptions that are most likely to mislead. */
  List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>();
    Result base = close.result();
    if (newSet
        && !moves.movesAny(Lever.SPREADS)
        && !restsOnSpreadsTable(subject, estimate)
        && !Stressed.vas(base).equals(Stressed.vas(estimate))) {
      warnings.add(
          Finding.warning(
              "spreads-not-moved",
              "The VA follows the new set, but the bonds keep the spreads of the close, as EIOPA"
                  + " publishes no prices. So the VA's move is not offset on the assets. State the"
                  + " moves in spreads with --moves."));
    }
    if (vaDate != null && vaDate.isBefore(estimate.date()) && moves.movesAny(Lever.SPREADS)) {
      warnings.add(
          Finding.warning(
              "va-not-moved",
              "The stated spreads reprice the bonds, but the VA rests on EIOPA's set of "
                  + vaDate
                  + ". If spreads have moved since that day, state the VA's move as 'va', or leave"
                  + " out --market."));
    }
    Liabilities liabilities = close.valuation().liabilities();
    List<String> sharing = liabilities.sharingInvestments().stream().map(Group::name).toList();
    if (!sharing.isEmpty() && (newSet || moves.movesAssets())) {
      warnings.add(
          Finding.warning(
              "cash-flows-not-moved",
              "The cash flows of "
                  + Names.few(sharing)
                  + " are not projected again. So bonuses and charges absorb none of the move in"
                  + " own funds, while in the SCR they absorb what they did at the close."));
    }
    if (estimate.date().isAfter(subject.date())
        && liabilities.stated().stream().anyMatch(liabilities.model()::isPluggedIn)) {
      warnings.add(
          Finding.warning(
              "model-must-age",
              "The plug-in model is given the later date, and the base cash flows that fall due are"
                  + " paid. If it values the same payments as at the close, the estimate counts"
                  + " them twice and misses their unwinding."));
    }
    if (moves.of(Lever.EQUITY_CHANGE) != 0 && !adjustmentStated) {
      warnings.add(
          Finding.warning(
              "symmetric-adjustment-not-moved",
              "Equity moves, but the symmetric adjustment stays as it was. State today's as"
                  + " symmetric-adjustment among the moves."));
    }
    if (estimate.date().isAfter(subject.date().plusYears(1))) {
      warnings.add(
          Finding.warning(
              "estimate-far",
              "The close is over a year old, and the estimate has no new business. Use the"
                  + " projection in 'ballast sensitivities' for such a horizon."));
    }
    return warnings;
  }

  private void addMarkets() {
    add(
        !newSet && moves.of(Lever.RATES) == 0,
        "Risk-free rates",
        "Each maturity has the rate that it had at the close.");
    add(!moves.movesAny(Lever.SPREADS), "Bonds' spreads", "Each bond keeps its own spread.");
    add(
        newSet && restsOnSpreadsTable(subject, estimate) && !moves.movesAny(Lever.SPREADS),
        "The VA's spreads",
        "They are those of the case's spreads table.");
    add(
        vaDate != null && vaDate.isBefore(estimate.date()),
        "The VA's spreads",
        "They are those of EIOPA's set of " + vaDate + ".");
    add(
        moves.of(Lever.EQUITY_CHANGE) == 0,
        "Equity",
        "Prices stay as they were, and no dividend is received.");
    add(
        moves.of(Lever.PROPERTY_CHANGE) == 0,
        "Property",
        "Values stay as they were, and no rent is received.");
    add(!adjustmentStated, "Symmetric adjustment", "It stays as it was.");
    addNamed(
        subject.exchangeRates().keySet().stream()
            .filter(
                currency ->
                    moves.currencyChange(currency) == 0
                        && !moves.sizes(Lever.CURRENCY_CHANGE_OF).containsKey(currency))
            .toList(),
        "Exchange rates",
        "Those of %s stay as they were.");
    add(
        !moves.movesAny(Lever.DOWNGRADES),
        "Ratings",
        "No issuer is downgraded, and none defaults.");
  }

  private void addBusiness() {
    add(true, "Investments", "Nothing is traded. Cash earns no interest.");
    add(
        subject.groups().items().stream().anyMatch(group -> !group.line().isNonLife()),
        "Life business",
        "None is written, and no assumption changes. Cash flows are discounted again, but not"
            + " projected again.");
    add(
        subject.groups().items().stream().anyMatch(group -> group.line().isNonLife()),
        "Non-life business",
        "New business and new claims replace what runs off, at no profit.");
    add(true, "Volumes", "Premiums, sums insured and capital at risk stay as they were.");
    add(
        true,
        "Other balances",
        "Other assets and liabilities, foreseeable dividends and the tax basis stay as they were.");
    Rows<Derivative> derivatives = subject.rows(CaseTable.DERIVATIVES);
    addNamed(
        derivatives.where(row -> row.contract() == null).map(Derivative::id).items(),
        "Derivatives without terms",
        "These keep their values: %s.");
    addNamed(
        derivatives
            .where(
                row ->
                    row.contract() != null
                        && !(row.contract() instanceof Contract.Swap)
                        && !row.contract().maturity().isAfter(estimate.date()))
            .map(Derivative::id)
            .items(),
        "Hedges that have ended",
        "These are taken to be renewed on the same terms: %s.");
    add(
        derivatives.items().stream()
            .anyMatch(
                row ->
                    row.contract() instanceof Contract.Swaption
                        || row.contract() instanceof Contract.EquityOption
                        || row.contract() instanceof Contract.FxOption),
        "Volatilities",
        "Each option keeps its own.");
    add(
        Stream.of(SubordinatedDebt.Tier.values())
            .flatMap(tier -> tier.item().stream())
            .anyMatch(item -> subject.item(item).orElse(0.0) != 0),
        "Subordinated debt",
        "A tier that is stated as one amount keeps it, and pays no interest.");
    add(
        subject.groups().items().stream()
            .anyMatch(group -> group.transitional() != 0 || group.matchingAdjustment() != 0),
        "Other measures",
        "The transitional deduction and the matching adjustment keep their amounts.");
    addNamed(
        subject.bra().entrySet().stream()
            .filter(
                bra ->
                    bra.getValue().ownRcs() != null
                        && estimate
                            .figures()
                            .containsKey("case." + Bra.key(bra.getKey()) + ".own-rcs")
                        && !moves.movesAny(Lever.SPREADS))
            .map(Map.Entry::getKey)
            .toList(),
        "The BRA's own spread",
        "That of %s stays as stated.");
    addNamed(
        subject.reusedCssr().keySet().stream()
            .filter(currency -> estimate.figures().containsKey("case." + ReusedCssr.key(currency)))
            .toList(),
        "A reused CSSR",
        "That of %s stays as stated.");
    addNamed(
        subject.given().map(Given::figure).items(),
        "Given figures",
        "These keep their values: %s.");
  }

  private void add(boolean applies, String what, String how) {
    if (applies) {
      listing.add(what, how);
    }
  }

  private void addNamed(List<String> names, String what, String how) {
    add(!names.isEmpty(), what, how.replace("%s", Names.few(names)));
  }
}
