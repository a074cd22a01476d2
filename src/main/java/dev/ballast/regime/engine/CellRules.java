package dev.ballast.regime.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;

/**
 * The built-in rules that check filled templates. They belong to no regime, but read the parameters
 * of the one that the close was made under. Safe to share between threads.
 */
public final class CellRules {

  private final KieBase base;
  private final Map<String, RuleFile.Rule> rules = new LinkedHashMap<>();

  /** A fact that a rule inserted, with the rule's name and its annotations. */
  public record Inserted(String rule, Map<String, String> annotations, Object fact) {}

  CellRules(List<RuleFile> files, KieBase base) {
    files.forEach(file -> file.rules().forEach(rule -> rules.put(rule.name(), rule)));
    this.base = base;
  }

  /** In the order of their files. */
  public List<String> names() {
    return List.copyOf(rules.keySet());
  }

  /**
   * Fires the rules whose names pass the test. A rule is skipped if it reads a parameter that the
   * regime lacks.
   */
  public List<Inserted> fire(
      Regime regime, LocalDate date, Collection<?> facts, Predicate<String> named) {
    KieSession session = base.newKieSession();
    try {
      session.setGlobal("law", new DatedLaw(regime, date));
      facts.forEach(session::insert);
      List<Inserted> found = new ArrayList<>();
      Deque<Rule> fired = new ArrayDeque<>();
      session.addEventListener(
          new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
              fired.push(event.getMatch().getRule());
            }
          });
      session.addEventListener(
          new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
              Rule rule = fired.element();
              Map<String, String> annotations = new HashMap<>();
              rule.getMetaData()
                  .forEach((key, value) -> annotations.put(key, String.valueOf(value)));
              found.add(new Inserted(rule.getName(), annotations, event.getObject()));
            }
          });
      session.fireAllRules(
          match ->
              named.test(match.getRule().getName())
                  && regime
                      .parameters()
                      .keySet()
                      .containsAll(
                          requireNonNull(rules.get(match.getRule().getName())).parameters()));
      return found;
    } finally {
      session.dispose();
    }
  }
}
