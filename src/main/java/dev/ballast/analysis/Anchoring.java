package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Lets a stress derive the VA again on market tables that give only the risk-corrected spreads. The
 * model bonds come from the tables or from the case's EIOPA set, and their spreads are anchored on
 * the published ones.
 */
final class Anchoring {
  private Anchoring() {}

  /**
   * The case on which the VA is derived again. It is the case itself, unless its close took the
   * risk-corrected spreads from the tables.
   */
  static Case of(Case subject, Result base) {
    boolean calculated =
        Catalogue.find(VaIds.RCS, base.figures().keySet()).stream()
            .map(FigureId::toString)
            .anyMatch(
                id -> !base.figure(id).isGiven() && !base.figures().containsKey(id + ".published"));
    Publication market = subject.market();
    return !market.isSmoothed() || calculated
        ? subject
        : subject.toBuilder()
            .market(subject.portfolioSet().map(market::completedFrom).orElse(market))
            .anchored()
            .build();
  }

  /** Says how the spreads were anchored, if any of these figures rests on that. */
  static Optional<Finding> finding(Case anchored, Map<String, Figure> figures) {
    List<String> moved = new ArrayList<>();
    List<String> unmoved = new ArrayList<>();
    for (FigureId id : Catalogue.find(VaIds.SPREAD_SCALE, new TreeSet<>(figures.keySet()))) {
      String code = id.key("country").isEmpty() ? id.key("currency") : id.key("country");
      double share = requireNonNull(figures.get(id.toString())).value() - 1;
      if (anchored.market().spreads().containsKey(code)) {
        moved.add(
            code + (share < 0 ? " down " : " up ") + Numbers.brief(100 * Math.abs(share), 0) + "%");
      } else {
        unmoved.add(code);
      }
    }
    if (!anchored.isAnchored() || (moved.isEmpty() && unmoved.isEmpty())) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        anchored
            .portfolioSet()
            .map(
                set ->
                    "The analyses take the reference portfolios and long-term average spreads that"
                        + " the market tables lack from EIOPA's set of "
                        + set.date()
                        + ".")
            .orElse("The analyses take the reference portfolios from the market tables."));
    sentences.add(
        anchored.spreads().isEmpty()
            ? "Each model bond starts at its long-term average spread."
            : "Each model bond starts at its spread in the case's spreads table.");
    if (!moved.isEmpty()) {
      sentences.add(
          "A portfolio's bonds then all move by one share of their long-term averages, until it"
              + " gives the published risk-corrected spread: "
              + String.join(", ", moved)
              + ".");
    }
    if (!unmoved.isEmpty()) {
      sentences.add(
          "Those in %s stay where they start, as the tables have no spread to anchor them on."
              .formatted(String.join(", ", unmoved)));
    }
    sentences.add(
        "The VA's response to a stress and the risk correction of the undertaking's bonds are"
            + " therefore estimates. The close itself does not rest on them.");
    return Optional.of(Finding.warning("spreads-anchored", String.join(" ", sentences)));
  }
}
