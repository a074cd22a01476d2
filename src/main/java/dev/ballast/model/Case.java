package dev.ballast.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one close reads besides the law. Immutable, and safe to share between threads.
 */
public final class Case {
  /** The key of {@link #standInCurves} in the case. */
  public static final String STAND_IN_CURVES = "market.stand-in-curves";

  /** The key of {@link #portfolioSet} in the case. */
  public static final String PORTFOLIO_SET = "market.eiopa-portfolios";

  private static final Rows.View<Given, NavigableSet<String>> GIVEN_IDS =
      new Rows.View<>(rows -> new TreeSet<>(rows.map(given -> Bases.bare(given.figure())).items()));

  private final Builder parts;

  private Case(Builder parts) {
    this.parts = parts.copy();
  }

  public static Builder builder(Undertaking undertaking, LocalDate date, Publication market) {
    return new Builder(undertaking, date, market);
  }

  /** A builder that starts from this case, for a what-if. */
  public Builder toBuilder() {
    return parts.copy();
  }

  public Undertaking undertaking() {
    return parts.undertaking;
  }

  public LocalDate date() {
    return parts.date;
  }

  public Publication market() {
    return parts.market;
  }

  public Optional<Double> item(Item item) {
    return Optional.ofNullable(parts.items.get(item));
  }

  public Optional<LocalDate> permission(Permission permission) {
    return Optional.ofNullable(parts.permissions.get(permission));
  }

  /** The stress of the sensitivities that has been applied to this case. */
  public AppliedStress stress() {
    return parts.stress;
  }

  /** What brought cash in since the last close. Only the analysis of change reads it. */
  public Movements movements() {
    return parts.movements;
  }

  /** The date of the publication that its market comes from. It differs only in an analysis. */
  public LocalDate publishedOn() {
    return Objects.requireNonNullElse(parts.projectedFrom, parts.date);
  }

  /** Reporting currency per unit of each other currency. */
  public Map<String, Double> exchangeRates() {
    return Collections.unmodifiableMap(parts.exchangeRates);
  }

  /** For each currency that EIOPA does not publish, the currency whose curve stands in for it. */
  public Map<String, String> standInCurves() {
    return Collections.unmodifiableMap(parts.standInCurves);
  }

  public Map<String, Bra> bra() {
    return Collections.unmodifiableMap(parts.bra);
  }

  /**
   * Credit spread sensitivity ratios of earlier quarters that are reused instead of recalculated,
   * by currency.
   */
  public Map<String, ReusedCssr> reusedCssr() {
    return Collections.unmodifiableMap(parts.reusedCssr);
  }

  /** The undertaking's justification of each simplification, by finding code. */
  public Map<String, String> justifications() {
    return Collections.unmodifiableMap(parts.justifications);
  }

  public List<Acceptance> acceptances() {
    return Collections.unmodifiableList(parts.acceptances);
  }

  /**
   * Totals from the undertaking's other records that the tables must match, by the keys of {@link
   * Totals}.
   */
  public Map<String, Double> controlTotals() {
    return Collections.unmodifiableMap(parts.controlTotals);
  }

  /** The last approved close, if a ledger supplied one. */
  public Optional<LastQuarter> lastQuarter() {
    return Optional.ofNullable(parts.lastQuarter);
  }

  /**
   * The table-like files in its folder that were not read, and the unread columns that seem to
   * matter.
   */
  public List<Unread> unread() {
    return parts.unread;
  }

  public boolean elects(Election election) {
    return parts.elections.contains(election);
  }

  /** The stated authorisation. If there is none, the close infers it from the lines of business. */
  public Optional<Authorisation> authorisation() {
    return Optional.ofNullable(parts.authorisation);
  }

  public Optional<LiabilityModel> liabilityModel() {
    return Optional.ofNullable(parts.liabilityModel);
  }

  /** A table's rows; empty if the case has no such table. */
  @SuppressWarnings("unchecked") // The builder puts rows only under a key of their own type.
  public <T> Rows<T> rows(CaseTable<T> table) {
    Rows<T> rows = (Rows<T>) parts.tables.get(table);
    return rows != null ? rows : Rows.inMemory(table.name(), List.of());
  }

  public Rows<Asset> assets() {
    return rows(CaseTable.ASSETS);
  }

  public Rows<Group> groups() {
    return rows(CaseTable.GROUPS);
  }

  public Rows<CashFlow> cashFlows() {
    return rows(CaseTable.CASH_FLOWS);
  }

