package dev.ballast.valuation;

/**
 * The curve of one valuation.
 *
 * @param basis its name in the cash flows and in a model's runs
 */
public record Discounting(String basis, CurveFigure curve) {}
