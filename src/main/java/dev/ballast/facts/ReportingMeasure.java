package dev.ballast.facts;

/**
 * Something about the undertaking that decides whether a template is due. A measure that the case
 * cannot show is absent.
 *
 * @param value a share, an amount or a count; for a question, 1 is yes and 0 is no
 */
public record ReportingMeasure(String name, double value) {}
