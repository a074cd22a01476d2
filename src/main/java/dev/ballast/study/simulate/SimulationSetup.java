package dev.ballast.study.simulate;

import dev.ballast.facts.Quantity;
import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.study.Sampling;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.study.rates.StatedFactor;
import dev.ballast.table.Columns;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a simulation's YAML file says.
 *
 * @param subject the case's path; empty if a stylised insurer is simulated instead
 * @param horizons in months, rising
 * @param curves by factor: the basic spot rate, or a model bond's spread over it, by maturity
 */
record SimulationSetup(
    Path history,
    Optional<LocalDate> date,
    Optional<LocalDate> from,
    Optional<Path> subject,
    Optional<Stylised> insurer,
    Map<Quantity, Double> ratios,
    List<Integer> horizons,
    Ageing ageing,
    Sampling sampling,
    Map<String, Map<Double, Double>> curves,
    Map<String, StatedFactor> factors,
    Rows<Pair> correlations,
    Optional<Dynamic> dynamic,
    List<Source> files) {

  private static final int USUAL_PATHS = 100_000;
  private static final int MOST_DYNAMIC_PATHS = 1_000_000;

  /** Whether the payments draw nearer as time passes, or the balance sheet stays as it is. */
  enum Ageing {
    RUN_OFF,
    CONSTANT
  }

  /**
   * A stylised insurer, whose outflows are proportional to t^shape exp(-decay t). The decay is
   * stated, or follows from the duration.
   */
  record Stylised(
      String country,
      double value,
      double shape,
      Optional<Double> decay,
      Optional<Double> duration) {}

  record Pair(String factor, String other, double correlation) {}

  record Dynamic(double confidence, int paths) {}

  private record CurvePoint(String factor, double maturity, double rate) {}

  static SimulationSetup read(Path file) {
    StudyFiles files = new StudyFiles();
    Yaml setup =
        files
            .setup(file)
            .allowing(
                "history",
                "date",
                "from",
                "case",
                "insurer",
                "cssr",
                "ar5",
                "horizons",
                "balance-sheet",
                "paths",
                "seed",
                "curves",
                "factors",
                "correlations",
                "dynamic-va");
    setup.get("history").required();
    if (setup.get("case").isAbsent() == setup.get("insurer").isAbsent()) {
      setup
          .get("case")
          .reject("name a case here, or describe a stylised one under 'insurer', but not both.");
    }
    if (!setup.get("case").isAbsent() && !setup.get("date").isAbsent()) {
      setup.get("date").reject("a case is simulated from its own date. Remove this key.");
    }
    Map<Quantity, Double> ratios = new EnumMap<>(Quantity.class);
    for (Quantity ratio : List.of(Quantity.CSSR, Quantity.AR5)) {
      StudyFiles.rate(setup.get(Names.of(ratio)), 0, 1)
          .ifPresent(value -> ratios.put(ratio, value));
    }
    Map<String, StatedFactor> factors = new TreeMap<>();
    setup
        .get("factors")
        .entries()
        .forEach((name, place) -> factors.put(name, StatedFactor.read(place, PriceModel.VASICEK)));
    SimulationSetup read =
        new SimulationSetup(
            files.path(setup.get("history")).orElse(file),
            setup.get("date").date(),
            setup.get("from").date(),
            files.path(setup.get("case")),
            stylised(setup.get("insurer")),
            ratios,
            horizons(setup.get("horizons")),
            setup.get("balance-sheet").choice(Ageing.class).orElse(Ageing.RUN_OFF),
            Sampling.read(setup, USUAL_PATHS),
            curves(files, setup.get("curves")),
            factors,
            correlations(files, setup.get("correlations")),
            dynamic(setup.get("dynamic-va")),
            files.sources());
    files.problems().refuseIfAny();
    return read;
  }

  private static Optional<Stylised> stylised(Yaml insurer) {
    if (insurer.isAbsent()) {
      return Optional.empty();
    }
    insurer.allowing("country", "value", "shape", "decay", "duration");
    if (insurer.get("decay").isAbsent() == insurer.get("duration").isAbsent()) {
      insurer
          .get("duration")
          .reject("state the liabilities' duration or their decay, but not both.");
    }
    String country = Codes.country(insurer.get("country").required().text());
    if (!Codes.isCountry(country)) {
      insurer.get("country").reject(Codes.notACountry(country));
    }
    return Optional.of(
        new Stylised(
            country,
            StudyFiles.number(insurer.get("value"), 1, 1e15).orElse(100.0),
            StudyFiles.number(insurer.get("shape").required(), 0, 20).orElse(0.0),
            StudyFiles.number(insurer.get("decay"), 0.001, 5),
            StudyFiles.number(insurer.get("duration"), 1.5, 40)));
  }

  private static List<Integer> horizons(Yaml key) {
    SortedSet<Integer> months = new TreeSet<>();
    for (Yaml item : key.isList() ? key.items() : List.of(key)) {
      StudyFiles.number(item, 0.08, 30)
          .ifPresent(
              years -> {
                if (Math.abs(12 * years - Math.rint(12 * years)) > 0.05) {
                  item.reject(
                      "a horizon is a number of years that makes whole months, such as 0.25 or 5.");
                }
                months.add((int) Math.rint(12 * years));
              });
    }
    return months.isEmpty() ? List.of(12, 60) : List.copyOf(months);
  }

  private static Map<String, Map<Double, Double>> curves(StudyFiles files, Yaml key) {
    Rows<CurvePoint> rows =
        files.table(
            key,
            Columns.required("factor", "maturity", "rate"),
            row -> {
              String factor = row.get("factor").required().text();
              Optional<Double> rate = StudyFiles.rate(row.get("rate").required(), -0.1, 0.4);
              return StudyFiles.number(row.get("maturity").required(), 0.01, 150)
                  .flatMap(years -> rate.map(value -> new CurvePoint(factor, years, value)));
            });
    files.requireUnique(
        rows, "maturity", "factor and maturity", row -> List.of(row.factor(), row.maturity()));
    Map<String, Map<Double, Double>> curves = new TreeMap<>();
    rows.items()
        .forEach(
            row ->
                curves
                    .computeIfAbsent(row.factor(), name -> new TreeMap<>())
                    .put(row.maturity(), row.rate()));
    return curves;
  }

  private static Rows<Pair> correlations(StudyFiles files, Yaml key) {
    Rows<Pair> rows =
        files.table(
            key,
            Columns.required("factor", "other", "correlation"),
            row -> {
              String factor = row.get("factor").required().text();
              String other = row.get("other").required().text();
              if (factor.equals(other)) {
                row.get("other")
                    .reject("a factor's correlation with itself is 1. Remove this row.");
              }
              return StudyFiles.rate(row.get("correlation").required(), -1, 1)
                  .map(value -> new Pair(factor, other, value));
            });
    files.requireUnique(
        rows, "other", "pair", row -> new TreeSet<>(List.of(row.factor(), row.other())));
    return rows;
  }

  private static Optional<Dynamic> dynamic(Yaml key) {
    if (key.isAbsent() && !key.isBlank()) {
      return Optional.empty();
    }
    key.allowing("confidence", "paths");
    double confidence = StudyFiles.rate(key.get("confidence").required(), 0.5, 0.9999).orElse(0.5);
    // Fewer than twenty paths beyond the quantile would say little of it.
    int least = (int) Math.max(100, Math.rint(20 / (1 - confidence)));
    return Optional.of(
        new Dynamic(
            confidence,
            StudyFiles.wholeNumber(key.get("paths"), least, MOST_DYNAMIC_PATHS)
                .orElse(Math.max(least, 50_000))));
  }
}
