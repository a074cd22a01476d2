package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Payments;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Helpers for checking the rows of any table. */
final class Checks {
  private static final int WORST_STEP = 6;
  private static final Pattern RATING =
      Pattern.compile("(A{1,3}|B{1,3}|C{1,3}|[RS]?D)[+-]?|(AA?|B(AA?)?|CAA)[123]|CA");

  /**
   * Finding the nearest name compares one with all, so a large table with many faults stops here.
   */
  private static final long MOST_COMPARISONS = 1_000_000;

  private final Case subject;
  private final CaseChecks.Loaded loaded;
  private final Problems problems;
  private final Map<List<String>, String> unknownNames = new HashMap<>();
  private final Set<String> reported = new HashSet<>();
  private long comparisons;

  Checks(Case subject, CaseChecks.Loaded loaded, Problems problems) {
    this.subject = subject;
    this.loaded = loaded;
    this.problems = problems;
  }

  static String noCurve(String currency) {
    return "the EIOPA set has no curve for " + currency + ".";
  }

  Case subject() {
    return subject;
  }

  CaseChecks.Loaded loaded() {
    return loaded;
  }

  <T> void each(CaseTable<T> table, BiConsumer<Row, T> check) {
    Rows<T> rows = subject.rows(table);
    for (int i = 0; i < rows.size(); i++) {
      check.accept(new Row(rows, i), rows.get(i));
    }
  }

  <T> void unique(CaseTable<T> table, String column, Function<T, String> key) {
    Map<String, Integer> first = new HashMap<>();
    each(
        table,
        (row, item) -> {
          String name = key.apply(item);
          Integer earlier = first.putIfAbsent(name, row.index);
          if (name.isBlank()) {
            row.reject(column, "a value is needed here.");
          } else if (earlier != null) {
            Location other = row.rows.at(earlier, "");
            String elsewhere =
                other.table().equals(row.rows.at(row.index, "").table())
                    ? ""
                    : " of " + other.table();
            row.reject(
                column,
                "'"
                    + name
                    + "' is in row "
                    + other.row()
                    + elsewhere
                    + " too. Each row needs its own.");
          }
        });
  }

  /**
   * True only on the first call with this key, so that a fault repeated in a million rows is
   * reported once.
   */
  boolean isNews(String what) {
    return reported.add(what);
  }

  void reject(Location place, String message) {
    problems.add(place, message);
  }

  private String hint(String name, Set<String> known) {
    if (comparisons >= MOST_COMPARISONS) {
      return "";
    }
    comparisons += known.size();
    return " " + Names.hint(name, known);
  }

  /** A row that is being checked. */
  final class Row {
    private final Rows<?> rows;
    private final int index;

    private Row(Rows<?> rows, int index) {
      this.rows = rows;
      this.index = index;
    }

    void reject(String column, String message) {
      problems.add(rows.at(index, column), message);
    }

    void require(boolean holds, String column, String message) {
      if (!holds) {
        reject(column, message);
      }
    }

    void amount(double value, String column) {
      require(Numbers.isAmount(value), column, "this must be 0 or more.");
    }

    void positive(double value, String column) {
      require(Numbers.isAmount(value) && value > 0, column, "this must be above 0.");
    }

    void share(double value, String column) {
      require(
          value > 0 && value <= 1,
          column,
          "this must be above 0 and at most 100%. Write 0.3 or 30%.");
    }

    void number(double value, String column) {
      require(Double.isFinite(value), column, "this is not a number.");
    }

    /** Checks that a name exists in another table. */
    void refers(String column, String name, Set<String> known, CaseTable<?> table) {
      if (!known.contains(name) && loaded.isRead(table)) {
        reject(
            column,
            unknownNames.computeIfAbsent(
                List.of(table.name(), name),
                key ->
                    "'"
                        + name
                        + "' is not in the "
                        + table.name()
                        + " table."
                        + hint(name, known)));
      }
    }

    void country(String column, String code) {
      if (!Codes.isCountry(code)) {
        reject(column, Codes.notACountry(code));
      }
    }

    void quality(Quality quality) {
      Integer step = quality.step();
      require(
          step == null || (step >= 0 && step <= WORST_STEP),
          "cqs",
          "a credit quality step is 0 to 6, or empty if unrated.");
      require(
          quality.rating().isEmpty()
              || (step == null && RATING.matcher(quality.rating()).matches()),
          "cqs",
          "give one credit quality step from 0 to 6, or one long-term rating such as BBB+ or Baa1,"
              + " or nothing if unrated.");
    }

    /**
     * Checks a currency. A missing curve or exchange rate is reported once, at the first row that
     * needs it.
     */
    void currency(String currency, boolean needsCurve) {
      String reporting = subject.undertaking().currency();
      if (!Codes.isCurrency(currency)) {
        reject("currency", Codes.notACurrency(currency));
      } else if (needsCurve && loaded.market() && !StandInCurves.covers(subject, currency)) {
        require(
            !isNews("curve " + currency),
            "currency",
            noCurve(currency) + StandInCurves.advice(currency));
      } else if (Codes.isCurrency(reporting)
          && !currency.equals(reporting)
          && !subject.exchangeRates().containsKey(currency)
          && isNews("rate " + currency)) {
        reject(
            "currency",
            "there is no exchange rate for "
                + currency
                + ". Give it as "
                + Case.exchangeRateKey(currency)
                + " in the case.");
      }
    }

    void terms(BondTerms terms) {
      Double margin = terms.margin();
      positive(terms.nominal(), "nominal");
      require(
          (terms.coupon() >= 0 || (margin != null && terms.coupon() > -1)) && terms.coupon() < 1,
          "coupon",
          "this must be from 0% to below 100%. Write 0.0225 or 2.25%.");
      require(
          margin == null || Math.abs(margin) < 1,
          "margin",
          "this must be a rate, such as 0.85% or 85bp.");
      require(
          !(terms.coupon() > 0 || margin != null)
              || (terms.frequency() > 0 && 12 % terms.frequency() == 0),
          "frequency",
          "the coupons a year are 1, 2, 3, 4, 6 or 12.");
      if (loaded.date()) {
        double years = Payments.years(subject.date(), terms.maturity());
        require(years > 0, "maturity", AssetChecks.MATURED);
        require(
            years <= Curve.YEARS,
            "maturity",
            "the curves end at 150 years. For a perpetual bond, give the date on which it is"
                + " expected to be called.");
      }
    }
  }
}
