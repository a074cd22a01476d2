package dev.ballast.input;

import static java.util.Objects.requireNonNull;

import dev.ballast.eiopa.Publications;
import dev.ballast.model.Acceptance;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.EarlierSets;
import dev.ballast.model.Election;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Movements;
import dev.ballast.model.Permission;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Settings;
import dev.ballast.model.Totals;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Content;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a case folder. An invalid case is refused with all of its problems at once. */
public final class CaseReader {
  public static final String FILE = "case.yaml";

  private static final String FILING = "filing";

  private static final List<String> SECTIONS =
      List.of(
          "undertaking",
          "date",
          "regime",
          "market",
          "volatility-adjustment",
          "extrapolation",
          "balance-sheet",
          "own-funds",
          "capital",
          "measures",
          "tax",
          "operational",
          "simplifications",
          Acceptance.KEY,
          Totals.KEY,
          Movements.KEY,
          "tables",
          FILING);

  private static final String EIOPA = "market.eiopa";
  private static final String EXCHANGE_RATES = "market.fx";
  private static final String BRA = "volatility-adjustment.bra";

  private final Problems problems;
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<Path> paths = new ArrayList<>();
  private final Path folder;
  private final Content file;
  private final Yaml yaml;
  private final Function<Path, Publication> markets;

  private CaseReader(Path path, Function<Path, Publication> markets, Problems problems) {
    this.problems = problems;
    this.markets = markets;
    this.folder = requireNonNull(path.toAbsolutePath().getParent());
    this.file = Content.of(path);
    this.yaml = Yaml.parse(file, problems);
  }

  /**
   * Reads a folder with a {@code case.yaml}, or that file.
   *
   * @param ownRegime false if the caller supplies another regime, so that the one named in the case
   *     is not loaded
   */
  public static Case read(Path path, boolean ownRegime) {
    return readFolder(path, ownRegime).subject();
  }

  /** Like {@link #read(Path, boolean)}, but also returns the paths that were read. */
  public static CaseFolder readFolder(Path path, boolean ownRegime) {
    return readFolder(path, ownRegime, Publications::read);
  }

  /** Reads a case folder, loading EIOPA's sets with the given function. */
  public static CaseFolder readFolder(
      Path path, boolean ownRegime, Function<Path, Publication> markets) {
    Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
    if (!Files.exists(file)) {
      throw new Refusal(
          Location.of(file.toString()),
          "there is no such file. Name a folder that holds a "
              + FILE
              + "; 'ballast init' writes one to start from.");
    }
    CaseReader reader = new CaseReader(file, markets, new Problems());
    Case subject = reader.read(ownRegime, false);
    return new CaseFolder(subject, file, reader.paths);
  }

  /**
   * Reads the stored {@code case.yaml} of a recorded close, for the columns that the recording
   * release read, and without any regime that it names.
   */
  public static Case readRecorded(Path file, Release by) {
    return readRecorded(file, by, Publications::read);
  }

  /** The same, loading EIOPA's sets with the given function. */
  public static Case readRecorded(Path file, Release by, Function<Path, Publication> markets) {
    return new CaseReader(file, markets, Problems.ofRecordedInput())
        .read(false, by.isBefore(FirstColumns.UNTIL));
  }

