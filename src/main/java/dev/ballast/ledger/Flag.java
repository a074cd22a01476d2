package dev.ballast.ledger;

/**
 * A close rests on one that has since been restated.
 *
 * @param restatement the id of that one's latest version
 * @param changed whether the latest version differs in what was taken
 */
public record Flag(int close, Reliance reliance, int restatement, boolean changed) {}
