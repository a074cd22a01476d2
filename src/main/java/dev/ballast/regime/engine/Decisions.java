package dev.ballast.regime.engine;

import dev.ballast.facts.Doubt;
import dev.ballast.facts.Gap;
import dev.ballast.facts.Need;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Topic;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Asks a regime's rules the questions of one close, and records their answers in its figure graph.
 * Not thread-safe.
 */
public final class Decisions {
  /** For a question that is not about a figure, the ids of its steps start with its description. */
  private static final FigureKind QUESTION = FigureKind.shared("{question}").stem();

  private final RuleBase rules;
  private final LocalDate date;
  private final Figures figures;
  private final Map<String, CitedParameter> used;
  private final boolean aside;
  private final List<Doubt> doubts = new ArrayList<>();

  public Decisions(RuleBase rules, LocalDate date, Figures figures) {
    this(rules, date, figures, new TreeMap<>(), false);
  }

  private Decisions(
      RuleBase rules,
      LocalDate date,
      Figures figures,
      Map<String, CitedParameter> used,
      boolean aside) {
    this.rules = rules;
    this.date = date;
    this.figures = figures;
    this.used = used;
    this.aside = aside;
  }

  /**
   * For a side calculation under another regime, in the same graph. Its findings are not this
   * close's, and its parameters are cited with that regime's id.
   */
  public Decisions aside(RuleBase other) {
    return new Decisions(other, date, figures, used, true);
  }

  public Regime regime() {
    return rules.regime();
  }

  public Figures figures() {
    return figures;
  }

  /** The parameters that the rules which fired have read. */
  public Map<String, CitedParameter> parametersUsed() {
    return Collections.unmodifiableMap(used);
  }

  /**
   * Whether the regime has a topic. A regime stored by an earlier release lacks the topics added
   * since.
   */
  public boolean has(Topic topic) {
    return rules.has(topic);
  }

  /** Adds a doubt that needs no rule to those that the rules have concluded. */
  public void raise(Doubt doubt) {
    doubts.add(doubt);
  }

  /**
   * The doubts so far. They become findings at the end of a close, once it is known which the case
   * accepts.
   */
  public List<Doubt> doubts() {
    return List.copyOf(doubts);
  }

  /** The figure with this id, which the rules conclude from the facts that the setup gives. */
  public Figure figure(Topic topic, FigureId id, Quantity quantity, Consumer<Question> setup) {
    return figures.get(id, () -> ask(topic, id, setup).derivation(quantity));
  }

  /** Asks a question that is not about a figure. The description names it in messages. */
  public Answer ask(Topic topic, String description, Consumer<Question> setup) {
    return ask(topic, QUESTION.of(description), setup);
  }

  /**
   * Fires the rules, and reports their findings. All of the regime's rules see the facts, so other
   * topics, a user's own among them, can contribute to the answer.
   *
   * @param topic the topic whose question this is
   * @param subject names the question in messages, and starts the ids of its steps
   */
  public Answer ask(Topic topic, FigureId subject, Consumer<Question> setup) {
    RuleBase answering = rules.answering(topic);
    Question question = new Question();
    setup.accept(question);
    List<Conclusion> conclusions;
    // Each pass starts afresh, so that no rule acts on the absence of a value that arrives later.
    do {
      conclusions = answering.fire(date, question.facts(), question.overridden());
    } while (question.supply(facts(conclusions, Need.class).map(Need::quantity).toList())
        || takeGivenSteps(subject, question, conclusions));
    return accept(subject, question, conclusions);
  }

  /**
   * If the user supplies an intermediate value, overrides it and returns true, so that the rules
   * run again with it.
   */
  private boolean takeGivenSteps(
      FigureId subject, Question question, List<Conclusion> conclusions) {
    List<Quantity> given =
        facts(conclusions, Value.class)
            .map(Value::quantity)
            .filter(quantity -> figures.isGiven(quantity.stepOf(subject)))
            .distinct()
            .toList();
    for (Quantity quantity : given) {
      question.override(quantity, figures.ifGiven(quantity.stepOf(subject)).orElseThrow());
    }
    return !given.isEmpty();
  }

  /** For a rule test: refuses the conclusions wherever a close would. */
  void check(String description, List<Conclusion> conclusions) {
    accept(QUESTION.of(description), new Question(), conclusions);
  }

  /**
   * Refuses conclusions that include a {@link Gap} or contradict each other. Otherwise reports
   * their findings.
   */
  private Answer accept(FigureId subject, Question question, List<Conclusion> conclusions) {
    List<Problem> gaps =
        facts(conclusions, Gap.class)
            .map(gap -> new Problem(Location.NOWHERE, gap.message()))
            .toList();
    if (!gaps.isEmpty()) {
      throw new Refusal(gaps);
    }
    Answer answer = new Answer(this, subject, question, conclusions);
    for (Conclusion conclusion : conclusions) {
      if (conclusion.fact() instanceof Finding finding && !aside) {
        conclusion.rule().parameters().forEach(this::cite);
        figures.report(finding.citing(conclusion.rule().source()));
      } else if (conclusion.fact() instanceof Doubt doubt && !aside) {
        conclusion.rule().parameters().forEach(this::cite);
        raise(doubt);
      }
    }
    return answer;
  }

  /** Records that a parameter was used, and gives the name under which the result lists it. */
  String cite(String parameter) {
    String name = aside ? regime().id() + ":" + parameter : parameter;
    used.computeIfAbsent(
        name,
        n -> {
          Parameter.Dated dated = regime().parameter(parameter).at(date);
          return new CitedParameter(
              name,
              dated.text(),
              dated.source(),
              Names.of(dated.mark()),
              dated.mark().isUnconfirmed());
        });
    return name;
  }

  private static <T> Stream<T> facts(List<Conclusion> conclusions, Class<T> type) {
    return conclusions.stream().map(Conclusion::fact).filter(type::isInstance).map(type::cast);
  }
}