  private Case read(boolean ownRegime, boolean firstColumnsOnly) {
    if (!yaml.isMap()) {
      throw new Refusal(
          Location.of(file.name()),
          "holds no case. It needs keys such as 'undertaking' and 'date'; 'ballast init' writes one"
              + " to start from.");
    }
    checkKeys();
    Optional<LocalDate> date = located("date").required().date();
    boolean marketNamed = !located(EIOPA).isAbsent();
    Optional<Publication> market = marketNamed ? publication(EIOPA) : Optional.empty();
    // Use placeholders for an unreadable date or market, so that the rest can still be checked.
    LocalDate day = date.or(() -> market.map(Publication::date)).orElse(LocalDate.EPOCH);
    Case.Builder builder = Case.builder(undertaking(), day, market.orElse(Publication.none(day)));

    readValues(builder);
    new DoubtSections(builder, lines).read(yaml);
    if (ownRegime) {
      readRegime(builder);
    }
    ExchangeRateFile rates = new ExchangeRateFile();
    rates.read(yaml.at(EXCHANGE_RATES), folder, builder, problems);
    paths.addAll(rates.paths());
    CaseTables tables = new CaseTables(folder, yaml.get("tables"), firstColumnsOnly, problems);
    tables.readInto(builder);
    FilingSection filing = new FilingSection(yaml.get(FILING), folder, lines, problems);
    builder.filing(filing.read(builder.build().groups()));
    paths.addAll(filing.paths());
    builder.movements(MovementSection.read(yaml.get(Movements.KEY), builder.build().groups()));
    boolean mayLack =
        GivenChecks.mayCutOff(builder.build()) || tables.unreadable().contains(CaseTable.GIVEN);
    if (!marketNamed && !mayLack) {
      located(EIOPA).required();
    }
    CaseChecks.Loaded loaded =
        new CaseChecks.Loaded(
            date.isPresent() || market.isPresent(),
            market.isPresent(),
            tables.absent(),
            tables.unreadable(),
            mayLack);
    paths.addAll(tables.paths());
    List<Location> ignored = new ArrayList<>(tables.ignored());
    List<String> unread = new ArrayList<>();
    if (builder.build().spreads().size() == 0) {
      readEarlierSets(builder);
    } else {
      unread.addAll(List.of(EarlierSets.PREVIOUS_KEY, EarlierSets.BASE_KEY));
    }
    if (market.isPresent() && !market.get().isSmoothed()) {
      unread.add(Case.PORTFOLIO_SET);
    } else if (!yaml.at(Case.PORTFOLIO_SET).isAbsent()) {
      publication(Case.PORTFOLIO_SET).ifPresent(builder::portfolioSet);
    }
    unread.stream()
        .map(yaml::at)
        .filter(key -> !key.isAbsent())
        .forEach(key -> ignored.add(key.location()));

    builder.unread(tables.unread(paths, builder.build()));
    Case subject =
        LiabilityModels.attach(
            builder.readFrom(rates.citedIn(new Settings(file.source(), lines)), ignored).build());
    new CaseChecks(subject, loaded, problems).run();
    problems.refuseIfAny();
    return subject;
  }

  private Optional<Publication> publication(String key) {
    return located(key)
        .required()
        .as(folder::resolve)
        .flatMap(
            set -> {
              paths.add(set);
              return problems.attempt(() -> markets.apply(set));
            });
  }

  /** Reads last month's EIOPA set and that of December 2015. A case must name both or neither. */
  private void readEarlierSets(Case.Builder builder) {
    if (!yaml.at(EarlierSets.PREVIOUS_KEY).isAbsent()
        || !yaml.at(EarlierSets.BASE_KEY).isAbsent()) {
      Optional<Publication> previous = publication(EarlierSets.PREVIOUS_KEY);
      publication(EarlierSets.BASE_KEY)
          .ifPresent(base -> previous.ifPresent(set -> builder.earlierSets(set, base)));
    }
  }

  private void checkKeys() {
    Stream.of(
            yaml,
            yaml.get("undertaking"),
            yaml.get("own-funds"),
            yaml.get("capital"),
            yaml.get("measures"),
            yaml.get("volatility-adjustment"),
            yaml.get("tables"))
        .forEach(Unsupported::refuseIn);
    yaml.allowing(SECTIONS);
    yaml.get("undertaking").allowing("name", "lei", "country", "currency", "authorisation");
    Stream.of(
            Arrays.stream(Item.values()).map(Item::key),
            Arrays.stream(Permission.values()).map(Permission::key),
            Arrays.stream(Election.values()).map(Election::key),
            Stream.of(EarlierSets.PREVIOUS_KEY, EarlierSets.BASE_KEY, Case.PORTFOLIO_SET),
            Stream.of(EIOPA, Case.STAND_IN_CURVES, EXCHANGE_RATES, BRA, ReusedCssr.KEY))
        .flatMap(keys -> keys)
        .map(key -> key.split("\\.", 2))
        .filter(parts -> parts.length == 2)
        .collect(
            Collectors.groupingBy(
                parts -> parts[0],
                TreeMap::new,
                Collectors.mapping(parts -> parts[1], Collectors.toList())))
        .forEach((section, keys) -> yaml.get(section).allowing(keys));
  }

