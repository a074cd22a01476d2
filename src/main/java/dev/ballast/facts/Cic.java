package dev.ballast.facts;

/**
 * Asks for the {@link Classing} of an asset by its code in the list of assets.
 *
 * @param listing the country where it is listed, or {@code XL}, {@code XT} or {@code XV}
 * @param category the last two characters, such as {@code 21}
 */
public record Cic(String listing, String category) {}
