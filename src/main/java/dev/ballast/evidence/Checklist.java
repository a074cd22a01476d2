package dev.ballast.evidence;

import static java.util.stream.Collectors.joining;

import dev.ballast.analysis.StressSet;
import dev.ballast.close.Calculator;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.model.Case;
import dev.ballast.model.Permission;
import dev.ballast.regime.Regime;
import dev.ballast.regime.engine.RuleSet;
import dev.ballast.table.CsvText;
import dev.ballast.valuation.Derivatives;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The checklist as its rules answer it for one close.
 *
 * @param documentsDue for each kind of document, the items that need it
 * @param documents the attached files, by kind
 */
public record Checklist(
    List<Answered> items,
    Map<String, List<Integer>> documentsDue,
    Map<String, List<Enclosures.Document>> documents) {
  static final String RULES = "rules/evidence/";

  /** An item, with its replies in the order of the rules. */
  public record Answered(Questionnaire.Point point, List<Reply> replies) {
    public Reply.State state() {
      return replies.stream().map(Reply::state).min(Comparator.naturalOrder()).orElseThrow();
    }

    /** The part of the answer that is not met or missing. */
    public String shortfall() {
      return replies.stream()
          .filter(reply -> reply.state().isOpen())
          .map(Reply::text)
          .collect(joining(" "));
    }

    private Answered withoutAdvice() {
      return new Answered(
          point,
          replies.stream()
              .map(
                  reply -> new Reply(reply.item(), reply.state(), Advice.removedFrom(reply.text())))
              .toList());
    }

    public String answer() {
      return replies.stream().map(Reply::text).collect(joining(" "));
    }
  }

  /** Answers the checklist. {@code documents} holds the attached files, by kind. */
  static Checklist of(
      Case subject,
      Regime regime,
      Collection<Figure> figures,
      List<Finding> findings,
      StudyResult analysis,
      StressSet stresses,
      Map<String, List<Enclosures.Document>> documents,
      Calculator calculator) {
    Questionnaire questions = Questionnaire.builtIn();
    List<Object> facts = new ArrayList<>(figures);
    facts.addAll(findings);
    facts.addAll(subject.groups().items());
    facts.addAll(Derivatives.own(subject).items());
    facts.add(
        new ChecklistFacts.Applicant(
            subject.undertaking().country(),
            subject.undertaking().currency(),
            byNow(subject, Permission.VA_APPROVED),
            byNow(subject, Permission.VA_IN_USE_SINCE)));
    regime.parameters().keySet().forEach(name -> facts.add(new ChecklistFacts.Provision(name)));
    questions
        .documents()
        .forEach(
            (kind, title) ->
                facts.add(Enclosures.paper(kind, title, documents.getOrDefault(kind, List.of()))));
    analysis
        .figures()
        .forEach((id, figure) -> facts.add(new ChecklistFacts.Studied(id, figure.value())));
    analysis
        .findings()
        .forEach(
            finding -> facts.add(new ChecklistFacts.Caveat(finding.code(), finding.message())));

    facts.addAll(analysis.gaps());
    new TreeMap<>(stresses.titles())
        .forEach(
            (id, title) ->
                facts.add(
                    new ChecklistFacts.StressRun(
                        id + ".with-va.ratio.scr",
                        title,
                        change(analysis, id, "technical-provisions"),
                        change(analysis, id, "own-funds.eligible-scr"))));

    List<Object> concluded = calculator.conclude(new RuleSet(RULES), regime, subject.date(), facts);
    Map<String, List<Integer>> due =
        only(ChecklistFacts.PaperDue.class, concluded)
            .collect(
                Collectors.groupingBy(
                    ChecklistFacts.PaperDue::kind,
                    Collectors.mapping(ChecklistFacts.PaperDue::item, Collectors.toList())));
    return new Checklist(
        questions.points().stream().map(point -> answered(point, concluded)).toList(),
        due,
        documents);
  }

  /** The checklist as the supervisor reads it. */
  Checklist withoutAdvice() {
    return new Checklist(
        items.stream().map(Answered::withoutAdvice).toList(), documentsDue, documents);
  }

  public List<Answered> in(Reply.State state) {
    return items.stream().filter(item -> item.state() == state).toList();
  }

  /** The open items: first those not met, then those missing. */
  public List<Answered> open() {
    return items.stream()
        .filter(item -> item.state().isOpen())
        .sorted(Comparator.comparing(Answered::state))
        .toList();
  }

  /**
   * The number of items in each state, such as {@code 1 not met, 9 missing, 8 met, 6 not
   * applicable}.
   */
  public String tally() {
    return Arrays.stream(Reply.State.values())
        .map(state -> in(state).size() + " " + state.words())
        .collect(joining(", "));
  }

  byte[] csv() {
    CsvText csv = new CsvText(List.of("item", "title", "state", "answer", "basis"));
    withoutAdvice()
        .items
        .forEach(
            item ->
                csv.add(
                    item.point().number(),
                    item.point().title(),
                    item.state().words(),
                    item.answer(),
                    item.point().basis()));
    return csv.bytes();
  }

  /** Collects an item's replies. An item that no rule answered counts as missing, never as met. */
  private static Answered answered(Questionnaire.Point point, List<Object> concluded) {
    List<Reply> replies =
        only(Reply.class, concluded).filter(reply -> reply.item() == point.number()).toList();
    return new Answered(
        point,
        replies.isEmpty()
            ? List.of(
                Reply.missing(
                    point.number(), "The close does not have the figures that would answer this."))
            : replies);
  }

  private static double change(StudyResult analysis, String stress, String name) {
    Figure before = analysis.figures().get("base.with-va." + name);
    Figure after = analysis.figures().get(stress + ".with-va." + name);
    return before == null || after == null ? Double.NaN : after.value() - before.value();
  }

  private static <T> Stream<T> only(Class<T> type, List<Object> facts) {
    return facts.stream().filter(type::isInstance).map(type::cast);
  }

  private static @Nullable LocalDate byNow(Case subject, Permission permission) {
    return subject.permission(permission).filter(day -> !day.isAfter(subject.date())).orElse(null);
  }
}
