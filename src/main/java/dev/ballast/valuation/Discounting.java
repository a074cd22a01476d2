package dev.ballast.valuation;

/**
 * The curve of one valuation.
 *
 * @param basis the name of the basis, as the cash flows and the model's runs spell it
 */
public record Discounting(String basis, CurveFigure curve) {}
