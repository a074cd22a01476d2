package dev.ballast.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * One row of the table of premiums, claims and expenses: the year to date, as in the financial
 * statements.
 *
 * @param amounts in the reporting currency; what is ceded is positive too
 */
public record Account(Segment line, Business business, Map<Entry, Double> amounts) {
  public Account {
    amounts = Map.copyOf(amounts);
  }

  /** The lines of business of S.05.01. It has four for life business that {@link Line} has not. */
  public enum Segment {
    MEDICAL_EXPENSE,
    INCOME_PROTECTION,
    WORKERS_COMPENSATION,
    MOTOR_LIABILITY,
    OTHER_MOTOR,
    MARINE_AVIATION_TRANSPORT,
    FIRE_PROPERTY,
    GENERAL_LIABILITY,
    CREDIT_SURETYSHIP,
    LEGAL_EXPENSES,
    ASSISTANCE,
    MISCELLANEOUS,
    NON_PROPORTIONAL_HEALTH,
    NON_PROPORTIONAL_CASUALTY,
    NON_PROPORTIONAL_MARINE,
    NON_PROPORTIONAL_PROPERTY,
    HEALTH_LIFE,
    WITH_PROFIT,
    UNIT_LINKED,
    OTHER_LIFE,
    HEALTH_ANNUITIES,
    NON_LIFE_ANNUITIES,
    HEALTH_REINSURANCE,
    LIFE_REINSURANCE;

    public boolean isLife() {
      return compareTo(HEALTH_LIFE) >= 0;
    }

    /** Whether all of its business is accepted reinsurance. */
    public boolean isReinsurance() {
      return isLife()
          ? compareTo(HEALTH_REINSURANCE) >= 0
          : compareTo(NON_PROPORTIONAL_HEALTH) >= 0;
    }
  }

  /** Whose business a row holds. */
  public enum Business {
    DIRECT,
    ACCEPTED,
    CEDED
  }

  /** The columns of amounts. */
  public enum Entry {
    PREMIUMS_WRITTEN,
    PREMIUMS_EARNED,
    CLAIMS_INCURRED,
    /** The total of the {@link #KINDS_OF_EXPENSE}. */
    EXPENSES,
    ADMINISTRATIVE_EXPENSES,
    INVESTMENT_EXPENSES,
    CLAIMS_EXPENSES,
    ACQUISITION_EXPENSES,
    OVERHEAD_EXPENSES,
    /** Other technical expenses, less other technical income. */
    OTHER_EXPENSES,
    SURRENDERS;

    public static final Set<Entry> KINDS_OF_EXPENSE =
        Collections.unmodifiableSet(EnumSet.range(ADMINISTRATIVE_EXPENSES, OVERHEAD_EXPENSES));

    public String column() {
      return Names.of(this).replace('-', '_');
    }
  }

  /**
   * An amount that is not stated is 0, except that the expenses are then the total of their kinds.
   */
  public double amount(Entry entry) {
    return amounts.getOrDefault(entry, entry == Entry.EXPENSES ? expensesByKind() : 0);
  }

  public double expensesByKind() {
    return Entry.KINDS_OF_EXPENSE.stream()
        .mapToDouble(kind -> amounts.getOrDefault(kind, 0.0))
        .sum();
  }

  /** False if the row has expenses, but does not say of which kinds. */
  public boolean splitsExpenses() {
    return Entry.KINDS_OF_EXPENSE.stream().anyMatch(amounts::containsKey)
        || amount(Entry.EXPENSES) == 0;
  }
}
