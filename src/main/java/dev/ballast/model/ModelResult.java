package dev.ballast.model;

import java.util.Locale;

/**
 * One row of the model results table: a group's present values in one run of the undertaking's own
 * model, in the group's currency. Make one with {@link #of}.
 *
 * @param run a basis and a scenario, such as {@code with-va.lapse-mass}. Under a stress, its label
 *     and a colon come first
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
    String name = name();
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The run's basis and scenario, without any stress. */
  public String name() {
    return run.substring(run.indexOf(':') + 1);
  }

  /** The {@link AppliedStress#label label} of its stress; empty for the case as it stands. */
  public String stress() {
    return run.substring(0, Math.max(run.indexOf(':'), 0));
  }

  /** Whether it was made with this stress's shocks. Stresses with the same shocks share results. */
  public boolean serves(AppliedStress applied) {
    String label = stress();
    return applied.id().isEmpty()
        ? label.isEmpty()
        : applied.code().equals(label.contains("@") ? label.substring(label.indexOf('@') + 1) : "");
  }

  public String scenario() {
    return run.substring(run.lastIndexOf('.') + 1);
  }
}
