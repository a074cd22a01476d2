package dev.ballast.study.simulate;

import static java.util.Objects.requireNonNull;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.study.simulate.DynamicVa.Loss;
import dev.ballast.study.simulate.DynamicVa.Measure;
import dev.ballast.study.simulate.SurplusExhibits.AmountScale;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Records the dynamic VA's losses as figures, in a table and on the page. */
final class DynamicVaExhibits {
  private static final String SOURCE = "Directive 2009/138/EC Art 122(5)";

  private final StudyDraft draft;
  private final SimulationSetup.Dynamic terms;
  private final AmountScale scale;
  private final CsvText table = new CsvText(List.of("regime", "measure", "loss", "std_error"));

  DynamicVaExhibits(StudyDraft draft, SimulationSetup.Dynamic terms, AmountScale scale) {
    this.draft = draft;
    this.terms = terms;
    this.scale = scale;
  }

  /** Records the losses. Every regime must have the same measures. */
  void add(Map<String, Map<Measure, Loss>> byRegime) {
    List<String> measures =
        byRegime.values().iterator().next().keySet().stream()
            .map(measure -> measure.heading)
            .toList();
    Exhibit.Listing listing =
        Exhibit.Listing.of(
                "Indication of the one-year "
                    + Numbers.percent(terms.confidence())
                    + " spread loss"
                    + scale.words()
                    + " (standard errors in brackets)",
                1,
                Stream.of(List.of("Regime"), measures, List.of("Floored"))
                    .flatMap(List::stream)
                    .toArray(String[]::new))
            .asHeadline();
    List<Exhibit> exhibits = new ArrayList<>(List.of(listing));
    byRegime.forEach(
        (regime, losses) -> {
          listing.rows().add(row(regime, losses));
          exhibits.add(
              new Exhibit.Bars(
                  regime,
                  new Exhibit.Axis("Spread loss" + scale.words(), 1),
                  measures,
                  losses.values().stream().map(loss -> loss.amount() / scale.unit()).toList()));
          if (losses.values().stream().anyMatch(Loss::unscheduled)) {
            draft.report(Simulation.unscheduled(regime));
          }
        });
    draft.table("dynamic-va.csv", table);
    draft.report(
        Finding.warning(
                "dynamic-va-indication",
                "The dynamic VA is an indication, not an approved internal model and not an SCR. It"
                    + " covers spread moves alone, and Gaussian factors understate their tails. The"
                    + " standard formula keeps the VA constant.")
            .citing(SOURCE));
    draft.firstChapter(
        "Dynamic VA: an indication",
        "A year's unexpected spread moves, on "
            + Numbers.grouped(terms.paths(), 0)
            + " paths, hit today's balance sheet. The moving VA follows the fitted risk-corrected"
            + " spread. The two floors of Article 122(5) move it by EIOPA's method instead: on the"
            + " reference portfolio, and on the undertaking's own bonds. The floored loss is the"
            + " largest of those three. The country part stays as it is.",
        exhibits);
  }

  private List<String> row(String regime, Map<Measure, Loss> losses) {
    List<String> row = new ArrayList<>(List.of(regime));
    losses.forEach((measure, loss) -> row.add(enter(regime, Names.of(measure), loss)));
    row.add(
        losses.containsKey(Measure.OWN_FLOOR)
            ? enter(
                regime,
                "floored",
                Stream.of(Measure.MOVING, Measure.REFERENCE_FLOOR, Measure.OWN_FLOOR)
                    .map(measure -> requireNonNull(losses.get(measure)))
                    .max(Comparator.comparingDouble(Loss::amount))
                    .orElseThrow())
            : "n/a");
    return row;
  }

  private String enter(String regime, String measure, Loss loss) {
    String id = regime + ".dynamic-va." + measure;
    draft.figure(
        id,
        loss.amount(),
        Unit.AMOUNT,
        Numbers.percent(terms.confidence())
            + " quantile of the one-year spread loss; an indication");
    draft.figure(
        id + ".standard-error", loss.error(), Unit.AMOUNT, "from the order statistics around it");
    table.add(regime, measure, loss.amount(), loss.error());
    return Exhibit.estimate(loss.amount() / scale.unit(), loss.error() / scale.unit(), 2);
  }
}
