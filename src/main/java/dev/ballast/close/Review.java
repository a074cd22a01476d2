package dev.ballast.close;

import static java.util.stream.Collectors.joining;

import dev.ballast.capital.Position;
import dev.ballast.facts.Coverage;
import dev.ballast.facts.GroupData;
import dev.ballast.facts.Justification;
import dev.ballast.facts.MarketData;
import dev.ballast.facts.Standing;
import dev.ballast.facts.VaUse;
import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Finding;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Permission;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Puts the finished close before the rules that raise findings, and adds notes on its inputs. */
final class Review {
  private static final String METHOD = "Ballast's method";

  private final Valuation valuation;
  private final Inputs inputs;
  private final Case subject;

  Review(Valuation valuation) {
    this.valuation = valuation;
    this.inputs = valuation.inputs();
    this.subject = inputs.subject();
  }

  void report(Position withVa, Position withoutVa) {
    Regime regime = inputs.rules().regime();
    ask(
        new Standing(
            regime.id(), subject.date(), regime.builtIn(), regime.isLawAt(subject.date())));
    // A publication holds Smith-Wilson curves and no risk-corrected spreads.
    ask(new MarketData(false));
    ask(new Coverage("SCR", withVa.scrRatio().value(), withoutVa.scrRatio().value()));
    ask(new Coverage("MCR", withVa.mcrRatio().value(), withoutVa.mcrRatio().value()));
    ask(
        inputs.country(subject.undertaking().country()).fact(),
        new VaUse(
            subject.undertaking().country(),
            inputs.byNow(Permission.VA_APPROVED).isPresent(),
            inputs.byNow(Permission.VA_IN_USE_SINCE).orElse(null)));
    ask(
        Stream.concat(
                valuation.liabilities().groups().stream().map(this::groupData),
                subject.justifications().entrySet().stream()
                    .map(entry -> new Justification(entry.getKey(), entry.getValue())))
            .toArray());
    new Plausibility(valuation).questions().forEach(facts -> ask(facts.toArray()));

    noteInputs();
    notePublication();
    noteUnconfirmed();
  }

  private void ask(Object... facts) {
    inputs.rules().ask("the findings", question -> Arrays.stream(facts).forEach(question::fact));
  }

  private GroupData groupData(Group group) {
    Liabilities liabilities = valuation.liabilities();
    return new GroupData(
        group.name(),
        group.line(),
        liabilities.projection(group, Scenario.BASE).hasDiscretionary(),
        Scenario.lifeStresses().stream()
            .filter(scenario -> !liabilities.has(group, scenario))
            .map(Names::of)
            .toList());
  }

  private void noteInputs() {
    if (!subject.ignoredInputs().isEmpty()) {
      report(
          Finding.note(
              "input-ignored",
              "Not read: "
                  + subject.ignoredInputs().stream().map(Location::toString).collect(joining("; "))
                  + "."));
    }
    subject
        .permission(Permission.PHASE_IN_APPROVED)
        .filter(day -> day.isAfter(subject.date()))
        .ifPresent(
            day ->
                report(
                    Finding.note(
                        "phase-in-not-yet-approved",
                        "The extrapolation is not phased in: its approval of "
                            + day
                            + " is after the reference date.")));
  }

  private void notePublication() {
    // A parallel run has the same file names as the real set, and only its notes give it away.
    subject.market().notes().stream()
        .filter(note -> note.toLowerCase(Locale.ROOT).contains("parallel"))
        .findFirst()
        .ifPresent(
            note ->
                report(
                    Finding.warning(
                        "eiopa-parallel-run",
                        "Check that this is EIOPA's official set. Its notes say: " + note)));
    List<String> rounded =
        valuation.liabilities().currencies().stream()
            .filter(currency -> subject.market().area(currency).calibration() == null)
            .toList();
    if (!rounded.isEmpty()) {
      report(
          Finding.note(
              "no-calibration-vector",
              "The EIOPA set has no Qb_SW vector for "
                  + String.join(", ", rounded)
                  + ". A curve that is not the published one starts from rounded rates, and can be"
                  + " about 1 bp out."));
    }
  }

  private void noteUnconfirmed() {
    String unconfirmed =
        inputs.rules().parametersUsed().values().stream()
            .filter(CitedParameter::unconfirmed)
            .map(parameter -> parameter.name() + " (" + parameter.mark() + ")")
            .collect(joining(", "));
    if (!unconfirmed.isEmpty()) {
      report(
          Finding.note(
              "unconfirmed-parameters",
              "Not confirmed against a final legal text: " + unconfirmed + "."));
    }
  }

  private void report(Finding finding) {
    inputs.figures().report(finding.citing(METHOD));
  }
}
