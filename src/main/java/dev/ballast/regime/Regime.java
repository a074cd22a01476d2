package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole body of law: a file of rules for each topic, and the parameters that they read.
 *
 * @param basedOn the id of the nearest built-in regime: its own, if it is one
 * @param inForce the period in which it is law; null for advice, and for any regime from a user's
 *     file
 * @param files the regime files that it was read from
 * @param lawbook the built-in law that it is based on
 */
public record Regime(
    String id,
    String title,
    String basedOn,
    @Nullable Period inForce,
    Map<String, RuleFile> topics,
    Map<String, Parameter> parameters,
    List<Source> files,
    Lawbook lawbook) {

  private static final String VA_SOURCE = "va.source";

  /** From the first day to the last, which is null while no end is known. */
  public record Period(LocalDate from, @Nullable LocalDate to) {
    @Override
    public String toString() {
      return to == null ? "from " + from : from + " to " + to;
    }
  }

  public Regime {
    topics = Collections.unmodifiableMap(new LinkedHashMap<>(topics));
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    files = List.copyOf(files);
  }

  /** A regime based on this release's built-in law. */
  public Regime(
      String id,
      String title,
      String basedOn,
      @Nullable Period inForce,
      Map<String, RuleFile> topics,
      Map<String, Parameter> parameters,
      List<Source> files) {
    this(id, title, basedOn, inForce, topics, parameters, files, Lawbook.current());
  }

  public boolean builtIn() {
    return id.equals(basedOn);
  }

  public boolean isLawAt(LocalDate date) {
    return inForce != null
        && !date.isBefore(inForce.from())
        && (inForce.to() == null || !date.isAfter(inForce.to()));
  }

  public Parameter parameter(String name) {
    Parameter parameter = parameters.get(name);
    if (parameter == null) {
      throw new Refusal(
          "The regime %s has no parameter %s. A rule must name each in full, in quotation marks."
              .formatted(id, name));
    }
    return parameter;
  }

  /**
   * The law under which EIOPA made a case's publication. Curves with a first smoothing point belong
   * to the latest law, whatever their date.
   */
  public Regime lawBehind(Case subject) {
    return lawbook.behindPublication(
        subject.market().isSmoothed() ? LocalDate.MAX : subject.publishedOn());
  }

  /** A copy of the regime whose VA is calculated even where EIOPA publishes one. */
  public Regime calculatingTheVa() {
    Parameter.Dated calculated =
        new Parameter.Dated(null, "calculated", "calculated", "A stress", Mark.STATED);
    Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
    changed.put(VA_SOURCE, new Parameter(VA_SOURCE, "", List.of(calculated)));
    return new Regime(id, title, basedOn, inForce, topics, changed, files, lawbook);
  }

  /** Whether the regime takes the VA as EIOPA publishes it. */
  public boolean takesPublishedVa(LocalDate date) {
    return parameter(VA_SOURCE).at(date).text().equals("published");
  }

  /** The topics whose rules or values differ between the two. */
  public List<String> topicsChangedFrom(Regime other) {
    return Stream.concat(topics.keySet().stream(), other.topics.keySet().stream())
        .distinct()
        .filter(topic -> !sameTopic(topic, other))
        .toList();
  }

  /**
   * The topics in which this regime departs from the law. A topic that is unchanged from an earlier
   * release's version of that law, as in an old export, does not count.
   */
  public List<String> topicsEditedFrom(Regime law) {
    return topicsChangedFrom(law).stream()
        .filter(
            topic ->
                builtIn()
                    || !topics.containsKey(topic)
                    || !ReleasedLaw.hasUnedited(this, topic, law.id()))
        .toList();
  }

  /** A hash of a topic's rules and of the values that they read. */
  public String fingerprint(String topic) {
    RuleFile rules = requireNonNull(topics.get(topic));
    String values =
        rules.parameters().stream()
            .map(name -> name + parameter(name).said())
            .collect(Collectors.joining("\n"));
    return Source.of("", (rules.text() + values).getBytes(UTF_8)).sha256();
  }

  /** Even a comment counts, as it did in release 0.1.0, whose closes must replay. */
  private boolean sameTopic(String topic, Regime other) {
    RuleFile mine = topics.get(topic);
    RuleFile theirs = other.topics.get(topic);
    return mine != null
        && theirs != null
        && mine.text().equals(theirs.text())
        && mine.parameters().stream()
            .allMatch(name -> parameter(name).sameValues(other.parameter(name)));
  }
}
