package dev.ballast.filing.breakdown;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.TemplateIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Rows;
import dev.ballast.model.Undertaking;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The best estimate that is subject to the VA, by side of the business, country and currency. */
final class VaBusiness {
  private static final String ALL = "all";

  private final Breakdown breakdown;
  private final Case subject;
  private final Rows<Group> groups;

  VaBusiness(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.subject = breakdown.basis().context().subject();
    this.groups = subject.groups().where(Group::va);
  }

  void add() {
    if (!breakdown.knowsGroups()) {
      return;
    }
    add(ALL, groups);
    add("life", groups.where(group -> !group.line().isNonLife()));
    add("non-life", groups.where(group -> group.line().isNonLife()));
    groups.by(Group::currency).forEach(this::rate);
    for (String currency : codes(groups, Group::currency, Codes.EURO)) {
      if (groups.where(group -> group.currency().equals(currency)).isEmpty()) {
        breakdown.nil(VaIds.CSSR.of(currency));
      }
      if (!subject.bra().containsKey(currency)) {
        breakdown.nil(VaIds.OWN_RCS.of(currency));
      }
    }
  }

  private void add(String side, Rows<Group> business) {

    if (business.isEmpty()) {
      breakdown.nil(breakdown.id(TemplateIds.VA_BUSINESS, side));
      return;
    }
    Undertaking home = subject.undertaking();
    for (String country : codes(business, Group::country, ALL, home.country())) {
      for (String currency : codes(business, Group::currency, ALL, home.currency(), Codes.EURO)) {
        Rows<Group> part =
            business.where(
                group ->
                    (country.equals(ALL) || group.country().equals(country))
                        && (currency.equals(ALL) || group.currency().equals(currency)));
        breakdown.put(
            breakdown.id(TemplateIds.VA_BEST_ESTIMATE, side, country, currency),
            !part.isEmpty(),
            () ->
                breakdown.sum(
                    "sum of the best estimates of the groups that take the VA",
                    part,
                    breakdown::bestEstimate));
      }
    }
  }

  /** The VA of a currency. It is left out if the countries of sale have different ones. */
  private void rate(String currency, Rows<Group> business) {
    breakdown.put(
        breakdown.id(TemplateIds.VA_OF_CURRENCY, currency),
        () -> {
          List<Figure> rates =
              business.items().stream()
                  .map(group -> breakdown.need(VaIds.VA.of(currency, group.country())))
                  .distinct()
                  .toList();
          if (rates.stream().map(Figure::value).distinct().count() > 1) {
            throw Breakdown.unknown("one VA for " + currency);
          }
          return Derivation.of(
                  rates.get(0).value(), Unit.SPREAD, "the VA of all business in " + currency)
              .from(rates);
        });
  }

  private static List<String> codes(
      Rows<Group> business, Function<Group, String> code, String... more) {
    return Stream.concat(Stream.of(more), business.items().stream().map(code)).distinct().toList();
  }
}