  /**
   * Whether the case must state this item, unless given figures replace everything that uses it.
   */
  public boolean needs(Item item) {
    Predicate<Predicate<Line>> writes =
        test -> groups().items().stream().map(Group::line).anyMatch(test);
    return switch (item) {
      case SYMMETRIC_ADJUSTMENT, OTHER_ASSETS, OTHER_LIABILITIES, TAX_RATE, TAX_BASE_EQUITY -> true;
      case EARNED_PREMIUM_LIFE, PREVIOUS_EARNED_PREMIUM_LIFE ->
          groups().size() == 0 || writes.test(line -> !line.isNonLife());
      case EARNED_PREMIUM_UNIT_LINKED, PREVIOUS_EARNED_PREMIUM_UNIT_LINKED, EXPENSES_UNIT_LINKED ->
          writes.test(line -> line == Line.UNIT_LINKED);
      case EARNED_PREMIUM_NON_LIFE, PREVIOUS_EARNED_PREMIUM_NON_LIFE ->
          writes.test(Line::isNonLife);
      default -> false;
    };
  }

  /** The EIOPA sets from which spreads are estimated if the case has no spreads table. */
  public Optional<EarlierSets> earlierSets() {
    return Optional.ofNullable(parts.earlierSets);
  }

  /**
   * The EIOPA set that lends its reference portfolios and long-term average spreads to the
   * stresses, where the market tables lack them. No figure of a close rests on it.
   */
  public Optional<Publication> portfolioSet() {
    return Optional.ofNullable(parts.portfolioSet);
  }

  /**
   * Whether the published risk-corrected spreads are rebuilt from model bonds, so that a stress can
   * move them. Meant for Ballast's own stresses.
   */
  public boolean isAnchored() {
    return parts.anchored;
  }

  /**
   * Whether an analysis made it from another case, so that its rows are no longer those of an
   * export.
   */
  public boolean isDerived() {
    return parts.derived;
  }

  public Rows<Given> given() {
    return rows(CaseTable.GIVEN);
  }

  /** Whether the given table has this figure, on any basis. Meant for Ballast's own use. */
  public boolean gives(String id) {
    return given().view(GIVEN_IDS).contains(id);
  }

  /**
   * Whether the given table has this figure or any part of it, on any basis. Meant for Ballast's
   * own use.
   */
  public boolean givesWithin(String id) {
    String next = given().view(GIVEN_IDS).ceiling(id + ".");
    return gives(id) || (next != null && next.startsWith(id + "."));
  }

  public Rows<Quote> spreads() {
    return rows(CaseTable.SPREADS);
  }

  /**
   * The id or the path of the regime that the case names. Such a file may change parameters only.
   */
  public Optional<String> regime() {
    return Optional.ofNullable(parts.regime);
  }

  public FilingOptions filing() {
    return parts.filing;
  }

  public Settings settings() {
    return parts.settings;
  }

  /** The columns and keys in its files that were not read. */
  public List<Location> ignoredInputs() {
    return parts.ignoredInputs;
  }

  /** The key of a currency's exchange rate in the case. */
  public static String exchangeRateKey(String currency) {
    return "market.fx." + currency;
  }

  /** Collects a case's parts. Nothing is validated until the finished case is checked. */
  public static final class Builder {
    private final Undertaking undertaking;
    private LocalDate date;
    private Publication market;
    private final Map<Item, Double> items = new EnumMap<>(Item.class);
    private final Map<Permission, LocalDate> permissions = new EnumMap<>(Permission.class);
    private final Map<String, Double> exchangeRates = new TreeMap<>();
    private final Map<String, String> standInCurves = new TreeMap<>();
    private final Map<String, Bra> bra = new TreeMap<>();
    private final Map<String, ReusedCssr> reusedCssr = new TreeMap<>();
    private final Map<String, String> justifications = new TreeMap<>();
    private final List<Acceptance> acceptances = new ArrayList<>();
    private final Map<String, Double> controlTotals = new TreeMap<>();
    private @Nullable LastQuarter lastQuarter;
    private AppliedStress stress = AppliedStress.NONE;
    private @Nullable LocalDate projectedFrom;
    private Movements movements = Movements.NONE;
    private List<Unread> unread = List.of();
    private final Set<Election> elections = EnumSet.noneOf(Election.class);
    private final Map<CaseTable<?>, Rows<?>> tables = new HashMap<>();
    private @Nullable Authorisation authorisation;
    private @Nullable LiabilityModel liabilityModel;
    private Settings settings = new Settings(Source.inMemory("case"), Map.of());
    private List<Location> ignoredInputs = List.of();

    private FilingOptions filing = FilingOptions.DEFAULTS;
    private @Nullable String regime;
    private @Nullable EarlierSets earlierSets;
    private @Nullable Publication portfolioSet;
    private boolean anchored;
    private boolean derived;

