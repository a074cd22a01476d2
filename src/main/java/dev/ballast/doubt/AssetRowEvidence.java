package dev.ballast.doubt;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Repetition;
import dev.ballast.facts.RowSum;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of the assets table that add up other rows, or repeat them. */
final class AssetRowEvidence {
  static final Rows.View<Asset, List<Object>> FACTS =
      new Rows.View<>(
          rows -> new AssetRowEvidence(rows.where(asset -> asset.fund().isEmpty())).facts());

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand|sub)[- ]?)?(total[ei]?|totaal|summe|gesamt|somme|sum)([ :].*)?|.*"
              + " (sub-?)?total");

  private static final Pattern POSITION = Pattern.compile(" #\\d+$");

  private final Rows<Asset> assets;
  private final long[] amounts;

  /** For each row that is a sum, by its index, the largest number of rows that add up to it. */
  private final Map<Integer, Integer> sums = new TreeMap<>();

  private AssetRowEvidence(Rows<Asset> assets) {
    this.assets = assets;
    this.amounts =
        assets.items().stream().mapToLong(asset -> Digits.cents(asset.marketValue())).toArray();
  }

  private List<Object> facts() {
    int count = assets.size();
    findRuns(IntStream.range(0, count).toArray());
    findRuns(IntStream.range(0, count).map(i -> count - 1 - i).toArray());
    findGroups(asset -> "");
    findGroups(Asset::currency);
    findGroups(Asset::assetClass);
    findGroups(Asset::unitLinked);
    List<Object> facts = new ArrayList<>();

    for (int i = 0; i < count; i++) {
      Asset asset = assets.get(i);
      boolean calledTotal = isCalledTotal(asset.id());
      if (calledTotal || sums.containsKey(i)) {
        int rows = sums.getOrDefault(i, 0);
        // A sum of k rows lands on a given multiple of the grain about once in (amount / grain / k)
        // tries.
        double chance =
            (double) Digits.grain(asset.marketValue())
                / Math.max(Digits.cents(asset.marketValue()), 1)
                * rows
                * count;
        facts.add(
            new RowSum(
                asset.id(),
                assets.at(i, "").toString(),
                asset.marketValue(),
                rows,
                rows > 2 && rows == count - 1 ? 0 : chance,
                calledTotal));
      }
    }
    repetition().ifPresent(facts::add);
    return facts;
  }

  /**
   * Such a name starts with G, S or T, or ends in L. That spares nearly every id the slow pattern.
   */
  private static boolean isCalledTotal(String id) {
    return !id.isEmpty()
        && ("gstGST".indexOf(id.charAt(0)) >= 0 || id.endsWith("l") || id.endsWith("L"))
        && TOTAL.matcher(id).matches();
  }

  /** Finds the rows that add up an unbroken run of the rows just before them, in this order. */
  private void findRuns(int[] order) {
    Map<Long, Integer> starts = new HashMap<>(2 * order.length);
    long before = 0;
    for (int n = 0; n < order.length; n++) {
      long cents = amounts[order[n]];
      Integer start = starts.get(before - cents);
      if (start != null && cents > 0 && n - start > 1) {
        sums.merge(order[n], n - start, Math::max);
      }
      starts.put(before, n);
      before += cents;
    }
  }

  /**
   * Finds the rows that add up all the others of some kind. A total row is often not of that kind
   * itself.
   */
  private void findGroups(Function<Asset, Object> kind) {
    Map<Object, Rows<Asset>> kinds = assets.by(kind);
    Map<Long, Integer> totals = new HashMap<>();
    Map<Object, Long> own = new HashMap<>();
    kinds.forEach(
        (key, rows) -> {
          long cents =
              rows.items().stream().mapToLong(asset -> Digits.cents(asset.marketValue())).sum();
          own.put(key, cents);
          totals.put(cents, rows.size());
        });
    for (int i = 0; i < assets.size(); i++) {
      long cents = amounts[i];
      Object key = kind.apply(assets.get(i));
      int rows =
          requireNonNull(own.get(key)) == 2 * cents
              ? requireNonNull(kinds.get(key)).size() - 1
              : totals.getOrDefault(cents, 0);
      if (cents > 0 && rows > 1) {
        sums.merge(i, rows, Math::max);
      }
    }
  }

  /**
   * Rows that differ only in their ids. Two round amounts of one issuer are common, and count only
   * if they are positions in one asset.
   */
  private Optional<Repetition> repetition() {
    int[] firsts =
        Repeats.firsts(
            assets.size(),
            i -> hash(assets.get(i)),
            (one, other) -> isSame(assets.get(one), assets.get(other)));
    int shown = -1;
    int original = -1;
    int rows = 0;
    double repeated = 0;
    double positions = 0;
    double largest = 0;
    for (int i = 0; i < assets.size(); i++) {
      int earlier = firsts[i];
      if (earlier == i) {
        continue;
      }
      Asset asset = assets.get(i);
      boolean samePosition =
          asset.id().contains(" #")
              && asset
                  .id()
                  .startsWith(POSITION.matcher(assets.get(earlier).id()).replaceFirst("") + " #");
      positions += samePosition ? asset.marketValue() : 0;
      if (samePosition || amounts[i] > 100 * Digits.grain(asset.marketValue())) {
        if (shown < 0 || asset.marketValue() > largest) {
          original = earlier;
          shown = i;
          largest = asset.marketValue();
        }
        rows++;
        repeated += asset.marketValue();
      }
    }
    double total = assets.sum(Asset::marketValue);
    return shown < 0
        ? Optional.empty()
        : Optional.of(
            new Repetition(
                assets.get(shown).id(),
                assets.at(shown, "").toString(),
                assets.at(original, "").toString(),
                rows,
                repeated / total,
                false,
                positions / total));
  }

  private static long hash(Asset asset) {
    long hash = Repeats.hash(asset.issuer().hashCode(), asset.marketValue());
    hash = Repeats.hash(hash, Objects.hashCode(asset.duration()));
    BondTerms terms = asset.terms();
    return terms == null
        ? hash
        : Repeats.hash(
            Repeats.hash(hash + terms.maturity().hashCode(), terms.coupon()), terms.nominal());
  }

  private static boolean isSame(Asset one, Asset other) {
    return Double.compare(one.marketValue(), other.marketValue()) == 0
        && one.issuer().equals(other.issuer())
        && one.currency().equals(other.currency())
        && one.unitLinked() == other.unitLinked()
        && Objects.equals(one.terms(), other.terms())
        && Objects.equals(one.duration(), other.duration());
  }
}
