package dev.ballast.close;

import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Scope;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The figures that a case gives to override calculated ones, and the findings that report them. */
public final class GivenFigures {
  private static final String SOURCE = "The case's given table";

  /**
   * Figures that the measures other than the VA hardly affect. One value may serve every position
   * without a warning.
   */
  private static final Set<FigureKind> MEASURE_FREE =
      Set.of(
          ScrIds.HEALTH,
          ScrIds.NON_LIFE,
          ScrIds.ADD_ON,
          UnderwritingIds.NSLT,
          UnderwritingIds.LAPSE,
          UnderwritingIds.HEALTH_CATASTROPHE);

  /** The same holds for these figures and all their parts. */
  private static final List<FigureKind> MEASURE_FREE_WITHIN =
      List.of(
          UnderwritingIds.PREMIUM_RESERVE,
          UnderwritingIds.CATASTROPHE,
          UnderwritingIds.HEALTH_CATASTROPHE_RISK);

  /** The charges that discretionary benefits respond to. */
  private static final List<FigureKind> ABSORBING =
      List.of(
          ScrIds.LIFE,
          UnderwritingIds.SLT,
          ScrIds.BASIC_SCR,
          PositionIds.REFERENCE_BASIC_SCR,
          ScrIds.MARKET);

  private static final String NET = "net";

  private final Rows<Given> all;
  private final Map<String, Rows<Given>> byId;

  public GivenFigures(Rows<Given> all) {
    this.all = all;
    this.byId = all.by(Given::figure);
  }

  /**
   * Finds the most specific row for a figure. It tries the whole id, then the id without its
   * position, then the id without its position and basis.
   */
  public Optional<Rows<Given>> find(FigureId id) {
    if (byId.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(id.toString(), id.withAllMeasures().toString(), id.bare())
        .flatMap(key -> Stream.ofNullable(byId.get(key)))
        .findFirst();
  }

  /**
   * Raises a finding for each given figure, used or unused. Refuses one that cannot be given or
   * looks misspelt.
   */
  void report(Figures figures) {
    figures.refuseClash();
    Supplier<Set<String>> names = Memo.once(() -> names(figures));
    Map<Given, FigureId> uses = new HashMap<>();
    figures.givenUsed().forEach((id, given) -> uses.putIfAbsent(given, id));
    Problems problems = new Problems();
    for (int i = 0; i < all.size(); i++) {
      Given given = all.get(i);
      if (given.held()) {
        continue;
      }
      FigureId used = uses.get(given);
      if (used != null) {
        String value = used.kind().unit().format(given.value());
        figures.report(
            Finding.note(
                    "figure-given",
                    given.figure()
                        + " is given as "
                        + value
                        + ", not calculated: "
                        + given.reason())
                .citing(SOURCE));
        continue;
      }
      if (names.get().contains(given.figure())) {
        problems.add(
            all.at(i, "figure"),
            "this cannot be given. It is an input, a curve or a total that nothing rests on; or"
                + " else each basis has a row of its own. Remove this row.");
        continue;
      }
      Optional<String> near = Names.nearest(given.figure(), names.get());
      if (near.isPresent()) {
        problems.add(
            all.at(i, "figure"),
            "this close has no such figure. Did you mean '" + near.get() + "'?");
      } else {
        figures.report(
            Finding.warning(
                    "given-unused",
                    given.figure()
                        + " is given, but nothing in this close rests on it. It is mistyped,"
                        + " belongs to another regime, or lies behind another given figure.")
                .proForma()
                .citing(SOURCE));
      }
    }
    problems.refuseIfAny();
    reportHalves(figures);
    if (figures.givenValue(PositionIds.RING_FENCED.of(Scope.WITH_VA)).orElse(0.0) > 0
        && !figures.isGiven(ScrIds.SCR.of(Scope.WITH_VA))) {
      figures.report(
          Finding.warning(
                  "ring-fenced-scr",
                  "Ring-fenced items are given, but the SCR is calculated as if there were no such"
                      + " fund. Give scr too.")
              .proForma()
              .citing(SOURCE));
    }
    figures
        .givenUsed()
        .forEach(
            (id, row) -> {
              Scope.Position position = id.scope().position();
              if (position.leavesOutAMeasure()
                  && !id.toString().equals(row.figure())
                  && !isMeasureFree(id)) {
                figures.report(
                    Finding.warning(
                            position == Scope.Position.WITHOUT_PHASE_IN
                                ? "given-with-phase-in"
                                : "given-with-measures",
                            "A given figure also stands for a position that leaves a measure out,"
                                + " so S.22.01 shows no effect of the measure on it. Give it again"
                                + " under an id that starts with "
                                + position.prefix())
                        .proForma()
                        .citing(SOURCE));
              }
            });
  }

  /** Every spelling by which the close's figures can be given. */
  private static Set<String> names(Figures figures) {
    Set<String> names = new TreeSet<>();
    figures.ids().forEach(id -> Collections.addAll(names, id.toString(), id.bare()));
    return names;
  }

  private static boolean isMeasureFree(FigureId id) {
    return MEASURE_FREE.contains(id.kind())
        || MEASURE_FREE_WITHIN.stream().anyMatch(id.kind()::isWithin)
        || (id.kind().equals(PositionIds.ABSOLUTE_FLOOR) && id.key("side").isEmpty());
  }

  /**
   * Warns if only one of a gross and a net charge is given, because their whole difference then
   * counts as loss absorbency.
   */
  private static void reportHalves(Figures figures) {
    for (FigureId id : figures.givenUsed().keySet()) {
      if (id.findKey(NET).isEmpty() || ABSORBING.stream().noneMatch(id.kind()::isWithin)) {
        continue;
      }
      boolean net = !id.key(NET).isEmpty();
      FigureId twin = id.withKey(NET, net ? "" : NET);
      // A net charge that only repeats the gross one absorbs nothing. For market risk, giving the
      // net charge alone is the way to state what is absorbed.
      boolean apart =
          figures.isCalculated(twin)
              && (net
                  ? !id.kind().isWithin(ScrIds.MARKET)
                  : !figures.inputsOf(figures.known(twin).orElseThrow()).contains(id));
      if (apart) {
        figures.report(
            Finding.warning(
                    "given-gross-or-net",
                    "%s is given but %s is calculated, so their difference counts as loss absorbency. Give both."
                        .formatted(id.bare(), twin.bare()))
                .proForma()
                .citing(SOURCE));
      }
    }
  }
}
