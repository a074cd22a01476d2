package dev.ballast.regime.engine;

import dev.ballast.facts.Quantity;
import dev.ballast.model.Location;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kie.api.KieBase;

/** A regime with its rules compiled. Safe to share between threads. */
public final class RuleBase {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Regime regime;
  private final KieBase base;
  private final Map<String, RuleFile.Rule> rules = new HashMap<>();

  RuleBase(Regime regime, KieBase base) {
    this.regime = regime;
    this.base = base;
    regime
        .topics()
        .values()
        .forEach(file -> file.rules().forEach(rule -> rules.put(rule.name(), rule)));
  }

  public Regime regime() {
    return regime;
  }

  /** What the rules conclude from these facts on a date, in the order of concluding. */
  List<Conclusion> fire(LocalDate date, List<Object> facts, Set<Quantity> overridden) {
    Session session = new Session(base, new DatedLaw(regime, date), this::rule, facts, overridden);
    boolean trusted = regime.topics().values().stream().allMatch(RuleFile::builtIn);
    return trusted ? session.run() : session.run(PATIENCE);
  }

  private RuleFile.Rule rule(String name) {
    return rules.getOrDefault(
        name, new RuleFile.Rule(name, Location.of(regime.id()), "no source given", List.of()));
  }
}
