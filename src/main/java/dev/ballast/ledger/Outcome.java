package dev.ballast.ledger;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a close came to, in brief: all that a list or a later quarter needs of it. It is kept in the
 * entry, so that no later release has to know how this one named its figures' steps.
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

  private static final Pattern HEADLINE =
      Pattern.compile(
          "va\\.[A-Z]{3}\\.[A-Z]{2}|with(out)?-va\\."
              + "(ratio\\.scr|own-funds\\.eligible-scr|scr|mcr|technical-provisions)");
  private static final Pattern BRA = Pattern.compile("bra\\.([A-Z]{3})\\.applied");
  private static final Pattern CSSR = Pattern.compile("cssr\\.([A-Z]{3})");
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
    for (Figure figure : result.figures().values()) {
      Matcher applied = BRA.matcher(figure.id());
      Matcher ratio = CSSR.matcher(figure.id());
      if (HEADLINE.matcher(figure.id()).matches()) {
        figures.put(figure.id(), figure.value());
      } else if (applied.matches()) {
        quarter(result, applied.group(1), figure.value() == 1)
            .ifPresent(quarter -> bra.put(applied.group(1), quarter));
      } else if (ratio.matches() && isCalculated(figure)) {
        cssr.put(ratio.group(1), figure.value());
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

  /** By the LEI where both have one, as a name can change; else by the name. */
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

  /** From the own spread, the reference spread and whether the BRA was applied. */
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