    private Builder(Undertaking undertaking, LocalDate date, Publication market) {
      this.undertaking = undertaking;
      this.date = date;
      this.market = market;
    }

    public Builder set(Item item, double value) {
      items.put(item, value);
      return edited();
    }

    public Builder set(Permission permission, LocalDate day) {
      permissions.put(permission, day);
      return edited();
    }

    public Builder exchangeRate(String currency, double rate) {
      exchangeRates.put(Codes.currency(currency), rate);
      return edited();
    }

    public Builder standInCurve(String currency, String published) {
      standInCurves.put(Codes.currency(currency), Codes.currency(published));
      return edited();
    }

    public Builder bra(String currency, Bra request) {
      bra.put(Codes.currency(currency), request);
      return edited();
    }

    public Builder reusedCssr(String currency, ReusedCssr ratio) {
      reusedCssr.put(Codes.currency(currency), ratio);
      return edited();
    }

    /** Moves the case to another publication, and to its date. */
    public Builder market(Publication publication) {
      market = publication;
      date = publication.date();
      return this;
    }

    /** Copies another case's assets, asset cash flows and derivatives, and the curves they need. */
    public Builder assetsOf(Case other) {
      standInCurves.putAll(other.standInCurves());
      return take(other, CaseTable.ASSETS)
          .take(other, CaseTable.LOOK_THROUGH)
          .take(other, CaseTable.ASSET_FLOWS)
          .take(other, CaseTable.DERIVATIVES);
    }

    /**
     * Copies another case's groups, cash flows, model results, reinsurance and underwriting tables.
     */
    public Builder liabilitiesOf(Case other) {
      CaseTable.UNDERWRITING.forEach(table -> take(other, table));
      return take(other, CaseTable.GROUPS)
          .take(other, CaseTable.CASH_FLOWS)
          .take(other, CaseTable.MODEL_RESULTS)
          .take(other, CaseTable.REINSURANCE)
          .take(other, CaseTable.CEDED);
    }

    public Builder justify(String findingCode, String justification) {
      justifications.put(findingCode, justification);
      return edited();
    }

    /**
     * Says why the inputs at these places are right, although they draw the doubt with this code.
     */
    public Builder accept(String code, List<String> places, String reason) {
      acceptances.add(new Acceptance(code, places, reason));
      return edited();
    }

    /**
     * Sets a total that a table must match, under a key such as {@code assets.market_value} or
     * {@code cashflows.rows}.
     */
    public Builder controlTotal(String key, double total) {
      controlTotals.put(key, total);
      return edited();
    }

    /** Meant for Ballast's own stresses. */
    public Builder stress(AppliedStress applied) {
      stress = applied;
      return this;
    }

    /** Moves the case to a later day's assumed market. Meant for Ballast's own projection. */
    public Builder projectedTo(Publication assumed) {
      projectedFrom = Objects.requireNonNullElse(projectedFrom, date);
      // The projection values every group from cash flows.
      liabilityModel = null;
      return market(assumed);
    }

    /**
     * Moves the case to a day, on the market of a publication of that day or an earlier one. Meant
     * for Ballast's own analyses.
     */
    public Builder marketOn(LocalDate day, Publication publication, LocalDate publishedOn) {
      projectedFrom = publishedOn;
      return market(publication.dated(day));
    }

    /**
     * Marks the case as made from another, so that it is not checked as an export. Meant for
     * Ballast's own analyses.
     */
    public Builder derived() {
      derived = true;
      return this;
    }

    /**
     * Copies what another case's VA is derived from, besides its market and tables. Meant for
     * Ballast's own analyses.
     */
    public Builder vaInputsOf(Case other) {
      earlierSets = other.parts.earlierSets;
      portfolioSet = other.parts.portfolioSet;
      bra.clear();
      bra.putAll(other.bra());
      reusedCssr.clear();
      reusedCssr.putAll(other.reusedCssr());
      items.remove(Item.AR5);
      other.item(Item.AR5).ifPresent(value -> items.put(Item.AR5, value));
      return take(other, CaseTable.SPREADS);
    }

    /** Meant for Ballast's own analyses. */
    public Builder withoutEarlierSets() {
      earlierSets = null;
      return this;
    }

    /** Says what brought cash in since the last close. Meant for Ballast's own case reader. */
    public Builder movements(Movements stated) {
      movements = stated;
      return this;
    }

    /** Meant for Ballast's own ledger. */
    public Builder lastQuarter(LastQuarter quarter) {
      lastQuarter = quarter;
      return this;
    }

