package dev.ballast.evidence;

import static dev.ballast.report.terminal.PlainText.line;
import static dev.ballast.report.terminal.PlainText.wrapped;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Source;
import java.util.Locale;

/** A pack, and the check of one, for the terminal. */
public final class PackView {
  private PackView() {}

  public static String of(Pack pack) {
    Result close = pack.close();
    StringBuilder text =
        new StringBuilder(line(close.undertaking().name() + ": evidence pack at " + close.date()))
            .append(line("Regime: " + close.regime() + ". Status: " + close.status() + "."))
            .append('\n')
            .append(line("Checklist: " + pack.checklist().tally()));
    for (Checklist.Answered item : pack.checklist().open()) {
      text.append(
          wrapped(
              String.format(
                  Locale.ROOT, "  %2d  %-9s", item.point().number(), item.state().words()),
              item.shortfall()));
    }
    Enclosures.warnings(pack).forEach(warning -> text.append(wrapped("warning: ", warning)));
    close.findings().stream()
        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
        .forEach(finding -> text.append('\n').append(wrapped("error: ", finding.message())));
    return text + "\n" + wrapped("", pack.approval());
  }

  public static String of(Source zip, Verification check) {
    StringBuilder text =
        new StringBuilder(line(zip.file() + ", made by " + check.release().name()))
            .append(line("SHA-256 " + zip.sha256()))
            .append('\n');
    for (Verification.Step step : check.steps()) {
      text.append(
          wrapped(
              String.format(Locale.ROOT, "%-8s%-9s", step.passed() ? "ok" : "FAILED", step.name()),
              step.outcome()));
      step.details().stream()
          .flatMap(String::lines)
          .forEach(detail -> text.append(line("    " + detail)));
    }
    text.append('\n');
    if (check.passed()) {
      text.append(line("Not checked:"));
      check.notChecked().forEach(point -> text.append(wrapped("  - ", point)));
      text.append('\n');
    }
    if (check.passed() && !check.notCompared().isEmpty()) {
      return text
          + wrapped(
              "",
              "Verified: the figures are as the check above says. That does not show that the inputs are true. Only %s can make these outputs again, so they were only held against the manifest: %s."
                  .formatted(check.release().name(), String.join(", ", check.notCompared())));
    }
    if (check.passed()) {
      return text
          + wrapped(
              "",
              "Verified: the outputs follow from the pack's inputs and rules. That does not show"
                  + " that the inputs are true.");
    }
    if (check.notCompared().isEmpty() && !check.checker().equals(check.release())) {
      text.append(
          wrapped(
              "",
              "This is "
                  + check.checker().name()
                  + ", but not the build that made the pack. If the pack is of a later"
                  + " release, upgrade; otherwise verify with the jar that made it."));
    }
    return text + line("NOT verified.");
  }
}
