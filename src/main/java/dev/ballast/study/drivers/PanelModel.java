package dev.ballast.study.drivers;

import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What is regressed on what, and how.
 *
 * @param lags how many lags of the dependent variable are regressors
 * @param instrumentLags the lags of its level that serve as instruments
 * @param collapsed one instrument for each lag, rather than for each lag and period
 */
public record PanelModel(
    String dependent,
    int lags,
    List<Regressor> regressors,
    Lags instrumentLags,
    boolean collapsed,
    boolean periodEffects,
    int steps) {

  private static final int MOST_LAGS = 999;

  /** From the first lag to the last, both included. */
  public record Lags(int first, int last) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(-(\\d{1,3})?)?");

    /** Written {@code 1}, {@code 0-2}, or {@code 2-} for all from the second. */
    public static Lags parse(String text) {
      Matcher match = RANGE.matcher(text.strip());
      if (match.matches()) {
        int first = Integer.parseInt(match.group(1));
        int last =
            match.group(2) == null
                ? first
                : match.group(3) == null ? MOST_LAGS : Integer.parseInt(match.group(3));
        if (first <= last) {
          return new Lags(first, last);
        }
      }
      throw new Refusal("'" + text + "' is not a range of lags. Write it like 1 or 2-4.");
    }

    @Override
    public String toString() {
      return last == MOST_LAGS
          ? first + " and more"
          : first == last ? "" + first : first + " to " + last;
    }
  }

  /** A strictly exogenous factor, at some lags. */
  public record Regressor(String column, Lags lags) {
    /** Written {@code vix}, or with lags {@code vix:0-2}. */
    public static Regressor parse(String text) {
      int colon = text.lastIndexOf(':');
      return colon < 0
          ? new Regressor(text.strip(), new Lags(0, 0))
          : new Regressor(text.substring(0, colon).strip(), Lags.parse(text.substring(colon + 1)));
    }
  }

  /** A column at one lag. */
  record Term(String column, int lag) {
    String name() {
      return column + ".L" + lag;
    }
  }

  public PanelModel {
    regressors = List.copyOf(regressors);
    if (lags < 1 || lags > MOST_LAGS) {
      throw new Refusal("--lags must be from 1 to " + MOST_LAGS + ": the model is a dynamic one.");
    }
    if (steps != 1 && steps != 2) {
      throw new Refusal("--steps must be 1 or 2.");
    }
    if (instrumentLags.first() < 2) {
      throw new Refusal(
          "--instrument-lags must start at 2 or later: an earlier level is correlated with the"
              + " differenced error.");
    }
    if (regressors.stream().anyMatch(regressor -> regressor.column().equalsIgnoreCase(dependent))) {
      throw new Refusal(
          dependent
              + " is the dependent variable, so it cannot be a factor. Set its lags with --lags.");
    }
  }

  /** The dependent variable's lags, then the factors'. */
  List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    IntStream.rangeClosed(1, lags).forEach(lag -> terms.add(new Term(dependent, lag)));
    for (Regressor regressor : regressors) {
      IntStream.rangeClosed(regressor.lags().first(), regressor.lags().last())
          .forEach(lag -> terms.add(new Term(regressor.column(), lag)));
    }
    return terms.stream().distinct().toList();
  }

  public List<String> columns() {
    return terms().stream().map(Term::column).distinct().toList();
  }
}