    /** Meant for Ballast's own case reader. */
    public Builder unread(List<Unread> inputs) {
      unread = List.copyOf(inputs);
      return this;
    }

    public Builder elect(Election election) {
      elections.add(election);
      return edited();
    }

    public Builder authorisation(Authorisation kind) {
      authorisation = kind;
      return edited();
    }

    /** Sets the liability model, overriding any that the service loader finds. */
    public Builder liabilityModel(LiabilityModel model) {
      liabilityModel = model;
      return this;
    }

    public <T> Builder rows(CaseTable<T> table, List<T> list) {
      return rows(table, Rows.inMemory(table.name(), list));
    }

    public <T> Builder rows(CaseTable<T> table, Rows<T> rows) {
      tables.put(table, rows);
      return this;
    }

    /** Sets the filing options. Meant for Ballast's own case reader. */
    public Builder filing(FilingOptions options) {
      filing = options;
      return this;
    }

    /** Chooses the set of templates to fill, overriding the default for the reference date. */
    public Builder templates(TemplateSet set) {
      return filing(filing.withSet(set));
    }

    public Builder regime(String idOrPath) {
      regime = idOrPath;
      return this;
    }

    public Builder assets(List<Asset> list) {
      return rows(CaseTable.ASSETS, list);
    }

    public Builder assets(Rows<Asset> rows) {
      return rows(CaseTable.ASSETS, rows);
    }

    public Builder groups(List<Group> list) {
      return rows(CaseTable.GROUPS, list);
    }

    public Builder groups(Rows<Group> rows) {
      return rows(CaseTable.GROUPS, rows);
    }

    public Builder cashFlows(List<CashFlow> list) {
      return rows(CaseTable.CASH_FLOWS, list);
    }

    public Builder cashFlows(Rows<CashFlow> rows) {
      return rows(CaseTable.CASH_FLOWS, rows);
    }

    public Builder spreads(List<Quote> list) {
      return rows(CaseTable.SPREADS, list);
    }

    public Builder spreads(Rows<Quote> rows) {
      return rows(CaseTable.SPREADS, rows);
    }

    /** Lets spreads be estimated from last month's set and that of December 2015. */
    public Builder earlierSets(Publication previous, Publication december2015) {
      earlierSets = new EarlierSets(previous, december2015);
      return this;
    }

    /**
     * Names an EIOPA set with reference portfolios, for the stresses on market tables from 2027.
     */
    public Builder portfolioSet(Publication set) {
      portfolioSet = set;
      return this;
    }

    /** Meant for Ballast's own stresses. */
    public Builder anchored() {
      anchored = true;
      return this;
    }

    public Builder given(List<Given> list) {
      return rows(CaseTable.GIVEN, list);
    }

    public Builder given(Rows<Given> rows) {
      return rows(CaseTable.GIVEN, rows);
    }

    /**
     * Records the file from which the values set so far were read. Meant for Ballast's own case
     * reader.
     */
    public Builder readFrom(Settings file, List<Location> ignored) {
      settings = file;
      ignoredInputs = List.copyOf(ignored);
      return this;
    }

    public Case build() {
      return new Case(this);
    }

    /** Once a program has changed a value, the trace must no longer cite the file for it. */
    private Builder edited() {
      settings = new Settings(Source.inMemory("case"), Map.of());
      return this;
    }

    private <T> Builder take(Case other, CaseTable<T> table) {
      return rows(table, other.rows(table));
    }

    private Builder copy() {
      Builder copy = new Builder(undertaking, date, market);
      copy.regime = regime;
      copy.filing = filing;
      copy.earlierSets = earlierSets;
      copy.portfolioSet = portfolioSet;
      copy.anchored = anchored;
      copy.derived = derived;
      copy.items.putAll(items);
      copy.permissions.putAll(permissions);
      copy.exchangeRates.putAll(exchangeRates);
      copy.standInCurves.putAll(standInCurves);
      copy.bra.putAll(bra);
      copy.reusedCssr.putAll(reusedCssr);
      copy.justifications.putAll(justifications);
      copy.acceptances.addAll(acceptances);
      copy.controlTotals.putAll(controlTotals);
      copy.lastQuarter = lastQuarter;
      copy.stress = stress;
      copy.projectedFrom = projectedFrom;
      copy.unread = unread;
      copy.movements = movements;
      copy.elections.addAll(elections);
      copy.tables.putAll(tables);
      copy.authorisation = authorisation;
      copy.liabilityModel = liabilityModel;
      return copy.readFrom(settings, ignoredInputs);
    }
  }
}
