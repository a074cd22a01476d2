package dev.ballast.release;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Bases;
import dev.ballast.model.Problems;
import dev.ballast.model.Release;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A fault that a release has fixed, and the results that the fix can change. docs/releases.md
 * describes the file that lists them.
 *
 * @param inRules whether only the rules changed. A replay on the stored rules is then not affected.
 * @param shownBy finding codes. If any are listed, the correction applies only if the new result
 *     has one of them.
 * @param shownByFigures likewise, figures of which the new result must have one that is not zero
 * @param figures the figures that it moves directly. Whatever is calculated from them may move too.
 * @param cells the cells that it fills where the earlier release left them empty
 * @param rewrites the cells that it changes or empties although no figure moves
 * @param findings the findings that it adds or removes, which may change the status
 * @param analyses the figures of the sensitivities that it moves even where the close stays the
 *     same
 */
public record Correction(
    String id,
    Release release,
    String description,
    boolean inRules,
    List<String> shownBy,
    Wildcards shownByFigures,
    Wildcards figures,
    Wildcards cells,
    Wildcards rewrites,
    Wildcards findings,
    Wildcards analyses) {
  private static final String FILE = "releases/corrections.yaml";

  /** Patterns in which a star stands for any text. One that starts with "!" is an exception. */
  public record Wildcards(List<Pattern> patterns, List<Pattern> exceptions) {
    static Wildcards of(Yaml list) {
      List<String> texts = list.items().stream().map(item -> item.required().text()).toList();
      return new Wildcards(
          texts.stream().filter(text -> !text.startsWith("!")).map(Wildcards::compile).toList(),
          texts.stream()
              .filter(text -> text.startsWith("!"))
              .map(text -> compile(text.substring(1)))
              .toList());
    }

    private static Pattern compile(String text) {
      return Pattern.compile(
          Stream.of(text.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
          Pattern.DOTALL);
    }

    boolean match(String text) {
      return patterns.stream().anyMatch(pattern -> pattern.matcher(text).matches())
          && exceptions.stream().noneMatch(pattern -> pattern.matcher(text).matches());
    }
  }

  /** The built-in corrections that were made after a release. */
  public static List<Correction> since(Release earlier) {
    return since(earlier, Content.builtIn(FILE).orElseThrow());
  }

  static List<Correction> since(Release earlier, Content file) {
    return read(file).stream()
        .filter(correction -> earlier.isBefore(correction.release()))
        .toList();
  }

  private static List<Correction> read(Content file) {
    Problems problems = new Problems();
    List<Correction> corrections = new ArrayList<>();
    Yaml.parse(file, problems)
        .allowing("corrections")
        .get("corrections")
        .entries()
        .forEach((id, entry) -> corrections.add(read(id, entry)));
    problems.refuseIfAny();
    return corrections;
  }

  public boolean appliesTo(Result result) {
    return (shownBy.isEmpty()
            || result.findings().stream().map(Finding::code).anyMatch(shownBy::contains))
        && (shownByFigures.patterns().isEmpty()
            || result.figures().values().stream()
                .anyMatch(
                    figure ->
                        figure.value() != 0 && shownByFigures.match(Bases.bare(figure.id()))));
  }

  private static Correction read(String id, Yaml entry) {
    entry.allowing(
        "release",
        "description",
        "in-rules",
        "shown-by",
        "shown-by-figures",
        "figures",
        "cells",
        "rewrites",
        "findings",
        "analyses");
    return new Correction(
        id,
        Release.of(entry.get("release").required().text(), ""),
        entry.get("description").required().text(),
        entry.get("in-rules").required().yesOrNo().orElse(false),
        entry.get("shown-by").items().stream().map(Yaml::text).toList(),
        Wildcards.of(entry.get("shown-by-figures")),
        Wildcards.of(entry.get("figures")),
        Wildcards.of(entry.get("cells")),
        Wildcards.of(entry.get("rewrites")),
        Wildcards.of(entry.get("findings")),
        Wildcards.of(entry.get("analyses")));
  }
}
