package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Figures;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.va.VolatilityAdjustment;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Valuation;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/** The parts of a close that are needed to set up a stress. They are calculated on demand. */
final class StressInputs {
  private final Figures figures;
  private final Valuation valuation;
  private final VolatilityAdjustment va;

  /**
   * Opens a close whose VA and risk-corrected spreads are always calculated, never taken from the
   * publication.
   */
  StressInputs(Case subject, Regime regime, Calculator calculator, Map<String, Double> held) {
    Publication market = subject.market();
    Case holding = Stressed.holding(subject, held);
    Case unpublished =
        subject.isAnchored()
            ? holding
            : holding.toBuilder().market(market.withSpreads(market.portfolios(), Map.of())).build();
    Close close = calculator.open(unpublished, regime, VaSource.CALCULATED);
    this.figures = close.context().figures();
    this.valuation = close.valuation();
    this.va = close.va();
  }

  Figure applicationRatio(String currency) {
    return va.applicationRatio(currency);
  }

  Valuation valuation() {
    return valuation;
  }

  /**
   * Calculates the groups' VAs and these risk-corrected spreads, and returns every figure involved,
   * by id.
   */
  Map<String, Figure> vaFigures(Collection<String> spreads) {
    valuation.liabilities().groups(Group::va).forEach(va::of);
    spreads.forEach(this::spread);
    return figures.figures();
  }

  /**
   * The risk-corrected spread of the undertaking's own bonds in a currency, with each government at
   * its own spread.
   */
  Figure ownSpread(String currency) {
    return ownSpread(currency, valuation.bonds().in(currency));
  }

  /** The same for some of those bonds. It can be asked once for each currency. */
  Figure ownSpread(String currency, Rows<Bond> bonds) {
    return va.spreads().ofOwnByIssuer(currency, bonds);
  }

  private Figure spread(String id) {
    Optional<String> own = Catalogue.read(VaIds.OWN_RCS, id).map(spread -> spread.key("currency"));
    if (own.isPresent()) {
      return va.spreads().ofOwn(own.get(), valuation.bonds().in(own.get()));
    }
    FigureId reference = Catalogue.read(VaIds.RCS, id).orElseThrow();
    String currency = reference.key("currency");
    String country = reference.key("country");
    String area = country.isEmpty() ? currency : country;
    if (!va.spreads().hasPortfolio(area)) {
      throw new Refusal(
          "The VA cannot be derived again, as the market data have no reference portfolio for "
              + area
              + ".");
    }
    return country.isEmpty()
        ? va.spreads().ofCurrency(currency)
        : va.spreads().ofCountry(currency, country);
  }
}
