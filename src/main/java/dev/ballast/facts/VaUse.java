package dev.ballast.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Whether, and since when, an undertaking is entitled to use the VA.
 *
 * @param country the country of its head office
 * @param approved whether it had approval by the reference date
 * @param inUseSince null unless the case states a first use on or before the reference date
 */
public record VaUse(String country, boolean approved, @Nullable LocalDate inUseSince) {}
