package dev.ballast.report.terminal;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.validation.Outcome;
import dev.ballast.validation.Validations;
import java.util.Comparator;
import java.util.List;

/** What {@code validate} prints. */
public final class ValidationView {
  private static final int MOST_FAULTS = 30;

  private ValidationView() {}

  /**
   * The counts, then each fault and failure.
   *
   * @param faults what is wrong with the file apart from the validations
   * @param unexplained the templates that S.01.01 leaves out without a specific reason
   */
  public static String of(
      Instance instance,
      List<Outcome> outcomes,
      List<String> faults,
      List<String> unexplained,
      Validations rules) {
    List<Outcome> failed =
        outcomes.stream()
            .filter(outcome -> outcome.state() == Submission.State.FAILED)
            .sorted(Comparator.comparing(outcome -> outcome.rule().severity()))
            .toList();
    List<Outcome> unreadable = outcomes.stream().filter(Outcome::isUnreadable).toList();
    long blocking = failed.stream().filter(Outcome::blocks).count();
    long off = outcomes.stream().filter(outcome -> outcome.state() == Submission.State.OFF).count();
    TerminalText page =
        new TerminalText()
            .wrapped(
                "",
                "This is "
                    + instance.entryPoint()
                    + ", with "
                    + instance.filed().stream().map(Form::code).collect(joining(", "))
                    + ".")
            .wrapped(
                "",
                "Validations: %s run, %s failed as errors, %s failed as warnings, %s deactivated, %s not understood."
                    .formatted(
                        outcomes.size() - off - unreadable.size(),
                        blocking,
                        failed.size() - blocking,
                        off,
                        unreadable.size()));
    if (!faults.isEmpty()) {
      page.blank().line("Faults in the file, each of which blocks it");
      faults.stream().limit(MOST_FAULTS).forEach(fault -> page.wrapped("  - ", fault));
      if (faults.size() > MOST_FAULTS) {
        page.line("  and more.");
      }
    }
    for (Outcome outcome : failed) {
      page.blank()
          .line(
              Names.of(outcome.rule().severity())
                  + " "
                  + outcome.rule().id()
                  + ": fails "
                  + (outcome.failures() == 1
                      ? "once"
                      : Numbers.grouped(outcome.failures(), 0) + " times"));
      outcome.details().forEach(detail -> page.wrapped("  - ", "It expects " + detail + "."));
    }
    unreadable.forEach(
        outcome ->
            page.blank()
                .wrapped("not run " + outcome.rule().id() + ": ", outcome.details().get(0)));
    page.blank();
    if (!unexplained.isEmpty()) {
      page.wrapped(
          "",
          "S.01.01 gives no specific reason for leaving out "
              + Names.few(unexplained)
              + ". Each needs a justification to the supervisor, and the validations that read it"
              + " were not run.");
    }
    long builtIn = rules.rules().size() - rules.fromLists();
    if (rules.fromLists() > 0) {
      page.wrapped(
          "",
          "Your lists give "
              + rules.fromLists()
              + " validations for this set, and "
              + builtIn
              + " built-in ones remain.");
    }
    if (builtIn > 0
        && !instance
            .entryPoint()
            .taxonomy()
            .version()
            .equals(Taxonomy.releases().keySet().iterator().next())) {
      page.wrapped(
          "",
          "Most of the built-in validations are those of taxonomy 2.4.0, because EIOPA's current"
              + " list could not be had. Load it with --rules, or run your supervisor's validator"
              + " too.");
    }
    return page.toString();
  }
}
