package dev.ballast.input;

import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.EarlierSets;
import dev.ballast.model.Item;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Undertaking;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * Validates a case, whether it came from files or from a host program. The tables are left to
 * {@link TableChecks}.
 */
public final class CaseChecks {
  /** A larger spread was probably meant as basis points or as a percentage. */
  private static final double WIDEST_SPREAD = 0.1;

  private final Case subject;
  private final Loaded loaded;
  private final Problems problems;

  /**
   * Which parts of the case could be read. Checks that depend on an unreadable part are skipped, as
   * they would only repeat its error.
   *
   * @param mayLackInputs whether given figures may make a table or a value unnecessary. Only
   *     running the close can confirm that
   */
  record Loaded(
      boolean date,
      boolean market,
      Set<CaseTable<?>> absent,
      Set<CaseTable<?>> unreadable,
      boolean mayLackInputs) {
    boolean isRead(CaseTable<?> table) {
      boolean usual =
          table == CaseTable.ASSETS || table == CaseTable.GROUPS || table == CaseTable.CASH_FLOWS;
      return !unreadable.contains(table) && !(usual && absent.contains(table) && !mayLackInputs);
    }
  }

  CaseChecks(Case subject, Loaded loaded, Problems problems) {
    this.subject = subject;
    this.loaded = loaded;
    this.problems = problems;
  }

  /** Checks a case and, if anything is wrong, refuses it with every problem. */
  public static void check(Case subject) {
    Problems problems = new Problems();
    new CaseChecks(subject, whole(subject), problems).run();
    problems.refuseIfAny();
  }

  /**
   * Checks only the assets, the derivatives and the debt, for a checked case in which no more has
   * changed.
   */
  public static void checkInvestments(Case subject) {
    Problems problems = new Problems();
    new TableChecks(subject, whole(subject), problems).checkInvestments();
    problems.refuseIfAny();
  }

  private static Loaded whole(Case subject) {
    return new Loaded(
        true,
        !subject.market().areas().isEmpty(),
        Set.of(),
        Set.of(),
        GivenChecks.mayCutOff(subject));
  }

  /**
   * Whether given figures may make some inputs unnecessary, so that only running the close shows if
   * the case is complete.
   */
  public static boolean mayLackInputs(Case subject) {
    return GivenChecks.mayCutOff(subject);
  }

  void run() {
    checkUndertaking();
    if (loaded.market() && !subject.date().equals(subject.market().date())) {
      reject(
          "date",
          "the EIOPA set is of "
              + subject.market().date()
              + ", not "
              + subject.date()
              + ". Use the set of the reference date.");
    }
    LocalDate lastMonth = subject.date().withDayOfMonth(1).minusDays(1);
    subject
        .earlierSets()
        .map(sets -> sets.previous().date())
        .filter(day -> loaded.date() && !day.equals(lastMonth))
        .ifPresent(
            day ->
                reject(
                    EarlierSets.PREVIOUS_KEY,
                    "this set is of " + day + ". Use last month's, of " + lastMonth + "."));
    subject.portfolioSet().ifPresent(this::checkPortfolioSet);
    Arrays.stream(Item.values()).forEach(this::checkItem);
    checkPart(Item.EARNED_PREMIUM_UNIT_LINKED, Item.EARNED_PREMIUM_LIFE);
    checkPart(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED, Item.PREVIOUS_EARNED_PREMIUM_LIFE);
    checkPart(Item.ADD_ON_NON_LIFE, Item.ADD_ON);
    subject.reusedCssr().forEach(this::checkReusedCssr);
    subject.exchangeRates().forEach(this::checkExchangeRate);
    subject.bra().forEach(this::checkBra);
    subject
        .justifications()
        .forEach(
            (code, text) -> {
              if (text.isBlank()) {
                reject(
                    "simplifications." + code,
                    "give the undertaking's justification, or remove this key.");
              }
            });
    DoubtSections.check(subject, problems);
    new TableChecks(subject, loaded, problems).run();
  }

  private void checkPortfolioSet(Publication set) {
    if (loaded.date() && set.date().isAfter(subject.date())) {
      reject(
          Case.PORTFOLIO_SET,
          "this set is of %s, which is after the reference date. Name the latest one up to %s."
              .formatted(set.date(), subject.date()));
    } else if (set.portfolios().keySet().stream().noneMatch(set::hasModelBonds)) {
      reject(
          Case.PORTFOLIO_SET,
          "this set has no reference portfolios. Name EIOPA's whole publication, with its"
              + " VA_portfolios workbook.");
    } else if (set.longTermSpreads().isEmpty()) {
      reject(
          Case.PORTFOLIO_SET,
          "this set has no long-term average spreads. Name EIOPA's whole publication, with its"
              + " PD_CoD workbook.");
    }
  }

