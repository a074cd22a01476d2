package dev.ballast.facts;

import dev.ballast.model.Particulars;

/**
 * Goes with a {@link Bucket} whose holdings claim to bear no concentration charge.
 *
 * @param pooled whether each row adds up loans to many individuals
 */
public record NameRelief(boolean pooled, Particulars.Relief relief) {}
