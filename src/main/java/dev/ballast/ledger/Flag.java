package dev.ballast.ledger;

/**
 * Marks a close that used data from an earlier close which has since been restated.
 *
 * @param restatement the id of the earlier close's latest version
 * @param changed whether the data that was used differs in the latest version
 */
public record Flag(int close, Reliance reliance, int restatement, boolean changed) {}
