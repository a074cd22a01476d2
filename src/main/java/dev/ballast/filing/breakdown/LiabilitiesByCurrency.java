package dev.ballast.filing.breakdown;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Derivatives;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The liabilities in other currencies than the reporting one. Only groups, derivatives and
 * subordinated debt name a currency.
 */
final class LiabilitiesByCurrency {
  private final Breakdown breakdown;
  private final Basis basis;
  private final Case subject;
  private final Map<String, List<Figure>> byCurrency = new TreeMap<>();

  LiabilitiesByCurrency(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.subject = basis.context().subject();
  }

  void add() {
    // A law that release 0.1.0 stored has no threshold by which the template could be due.
    if (!basis.context().rules().has(Topic.TEMPLATES_DUE)) {
      breakdown.say("foreign-liabilities", "no");
      return;
    }
    if (!breakdown.has(breakdown.id(TemplateIds.TOTAL_LIABILITIES))
        || basis.isGiven(PositionIds.TRANSITIONAL)) {
      return;
    }
    Rows<Group> groups = subject.groups();
    add(
        "provisions",
        groups.where(group -> group.line() != Line.UNIT_LINKED),
        Group::currency,
        breakdown::afterTransitional);
    add(
        "unit-linked",
        groups.where(group -> group.line() == Line.UNIT_LINKED),
        Group::currency,
        breakdown::afterTransitional);
    add(
        "derivatives",
        Derivatives.onBalanceSheet(subject)
            .where(row -> !row.unitLinked() && row.marketValue() < 0),
        Derivative::currency,
        rows ->
            Derivation.of(
                    -rows.sum(Derivative::marketValue),
                    Unit.AMOUNT,
                    "market value of the derivatives that are liabilities")
                .citing(rows.citation()));
    add(
        "debt",
        subject.rows(CaseTable.DEBT),
        SubordinatedDebt::currency,
        rows ->
            Derivation.sum(
                "sum over the issues of subordinated debt",
                rows.map(
                        debt ->
                            breakdown.need(
                                LiabilityIds.DEBT_ISSUE.of(basis.valuation().scope(), debt.id())))
                    .items()));
    byCurrency.forEach(
        (currency, parts) ->
            breakdown.figure(
                id("total", currency),
                () -> Derivation.sum("the liabilities in " + currency, parts)));
    stated("payables", "R0770", "R0820", "R0830");
    stated("financial", "R0800", "R0810");
    stated("contingent", "R0740");
    breakdown.say("foreign-liabilities", byCurrency.isEmpty() ? "no" : "yes");
    breakdown.say("foreign-currencies", String.join(" ", byCurrency.keySet()));
    breakdown.nil(breakdown.id(TemplateIds.BY_CURRENCY));
  }

  private <T> void add(
      String liability,
      Rows<T> rows,
      Function<T, String> currency,
      Function<Rows<T>, Derivation> value) {
    List<Figure> parts = new ArrayList<>();
    rows.by(currency)
        .forEach(
            (code, some) -> {
              if (!code.equals(subject.undertaking().currency())) {
                Figure part = breakdown.figure(id(liability, code), () -> value.apply(some));
                parts.add(part);
                byCurrency.computeIfAbsent(code, first -> new ArrayList<>()).add(part);
              }
            });
    if (!parts.isEmpty()) {
      breakdown.figure(
          id(liability, "foreign"), () -> Derivation.sum("sum over the other currencies", parts));
    }
  }

  /** The part of the other liabilities that the case states in these rows of the balance sheet. */
  private void stated(String liability, String... rows) {
    List<Double> amounts =
        Stream.of(rows)
            .flatMap(
                row ->
                    Stream.of("S.02.01 ", "SE.02.01 ")
                        .flatMap(
                            template ->
                                Stream.ofNullable(
                                    subject.filing().cells().get(template + row + " C0010")))
                        .limit(1))
            .flatMap(text -> amount(text).stream())
            .toList();
    if (!amounts.isEmpty()) {
      breakdown.figure(
          id(liability, ""),
          () ->
              Derivation.of(
                      amounts.stream().mapToDouble(amount -> amount).sum(),
                      Unit.AMOUNT,
                      "as stated in " + String.join(", ", rows) + " of S.02.01")
                  .citing(subject.settings().source().cite(FilingOptions.CELLS_KEY)));
    }
  }

  /** Text that is no number is refused, with its place, when the balance sheet is filled. */
  private static Optional<Double> amount(String text) {
    try {
      return Optional.of(Double.parseDouble(text)).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private FigureId id(String liability, String currency) {
    return breakdown.id(TemplateIds.LIABILITY_IN_CURRENCY, liability, currency);
  }
}
