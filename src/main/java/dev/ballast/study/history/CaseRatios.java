package dev.ballast.study.history;

import dev.ballast.close.Calculator;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ratios that a case's close finds for its reporting currency, under each regime. */
public final class CaseRatios implements OwnRatios {
  private final Case subject;
  private final Calculator calculator;
  private final Map<String, Result> closes = new HashMap<>();

  public CaseRatios(Case subject, Calculator calculator) {
    this.subject = subject;
    this.calculator = calculator;
  }

  /** The files that a case's own close reads. */
  public static List<Source> files(Case subject, Calculator calculator) {
    return calculator.position(subject, Regimes.of(subject)).files();
  }

  @Override
  public synchronized double of(Quantity quantity, Regime regime, String area) {
    Optional<Double> stated = quantity == Quantity.AR5 ? subject.item(Item.AR5) : Optional.empty();
    if (stated.isPresent()) {
      return stated.get();
    }
    String id = Names.of(quantity) + "." + subject.undertaking().currency();
    Figure figure = closes.computeIfAbsent(regime.id(), key -> close(regime)).figures().get(id);
    if (figure == null) {
      throw Refusal.ruleFault(
          Location.NOWHERE,
          "The case's close under %s has no figure %s, which the VA needs. State the %s for the study."
              .formatted(regime.id(), id, Names.of(quantity)));
    }
    return figure.value();
  }

  /**
   * Closes the case. A failure ends the study, unlike a gap in one month's data, which can be
   * skipped.
   */
  private Result close(Regime regime) {
    try {
      return calculator.position(subject, regime);
    } catch (Refusal refusal) {
      throw Refusal.ruleFault(
          Location.NOWHERE,
          "The case's own ratios need its close under "
              + regime.id()
              + ". "
              + refusal.problems().get(0));
    }
  }
}
