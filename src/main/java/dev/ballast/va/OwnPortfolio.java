package dev.ballast.va;

import dev.ballast.facts.DebtPlace;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The undertaking's bonds and loans in one currency as a portfolio of model bonds: one for each
 * government, and one for each sector and step.
 */
final class OwnPortfolio {

  private final CloseContext context;
  private final DebtPlaces places;
  private final String advice;
  private final Problems problems = new Problems();
  private final List<Holding> holdings = new ArrayList<>();

  /** The advice is added to each refusal. */
  OwnPortfolio(CloseContext context, String advice) {
    this.advice = advice;
    this.context = context;
    this.places = new DebtPlaces(context);
  }

  ReferencePortfolio of(String currency, Rows<Bond> debt) {
    Rows<Bond> bonds = debt.where(bond -> places.of(bond).part() != DebtPlace.Part.NONE);
    if (bonds.size() == 0) {
      throw new Refusal(
          Location.of(bonds.source().file()),
          "has no bond or loan in "
              + currency
              + " from which to derive the undertaking's own spread. Add them."
              + advice);
    }
    Rows<Bond> governments = bonds.where(this::isGovernment);
    Rows<Bond> corporates = bonds.where(bond -> !isGovernment(bond));
    governments
        .by(bond -> bond.asset().country())
        .forEach((country, rows) -> addGovernment(country, rows, value(governments)));
    corporates
        .by(bond -> Optional.ofNullable(bond.asset().sector()))
        .forEach((sector, rows) -> addSector(sector, rows, value(corporates)));
    problems.refuseIfAny();
    holdings.sort(Comparator.comparing(Holding::bond));
    return new ReferencePortfolio(
        value(governments) / value(bonds),
        value(corporates) / value(bonds),
        holdings,
        null,
        bonds.citation());
  }

  /** A supranational issuer has no government curve, whatever its code. */
  private boolean isGovernment(Bond bond) {
    return places.of(bond).part() == DebtPlace.Part.GOVERNMENT
        && !Codes.isSupranational(bond.asset().country());
  }

  private void addGovernment(String country, Rows<Bond> bonds, double governments) {
    if (new MarketSeries(context).findCurve(country).isEmpty()) {
      problems.add(
          bonds.at(0, "country"),
          "the EIOPA set has no curve for this government, which the BRA's own spread needs."
              + " If EIOPA publishes one, use its whole set."
              + advice);
    }
    add(Part.GOVERNMENT, country, bonds, governments);
  }

  /**
   * Adds a sector's bonds. The value of the unrated bonds is shared pro rata among the rated steps,
   * which keep their own durations.
   */
  private void addSector(Optional<Sector> sector, Rows<Bond> bonds, double corporates) {
    Rows<Bond> rated = bonds.where(bond -> context.step(bond.asset().quality()).isPresent());
    if (sector.isEmpty()) {
      problems.add(
          bonds.at(0, "sector"),
          "the undertaking's own spread needs the sector of every corporate bond and loan, and "
              + bonds.size()
              + " have none. Fill them in."
              + advice);
    } else if (rated.size() == 0) {
      problems.add(
          bonds.at(0, "cqs"),
          "no bond of this sector is rated, so its unrated ones cannot be spread over the steps."
              + " Rate one."
              + advice);
    } else {
      String prefix = sector.get() == Sector.FINANCIAL ? "Finan_" : "Nonfinan_";
      rated
          .by(bond -> context.step(bond.asset().quality()).orElseThrow().fact().step())
          .forEach(
              (step, rows) ->
                  add(
                      Part.CORPORATE,
                      prefix + step,
                      rows,
                      corporates * value(rated) / value(bonds)));
    }
  }

  private void add(Part part, String name, Rows<Bond> rows, double whole) {
    double duration =
        rows.sum(bond -> bond.asset().marketValue() * bond.modifiedDuration()) / value(rows);
    holdings.add(
        new Holding(part, name, value(rows) / whole, duration, rows.citation(), rows.citation()));
  }

  private static double value(Rows<Bond> bonds) {
    return bonds.sum(bond -> bond.asset().marketValue());
  }
}
