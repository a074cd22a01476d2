package dev.ballast.study.history;

import dev.ballast.figure.Finding;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.table.Columns;
import dev.ballast.table.CsvText;
import dev.ballast.table.Table;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A history in one table, with a row for each date, portfolio and model bond. */
public final class HistoryTable implements VaHistory {
  private static final Columns COLUMNS =
      Columns.required(
              "date",
              "portfolio",
              "part",
              "part_weight",
              "bond",
              "share",
              "duration",
              "basic_rate",
              "spread",
              "ltas")
          .optional("fundamental_spread", "eea_government", "estimated");

  /** EIOPA rounds shares to whole percentages, so they can miss 100% by a little. */
  private static final double SHARE_SLACK = 0.0201;

  private final NavigableMap<LocalDate, Map<String, ModelPortfolio>> months = new TreeMap<>();
  private final StudyFiles files = new StudyFiles();
  private boolean estimates;

  private record Entry(
      LocalDate date, String portfolio, double weight, PricedBond bond, boolean estimated) {}

  private HistoryTable() {}

  static HistoryTable read(Path file) {
    HistoryTable history = new HistoryTable();
    StudyFiles files = history.files;
    Rows<Entry> rows = files.table(file, COLUMNS, HistoryTable::entry);
    files.requireUnique(
        rows,
        "bond",
        "date, portfolio, part and bond",
        row -> List.of(row.date(), row.portfolio(), row.bond().part(), row.bond().name()));
    files.problems().refuseIfAny();
    rows.by(Entry::date).forEach(history::addMonth);
    history.estimates = rows.items().stream().anyMatch(Entry::estimated);
    files.problems().refuseIfAny();
    return history;
  }

  /** An empty table in this layout, for {@link #write}. */
  public static CsvText blank() {
    return new CsvText(COLUMNS.all());
  }

  /** Adds a portfolio whose spreads are estimates. */
  public static void write(CsvText table, LocalDate date, ModelPortfolio portfolio) {
    for (PricedBond bond : portfolio.bonds()) {
      table.add(
          date,
          portfolio.name(),
          bond.part() == Part.GOVERNMENT ? "gov" : "corp",
          portfolio.weight(bond.part()),
          bond.name(),
          bond.share(),
          bond.duration(),
          bond.basicRate(),
          bond.spread(),
          bond.ltas(),
          bond.fundamentalSpread(),
          bond.eea(),
          "yes");
    }
  }

