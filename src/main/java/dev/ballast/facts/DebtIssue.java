package dev.ballast.facts;

/**
 * An issue of subordinated debt that counts as own funds.
 *
 * @param tier {@code restricted-tier-1}, {@code tier-2} or {@code tier-3}
 * @param term whole years from issue to maturity; -1 where the date of issue is not known
 */
public record DebtIssue(String id, String tier, boolean undated, int term) {}
