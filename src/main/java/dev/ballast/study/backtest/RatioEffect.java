package dev.ballast.study.backtest;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Series;
import dev.ballast.regime.Regimes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a VA adds to an insurer's SCR ratio, with its balance sheet held as it is. */
public interface RatioEffect {

  /** Whether the insurer's VA is this area's. */
  boolean appliesTo(String area);

  /** A function from a VA between the two limits to its effect, both as decimals. */
  DoubleUnaryOperator between(double least, double most, Workers workers);

  String method();

  /** A stated sensitivity, in points of the ratio per basis point. */
  record Stated(double pointsPerBp) implements RatioEffect {
    @Override
    public boolean appliesTo(String area) {
      return true;
    }

    @Override
    public DoubleUnaryOperator between(double least, double most, Workers workers) {
      return va -> va * StudyDraft.BP * pointsPerBp / 100;
    }

    @Override
    public String method() {
      return "Each basis point of VA adds "
          + Numbers.plain(pointsPerBp)
          + " points to the ratio, as stated.";
    }
  }

  /** The effect on a real case, found by closing it at a range of VAs and interpolating. */
  record OfCase(Case subject, Calculator calculator) implements RatioEffect {
    private static final int STEPS = 12;

    @Override
    public boolean appliesTo(String area) {
      return area.equals(subject.undertaking().country());
    }

    @Override
    public DoubleUnaryOperator between(double least, double most, Workers workers) {
      double first = Math.floor(Math.min(least, 0) * StudyDraft.BP);
      double step = Math.max(1, Math.ceil((Math.max(most, 0) * StudyDraft.BP - first) / STEPS));
      double[] ladder =
          DoubleStream.concat(
                  DoubleStream.of(0),
                  IntStream.rangeClosed(0, STEPS)
                      .mapToDouble(i -> (first + i * step) / StudyDraft.BP))
              .distinct()
              .toArray();
      List<Double> ratios =
          workers.map("Closing the case at each VA", ladder.length, i -> ratioAt(ladder[i]));
      Map<Double, Double> effects = new TreeMap<>();
      for (int i = 0; i < ladder.length; i++) {
        effects.put(ladder[i], ratios.get(i) - ratios.get(0));
      }
      return Series.of(effects, "")::at;
    }

    private double ratioAt(double va) {
      String currency = subject.undertaking().currency();
      String start = "va." + currency + ".";
      Stream<Given> kept =
          subject.given().items().stream().filter(given -> !given.figure().startsWith(start));
      Stream<Given> added =
          subject.groups().items().stream()
              .filter(group -> group.va() && group.currency().equals(currency))
              .map(group -> Given.of(start + group.country(), va, "a step of the backtest"))
              .distinct();
      Case changed = subject.toBuilder().given(Stream.concat(kept, added).toList()).build();
      try {
        return calculator.position(changed, Regimes.of(subject)).value("with-va.ratio.scr");
      } catch (Refusal refusal) {
        throw new Refusal(
            "The case cannot be closed with other VAs, as one valued by its own model cannot. Use"
                + " --points-per-bp instead. The first problem: "
                + refusal.problems().get(0));
      }
    }

    @Override
    public String method() {
      return "%s is closed at %s under %s with a ladder of VAs on all its %s business, and the ratio is interpolated between them."
          .formatted(
              subject.undertaking().name(),
              subject.date(),
              Regimes.of(subject).id(),
              subject.undertaking().currency());
    }
  }
}
