package dev.ballast.facts;

/**
 * Asks for the {@link CreditStep} of an agency's rating.
 *
 * @param grade its letters in capitals, without the notch: {@code BBB} or {@code BAA}
 */
public record Rating(String grade) {}
