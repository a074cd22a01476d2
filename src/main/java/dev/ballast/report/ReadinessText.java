package dev.ballast.report;

import static java.util.stream.Collectors.joining;

import dev.ballast.ledger.Readiness;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The words and cells in which both the terminal and the pack show the readiness for the BRA. */
public final class ReadinessText {
  public static final List<String> HEADINGS =
      List.of("Date", "Source", "Qualifies", "Own, bp", "Reference, bp", "Own / reference");
  public static final int TEXT_COLUMNS = 3;

  private static final String LEFT_OUT = "not known";

  private final Readiness readiness;
  private final Function<LocalDate, String> day;
  private final DoubleFunction<String> number;

  /** The two functions write a date, and a number with its decimals. */
  public ReadinessText(
      Readiness readiness, Function<LocalDate, String> day, DoubleFunction<String> number) {
    this.readiness = readiness;
    this.day = day;
    this.number = number;
  }

  public String introduction() {
    return "The undertaking-specific adjustment (BRA) of Article 77d(1c) can be used from %s, with the supervisor's approval. To enter it, the own risk-corrected spread must have been below the reference in each of the %s quarters before. The spreads and the conditions here are those of %s."
        .formatted(day.apply(readiness.lawFrom()), readiness.entryQuarters(), readiness.regime());
  }

  public List<List<String>> rows(Readiness.OfCurrency currency) {
    return currency.quarters().stream().map(this::row).toList();
  }

  /** The count of qualifying quarters, and the earliest date. */
  public String outcome(Readiness.OfCurrency currency) {
    String count = count(currency);
    Readiness.FirstUse first = currency.earliest();
    if (first == null) {
      return count + "These rules allow no entry, even if the coming quarters qualify.";
    }
    return count
        + (first.continuing()
                ? "The BRA was applied in the quarter before, and can go on at %s with no new entry"
                    + " test."
                : "Earliest date of entry: %s.")
            .formatted(day.apply(first.date()));
  }

  /** What the earliest date assumes, and the readings of the law that it rests on. */
  public List<String> assumptions(Readiness.OfCurrency currency) {
    Readiness.FirstUse first = currency.earliest();
    if (first == null) {
      return List.of();
    }
    List<String> all = new ArrayList<>();
    if (!first.assumed().isEmpty()) {
      all.add(
          "It assumes that the own spread will be below the reference at "
              + first.assumed().stream().map(day).collect(joining(", "))
              + ".");
    }
    LocalDate approved = currency.approved();
    all.add(
        approved == null
            ? "It assumes that the supervisor approves by then, and finds the asset data good"
                + " enough."
            : "It rests on the supervisor's approval, which the case dates "
                + day.apply(approved)
                + ".");
    if (readiness.date().isBefore(readiness.lawFrom())) {
      all.add(
          "It cannot be before "
              + day.apply(readiness.lawFrom())
              + ", when the amended Directive starts to apply.");
    }
    if (currency.quarters().stream()
            .anyMatch(quarter -> quarter.verdict() == Readiness.Verdict.NOT_KNOWN)
        && hasEarlierCandidate(first)) {
      all.add(
          "It leaves out the quarters whose spreads are not known. With them it might be earlier.");
    }
    if (currency.quarters().stream().anyMatch(Readiness.Quarter::estimated)) {
      all.add(
          "Spreads marked as estimated rest on estimated or illustrative market data. They are"
              + " counted, but a BRA that relies on them is pro-forma.");
    }
    if (first.continuing()) {
      all.add(
          "It rests on a reading of the law: the entry test applies on entry only, and not in every"
              + " quarter.");
    }
    if (first.continuing() && first.date().isAfter(readiness.date())) {
      all.add("It assumes that the stop rule does not end the BRA at that date.");
    }
    if (!first.continuing() && currency.quarters().stream().anyMatch(Readiness.Quarter::applied)) {
      all.add(
          "It rests on a reading of the law: a BRA that has stopped can start again once the entry"
              + " test is passed. The Directive does not say whether that needs a new approval.");
    }
    Readiness.FirstUse strict = currency.withoutOldQuarters();
    if (strict != null && strict.date().isAfter(first.date())) {
      all.add(
          "It rests on a reading of the law: quarters that ended before %s count. The Directive does not say whether they do. If they do not, the earliest date is %s, provided that the %s quarters before it qualify."
              .formatted(
                  day.apply(readiness.lawFrom()),
                  day.apply(strict.date()),
                  readiness.entryQuarters()));
    }
    return all;
  }

  /** A run that reaches back to an unknown quarter, or beyond those shown, may be longer. */
  private String count(Readiness.OfCurrency currency) {
    List<Readiness.Quarter> ended = currency.ended();
    if (ended.isEmpty()) {
      return "";
    }
    int run = currency.inARow();
    boolean broken =
        run < ended.size()
            && ended.get(ended.size() - 1 - run).verdict() == Readiness.Verdict.FAILS;
    return "Qualifying quarters in a row, up to %s: %s. "
        .formatted(
            day.apply(ended.get(ended.size() - 1).date()),
            broken ? String.valueOf(run) : run == 0 ? LEFT_OUT : "at least " + run);
  }

  private List<String> row(Readiness.Quarter quarter) {
    Double own = quarter.own();
    Double reference = quarter.reference();
    return List.of(
        day.apply(quarter.date()),
        quarter.source()
            + (quarter.estimated() ? ", estimated" : "")
            + (quarter.applied() ? ", BRA applied" : ""),
        switch (quarter.verdict()) {
          case QUALIFIES -> "yes";
          case FAILS -> "no";
          case NOT_KNOWN -> LEFT_OUT;
          case NOT_A_QUARTER -> "no quarter-end";
        },
        points(own),
        points(reference),
        own == null || reference == null || reference <= 0
            ? ""
            : number.apply(100 * own / reference) + "%");
  }

  /** Whether the quarter-end before this use is neither past nor before the law applies. */
  private boolean hasEarlierCandidate(Readiness.FirstUse first) {
    LocalDate before = YearMonth.from(first.date()).minusMonths(3).atEndOfMonth();
    return !before.isBefore(readiness.date()) && !before.isBefore(readiness.lawFrom());
  }

  private String points(@Nullable Double spread) {
    return spread == null ? LEFT_OUT : number.apply(10_000 * spread);
  }
}
