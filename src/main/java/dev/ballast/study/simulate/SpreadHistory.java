package dev.ballast.study.simulate;

import dev.ballast.facts.BondKind;
import dev.ballast.figure.Finding;
import dev.ballast.model.Refusal;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.Reconstruction.AreaVa;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.rates.LikelihoodFit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The basic rate and the model bonds' spreads through a history, as the market factors see them.
 */
final class SpreadHistory {
  /** The factor of the basic risk-free curve. The others are named as a spreads table's bonds. */
  static final String BASIC = "basic";

  private final VaRules rules;
  private final String currency;
  private final List<ModelPortfolio> today;
  private final Map<List<Object>, String> names = new HashMap<>();
  private final Map<String, NavigableMap<YearMonth, Move>> moves = new TreeMap<>();
  private final SortedSet<String> borrowed = new TreeSet<>();
  private final Set<String> stated;

  /** A month's change in a factor's yield, at a duration. */
  record Move(double change, double duration) {}

  /** The {@code stated} factors have a volatility given by the user, and so need no history. */
  SpreadHistory(Reconstruction history, VaRules rules, String currency, Set<String> stated) {
    this.rules = rules;
    this.currency = currency;
    this.stated = stated;
    List<ModelPortfolio> latest = new ArrayList<>();
    for (String area : history.areas()) {
      NavigableMap<LocalDate, AreaVa> months = history.of(area, rules.regime().id());
      months.forEach(
          (date, now) -> {
            Map.Entry<LocalDate, AreaVa> before = months.lowerEntry(date);
            if (before != null
                && YearMonth.from(before.getKey()).plusMonths(1).equals(YearMonth.from(date))) {
              addMoves(YearMonth.from(date), before.getValue().portfolio(), now.portfolio());
            }
          });
      Optional.ofNullable(months.get(rules.date())).ifPresent(now -> latest.add(now.portfolio()));
    }
    this.today = latest;
  }

  /**
   * Records a month's changes. If several portfolios hold a series, the first is used, which is the
   * currency's.
   */
  private void addMoves(YearMonth month, ModelPortfolio before, ModelPortfolio now) {
    Map<String, double[]> sums = new TreeMap<>();
    for (PricedBond bond : now.bonds()) {
      for (PricedBond earlier : before.bonds(bond.part())) {
        if (earlier.name().equals(bond.name()) && bond.share() > 0 && bond.duration() > 0) {
          add(sums, series(bond, now.isNational()), bond, bond.spread() - earlier.spread());
          if (isOnBasicCurve(bond)) {
            add(sums, BASIC, bond, bond.basicRate() - earlier.basicRate());
          }
        }
      }
    }
    sums.forEach(
        (name, sum) ->
            moves
                .computeIfAbsent(name, key -> new TreeMap<>())
                .putIfAbsent(month, new Move(sum[1] / sum[0], sum[2] / sum[0])));
  }

  private static void add(Map<String, double[]> sums, String name, PricedBond bond, double change) {
    double[] sum = sums.computeIfAbsent(name, key -> new double[3]);
    sum[0] += bond.share();
    sum[1] += bond.share() * change;
    sum[2] += bond.share() * bond.duration();
  }

  private boolean isOnBasicCurve(PricedBond bond) {
    return bond.kind() == BondKind.CORPORATE || rules.currencyOf(bond.name()).equals(currency);
  }

  private String series(PricedBond bond, boolean national) {
    return series(bond.kind(), bond.name(), national);
  }

  private String series(BondKind kind, String name, boolean national) {
    return names.computeIfAbsent(
        List.of(kind, name, national), key -> rules.series(kind, name, currency, national));
  }

  /**
   * The factor that moves a bond: its own series, or if that has too little history the nearest
   * step of its sector, or else the largest holding of its kind.
   */
  String factor(BondKind kind, String name, boolean national) {
    String own = series(kind, name, national);
    if (isKnown(own)) {
      return own;
    }
    boolean corporate = kind == BondKind.CORPORATE;
    Comparator<PricedBond> nearest =
        Comparator.comparingInt(bond -> corporate ? distance(name, bond.name()) : 0);
    for (ModelPortfolio portfolio : today) {
      Optional<String> other =
          portfolio.bonds().stream()
              .filter(bond -> (bond.kind() == BondKind.CORPORATE) == corporate)
              .sorted(nearest.thenComparingDouble(bond -> -bond.share()))
              .map(bond -> series(bond, portfolio.isNational()))
              .filter(this::isKnown)
              .findFirst();
      if (other.isPresent()) {
        borrowed.add(own + " with " + other.get());
        return other.get();
      }
    }
    return own;
  }

  /**
   * The distance between two classes such as {@code Finan_2}. Any step in the same sector is nearer
   * than the other sector.
   */
  private static int distance(String one, String other) {
    int last = one.length() - 1;
    boolean sector = one.length() == other.length() && one.regionMatches(0, other, 0, last);
    return Math.abs(one.charAt(last) - other.charAt(other.length() - 1)) + (sector ? 0 : 100);
  }

  /**
   * The shares of the currency's corporate classes that match this sector and step, either of which
   * may be empty. If none matches, the financial class of that step is used.
   */
  Map<String, Double> corporateMix(String sector, String step) {
    Map<String, Double> shares = new TreeMap<>();
    for (PricedBond bond : today.get(0).bonds()) {
      if (bond.kind() == BondKind.CORPORATE
          && bond.share() > 0
          && bond.name().startsWith(sector)
          && bond.name().endsWith(step)) {
        shares.put(bond.name(), bond.share());
      }
    }
    if (shares.isEmpty() && step.isEmpty()) {
      throw new Refusal(
          "The history's portfolio of "
              + currency
              + " has no corporate bond for the case's unrated ones to move with. Rate them.");
    }
    double total = shares.values().stream().mapToDouble(share -> share).sum();
    shares.replaceAll((name, share) -> share / total);
    return shares.isEmpty() ? Map.of("Finan_" + step, 1.0) : shares;
  }

  private boolean isKnown(String series) {
    return stated.contains(series) || moves(series).size() >= LikelihoodFit.LEAST_STEPS;
  }

  NavigableMap<YearMonth, Move> moves(String factor) {
    return moves.getOrDefault(factor, new TreeMap<>());
  }

  /** A factor's curve by duration: the basic rates or the spreads in today's portfolios. */
  Map<Double, Double> curve(String factor) {
    Map<Double, Double> curve = new TreeMap<>();
    for (ModelPortfolio portfolio : today) {
      for (PricedBond bond : portfolio.bonds()) {
        if (bond.duration() > 0
            && (factor.equals(BASIC)
                ? isOnBasicCurve(bond)
                : series(bond, portfolio.isNational()).equals(factor))) {
          curve.putIfAbsent(
              bond.duration(), factor.equals(BASIC) ? bond.basicRate() : bond.spread());
        }
      }
    }
    return curve;
  }

  Optional<Finding> finding() {
    return borrowed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.note(
                "factor-borrowed",
                "These spreads have under a year of history, so each moves with another: "
                    + String.join(", ", borrowed)
                    + "."));
  }
}
