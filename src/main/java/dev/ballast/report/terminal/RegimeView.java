package dev.ballast.report.terminal;

import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The law as configured, on a terminal. */
public final class RegimeView {
  private RegimeView() {}

  public static String list(List<Regime> regimes) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Regime", "In force", "Title"));
    regimes.forEach(regime -> rows.add(List.of(regime.id(), inForce(regime), regime.title())));
    return new TerminalText().table(3, rows).toString();
  }

  /** Shows every topic, or only the one named. */
  public static String show(Regime regime, @Nullable String only) {
    if (only != null && !regime.topics().containsKey(only)) {
      throw new Refusal(
          "The regime "
              + regime.id()
              + " has no topic '"
              + only
              + "'. "
              + Names.hint(only, regime.topics().keySet()));
    }
    TerminalText page =
        new TerminalText()
            .line(regime.id() + ": " + regime.title())
            .line("In force: " + inForce(regime));
    regime
        .topics()
        .forEach(
            (topic, file) -> {
              if (only == null || only.equals(topic)) {
                page.blank().line(topic + " (" + file.name() + ")");
                file.rules()
                    .forEach(
                        rule ->
                            page.wrapped("  rule ", "\"" + rule.name() + "\": " + rule.source()));
                for (String name : file.parameters()) {
                  Parameter parameter = regime.parameter(name);
                  page.wrapped(
                      "  parameter ",
                      name + (parameter.about().isEmpty() ? "" : ": " + parameter.about()));
                  values(page, "      ", parameter);
                }
              }
            });
    return page.toString();
  }

  public static String diff(Regime first, Regime second) {
    List<String> topics = first.topicsChangedFrom(second);
    TerminalText page = new TerminalText().line("- " + first.id()).line("+ " + second.id());
    if (topics.isEmpty()) {
      page.blank().line("They have the same rules and values.");
    }
    for (String topic : topics) {
      RuleFile before = first.topics().get(topic);
      RuleFile after = second.topics().get(topic);
      page.blank().line(topic);
      if (before == null || after == null || !before.hasSameRules(after)) {
        page.line("  rules")
            .line("    - " + (before == null ? "none" : before.name()))
            .line("    + " + (after == null ? "none" : after.name()));
      }
      Stream.of(before, after)
          .flatMap(file -> file == null ? Stream.<String>empty() : file.parameters().stream())
          .distinct()
          .forEach(
              name ->
                  diff(page, name, first.parameters().get(name), second.parameters().get(name)));
    }
    return page.toString();
  }

  private static void diff(
      TerminalText page, String name, @Nullable Parameter before, @Nullable Parameter after) {
    if (before == null || after == null || !before.sameValues(after)) {
      page.line("  " + name);
      if (before != null) {
        values(page, "    - ", before);
      }
      if (after != null) {
        values(page, "    + ", after);
      }
    }
  }

  private static void values(TerminalText page, String lead, Parameter parameter) {
    for (Parameter.Dated dated : parameter.values()) {
      page.wrapped(
          lead,
          "%s%s [%s%s] %s"
              .formatted(
                  dated.from() == null ? "" : "from " + dated.from() + ": ",
                  dated.text(),
                  Names.of(dated.mark()),
                  dated.mark().isUnconfirmed() ? ", unconfirmed" : "",
                  dated.source()));
    }
  }

  private static String inForce(Regime regime) {
    return regime.inForce() == null ? "never" : regime.inForce().toString();
  }
}
