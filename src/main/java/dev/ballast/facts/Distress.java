package dev.ballast.facts;

/** Goes with the {@link Exposure} of a loan or a mortgage that is in default or forborne. */
public record Distress() {}
