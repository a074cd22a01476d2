package dev.ballast.model;

import java.util.List;

/**
 * One valuation that a close needs from the undertaking's own model.
 *
 * @param basis {@code without-va}, {@code with-va} or {@code notional-va}, possibly prefixed with
 *     {@code without-phase-in.}
 * @param curveId the curve's id among the figures
 * @param curve the curve's fingerprint
 * @param rates its annually compounded spot rates for the years 1 to 150, shocked already in an
 *     interest scenario
 * @param stress the stress of the sensitivities that comes before the scenario, if any
 */
public record ModelRun(
    Group group,
    String basis,
    Scenario scenario,
    String curveId,
    String curve,
    List<Double> rates,
    AppliedStress stress) {
  public ModelRun {
    rates = List.copyOf(rates);
  }

  /** The run's name, such as {@code with-va.lapse-mass}. */
  public String name() {
    return basis + "." + Names.of(scenario);
  }

  /**
   * The answer to this run, in the group's currency and gross of reinsurance.
   *
   * @param guaranteed the value of benefits + expenses - premiums, without discretionary benefits
   *     and unit values
   */
  public ModelResult result(double guaranteed, double discretionary) {
    return ModelResult.of(group.name(), name(), curve, guaranteed, discretionary);
  }
}
