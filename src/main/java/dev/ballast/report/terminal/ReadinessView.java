package dev.ballast.report.terminal;

import dev.ballast.ledger.Readiness;
import dev.ballast.model.Numbers;
import dev.ballast.report.ReadinessText;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The readiness for the BRA as terminal text. */
public final class ReadinessView {
  private ReadinessView() {}

  public static String of(String undertaking, Readiness readiness) {
    ReadinessText text =
        new ReadinessText(readiness, LocalDate::toString, value -> Numbers.grouped(value, 2));
    TerminalText page =
        new TerminalText()
            .line("Readiness for the BRA: " + undertaking + " at " + readiness.date())
            .wrapped("", text.introduction());
    if (readiness.currencies().isEmpty()) {
      page.blank().line("No group of liabilities uses the VA, so there is nothing to adjust.");
    }
    for (Readiness.OfCurrency currency : readiness.currencies()) {
      page.blank()
          .line(currency.currency())
          .table(
              ReadinessText.TEXT_COLUMNS,
              Stream.concat(Stream.of(ReadinessText.HEADINGS), text.rows(currency).stream())
                  .toList())
          .blank()
          .wrapped("", text.outcome(currency));
      text.assumptions(currency).forEach(line -> page.wrapped("  - ", line));
      if (!currency.remarks().isEmpty()) {
        page.blank().line("Notes");
        currency.remarks().forEach(line -> page.wrapped("  - ", line));
      }
    }
    return page.toString();
  }

  /** What follows a recorded close that could not serve a later entry test. Empty if it could. */
  public static String warnings(List<String> warnings) {
    if (warnings.isEmpty()) {
      return "";
    }
    TerminalText page =
        new TerminalText()
            .line(
                "Warning: this close may not serve as a quarter of the BRA's entry test. Its"
                    + " figures stand.");
    warnings.forEach(warning -> page.wrapped("  - ", warning));
    return page.blank().toString();
  }
}
