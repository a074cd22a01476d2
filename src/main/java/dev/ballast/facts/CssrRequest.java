package dev.ballast.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the {@link CssrScope} of a currency.
 *
 * @param homeCurrency the currency of the head office's country
 * @param joint whether the undertaking takes one ratio for the euro and its home currency
 * @param earlier the reference date of an earlier ratio that it wants to reuse; else null
 */
public record CssrRequest(
    String currency,
    String homeCurrency,
    boolean joint,
    LocalDate date,
    @Nullable LocalDate earlier,
    String reason) {}
