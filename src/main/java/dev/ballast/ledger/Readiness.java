package dev.ballast.ledger;

import dev.ballast.close.Calculator;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How near an undertaking is to the BRA, seen from one case under any regime.
 *
 * @param regime the id of the regime whose rules give the spreads and the conditions
 * @param lawFrom the day from which the law has a BRA
 * @param entryQuarters how many quarters the entry test looks at
 * @param currencies those in which the case uses the VA
 */
public record Readiness(
    LocalDate date,
    String regime,
    LocalDate lawFrom,
    int entryQuarters,
    List<OfCurrency> currencies) {

  /** Whether a quarter counts towards entry. */
  public enum Verdict {
    QUALIFIES,
    FAILS,
    NOT_KNOWN,
    /** The case's date is not the end of a quarter. */
    NOT_A_QUARTER
  }

  /**
   * The spreads at one date. One that cannot be calculated is null, and a remark says why.
   *
   * @param source where they come from, in words
   * @param estimated whether they rest on estimated or illustrative market data
   * @param applied whether it is an earlier quarter in which the BRA was applied
   */
  public record Quarter(
      LocalDate date,
      @Nullable Double own,
      @Nullable Double reference,
      String source,
      boolean estimated,
      boolean applied,
      Verdict verdict) {}

  /**
   * The first quarter-end at which a close could apply the BRA.
   *
   * @param assumed the quarters still to come that must qualify
   * @param continuing whether it was applied in the quarter before, so that no entry test is due
   */
  public record FirstUse(LocalDate date, List<LocalDate> assumed, boolean continuing) {}

  /**
   * One currency's quarters, and the dates that follow from them.
   *
   * @param quarters those of the entry test, oldest first, and then the case's own date
   * @param approved the date of the supervisor's approval, if the case gives one
   * @param earliest null if the rules allow no entry, however favourable the coming quarters
   * @param withoutOldQuarters the same, if quarters that ended before the law applies do not count
   * @param remarks each starts with one sentence of fact, and any advice follows it
   */
  public record OfCurrency(
      String currency,
      List<Quarter> quarters,
      @Nullable LocalDate approved,
      @Nullable FirstUse earliest,
      @Nullable FirstUse withoutOldQuarters,
      List<String> remarks) {

    /** The quarters shown that have ended. */
    public List<Quarter> ended() {
      return quarters.stream()
          .filter(quarter -> quarter.verdict() != Verdict.NOT_A_QUARTER)
          .toList();
    }

    /** How many qualify in a row, counting back from the latest that has ended. */
    public int inARow() {
      int run = 0;
      for (Quarter quarter : ended()) {
        run = quarter.verdict() == Verdict.QUALIFIES ? run + 1 : 0;
      }
      return run;
    }
  }

  /**
   * Calculates the spreads at the case's date, and puts the quarters to the rules.
   *
   * @param subject the case as stated, without what a ledger adds to its close
   * @param ledger null if there is none
   */
  public static Readiness of(
      Case subject, Regime regime, @Nullable LedgerSpreads ledger, Calculator calculator) {
    BraLaw law = BraLaw.of(regime);
    return new Readiness(
        subject.date(),
        law.regime().id(),
        law.from(),
        BraLaw.entryQuarters(law.regime(), subject.date()),
        BraLaw.currencies(subject).stream()
            .map(currency -> new ReadinessFinder(subject, currency, law, calculator).find(ledger))
            .toList());
  }
}
