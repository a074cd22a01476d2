package dev.ballast.close;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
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
final class GivenFigures {
  private static final String SOURCE = "The case's given table";
  private static final Pattern BASIS = Pattern.compile("^with(out)?-va\\.");

  private final Rows<Given> all;
  private final Map<String, Rows<Given>> byId;

  GivenFigures(Rows<Given> all) {
    this.all = all;
    this.byId = all.by(Given::figure);
  }

  /**
   * The most specific row for a figure: by its whole id, without the phase-in, or without its
   * basis.
   */
  Optional<Rows<Given>> find(String id) {
    if (byId.isEmpty()) {
      return Optional.empty();
    }
    String phased =
        id.startsWith(Close.WITHOUT_PHASE_IN) ? id.substring(Close.WITHOUT_PHASE_IN.length()) : id;
    return Stream.of(id, phased, withoutBasis(phased))
        .flatMap(key -> Stream.ofNullable(byId.get(key)))
        .findFirst();
  }

  /** Shows each one that was used, and lets none go unused in silence. */
  void report(Figures figures) {
    Map<String, Figure> known = figures.figures();
    Set<String> names = new TreeSet<>(known.keySet());
    known.keySet().forEach(id -> names.add(withoutBasis(id)));
    Problems problems = new Problems();
    for (int i = 0; i < all.size(); i++) {
      Given given = all.get(i);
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
            "this cannot be given. It is an input, a curve, a total that nothing rests on, the"
                + " BRA's factor or a module of business that Ballast does not cover; or else each"
                + " basis has a row of its own. Remove this row.");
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
    reportHalves(figures, known.keySet());
    if (figures.givenUsed().entrySet().stream()
        .anyMatch(
            entry ->
                entry.getKey().startsWith(Close.WITHOUT_PHASE_IN)
                    && !entry.getValue().figure().startsWith(Close.WITHOUT_PHASE_IN))) {
      figures.report(
          Finding.warning(
                  "given-with-phase-in",
                  "A given figure also stands for the position without the phase-in, so S.22.01"
                      + " shows no effect of the phase-in on it. Give it again under an id that"
                      + " starts with "
                      + Close.WITHOUT_PHASE_IN)
              .proForma()
              .citing(SOURCE));
    }
  }

  /** The gap between a gross and a net charge counts as loss absorbency, whatever caused it. */
  private static void reportHalves(Figures figures, Set<String> known) {
    for (String id : figures.givenUsed().keySet()) {
      String twin =
          id.contains("-net")
              ? id.replaceFirst("-net", "")
              : id.replaceFirst("(scr\\.(life|basic))", "$1-net");
      if (!twin.equals(id) && known.contains(twin) && !figures.isGiven(twin)) {
        figures.report(
            Finding.warning(
                    "given-gross-or-net",
                    "%s is given but %s is calculated, so their difference counts as loss absorbency. Give both."
                        .formatted(withoutBasis(id), withoutBasis(twin)))
                .proForma()
                .citing(SOURCE));
      }
    }
  }

  private static String withoutBasis(String id) {
    return BASIS.matcher(id).replaceFirst("");
  }
}