  /**
   * A portfolio's name, from any of the codes for a currency or a country.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static String area(String text) {
    String code = Codes.country(text);
    if (code.equals("EU")) {
      return Codes.EURO;
    }
    if (!Codes.isCountry(code) && !Codes.isCurrency(code)) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is neither a currency nor a country. Use its ISO code, such as EUR or IT.");
    }
    return code;
  }

  private static Optional<Entry> entry(Table.Row row) {
    Optional<LocalDate> date = row.get("date").required().date();
    Optional<String> portfolio = row.get("portfolio").required().as(HistoryTable::area);
    Optional<Part> part = row.get("part").required().as(HistoryTable::part);
    Optional<String> name =
        part.flatMap(known -> row.get("bond").required().as(text -> bond(known, text)));
    Optional<Double> weight = StudyFiles.rate(row.get("part_weight").required(), 0, 1);
    Optional<Double> share = StudyFiles.rate(row.get("share").required(), 0, 1);
    Optional<Double> duration = StudyFiles.number(row.get("duration").required(), 0, 100);
    Optional<Double> basic = StudyFiles.rate(row.get("basic_rate").required(), -0.1, 0.6);
    Optional<Double> spread = StudyFiles.rate(row.get("spread").required(), -0.2, 0.6);
    Optional<Double> ltas = StudyFiles.rate(row.get("ltas").required(), -0.2, 0.6);
    Double fundamental = StudyFiles.rate(row.get("fundamental_spread"), 0, 0.6).orElse(null);
    boolean estimated = row.get("estimated").yesOrNo().orElse(false);
    Boolean eea = row.get("eea_government").yesOrNo().orElse(null);
    if (Stream.of(date, portfolio, name, weight, share, duration, basic, spread, ltas)
        .anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    PricedBond bond =
        new PricedBond(
            part.orElseThrow(),
            name.orElseThrow(),
            share.orElseThrow(),
            duration.orElseThrow(),
            basic.orElseThrow(),
            spread.orElseThrow(),
            ltas.orElseThrow(),
            fundamental,
            eea);
    return Optional.of(
        new Entry(
            date.orElseThrow(), portfolio.orElseThrow(), weight.orElseThrow(), bond, estimated));
  }

  private static Part part(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "gov", "government" -> Part.GOVERNMENT;
      case "corp", "corporate" -> Part.CORPORATE;
      default ->
          throw new IllegalArgumentException("'" + text + "' is not a part. Use gov or corp.");
    };
  }

  private static String bond(Part part, String text) {
    String country = Codes.country(text);
    if (part == Part.GOVERNMENT && !Codes.isCountry(country)) {
      throw new IllegalArgumentException(Codes.notACountry(text));
    }
    return Codes.isCountry(country) ? country : text;
  }

  private void addMonth(LocalDate date, Rows<Entry> rows) {
    if (!months.subMap(date.withDayOfMonth(1), date.withDayOfMonth(1).plusMonths(1)).isEmpty()) {
      files
          .problems()
          .add(
              rows.at(0, "date"),
              "this is a second date in one month. A history is monthly, so keep one.");
    }
    Map<String, ModelPortfolio> portfolios = new TreeMap<>();
    rows.by(Entry::portfolio)
        .forEach(
            (name, own) -> {
              ModelPortfolio portfolio =
                  new ModelPortfolio(
                      name,
                      weight(own, Part.GOVERNMENT),
                      weight(own, Part.CORPORATE),
                      own.items().stream().map(Entry::bond).toList());
              if (portfolio.debtShare() == 0 || portfolio.debtShare() > 1 + SHARE_SLACK) {
                files
                    .problems()
                    .add(
                        own.at(0, "part_weight"),
                        "the two parts of %s at %s weigh %s together. That must be above 0 and at most 100%%."
                            .formatted(name, date, Numbers.percent(portfolio.debtShare())));
              }
              portfolios.put(name, portfolio);
            });
    months.put(date, portfolios);
  }

  private double weight(Rows<Entry> portfolio, Part part) {
    Rows<Entry> rows = portfolio.where(row -> row.bond().part() == part);
    if (rows.size() == 0) {
      return 0;
    }
    Entry first = rows.get(0);
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).weight() != first.weight()) {
        files
            .problems()
            .add(
                rows.at(i, "part_weight"),
                "this differs from row "
                    + rows.number(0)
                    + ". A part has one weight at each date.");
      }
    }
    double shares = rows.sum(row -> row.bond().share());
    if (Math.abs(shares - 1) > SHARE_SLACK) {
      files
          .problems()
          .add(
              rows.at(0, "share"),
              "the %s bonds of %s at %s add up to %s, not 100%%. Look for a missing row."
                  .formatted(
                      Names.of(part), first.portfolio(), first.date(), Numbers.percent(shares)));
    } else if (rows.sum(row -> row.bond().share() * row.bond().duration()) == 0) {
      files
          .problems()
          .add(
              rows.at(0, "duration"),
              "no bond of this part has a duration, so it has no internal rate.");
    }
    return first.weight();
  }

  @Override
  public List<LocalDate> dates() {
    return List.copyOf(months.keySet());
  }

  @Override
  public List<String> areas(LocalDate date) {
    return List.copyOf(months.getOrDefault(date, Map.of()).keySet());
  }

  @Override
  public ModelPortfolio portfolio(String area, VaRules rules) {
    ModelPortfolio portfolio = months.getOrDefault(rules.date(), Map.of()).get(area);
    if (portfolio == null) {
      throw new Refusal(
          Location.of(files().get(0).file()),
          "has no portfolio of %s at %s, which the VA needs. Add its rows."
              .formatted(area, rules.date()));
    }
    return portfolio;
  }

  @Override
  public boolean isBackedOut() {
    return false;
  }

  @Override
  public Map<String, NavigableMap<LocalDate, Double>> published() {
    return Map.of();
  }

  @Override
  public List<Finding> findings() {
    return estimates
        ? List.of(
            Finding.warning(
                "spreads-estimated",
                "The history marks spreads as estimates, so the VAs that rest on them are estimates"
                    + " too."))
        : List.of();
  }

  @Override
  public List<Source> files() {
    return files.sources();
  }
}
