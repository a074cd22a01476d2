package dev.ballast.eiopa;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.Refusal;
import dev.ballast.model.Series;
import dev.ballast.table.CsvText;
import dev.ballast.table.YamlText;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes a publication as plain tables, which serve as an EIOPA set wherever the zip does. */
public final class MarketExport {
  private static final String CREDIT =
      "Figures from EIOPA's monthly risk-free interest rate publication. Its corporate spreads rest"
          + " on S&P and Markit data.";

  private MarketExport() {}

  /** The files by name. */
  public static Map<String, byte[]> files(Publication set) {
    if (set.isSmoothed() || set.illustrative()) {
      throw new Refusal(
          "These are plain market tables already, and not an export of EIOPA's workbooks. Copy the"
              + " folder.");
    }
    CsvText areas = table(MarketTables.AREAS);
    CsvText curves = table(MarketTables.CURVES);
    CsvText calibration = table(MarketTables.CALIBRATION);
    for (AreaCurves area : set.areas().values()) {
      areas.add(
          area.area(),
          area.name(),
          area.lastLiquidPoint(),
          area.convergence(),
          area.ufr(),
          area.alpha(),
          area.va());
      for (double year : area.basic().points()) {
        curves.add(area.area(), year, area.basic().at(year), area.withVa().at(year));
      }
      if (area.calibration() != null) {
        add(calibration, area.area(), area.calibration());
      }
    }
    CsvText portfolios = table(MarketTables.PORTFOLIOS);
    CsvText bonds = table(MarketTables.MODEL_BONDS);
    set.portfolios()
        .forEach(
            (name, portfolio) -> {
              Series duration = portfolio.euroDuration();
              portfolios.add(
                  name,
                  portfolio.governmentWeight(),
                  portfolio.corporateWeight(),
                  duration == null ? null : duration.at(1));
              for (Holding bond : portfolio.holdings()) {
                bonds.add(name, Names.of(bond.part()), bond.bond(), bond.share(), bond.duration());
              }
            });
    CsvText longTerm = table(MarketTables.LONG_TERM_SPREADS);
    set.longTermSpreads().forEach((bond, series) -> add(longTerm, bond, series));
    CsvText fundamental = table(MarketTables.FUNDAMENTAL_SPREADS);
    set.fundamentalSpreads().forEach((bond, series) -> add(fundamental, bond, series));

    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(MarketTables.AREAS.file(), areas.bytes());
    files.put(MarketTables.CURVES.file(), curves.bytes());
    files.put(MarketTables.CALIBRATION.file(), calibration.bytes());
    files.put(MarketTables.PORTFOLIOS.file(), portfolios.bytes());
    files.put(MarketTables.MODEL_BONDS.file(), bonds.bytes());
    files.put(MarketTables.LONG_TERM_SPREADS.file(), longTerm.bytes());
    files.put(MarketTables.FUNDAMENTAL_SPREADS.file(), fundamental.bytes());
    files.put(MarketTables.INDEX, index(set));
    return files;
  }

  /**
   * Cuts a publication down to these currencies and countries, with the issuers and classes that
   * their portfolios hold.
   */
  public static Publication cut(Publication set, Collection<String> codes) {
    Set<String> wanted =
        codes.stream().map(code -> set.area(code).area()).collect(Collectors.toSet());
    Map<String, ReferencePortfolio> portfolios =
        keep(set.portfolios(), name -> wanted.contains(Codes.area(name)));
    // Corporate spreads in every other currency are derived from the euro's.
    Set<String> markets = new HashSet<>(wanted);
    markets.add(Codes.EURO);
    Set<String> areas = new HashSet<>(markets);
    portfolios
        .values()
        .forEach(portfolio -> portfolio.holdings().forEach(bond -> areas.add(bond.bond())));
    // Keep the other portfolios' weights without their bonds, so that a close which needs one is
    // refused instead of treating it as unpublished.
    keep(set.portfolios(), name -> areas.contains(Codes.area(name)))
        .forEach(
            (name, whole) ->
                portfolios.putIfAbsent(
                    name,
                    new ReferencePortfolio(
                        whole.governmentWeight(),
                        whole.corporateWeight(),
                        List.of(),
                        null,
                        whole.citation())));
    Predicate<String> needed =
        bond ->
            bond.contains("_")
                ? markets.contains(
                    Codes.area(bond.replace(Publication.BASIC_GAP, "").split("_", -1)[0]))
                : areas.contains(bond);
    return new Publication(
        set.date(),
        set.notes(),
        set.files(),
        keep(set.areas(), areas::contains),
        portfolios,
        keep(set.longTermSpreads(), needed),
        keep(set.fundamentalSpreads(), needed),
        set.spreads(),
        set.illustrative());
  }

  private static <T> Map<String, T> keep(Map<String, T> map, Predicate<String> wanted) {
    Map<String, T> kept = new TreeMap<>(map);
    kept.keySet().removeIf(wanted.negate());
    return kept;
  }

  private static CsvText table(MarketFolder.Form form) {
    return new CsvText(form.columns().all());
  }

  private static void add(CsvText table, String name, Series series) {
    for (double maturity : series.points()) {
      table.add(name, maturity, series.at(maturity));
    }
  }

  private static byte[] index(Publication set) {
    Map<String, Object> index = new LinkedHashMap<>();
    index.put("format", Integer.toString(MarketTables.FORMAT));
    index.put("date", set.date().toString());
    index.put("credit", CREDIT);
    index.put("notes", set.notes());
    return YamlText.of(index);
  }
}
