package dev.ballast.model;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One month of EIOPA's technical information. Rates and spreads are decimals.
 *
 * @param notes EIOPA's production notes, which alone distinguish a parallel run from an official
 *     set
 * @param areas by {@code EUR} or ISO country code
 * @param portfolios by currency or by country; empty portfolios are left out
 * @param longTermSpreads by model bond; {@code BASIC_CH} is the long-term gap between that area's
 *     basic curve and the euro's
 * @param fundamentalSpreads by corporate class, such as {@code EUR_Finan_2}
 * @param spreads risk-corrected spreads by currency or by country, once EIOPA publishes these
 *     instead of a VA
 * @param illustrative whether the figures are made up
 */
public record Publication(
    LocalDate date,
    List<String> notes,
    List<Source> files,
    Map<String, AreaCurves> areas,
    Map<String, ReferencePortfolio> portfolios,
    Map<String, Series> longTermSpreads,
    Map<String, Series> fundamentalSpreads,
    Map<String, PublishedSpread> spreads,
    boolean illustrative)
    implements Serializable {
  /** The prefix of the gaps between basic curves in {@link #longTermSpreads()}. */
  public static final String BASIC_GAP = "BASIC_";

  public Publication {
    notes = List.copyOf(notes);
    files = List.copyOf(files);
    areas = sorted(areas);
    portfolios = sorted(portfolios);
    longTermSpreads = sorted(longTermSpreads);
    fundamentalSpreads = sorted(fundamentalSpreads);
    spreads = sorted(spreads);
  }

  /** A copy with another date, for a step of an analysis of change. */
  public Publication dated(LocalDate day) {
    return new Publication(
        day,
        notes,
        files,
        areas,
        portfolios,
        longTermSpreads,
        fundamentalSpreads,
        spreads,
        illustrative);
  }

  /** A copy with other curves, for a stress. */
  public Publication withAreas(Map<String, AreaCurves> curves) {
    return new Publication(
        date,
        notes,
        files,
        curves,
        portfolios,
        longTermSpreads,
        fundamentalSpreads,
        spreads,
        illustrative);
  }

  /** A copy with other portfolios and published spreads, for a stress. */
  public Publication withSpreads(
      Map<String, ReferencePortfolio> holdings, Map<String, PublishedSpread> published) {
    return new Publication(
        date,
        notes,
        files,
        areas,
        holdings,
        longTermSpreads,
        fundamentalSpreads,
        published,
        illustrative);
  }

  /**
   * A copy that takes the reference portfolios and long-term averages that it lacks from another
   * set, for a stress. It takes no portfolio that has no published spread here, because that would
   * create a VA that the close does not have.
   */
  public Publication completedFrom(Publication other) {
    Map<String, ReferencePortfolio> holdings = new TreeMap<>(other.portfolios);
    holdings.keySet().retainAll(spreads.keySet());
    portfolios.forEach(
        (code, own) ->
            holdings.merge(code, own, (lent, mine) -> mine.holdings().isEmpty() ? lent : mine));
    Map<String, Series> averages = new TreeMap<>(other.longTermSpreads);
    averages.putAll(longTermSpreads);
    return new Publication(
        date, notes, files, areas, holdings, averages, fundamentalSpreads, spreads, illustrative);
  }

  /** A publication with Smith-Wilson curves and a published VA. */
  public Publication(
      LocalDate date,
      List<String> notes,
      List<Source> files,
      Map<String, AreaCurves> areas,
      Map<String, ReferencePortfolio> portfolios,
      Map<String, Series> longTermSpreads,
      Map<String, Series> fundamentalSpreads) {
    this(
        date,
        notes,
        files,
        areas,
        portfolios,
        longTermSpreads,
        fundamentalSpreads,
        Map.of(),
        false);
  }

  /** An empty publication, for a case whose given figures make market data unnecessary. */
  public static Publication none(LocalDate date) {
    return new Publication(date, List.of(), List.of(), Map.of(), Map.of(), Map.of(), Map.of());
  }

  /** Whether its curves are extrapolated from a first smoothing point. */
  public boolean isSmoothed() {
    return areas.values().stream().anyMatch(area -> area.smoothed() != null);
  }

  /** Whether it has a reference portfolio with its model bonds for this currency or country. */
  public boolean hasModelBonds(String code) {
    ReferencePortfolio portfolio = portfolios.get(code);
    return portfolio != null && !portfolio.holdings().isEmpty();
  }

  /** The curves of a country or a currency. */
  public Optional<AreaCurves> findArea(String code) {
    return Optional.ofNullable(areas.get(Codes.area(code)));
  }

  /** Like {@link #findArea}, but refuses if EIOPA publishes no curve for the code. */
  public AreaCurves area(String code) {
    return findArea(code)
        .orElseThrow(
            () ->
                new Refusal(
                    "The EIOPA set of %s has no curve for %s. It has: %s."
                        .formatted(date, code, String.join(", ", areas.keySet()))));
  }

  private static <T> Map<String, T> sorted(Map<String, T> map) {
    return Collections.unmodifiableMap(new TreeMap<>(map));
  }
}
