package dev.ballast.model;

/**
 * A host's own valuation of liabilities, in place of the model results table. It is found by {@link
 * java.util.ServiceLoader}, or set on the case. It must give the same answer to the same run, and
 * may be called from several threads.
 */
public interface LiabilityModel {
  /** With its version: the trace cites it. */
  String name();

  /** Whether it values this group. The others are valued from their cash flows. */
  boolean covers(Case subject, Group group);

  /** Answers with {@link ModelRun#result}. */
  ModelResult value(Case subject, ModelRun run);
}
