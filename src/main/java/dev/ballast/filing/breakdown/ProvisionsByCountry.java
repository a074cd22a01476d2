package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.facts.ReportingMeasure;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.TreeMap;

/** The gross best estimate of each line by country of sale, after any transitional deduction. */
final class ProvisionsByCountry {

  private final Breakdown breakdown;
  private final CloseContext context;
  private final String home;

  ProvisionsByCountry(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
    this.home = context.subject().undertaking().country();
  }

  void add() {
    if (breakdown.basis().isGiven(PositionIds.TRANSITIONAL)) {
      return;
    }
    Rows<Group> groups = context.subject().groups();
    breakdown.attempt(
        () -> {
          add("life", groups.where(group -> !group.line().isNonLife()));
          add("non-life", groups.where(group -> group.line().isNonLife()));
          breakdown.nil(breakdown.id(TemplateIds.BY_COUNTRY));
        });
  }

  /** Whether each country abroad has a row. Under a stored law that does not say, each does. */
  private boolean namesCountries(double shareAtHome) {
    return !context.rules().has(Topic.TEMPLATES_DUE)
        || context
                .rules()
                .ask(
                    Topic.TEMPLATES_DUE,
                    "the provisions by country",
                    question -> question.fact(new ReportingMeasure("share-at-home", shareAtHome)))
                .one(ReportingMeasure.class)
                .fact()
                .value()
            > 0;
  }

  private void add(String side, Rows<Group> groups) {
    Map<String, Rows<Group>> countries = groups.by(Group::country);
    boolean abroad = countries.keySet().stream().anyMatch(country -> !country.equals(home));
    breakdown.say(side + "-abroad", abroad ? "yes" : "no");
    if (!abroad) {
      return;
    }
    double all = countries.values().stream().mapToDouble(this::size).sum();
    boolean named =
        namesCountries(
            all == 0 ? 0 : size(groups.where(group -> group.country().equals(home))) / all);
    Map<String, String> areas = new TreeMap<>();
    for (String country : countries.keySet()) {
      areas.put(
          country,
          named || country.equals(home)
              ? country
              : context.country(country).fact().eea() ? "eea" : "non-eea");
    }
    groups
        .by(Group::line)
        .forEach(
            (line, ofLine) ->
                ofLine
                    .by(group -> requireNonNull(areas.get(group.country())))
                    .forEach(
                        (area, some) ->
                            breakdown.figure(
                                breakdown.id(TemplateIds.LINE_IN_AREA, Names.of(line), area),
                                () -> breakdown.afterTransitional(some))));
    if (named) {
      breakdown.say(
          side + "-countries",
          areas.keySet().stream().filter(country -> !country.equals(home)).collect(joining(" ")));
    }
  }

  /** A line whose provisions are negative counts with their absolute value. */
  private double size(Rows<Group> inCountry) {
    return inCountry.by(Group::line).values().stream()
        .mapToDouble(some -> Math.abs(breakdown.afterTransitional(some).value()))
        .sum();
  }
}
