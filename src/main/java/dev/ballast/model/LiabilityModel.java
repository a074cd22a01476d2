package dev.ballast.model;

/**
 * A host program's own valuation of liabilities, used instead of the model results table. It is
 * found by {@link java.util.ServiceLoader}, or set on the case. It must give the same answer to the
 * same run, and may be called from several threads.
 */
public interface LiabilityModel {
  /** The model's name and version, which the trace cites. */
  String name();

  /** Whether it values this group. The others are valued from their cash flows. */
  boolean covers(Case subject, Group group);

  /**
   * Values one run. Build the answer with {@link ModelRun#result}. Under a stress, the case holds
   * the assets at their stressed values, and {@link ModelRun#stress} has the shocks.
   */
  ModelResult value(Case subject, ModelRun run);
}
