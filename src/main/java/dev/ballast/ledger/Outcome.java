package dev.ballast.ledger;

import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Scope;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bra;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Undertaking;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A short summary of a close, with all that the ledger's list or a later quarter needs. It is kept
 * in the entry itself, so that a later release can read it without parsing the result.
 *
 * @param regime the regime's id
 * @param figures the headline figures and each VA
 * @param bra by currency, where the case asked for the BRA and both spreads are known
 * @param estimatedSpreads whether the market's spreads were estimated or made up
 * @param cssr by currency, where it was calculated: neither reused nor given
 */
public record Outcome(
    Undertaking undertaking,
    LocalDate date,
    String regime,
    boolean fileable,
    Map<String, Double> figures,
    Map<String, Bra.Quarter> bra,
    boolean estimatedSpreads,
    Map<String, Double> cssr) {

  private static final List<FigureKind> HEADLINE =
      List.of(
          PositionIds.SCR_RATIO,
          PositionIds.ELIGIBLE_FOR_SCR,
          ScrIds.SCR,
          PositionIds.MCR,
          PositionIds.TECHNICAL_PROVISIONS);
  private static final Set<String> ESTIMATES =
      Set.of("spreads-estimated", "spreads-scaled", "market-illustrative");

  public Outcome {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
    bra = Collections.unmodifiableMap(new TreeMap<>(bra));
    cssr = Collections.unmodifiableMap(new TreeMap<>(cssr));
  }

  public static Outcome of(Result result) {
    Map<String, Double> figures = new HashMap<>();
    Map<String, Bra.Quarter> bra = new HashMap<>();
    Map<String, Double> cssr = new HashMap<>();
    Set<String> ids = result.figures().keySet();
    Stream.concat(
            Catalogue.find(VaIds.VA, ids).stream(),
            HEADLINE.stream()
                .flatMap(kind -> Stream.of(kind.of(Scope.WITH_VA), kind.of(Scope.WITHOUT_VA))))
        .map(FigureId::toString)
        .filter(ids::contains)
        .forEach(id -> figures.put(id, result.value(id)));
    for (FigureId applied : Catalogue.find(VaIds.BRA_APPLIED, ids)) {
      String currency = applied.key("currency");
      quarter(result, currency, result.value(applied.toString()) == 1)
          .ifPresent(quarter -> bra.put(currency, quarter));
    }
    for (FigureId id : Catalogue.find(VaIds.CSSR, ids)) {
      Figure ratio = result.figure(id.toString());
      if (isCalculated(ratio)) {
        cssr.put(id.key("currency"), ratio.value());
      }
    }
    return new Outcome(
        result.undertaking(),
        result.date(),
        result.regime(),
        result.fileable(),
        figures,
        bra,
        estimatesSpreads(result.findings()),
        cssr);
  }

  static boolean estimatesSpreads(List<Finding> findings) {
    return findings.stream().map(Finding::code).anyMatch(ESTIMATES::contains);
  }

  /** {@code fileable} or {@code pro-forma}. */
  public String status() {
    return fileable ? "fileable" : "pro-forma";
  }

  /**
   * Whether this close is of the given undertaking. LEIs are compared if both have one, because a
   * name can change; otherwise names are.
   */
  public boolean isOf(Undertaking other) {
    return (undertaking.lei().isBlank() || other.lei().isBlank())
        ? Stamp.sameName(undertaking.name(), other.name())
        : undertaking.lei().equalsIgnoreCase(other.lei());
  }

  /** Two closes of one undertaking, date and regime are versions of each other. */
  boolean isVersionOf(Outcome other) {
    return date.equals(other.date) && regime.equals(other.regime) && isOf(other.undertaking);
  }

  Lines lines() {
    Lines lines =
        new Lines()
            .add("undertaking", undertaking.name())
            .add("lei", undertaking.lei())
            .add("country", undertaking.country())
            .add("currency", undertaking.currency())
            .add("date", date)
            .add("regime", regime)
            .add("status", status());
    figures.forEach((id, value) -> lines.add("figure", id, value));
    bra.forEach(
        (currency, quarter) ->
            lines.add(
                "bra", currency, quarter.ownRcs(), quarter.referenceRcs(), quarter.applied()));
    if (estimatedSpreads) {
      lines.add("spreads", "estimated");
    }
    cssr.forEach((currency, value) -> lines.add("cssr", currency, value));
    return lines;
  }

  static Outcome read(Lines entry) {
    LocalDate date = LocalDate.parse(entry.text("date"));
    Map<String, Bra.Quarter> bra = new HashMap<>();
    entry.all("bra").forEach(line -> bra.put(line.get(0), quarter(date, line.subList(1, 4))));
    return new Outcome(
        Undertaking.of(
            entry.text("undertaking"),
            entry.text("lei"),
            entry.text("country"),
            entry.text("currency")),
        date,
        entry.text("regime"),
        entry.text("status").equals("fileable"),
        entry.numbers("figure"),
        bra,
        entry.find("spreads").isPresent(),
        entry.numbers("cssr"));
  }

  /**
   * Parses a quarter from three values: the own spread, the reference spread and whether the BRA
   * was applied.
   */
  static Bra.Quarter quarter(LocalDate date, List<String> values) {
    return new Bra.Quarter(
        date,
        Double.parseDouble(values.get(0)),
        Double.parseDouble(values.get(1)),
        Boolean.parseBoolean(values.get(2)));
  }

  private static Optional<Bra.Quarter> quarter(Result result, String currency, boolean applied) {
    Map<String, Figure> figures = result.figures();
    Figure own =
        figures.getOrDefault(
            "case." + Bra.key(currency) + ".own-rcs", figures.get("own-rcs." + currency));
    Figure reference = figures.get("rcs." + currency);
    return own == null || reference == null
        ? Optional.empty()
        : Optional.of(new Bra.Quarter(result.date(), own.value(), reference.value(), applied));
  }

  private static boolean isCalculated(Figure cssr) {
    return !cssr.isGiven()
        && cssr.inputs().stream().noneMatch(id -> id.startsWith("case." + ReusedCssr.KEY));
  }
}