  private Undertaking undertaking() {
    return Undertaking.of(
        located("undertaking.name").text(),
        located("undertaking.lei").text(),
        located("undertaking.country").text(),
        located("undertaking.currency").text());
  }

  private void readValues(Case.Builder builder) {
    for (Item item : Item.values()) {
      Yaml field = located(item.key());
      if (field.isBlank()) {
        field.reject("a value is needed here. Write 0 if that is what it is.");
      }
      Optional<Double> stated =
          item == Item.SYMMETRIC_ADJUSTMENT
              ? field.modestRate()
              : item.isRate() ? field.rate() : field.as(Spelling::amount);
      stated.ifPresent(value -> builder.set(item, value));
    }
    for (Permission permission : Permission.values()) {
      located(permission.key()).date().ifPresent(day -> builder.set(permission, day));
    }
    for (Election election : Election.values()) {
      if (located(election.key()).yesOrNo().orElse(false)) {
        builder.elect(election);
      }
    }
    located("undertaking.authorisation")
        .choice(Authorisation.class)
        .ifPresent(builder::authorisation);
    byCurrency(ExchangeRateFile.typed(located(EXCHANGE_RATES)))
        .forEach(
            (currency, rate) ->
                builder.exchangeRate(
                    currency,
                    noted(Case.exchangeRateKey(currency), rate)
                        .required()
                        .number()
                        .orElse(Double.NaN)));
    StandInCurves.read(byCurrency(Case.STAND_IN_CURVES), builder);
    byCurrency(BRA).forEach((currency, entry) -> builder.bra(currency, bra(currency, entry)));
    byCurrency(ReusedCssr.KEY)
        .forEach((currency, entry) -> builder.reusedCssr(currency, reusedCssr(currency, entry)));
    yaml.get("simplifications")
        .entries()
        .forEach(
            (code, text) -> builder.justify(code, noted("simplifications." + code, text).text()));
  }

  private Map<String, Yaml> byCurrency(String key) {
    return byCurrency(located(key).entries());
  }

  private Map<String, Yaml> byCurrency(Map<String, Yaml> written) {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    written.forEach(
        (code, entry) -> {
          if (entries.put(Codes.currency(code), entry) != null) {
            entry.reject("this currency is given twice. Keep one.");
          }
        });
    return entries;
  }

  private Bra bra(String currency, Yaml entry) {
    String key = Bra.key(currency);
    noted(key, entry).allowing("approved", "own-rcs", "history");
    List<Bra.Quarter> history = new ArrayList<>();
    for (Yaml quarter : noted(key + ".history", entry.get("history")).items()) {
      String place = Bra.key(currency, history.size());
      quarter.allowing("date", "own-rcs", "reference-rcs", "applied");
      history.add(
          new Bra.Quarter(
              noted(place + ".date", quarter.get("date")).required().date().orElse(LocalDate.EPOCH),
              noted(place + ".own-rcs", quarter.get("own-rcs")).required().rate().orElse(0.0),
              noted(place + ".reference-rcs", quarter.get("reference-rcs"))
                  .required()
                  .rate()
                  .orElse(0.0),
              quarter.get("applied").required().yesOrNo().orElse(false)));
    }
    return Bra.of(
        entry.get("approved").date().orElse(null),
        noted(key + ".own-rcs", entry.get("own-rcs")).rate().orElse(null),
        history);
  }

  private ReusedCssr reusedCssr(String currency, Yaml entry) {
    noted(ReusedCssr.key(currency), entry).allowing("value", "date", "reason");
    return ReusedCssr.of(
        entry.get("value").rate().orElse(null),
        entry.get("date").date().orElse(null),
        entry.get("reason").required().text());
  }

  private void readRegime(Case.Builder builder) {
    Yaml named = located("regime");
    boolean isFile = named.as(folder::resolve).filter(Files::isRegularFile).isPresent();
    if (!named.isEmpty()) {
      String regime = isFile ? folder.resolve(named.text()).toString() : named.text();
      builder.regime(regime);
      if (isFile) {
        paths.add(folder.resolve(named.text()));
      }
      problems.attemptAt(named.location(), () -> Regimes.loadForCase(regime));
    }
  }

  private Yaml located(String key) {
    return noted(key, yaml.at(key));
  }

  private Yaml noted(String key, Yaml field) {
    lines.put(key, field.location().row());
    return field;
  }
}
