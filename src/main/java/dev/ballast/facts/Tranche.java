package dev.ballast.facts;

import dev.ballast.model.Particulars;

/**
 * Goes with the {@link Exposure} of a securitisation position.
 *
 * @param ratings how many nominated agencies rate it; 0 if that is not stated
 */
public record Tranche(Particulars.Securitisation type, int ratings) {}
