package dev.ballast.facts;

import java.time.LocalDate;

/**
 * An earlier quarter of a {@link BraRequest}.
 *
 * @param quartersAgo 1 for the last quarter
 * @param afterApproval whether it ended after the approval was given
 */
public record BraQuarter(
    int quartersAgo,
    LocalDate date,
    double ownRcs,
    double referenceRcs,
    boolean applied,
    boolean afterApproval) {}
