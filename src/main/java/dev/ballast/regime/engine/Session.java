package dev.ballast.regime.engine;

import dev.ballast.facts.Law;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.regime.RuleFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/**
 * One run of the rules on fresh facts. It records which rule concluded each fact, and stops any
 * loop.
 */
final class Session {
  private static final int SPARE_FIRINGS = 10_000;

  private final KieBase base;
  private final Law law;
  private final Function<String, RuleFile.Rule> rules;
  private final List<Object> facts;
  private final Set<Quantity> overridden;
  private final List<FactHandle> dropped = new ArrayList<>();
  private final List<Conclusion> conclusions = new ArrayList<>();
  private final LoopFinder loops = new LoopFinder();
  private volatile RuleFile.@Nullable Rule firing;
  private List<Object> premises = List.of();
  private volatile boolean conditionFailed;

  Session(
      KieBase base,
      Law law,
      Function<String, RuleFile.Rule> rules,
      List<Object> facts,
      Set<Quantity> overridden) {
    this.overridden = overridden;
    this.base = base;
    this.law = law;
    this.rules = rules;
    this.facts = facts;
  }

  List<Conclusion> run() {
    KieSession session = base.newKieSession();
    try {
      session.setGlobal("law", law);
      facts.forEach(session::insert);
      listen(session);
      int limit = SPARE_FIRINGS + 10 * facts.size();
      if (session.fireAllRules(limit) >= limit) {
        RuleFile.Rule culprit = loops.culprit();
        throw Refusal.ruleFault(
            culprit.location(),
            "the rule \"%s\" loops: the rules had fired %s times for one question. A rule must not insert or change a fact that leads back to it."
                .formatted(culprit.name(), limit));
      }
      Set<Object> standing = Collections.newSetFromMap(new IdentityHashMap<>());
      standing.addAll(session.getObjects());
      return conclusions.stream()
          .filter(conclusion -> standing.contains(conclusion.fact()))
          .toList();
    } catch (RuntimeException | StackOverflowError e) {
      conditionFailed = firing == null && !(e instanceof Refusal);
      throw explained(e);
    } finally {
      session.dispose();
    }
  }

  /**
   * Runs with a time limit. A loop inside a rule's Java code cannot be interrupted, so its thread
   * is abandoned.
   */
  List<Conclusion> run(Duration patience) {
    FutureTask<List<Conclusion>> task = new FutureTask<>(this::run);
    Thread thread = new Thread(task, "ballast-rules");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw blame("loops: it had not finished after " + patience.toSeconds() + " seconds.");
    } catch (ExecutionException e) {
      throw explained(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.ruleFault(Location.NOWHERE, "The close was interrupted.");
    }
  }

  /**
   * Whether the run ended while Drools evaluated a condition, and not in a rule's action or a loop.
   */
  boolean failedInCondition() {
    return conditionFailed;
  }

  private void listen(KieSession session) {
    session.addEventListener(
        new DefaultAgendaEventListener() {
          @Override
          public void beforeMatchFired(BeforeMatchFiredEvent event) {
            RuleFile.Rule rule = rules.apply(event.getMatch().getRule().getName());

            firing = rule;
            premises = new ArrayList<>(event.getMatch().getObjects());
            loops.fired(rule, premises);
          }

          @Override
          public void afterMatchFired(AfterMatchFiredEvent event) {
            firing = null;
            dropped.forEach(session::delete);
            dropped.clear();
          }
        });
    session.addEventListener(
        new DefaultRuleRuntimeEventListener() {
          @Override
          public void objectInserted(ObjectInsertedEvent event) {
            RuleFile.Rule rule = firing;
            if (event.getObject() instanceof Value value && overridden.contains(value.quantity())) {
              dropped.add(event.getFactHandle());
            } else if (rule != null) {
              conclusions.add(new Conclusion(event.getObject(), rule, premises));
              loops.touched(event.getObject());
            }
          }

          @Override
          public void objectUpdated(ObjectUpdatedEvent event) {
            loops.touched(event.getObject());
          }
        });
  }

  private Refusal explained(Throwable failure) {
    Throwable root = failure;
    while (!(root instanceof Refusal) && root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof Refusal refusal) {
      return refusal;
    }
    // Drools names the rule of a failed condition only in its own message.
    return blame("failed: " + (firing == null ? failure.getMessage() : root.toString()));
  }

  private Refusal blame(String what) {
    RuleFile.Rule rule = firing;
    return rule == null
        ? Refusal.ruleFault(Location.NOWHERE, "The condition of a rule " + what)
        : Refusal.ruleFault(rule.location(), "the rule \"" + rule.name() + "\" " + what);
  }
}
