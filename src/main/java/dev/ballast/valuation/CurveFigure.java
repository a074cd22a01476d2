package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Figure;

/** A curve, with the figure that represents it in the graph. */
public record CurveFigure(Curve curve, Figure figure) {}