  private void checkUndertaking() {
    Undertaking undertaking = subject.undertaking();
    if (undertaking.name().isBlank()) {
      reject("undertaking.name", "a value is needed here.");
    }
    if (!Codes.isCountry(undertaking.country())) {
      reject("undertaking.country", Codes.notACountry(undertaking.country()));
    }
    if (!Codes.isCurrency(undertaking.currency())) {
      reject("undertaking.currency", Codes.notACurrency(undertaking.currency()));
    } else if (loaded.market() && subject.market().findArea(undertaking.currency()).isEmpty()) {
      reject("undertaking.currency", Checks.noCurve(undertaking.currency()));
    } else if (!undertaking.currency().equals(Codes.EURO)
        && !subject.exchangeRates().containsKey(Codes.EURO)) {
      reject(
          Case.exchangeRateKey(Codes.EURO),
          "the MCR's absolute floor is set in euros, so the euro's exchange rate is needed.");
    }
  }

  private void checkItem(Item item) {
    Optional<Double> stated = subject.item(item);
    if (stated.isEmpty()) {
      if (subject.needs(item) && !loaded.mayLackInputs()) {
        reject(item.key(), "a value is needed here. Write 0 if that is what it is.");
      }
      return;
    }
    double value = stated.get();
    if (item == Item.SYMMETRIC_ADJUSTMENT) {
      checkRate(item.key(), value, -0.5, 0.5);
    } else if (item.isRate()) {
      checkRate(item.key(), value, 0, 1);
    } else if (!Double.isFinite(value) || (value < 0 && item != Item.TAX_BASE_EQUITY)) {
      reject(
          item.key(),
          "this must be an amount of 0 or more. Liabilities and deductions are written positive.");
    }
  }

  private void checkPart(Item part, Item whole) {
    if (subject.item(part).orElse(0.0)
        > subject.item(whole).orElse(subject.needs(whole) ? Double.POSITIVE_INFINITY : 0)) {
      reject(part.key(), "this is more than " + whole.key() + ", which must include it.");
    }
  }

  private void checkExchangeRate(String currency, double rate) {
    String key = Case.exchangeRateKey(currency);
    if (!Codes.isCurrency(currency)) {
      reject(key, Codes.notACurrency(currency));
    } else if (!(rate > 0 && Double.isFinite(rate))) {
      reject(key, "an exchange rate must be above 0.");
    } else if (currency.equals(subject.undertaking().currency()) && rate != 1) {
      reject(
          key,
          "this is the reporting currency, whose rate is 1. Give reporting currency per unit of"
              + " each other currency.");
    }
  }

  private void checkBra(String currency, Bra bra) {
    if (loaded.isRead(CaseTable.GROUPS)
        && subject.groups().items().stream()
            .noneMatch(group -> group.currency().equals(currency))) {
      reject(Bra.key(currency), "no group of liabilities is in this currency.");
    }
    if (bra.ownRcs() != null) {
      checkRate(Bra.key(currency) + ".own-rcs", bra.ownRcs(), -WIDEST_SPREAD, WIDEST_SPREAD);
    }
    int before = Integer.MAX_VALUE;
    for (int i = 0; i < bra.history().size(); i++) {
      Bra.Quarter quarter = bra.history().get(i);
      String key = Bra.key(currency, i);
      checkRate(key + ".own-rcs", quarter.ownRcs(), -WIDEST_SPREAD, WIDEST_SPREAD);
      checkRate(key + ".reference-rcs", quarter.referenceRcs(), -WIDEST_SPREAD, WIDEST_SPREAD);
      int ago = quarter.quartersBefore(subject.date());
      if (ago >= before || (loaded.date() && ago < 1)) {
        reject(
            key + ".date",
            "the history needs one entry a quarter, oldest first, and all before the quarter of the"
                + " reference date.");
      }
      before = ago;
    }
  }

  private void checkReusedCssr(String currency, ReusedCssr ratio) {
    String key = ReusedCssr.key(currency);
    if (loaded.isRead(CaseTable.GROUPS)
        && subject.groups().items().stream()
            .noneMatch(group -> group.currency().equals(currency))) {
      reject(key, "no group of liabilities is in this currency.");
    } else if ((ratio.value() == null) != (ratio.date() == null) || ratio.reason().isBlank()) {
      reject(
          key,
          "give the reason, and both the value and the date; or neither of these, to take them from"
              + " a ledger.");
    } else if (ratio.date() != null && loaded.date() && !ratio.date().isBefore(subject.date())) {
      reject(key, "its date must be before the reference date.");
    } else if (ratio.value() != null) {
      checkRate(key, ratio.value(), 0, 1);
    }
  }

  private void checkRate(String key, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      reject(
          key,
          "this is not between %s and %s. A rate is written 0.275, 27.5%% or 35bp."
              .formatted(Numbers.percent(least), Numbers.percent(most)));
    }
  }

  private void reject(String key, String message) {
    problems.add(subject.settings().at(key), message);
  }
}
