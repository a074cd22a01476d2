package dev.ballast.facts;

/**
 * Asks which market series prices a model bond. The answer is a {@link SpreadSource}.
 *
 * @param name a country, or a sector and step such as {@code Finan_2}
 * @param currency that of the portfolio
 * @param national whether the portfolio is a country's rather than a currency's
 */
public record ReferenceBond(BondKind kind, String name, String currency, boolean national) {}
