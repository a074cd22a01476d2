package dev.ballast.doubt;

import dev.ballast.facts.SplitName;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds an issuer or counterparty that seems to be counted as several: its spellings differ in case
 * or punctuation, or it is assigned to several groups.
 */
final class SplitNames {
  private static final int MOST_NAMES = 10;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final CloseContext context;
  private final Map<String, String> letters = new HashMap<>();

  /** The first row of one issuer, and the different names under which it is counted. */
  private record Counted(String at, SortedSet<String> names) {}

  SplitNames(CloseContext context) {
    this.context = context;
  }

  List<SplitName> find() {
    Map<String, Counted> issuers = new LinkedHashMap<>();
    Map<String, Counted> groups = new LinkedHashMap<>();
    Map<String, Counted> counterparties = new LinkedHashMap<>();
    if (!context.holdings().isAbsent()) {
      Rows<Asset> assets = context.ownAssets().where(new FundRows(context)::matters);
      add(issuers, assets, Asset::issuer, Asset::issuerGroup);
      add(groups, assets, Asset::issuerGroup, Asset::issuerGroup);
      Rows<Asset> cash = assets.where(asset -> asset.assetClass() == AssetClass.CASH);
      add(counterparties, cash, Asset::issuer, Asset::issuerGroup);
      add(counterparties, cash, Asset::issuerGroup, Asset::issuerGroup);
    }
    Rows<Cession> treaties = context.subject().rows(CaseTable.REINSURANCE);
    Rows<Derivative> derivatives = context.subject().rows(CaseTable.DERIVATIVES);
    add(counterparties, treaties, Cession::reinsurer, Cession::reinsurer);
    add(counterparties, derivatives, Derivative::counterparty, Derivative::counterpartyGroup);

    Map<SortedSet<String>, SplitName> split = new LinkedHashMap<>();
    Stream.of(issuers, groups, counterparties)
        .flatMap(found -> found.values().stream())
        .filter(counted -> counted.names().size() > 1)
        .forEach(counted -> split.putIfAbsent(counted.names(), describe(counted)));
    return split.values().stream().limit(MOST_NAMES).toList();
  }

  private <T> void add(
      Map<String, Counted> found,
      Rows<T> rows,
      Function<T, String> spelling,
      Function<T, String> name) {
    for (int i = 0; i < rows.size(); i++) {
      String key = letters.computeIfAbsent(spelling.apply(rows.get(i)), SplitNames::letters);
      Counted counted = found.get(key);
      if (counted == null) {
        counted = new Counted(rows.at(i, "").toString(), new TreeSet<>());
        found.put(key, counted);
      }
      counted.names().add(name.apply(rows.get(i)));
    }
  }

  private static SplitName describe(Counted counted) {
    return new SplitName(
        counted.names().stream().map(name -> "'" + name + "'").toList(), counted.at());
  }

  private static String letters(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
