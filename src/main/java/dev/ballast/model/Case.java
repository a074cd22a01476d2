package dev.ballast.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one close reads besides the law. Immutable, and safe to share between threads.
 */
public final class Case {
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

  /** Reporting currency per unit of each other currency. */
  public Map<String, Double> exchangeRates() {
    return Collections.unmodifiableMap(parts.exchangeRates);
  }

  public Map<String, Bra> bra() {
    return Collections.unmodifiableMap(parts.bra);
  }

  /** By currency, the ratios of earlier quarters that are kept in place of new ones. */
  public Map<String, ReusedCssr> reusedCssr() {
    return Collections.unmodifiableMap(parts.reusedCssr);
  }

  /** The undertaking's justification of each simplification, by finding code. */
  public Map<String, String> justifications() {
    return Collections.unmodifiableMap(parts.justifications);
  }

  public Rows<Asset> assets() {
    return parts.assets;
  }

  public Rows<Group> groups() {
    return parts.groups;
  }

  public Rows<CashFlow> cashFlows() {
    return parts.cashFlows;
  }

  /** The sets from which spreads are estimated where the case has none. */
  public Optional<EarlierSets> earlierSets() {
    return Optional.ofNullable(parts.earlierSets);
  }

  public Rows<Given> given() {
    return parts.given;
  }

  public Rows<Quote> spreads() {
    return parts.spreads;
  }

  /**
   * The id or the path of the regime that the case names. Such a file may change parameters only.
   */
  public Optional<String> regime() {
    return Optional.ofNullable(parts.regime);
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

  /** Collects a case's parts. Nothing is checked until the case is. */
  public static final class Builder {
    private final Undertaking undertaking;
    private LocalDate date;
    private Publication market;
    private final Map<Item, Double> items = new EnumMap<>(Item.class);
    private final Map<Permission, LocalDate> permissions = new EnumMap<>(Permission.class);
    private final Map<String, Double> exchangeRates = new TreeMap<>();
    private final Map<String, Bra> bra = new TreeMap<>();
    private final Map<String, ReusedCssr> reusedCssr = new TreeMap<>();
    private final Map<String, String> justifications = new TreeMap<>();
    private Rows<Asset> assets = Rows.inMemory("assets", List.of());
    private Rows<Group> groups = Rows.inMemory("liabilities", List.of());
    private Rows<CashFlow> cashFlows = Rows.inMemory("cashflows", List.of());
    private Rows<Quote> spreads = Rows.inMemory("spreads", List.of());
    private Rows<Given> given = Rows.inMemory("given", List.of());
    private Settings settings = new Settings(Source.inMemory("case"), Map.of());
    private List<Location> ignoredInputs = List.of();

    private @Nullable String regime;
    private @Nullable EarlierSets earlierSets;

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

    /** Takes all that another case says of its investments. */
    public Builder assetsOf(Case other) {
      return assets(other.assets());
    }

    /** Takes all that another case says of its insurance obligations. */
    public Builder liabilitiesOf(Case other) {
      return groups(other.groups()).cashFlows(other.cashFlows());
    }

    public Builder justify(String findingCode, String justification) {
      justifications.put(findingCode, justification);
      return edited();
    }

    public Builder regime(String idOrPath) {
      regime = idOrPath;
      return this;
    }

    public Builder assets(List<Asset> list) {
      return assets(Rows.inMemory("assets", list));
    }

    public Builder assets(Rows<Asset> rows) {
      assets = rows;
      return this;
    }

    public Builder groups(List<Group> list) {
      return groups(Rows.inMemory("liabilities", list));
    }

    public Builder groups(Rows<Group> rows) {
      groups = rows;
      return this;
    }

    public Builder cashFlows(List<CashFlow> list) {
      return cashFlows(Rows.inMemory("cashflows", list));
    }

    public Builder cashFlows(Rows<CashFlow> rows) {
      cashFlows = rows;
      return this;
    }

    public Builder spreads(List<Quote> list) {
      return spreads(Rows.inMemory("spreads", list));
    }

    public Builder spreads(Rows<Quote> rows) {
      spreads = rows;
      return this;
    }

    /** Lets spreads be estimated from last month's set and that of December 2015. */
    public Builder earlierSets(Publication previous, Publication december2015) {
      earlierSets = new EarlierSets(previous, december2015);
      return this;
    }

    public Builder given(List<Given> list) {
      return given(Rows.inMemory("given", list));
    }

    public Builder given(Rows<Given> rows) {
      given = rows;
      return this;
    }

    /** Says which file the single values set so far were read from. For Ballast's own reader. */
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

    private Builder copy() {
      Builder copy = new Builder(undertaking, date, market);
      copy.regime = regime;
      copy.earlierSets = earlierSets;
      copy.items.putAll(items);
      copy.permissions.putAll(permissions);
      copy.exchangeRates.putAll(exchangeRates);
      copy.bra.putAll(bra);
      copy.reusedCssr.putAll(reusedCssr);
      copy.justifications.putAll(justifications);
      return copy.assets(assets)
          .groups(groups)
          .cashFlows(cashFlows)
          .spreads(spreads)
          .given(given)
          .readFrom(settings, ignoredInputs);
    }
  }
}
