package dev.ballast.workbench.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Finding;
import dev.ballast.model.Acceptance;
import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Conflict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A finding that the undertaking can answer: a doubt about an input, or a simplification to
 * justify.
 *
 * @param text the finding without its advice on editing {@code case.yaml}
 * @param places where a doubt lies; none for a simplification
 */
public record Question(String code, String text, List<String> places) {
  static final String SIMPLIFICATIONS = "simplifications";
  private static final Pattern SIMPLIFICATION =
      Pattern.compile("(?s)(.*) Justify this under '" + SIMPLIFICATIONS + "' in case\\.yaml\\.");
  private static final Pattern DOUBT =
      Pattern.compile(
          "(?s)(.*?) If the input is right, say why under '"
              + Acceptance.KEY
              + "' in case\\.yaml.*?\\{places: (\\[.*]), reason: \\.\\.\\.}");

  /**
   * An answer that the case holds. The section is the key of {@code case.yaml} under which it
   * stands.
   */
  public record Answer(String section, String code, String text) {}

  public static Optional<Question> of(Finding finding) {
    Matcher simplification = SIMPLIFICATION.matcher(finding.message());
    if (simplification.matches()) {
      return Optional.of(new Question(finding.code(), simplification.group(1), List.of()));
    }
    Matcher doubt = DOUBT.matcher(finding.message());
    return !doubt.matches()
        ? Optional.empty()
        : new Problems()
            .attempt(
                () ->
                    YamlDocument.asList(
                        YamlDocument.value(Content.of("", doubt.group(2).getBytes(UTF_8)))))
            .map(
                places ->
                    new Question(
                        finding.code(),
                        doubt.group(1),
                        places.stream().map(Object::toString).toList()));
  }

  public String justificationIn(YamlDocument settings) {
    return settings.text(SIMPLIFICATIONS, code);
  }

  public static void justify(YamlDocument settings, String code, String reason) {
    if (!settings.text(SIMPLIFICATIONS, code).isEmpty()) {
      throw new Conflict(
          "This simplification has been justified meanwhile, so your text was not saved. To replace"
              + " the other, withdraw it first.");
    }
    settings.set(reason, SIMPLIFICATIONS, code);
  }

  public static void accept(
      YamlDocument settings, String code, List<String> places, String reason) {
    List<Object> given = YamlDocument.asList(settings.get(Acceptance.KEY, code));
    given.add(new TreeMap<>(Map.of("places", places, "reason", reason)));
    settings.set(given, Acceptance.KEY, code);
  }

  public static List<Answer> answers(YamlDocument settings) {
    List<Answer> answers = new ArrayList<>();
    for (String section : List.of(Acceptance.KEY, SIMPLIFICATIONS)) {
      YamlDocument.asMap(settings.get(section))
          .forEach(
              (code, given) ->
                  answers.add(
                      new Answer(
                          section,
                          code,
                          YamlDocument.asList(given).stream()
                              .map(
                                  one ->
                                      YamlDocument.asMap(one)
                                          .getOrDefault("reason", one)
                                          .toString())
                              .collect(joining(" ")))));
    }
    return answers;
  }
}
