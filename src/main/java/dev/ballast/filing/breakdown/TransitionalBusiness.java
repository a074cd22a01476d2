package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import java.util.List;

/** The provisions of the groups that take the transitional deduction, before that deduction. */
final class TransitionalBusiness {
  private final Breakdown breakdown;
  private final Rows<Group> all;
  private final Rows<Group> groups;

  TransitionalBusiness(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.all = breakdown.basis().context().subject().groups();
    this.groups = all.where(group -> group.transitional() != 0);
  }

  void add() {
    if (groups.isEmpty()) {
      return;
    }
    if (!breakdown.basis().isGiven(LiabilityIds.RECOVERABLES)) {
      breakdown.put(
          breakdown.id(TemplateIds.TRANSITIONAL_BEST_ESTIMATE),
          () ->
              Derivation.difference(
                      "the best estimates of the groups that take the transitional - their"
                          + " recoverables",
                      groups.map(breakdown::bestEstimate).items(),
                      breakdown.ofTreaties(LiabilityIds.RECOVERABLE, groups.items()))
                  .citing(groups.citation()));
    }
    breakdown.put(
        breakdown.id(TemplateIds.TRANSITIONAL_RISK_MARGIN),
        () ->
            Responses.plus(
                Derivation.sum("", List.of()),
                groups.by(Group::line).values().stream().map(this::riskMargin).toList(),
                "each line's risk margin x the share of its best estimates that takes the"
                    + " transitional"));
  }

  private Derivation riskMargin(Rows<Group> ofLine) {
    Line line = ofLine.get(0).line();
    Rows<Group> whole = all.where(group -> group.line() == line);
    Figure margin = breakdown.own(TemplateIds.SEGMENT_RISK_MARGIN, Names.of(line));
    double share = size(whole) == 0 ? 1 : size(ofLine) / size(whole);
    return Derivation.of(share * margin.value(), Unit.AMOUNT, "")
        .from(margin)
        .from(whole.map(breakdown::bestEstimate).items());
  }

  private double size(Rows<Group> some) {
    return some.sum(group -> Math.abs(breakdown.bestEstimate(group).value()));
  }
}
