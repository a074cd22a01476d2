package dev.ballast.facts;

import java.util.List;

/**
 * A risk for which the case lists no exposure.
 *
 * @param table where its exposure belongs
 * @param lines all the lines that the undertaking writes
 */
public record UndescribedRisk(String risk, String table, List<String> lines) {}
