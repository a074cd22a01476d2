package dev.ballast.capital;

import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.figure.FigureKind;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.valuation.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The kinds of business that the undertaking writes, inferred from its groups and given figures.
 */
final class Business {
  private final Basis basis;

  Business(Basis basis) {
    this.basis = basis;
  }

  Authorisation authorisation() {
    return basis.context().subject().authorisation().orElseGet(this::implied);
  }

  /** The non-life lines that have a group or a given volume. */
  List<Line> segments() {
    return Arrays.stream(Line.values())
        .filter(Line::isNonLife)
        .filter(
            line ->
                hasGroups(line::equals)
                    || basis.isGiven(PositionIds.MCR_VOLUME, Names.of(line))
                    || basis.isGiven(PositionIds.WRITTEN_PREMIUM, Names.of(line)))
        .toList();
  }

  boolean writesLife() {
    return hasGroups(BusinessSide.LIFE::covers)
        || isGivenAboveZero(ScrIds.LIFE)
        || isGivenAboveZero(PositionIds.LINEAR_MCR, BusinessSide.LIFE.key());
  }

  boolean hasGroups(Predicate<Line> test) {
    return basis.liabilities().stated().stream().map(Group::line).anyMatch(test);
  }

  private Authorisation implied() {
    boolean nonLife =
        !segments().isEmpty()
            || (basis.liabilities().isAbsent() && isGivenAboveZero(ScrIds.NON_LIFE));
    if (!nonLife) {
      return Authorisation.LIFE;
    }
    return writesLife() ? Authorisation.COMPOSITE : Authorisation.NON_LIFE;
  }

  private boolean isGivenAboveZero(FigureKind kind, String... keys) {
    return basis.context().figures().givenValue(basis.id(kind, keys)).orElse(0.0) > 0;
  }
}
