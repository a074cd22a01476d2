package dev.ballast.model;

import java.util.Locale;

/**
 * One row of the model results table: a group's present values in one run of the undertaking's own
 * model, in the group's currency. Make one with {@link #of}.
 *
 * @param run a basis and a scenario, such as {@code with-va.lapse-mass}
 * @param curve the fingerprint of the curve that the run used
 */
public record ModelResult(
    String group, String run, String curve, double guaranteed, double discretionary) {
  public static ModelResult of(
      String group, String run, String curve, double guaranteed, double discretionary) {
    return new ModelResult(
        group, run.strip().toLowerCase(Locale.ROOT), curve.strip(), guaranteed, discretionary);
  }

  /** The run's basis; the whole name if it has no scenario. */
  public String basis() {
    return run.contains(".") ? run.substring(0, run.lastIndexOf('.')) : run;
  }

  public String scenario() {
    return run.substring(run.lastIndexOf('.') + 1);
  }
}
