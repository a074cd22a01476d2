package dev.ballast.doubt;

import static java.util.stream.Collectors.joining;

import dev.ballast.facts.Doubt;
import dev.ballast.figure.Finding;
import dev.ballast.model.Acceptance;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Turns the rules' doubts into findings: one that bars filing for each code, and a note for what
 * the case accepts.
 */
final class DoubtFindings {
  private static final int MOST_OBSERVATIONS = 3;
  private static final int MOST_PLACES = 50;

  private final Case subject;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Acceptance> used = new HashSet<>();

  private DoubtFindings(Case subject) {
    this.subject = subject;
  }

  static List<Finding> of(Case subject, List<Doubt> doubts) {
    DoubtFindings work = new DoubtFindings(subject);
    // The order in which rules fire is not fixed, and a result must be.
    doubts.stream()
        .distinct()
        .sorted(Comparator.comparing(Doubt::place).thenComparing(Doubt::observation))
        .collect(Collectors.groupingBy(Doubt::code, TreeMap::new, Collectors.toList()))
        .forEach(work::report);
    subject.acceptances().stream()
        .filter(acceptance -> !work.used.contains(acceptance))
        .forEach(work::reportUnused);
    return List.copyOf(work.findings);
  }

  private void report(String code, List<Doubt> doubts) {
    List<Doubt> open = new ArrayList<>();
    Map<Acceptance, List<Doubt>> accepted = new LinkedHashMap<>();
    for (Doubt doubt : doubts) {
      acceptance(doubt)
          .ifPresentOrElse(
              found -> accepted.computeIfAbsent(found, key -> new ArrayList<>()).add(doubt),
              () -> open.add(doubt));
    }
    if (!open.isEmpty()) {
      String advice = open.stream().map(Doubt::advice).distinct().collect(joining(" "));
      findings.add(
          Finding.warning(code, observations(open) + " " + advice + " " + howToAccept(code, open))
              .proForma()
              .citing(Doubts.SOURCE));
    }
    accepted.forEach(
        (acceptance, covered) ->
            findings.add(
                Finding.note(
                        code,
                        observations(covered)
                            + " The undertaking accepts this: "
                            + acceptance.reason())
                    .citing(Doubts.SOURCE)));
  }

  private Optional<Acceptance> acceptance(Doubt doubt) {
    for (Acceptance acceptance : subject.acceptances()) {
      if (acceptance.code().equals(doubt.code()) && acceptance.covers(doubt.place())) {
        used.add(acceptance);
        if (Reasons.isExplanation(acceptance.reasonFor(doubt.place()))) {
          return Optional.of(acceptance);
        }
        findings.add(Reasons.lacking(at(acceptance), acceptance.reason()));
      }
    }
    return Optional.empty();
  }

  private void reportUnused(Acceptance acceptance) {
    findings.add(
        Finding.warning(
                "acceptance-unused",
                at(acceptance)
                    + ": this names no place that draws the doubt '"
                    + acceptance.code()
                    + "', so it covers nothing. Check the code and the places, or remove it.")
            .citing(Doubts.SOURCE));
  }

  private Location at(Acceptance acceptance) {
    return subject.settings().at(Acceptance.KEY + "." + acceptance.code());
  }

  private static String observations(List<Doubt> doubts) {
    List<String> all = doubts.stream().map(Doubt::observation).distinct().toList();
    int more = all.size() - MOST_OBSERVATIONS;
    return all.stream().limit(MOST_OBSERVATIONS).collect(joining(" "))
        + (more > 0
            ? " There "
                + (more == 1 ? "is " : "are ")
                + Numbers.grouped(more, 0)
                + " more of the kind."
            : "");
  }

  private static String howToAccept(String code, List<Doubt> doubts) {
    List<String> places = doubts.stream().map(Doubt::place).distinct().toList();
    return "If the input is right, say why under '%s' in case.yaml%s: %s: {places: [%s], reason: ...}"
        .formatted(
            Acceptance.KEY,
            places.size() > MOST_PLACES ? ", here for the first " + MOST_PLACES + " places" : "",
            code,
            places.stream().limit(MOST_PLACES).map(DoubtFindings::quoted).collect(joining(", ")));
  }

  private static String quoted(String place) {
    return place.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._/-]*") && !place.equalsIgnoreCase("null")
        ? place
        : "'" + place.replace("'", "''") + "'";
  }
}
