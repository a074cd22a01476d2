package dev.ballast.close;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.model.Bases;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The figures that a case gives in place of calculated ones, and the findings that show them. */
public final class GivenFigures {
  private static final String SOURCE = "The case's given table";

  /** What a case must give, and the measures hardly move. */
  private static final Pattern MEASURE_FREE =
      Pattern.compile("scr\\.(health|non-life|add-on)(-net)?|mcr\\.absolute-floor");

  private final Rows<Given> all;
  private final Map<String, Rows<Given>> byId;

  public GivenFigures(Rows<Given> all) {
    this.all = all;
    this.byId = all.by(Given::figure);
  }

  /**
   * The most specific row for a figure: by its whole id, in the position with every measure, or
   * without its basis.
   */
  public Optional<Rows<Given>> find(String id) {
    if (byId.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(id, Bases.withMeasures(id), Bases.bare(id))
        .flatMap(key -> Stream.ofNullable(byId.get(key)))
        .findFirst();
  }

  /** Shows each one that was used, and lets none go unused in silence. */
  void report(Figures figures) {
    Map<String, Figure> known = figures.figures();
    Set<String> names = new TreeSet<>(known.keySet());
    known.keySet().forEach(id -> names.add(Bases.bare(id)));
    Problems problems = new Problems();
    for (int i = 0; i < all.size(); i++) {
      Given given = all.get(i);
      if (given.held()) {
        continue;
      }
      Optional<String> used =
          figures.givenUsed().entrySet().stream()
              .filter(entry -> entry.getValue().equals(given))
              .map(Map.Entry::getKey)
              .findFirst();
      Optional<String> near = Names.nearest(given.figure(), names);
      if (used.isPresent()) {
        String value = requireNonNull(known.get(used.get())).unit().format(given.value());
        figures.report(
            Finding.note(
                    "figure-given",
                    given.figure()
                        + " is given as "
                        + value
                        + ", not calculated: "
                        + given.reason())
                .citing(SOURCE));
      } else if (names.contains(given.figure())) {
        problems.add(
            all.at(i, "figure"),
            "this cannot be given. It is an input, a curve or a total that nothing rests on; or"
                + " else each basis has a row of its own. Remove this row.");
      } else if (near.isPresent()) {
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
    reportHalves(figures, known);
    if (figures.givenValue("with-va.own-funds.ring-fenced").orElse(0.0) > 0
        && !figures.isGiven("with-va.scr")) {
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
              if (!Bases.withMeasures(id).equals(id)
                  && !id.equals(row.figure())
                  && !MEASURE_FREE.matcher(Bases.bare(id)).matches()) {
                String position = id.substring(0, id.length() - Bases.withMeasures(id).length());
                figures.report(
                    Finding.warning(
                            position.equals(Bases.WITHOUT_PHASE_IN)
                                ? "given-with-phase-in"
                                : "given-with-measures",
                            "A given figure also stands for a position that leaves a measure out,"
                                + " so S.22.01 shows no effect of the measure on it. Give it again"
                                + " under an id that starts with "
                                + position)
                        .proForma()
                        .citing(SOURCE));
              }
            });
  }

  /** The gap between a gross and a net charge counts as loss absorbency, whatever caused it. */
  private static void reportHalves(Figures figures, Map<String, Figure> known) {
    for (String id : figures.givenUsed().keySet()) {
      boolean net = id.contains("-net");
      Figure twin =
          known.get(
              net
                  ? id.replaceFirst("-net", "")
                  : id.replaceFirst("(scr\\.(life|basic|market))", "$1-net"));
      // A net charge that only repeats the gross one absorbs nothing. Outside life risk, giving the
      // net one alone is how to say what it absorbs.
      boolean apart =
          twin != null
              && !twin.id().equals(id)
              && !twin.isGiven()
              && (net ? id.matches(".*scr\\.(life|basic).*") : !twin.inputs().contains(id));
      if (twin != null && apart) {
        figures.report(
            Finding.warning(
                    "given-gross-or-net",
                    "%s is given but %s is calculated, so their difference counts as loss absorbency. Give both."
                        .formatted(Bases.bare(id), Bases.bare(twin.id())))
                .proForma()
                .citing(SOURCE));
      }
    }
  }
}
