package dev.ballast.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The risk-corrected spread that EIOPA publishes for a currency or a country.
 *
 * @param debtShare a country's share of debt instruments in its undertakings' assets
 */
public record PublishedSpread(double rcs, @Nullable Double debtShare, String citation)
    implements Serializable {}
