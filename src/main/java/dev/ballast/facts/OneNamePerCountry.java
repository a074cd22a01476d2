package dev.ballast.facts;

/**
 * All the debt of one country's government in a {@link Bucket} is one single name, however its rows
 * spell the issuer.
 */
public record OneNamePerCountry() {}
