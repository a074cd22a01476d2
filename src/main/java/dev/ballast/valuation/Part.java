package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.model.ModelResult;

/** The two parts of a group's value that are calculated from cash flows. */
public enum Part {
  GUARANTEED("present value of benefits + expenses - premiums"),
  DISCRETIONARY("present value of discretionary benefits");

  private final String formula;

  Part(String formula) {
    this.formula = formula;
  }

  String formula() {
    return formula;
  }

  double of(Projection flows, Curve curve) {
    return this == GUARANTEED ? flows.guaranteed(curve) : flows.discretionary(curve);
  }

  double of(ModelResult result) {
    return this == GUARANTEED ? result.guaranteed() : result.discretionary();
  }
}
