package dev.ballast.regime.engine;

import dev.ballast.facts.Quantity;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.regime.Topic;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** Compiled rules, with the regime whose parameters they read. Safe to share between threads. */
public final class RuleBase {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /**
   * MVEL finishes compiling a condition when it first evaluates it, which can fail if two threads
   * do so at once. A condition that is really faulty fails every time.
   */
  private static final int ATTEMPTS = 3;

  private final Regime regime;
  private final RuleCompiler compiler;
  private final Function<List<Object>, KieBase> baseFor;
  private final boolean builtIn;
  private final Map<String, RuleFile.Rule> rules = new HashMap<>();
  private @Nullable RuleBase fallback;

  RuleBase(Regime regime, Collection<RuleFile> files, RuleCompiler compiler) {
    this(regime, files, compiler, always(compiler.compile(files)));
  }

  /** {@code baseFor} gives the compiled rules for a question with these facts. */
  RuleBase(
      Regime regime,
      Collection<RuleFile> files,
      RuleCompiler compiler,
      Function<List<Object>, KieBase> baseFor) {
    this.regime = regime;
    this.compiler = compiler;
    this.baseFor = baseFor;
    this.builtIn = files.stream().allMatch(RuleFile::builtIn);
    files.forEach(file -> file.rules().forEach(rule -> rules.put(rule.name(), rule)));
  }

  public Regime regime() {
    return regime;
  }

  boolean has(Topic topic) {
    return regime.topics().containsKey(topic.key());
  }

  /** The rules that answer a topic's questions: the regime's own, or else the fallback. */
  RuleBase answering(Topic topic) {
    if (has(topic)) {
      return this;
    }
    if (!topic.hasFallback()) {
      throw new IllegalStateException(regime.id() + " is asked about " + topic + ", and lacks it");
    }
    return fallback();
  }

  /** Fires the rules on these facts at a date, and returns their conclusions in order. */
  List<Conclusion> fire(LocalDate date, List<Object> facts, Set<Quantity> overridden) {
    for (int attempt = 1; ; attempt++) {
      Session session =
          new Session(
              baseFor.apply(facts), new DatedLaw(regime, date), this::rule, facts, overridden);
      try {
        return builtIn ? session.run() : session.run(PATIENCE);
      } catch (Refusal refusal) {
        if (!session.failedInCondition() || attempt == ATTEMPTS) {
          throw refusal;
        }
      }
    }
  }

  /**
   * The fallback rules. They are compiled separately, so that they cannot interact with or replace
   * a stored rule.
   */
  private synchronized RuleBase fallback() {
    if (fallback == null) {
      fallback = new RuleBase(regime, Topic.fallbackRules(), compiler);
    }
    return fallback;
  }

  private static Function<List<Object>, KieBase> always(KieBase base) {
    return facts -> base;
  }

  private RuleFile.Rule rule(String name) {
    RuleFile.Rule rule = rules.get(name);
    return rule != null
        ? rule
        : new RuleFile.Rule(name, Location.of(regime.id()), "no source given", List.of());
  }
}
