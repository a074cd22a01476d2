package dev.ballast.facts;

import dev.ballast.model.Line;

/** Asks for a non-life line's part of the linear MCR. */
public record NonLifeSegment(Line line) {}
