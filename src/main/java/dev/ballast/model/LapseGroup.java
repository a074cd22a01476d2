package dev.ballast.model;

/**
 * One row of the non-life-lapse table: the net provision of some policies, and what it would be if
 * they all ended.
 */
public record LapseGroup(String name, Line line, double provision, double ifDiscontinued) {}
