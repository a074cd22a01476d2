package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.LineRisk;
import dev.ballast.capital.underwriting.PremiumReserveRisk;
import dev.ballast.capital.underwriting.Segments;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.TemplateIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the templates show of non-life and health underwriting risk, apart from catastrophes. */
final class UnderwritingItems {
  private final Breakdown breakdown;
  private final Case subject;

  UnderwritingItems(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.subject = breakdown.basis().context().subject();
  }

  void add() {
    subject
        .rows(CaseTable.LINE_OPTIONS)
        .by(LineOptions::line)
        .values()
        .forEach(this::ownParameters);
    breakdown.nil(breakdown.id(TemplateIds.OWN_PARAMETERS));
    for (Segments segments : Segments.values()) {
      nilLines(segments);
      lapse(segments);
    }
    similarToLife();
  }

  private void ownParameters(Rows<LineOptions> row) {
    LineOptions.OwnParameters own = row.get(0).own();
    ownParameter(row, "premium-sigma", own.premiumSigma());
    ownParameter(row, "gross-premium-sigma", own.grossPremiumSigma());
    ownParameter(row, "non-proportional-factor", own.nonProportionalFactor());
    ownParameter(row, "reserve-sigma", own.reserveSigma());
  }

  private void ownParameter(Rows<LineOptions> row, String name, @Nullable Double value) {
    if (value != null) {
      breakdown.figure(
          breakdown.id(TemplateIds.OWN_PARAMETER, Names.of(row.get(0).line()), name),
          () -> Derivation.of(value, Unit.RATE, "as stated").citing(row.citation()));
    }
  }

  private void nilLines(Segments segments) {
    if (!breakdown.isCalculated(UnderwritingIds.PREMIUM_RESERVE, segments.key())) {
      return;
    }
    List<Line> written =
        new PremiumReserveRisk(Book.of(breakdown.basis()), segments)
            .lines().stream().map(LineRisk::line).toList();
    if (!breakdown.has(breakdown.id(UnderwritingIds.TOTAL_VOLUME, segments.key()))) {
      breakdown.nil(breakdown.id(UnderwritingIds.PREMIUM_RESERVE, segments.key()));
    } else if (breakdown.isCalculated(UnderwritingIds.TOTAL_VOLUME, segments.key())) {
      Stream.of(Line.values())
          .filter(line -> segments.has(line) && !written.contains(line))
          .forEach(
              line ->
                  breakdown.nil(
                      breakdown.id(UnderwritingIds.LINE, segments.key(), Names.of(line))));
    }
  }

  private void lapse(Segments segments) {
    if (!breakdown.isCalculated(UnderwritingIds.LAPSE, segments.key())) {
      return;
    }
    ShockedValues values =
        new ShockedValues(breakdown, segments == Segments.HEALTH ? "nslt-lapse" : "non-life-lapse");
    Rows<LapseGroup> groups =
        subject
            .rows(CaseTable.NON_LIFE_LAPSE)
            .where(
                group -> segments.has(group.line()) && group.ifDiscontinued() > group.provision());
    if (groups.isEmpty()) {
      values.nil();
      return;
    }
    Figure before =
        breakdown.figure(
            values.id(TemplateIds.LIABILITIES_BEFORE),
            () ->
                Derivation.of(
                        groups.sum(LapseGroup::provision),
                        Unit.AMOUNT,
                        "the net provisions of the groups whose provision would rise")
                    .citing(groups.citation()));
    breakdown.figure(
        values.id(TemplateIds.LIABILITIES_AFTER),
        () ->
            Derivation.sum(
                "those provisions + their rise",
                List.of(before, breakdown.own(UnderwritingIds.LAPSE, segments.key()))));
  }

  private void similarToLife() {
    if (!breakdown.isCalculated(UnderwritingIds.SLT, GrossOrNet.GROSS.key())) {
      return;
    }
    if (subject.groups().items().stream().anyMatch(group -> group.line() == Line.HEALTH_LIFE)) {
      new LifeShocks(breakdown).addHealth();
    } else if (breakdown.own(UnderwritingIds.SLT, GrossOrNet.GROSS.key()).inputs().isEmpty()) {
      Stream.of(GrossOrNet.values())
          .forEach(side -> breakdown.nil(breakdown.id(UnderwritingIds.SLT, side.key())));
      Scenario.healthStresses().forEach(scenario -> LifeShocks.health(breakdown, scenario).nil());
    }
  }
}
