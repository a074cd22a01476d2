package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One change in the law, as {@code templates/analysis/bridge.yaml} lists it.
 *
 * @param topics the topics whose rules and parameters change together
 */
record BridgeStep(String id, String title, List<String> topics) {
  private static final BridgeStep REST = new BridgeStep("rest", "The rest", List.of());

  static final String UNDERWRITING = "underwriting";

  private static final String VA = "va";

  /**
   * The steps in which two regimes differ. Those named in {@code first} come first, then the others
   * in the usual order, then a last step for any remaining change.
   */
  static List<BridgeStep> between(Regime from, Regime to, List<String> first, LocalDate date) {
    Map<String, BridgeStep> known = builtIn();
    for (String id : first) {
      if (!known.containsKey(id) || Collections.frequency(first, id) > 1) {
        throw new Refusal(
            "--order: '%s' is not a step, or is named twice. The steps are %s. The rest is always last."
                .formatted(id, String.join(", ", known.keySet())));
      }
    }
    Set<String> order = new LinkedHashSet<>();
    // Switch to the calculated VA first. Otherwise each later step would show only as an adjustment
    // to the published VA.
    if (!first.contains(VA) && !to.takesPublishedVa(date)) {
      order.add(VA);
    }
    order.addAll(first);
    known.keySet().stream().filter(id -> !id.equals(VA)).forEach(order::add);
    order.add(VA);
    List<String> changed = to.topicsChangedFrom(from);
    return Stream.concat(
            order.stream()
                .map(id -> requireNonNull(known.get(id)))
                .filter(step -> step.topics().stream().anyMatch(changed::contains)),
            Stream.of(REST))
        .toList();
  }

  /**
   * Applies this step: returns the regime so far, with this step's topics taken from the target
   * regime.
   */
  Regime takenFrom(Regime soFar, Regime to) {
    Map<String, RuleFile> files = new LinkedHashMap<>(soFar.topics());
    Map<String, Parameter> parameters = new LinkedHashMap<>(soFar.parameters());
    for (String topic : topics) {
      RuleFile file = requireNonNull(to.topics().get(topic));
      files.put(topic, file);
      file.parameters().forEach(name -> parameters.put(name, to.parameter(name)));
    }
    return new Regime(
        soFar.id() + "+" + id,
        soFar.title(),
        soFar.basedOn(),
        null,
        files,
        parameters,
        soFar.files(),
        soFar.lawbook());
  }

  private static Map<String, BridgeStep> builtIn() {
    Problems problems = new Problems();
    Map<String, BridgeStep> steps = new LinkedHashMap<>();
    Yaml.parse(Content.builtIn("templates/analysis/bridge.yaml").orElseThrow(), problems)
        .entries()
        .forEach(
            (id, step) ->
                steps.put(
                    id,
                    new BridgeStep(
                        id,
                        step.get("title").text(),
                        step.get("topics").items().stream().map(Yaml::text).toList())));
    problems.refuseIfAny();
    return steps;
  }
}
