package dev.ballast.regime.engine;

import dev.ballast.regime.RuleFile;
import java.util.List;

/** A fact that a rule inserted, and the facts on which that rule fired. */
record Conclusion(Object fact, RuleFile.Rule rule, List<Object> premises) {}
