package dev.ballast.filing.lists;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Description;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Particulars;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.Valuation;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * S.06.02, the list of assets, and the ECB's variant of it. Annex II of Implementing Regulation
 * (EU) 2023/894 says where each column applies.
 */
public final class AssetList extends InstrumentList<Asset> {
  private static final String NOT_APPLICABLE = "x0";
  private static final String BONDS = "[1256].";
  private static final String SHARES = "[34].";
  private static final String NO_CUSTODIAN = "[89].|7[15]|09";
  private static final String WITHOUT_UNITS = "71|09|9.";
  private static final String EARNS_INTEREST = "[12568].|7[3459]";
  private static final String WITH_ISSUER = Use.except("7[15]|09|9.|8[78]");
  private static final String RATED = "[12568].|7[2-9]";
  private static final Map<String, String> POOLS =
      Map.of("87", "Loans to AMSB members", "88", "Loans to other natural persons");
  private static final Map<String, String> OWN_COLUMNS =
      Map.of("C0200", "issuer", "C0280", "currency", "C0290", "cic");

  /** Two kinds of answer in the template say more than Ballast's own columns can hold. */
  private static final String AFTER_BREXIT = "(?i).*(:x11[56]|after brexit).*";

  private static final String STEP_WITHOUT_RATING = "(?i)[23][ab].*|.*(:x3[012]|due to).*";

  /** NACE 2.1 has a point after the section's letter, which NACE 2 has not. */
  private static final String NEW_NACE = "(?:.*s2c_NC:)?[A-V]\\..*";

  private final Durations durations;
  private final boolean bothEditions;
  private final Set<String> withRows = new HashSet<>();
  private final Set<String> withReport = new HashSet<>();

  private AssetList(Valuation valuation, Taxonomy taxonomy, Form form) {
    super(valuation.context(), taxonomy, form, ListColumn.OF_ASSETS);
    this.durations = new Durations(valuation);
    this.bothEditions = has("C0235");
    context.subject().assets().items().forEach(asset -> withRows.add(asset.fund()));
    context
        .subject()
        .rows(CaseTable.LOOK_THROUGH)
        .items()
        .forEach(report -> withReport.add(report.fund()));
  }

  public static Listing of(Valuation valuation, Taxonomy taxonomy, Form form) {
    Rows<Asset> held = ReportedAssets.of(valuation.context().subject());
    return held.items().stream().allMatch(asset -> asset.cic().isEmpty())
        ? withoutCodes(form, "assets")
        : new AssetList(valuation, taxonomy, form).list(held);
  }

  @Override
  String id(Asset asset) {
    return asset.id();
  }

  @Override
  String cic(Asset asset) {
    return asset.cic();
  }

  @Override
  Description description(Asset asset) {
    return asset.description();
  }

  @Override
  String heading(String code) {
    return code.equals("C0230") && !has("C0235")
        ? "nace_2_1"
        : OWN_COLUMNS.getOrDefault(code, super.heading(code));
  }

  @Override
  Use use(String code) {
    return switch (code) {
      case "C0060",
          "C0100",
          "C0120",
          "C0150",
          "C0293",
          "C0294",
          "C0295",
          "C0296",
          "C0297",
          "C0300" ->
          Use.ALWAYS;
      case "C0110" -> Use.only(Use.except("8.|7[15]|95|09"));
      case "C0121" -> new Use(Use.except(NO_CUSTODIAN), NEVER);
      case "C0130", "C0370" -> new Use(Use.except(WITHOUT_UNITS + "|[78]."), NEVER);
      case "C0140", "C0380" -> new Use(Use.except(WITHOUT_UNITS), NEVER);
      case "C0160" -> new Use(Use.except("[78]."), Use.except("09"));
      case "C0180" -> new Use(ANY, EARNS_INTEREST);
      case "C0190" -> new Use(Use.except("7[15]|95"), Use.except("7[15]|95|09"));
      case "C0200" -> Use.only(Use.except("7[15]|09|9."));
      case "C0210", "C0230", "C0235", "C0240", "C0250" -> new Use(WITH_ISSUER, NEVER);
      case "C0270" -> Use.only(WITH_ISSUER);
      case "C0280" -> Use.only(Use.except("8[78]|75|09|95"));
      case "C0292" -> Use.only("4.");
      case "C0310" -> Use.only(SHARES);
      case "C0340" -> new Use(ANY, RATED);
      case "C0360" -> new Use("[12456].", BONDS + "|42");
      case "C0390" -> Use.only("[12568].|7[49]");
      case "EC0231" -> new Use(ANY, "8.");
      case "EC0271" -> new Use("4.", NEVER);
      case "EC0291" -> Use.only("[12356].");
      case "EC0381" -> new Use(ANY, "8.");
      default -> Use.OPTIONAL;
    };
  }

  @Override
  boolean isNeeded(String code, Asset asset, String listedAs) {
    return switch (code) {
      case "C0130" ->
          is(category(asset), SHARES) && value("C0140", asset, category(asset)).isEmpty();
      case "C0140" -> !is(category(asset), SHARES) && !isByQuantity(asset, category(asset));
      case "C0230" -> !bothEditions || value("C0235", asset, category(asset)).isEmpty();
      case "C0330" -> !value("C0320", asset, category(asset)).isEmpty();
      // The ECB has these from its own database of securities, if there is an ISIN.
      case "EC0231" -> !Identifiers.isIsin(listedAs) && is(category(asset), "[12356].");
      case "EC0271" -> !Identifiers.isIsin(listedAs);
      case "EC0381" -> !Identifiers.isIsin(listedAs) && is(category(asset), BONDS);
      default -> false;
    };
  }

  @Override
  Optional<String> text(String code, String text, Asset asset) {
    return switch (code) {
      case "C0121", "C0210", "C0250" -> identifiers.entity(text, false);
      default -> Optional.of(text);
    };
  }

  @Override
  String value(String code, Asset asset, String category) {
    String stated = asset.description().get(code);
    return switch (code) {
      case "C0060" -> or(stated, GENERAL);
      case "C0090" -> unitLinked(asset.unitLinked());
      case "C0110" -> is(category, "9.") ? or(asset.country(), stated) : stated;
      case "C0120" -> is(category, NO_CUSTODIAN) ? "No custodian" : stated;
      case "C0130" -> isByQuantity(asset, category) ? stated : "";
      case "C0140" -> isByQuantity(asset, category) ? "" : or(number(par(asset, category)), stated);
      case "C0145" -> !is(category, SHARES) ? NOT_APPLICABLE : asset.longTerm() ? "x341" : "x342";
      case "C0170" -> number(context.value(asset));
      case "C0180" -> or(stated, paysNoCoupon(asset) ? "0" : "");
      case "C0190" -> POOLS.getOrDefault(category, stated);
      case "C0200" ->
          POOLS.getOrDefault(
              category, asset.issuer().equals(Asset.UNNAMED_BANK) ? "" : asset.issuer());
      case "C0230" -> !bothEditions ? newSector(asset) : is(stated, NEW_NACE) ? "" : stated;
      case "C0235" -> newSector(asset);
      case "C0240" -> asset.issuerGroup().equals(asset.issuer()) ? stated : asset.issuerGroup();
      case "C0270" ->
          asset.country().isEmpty() || is(stated, AFTER_BREXIT) ? stated : asset.country();
      case "C0280" -> asset.currency();
      case "C0290" -> asset.cic();
      case "C0292" ->
          or(
              stated,
              withReport.contains(asset.id())
                  ? "full"
                  : !withRows.contains(asset.id()) && isType2(asset) ? "equity-type-2" : "");
      case "C0293" ->
          or(
              stated,
              asset.sector() == Sector.NON_FINANCIAL || is(category, "[149].|7[15]|8[678]|09")
                  ? NOT_APPLICABLE
                  : "");
      case "C0294" -> is(category, "1[34]") ? stated : NOT_APPLICABLE;
      case "C0296", "C0297" -> or(stated, is(category, "9[^5]") ? "" : NOT_APPLICABLE);
      case "C0300" -> infrastructure(asset, category, stated);
      case "C0310" -> participation(asset, category, stated);
      case "C0320" -> or(stated, is(category, "[12568].") ? asset.quality().rating() : "");
      case "C0340" ->
          is(category, RATED) && !is(stated, STEP_WITHOUT_RATING) ? step(asset.quality()) : stated;
      case "C0360" ->
          !stated.isEmpty()
              ? stated
              : number(asset.duration() == null ? durations.of(asset) : asset.duration());
      case "C0370" ->
          isByQuantity(asset, category)
              ? or(stated, number(clean(asset, category) / asset.description().number("C0130")))
              : "";
      case "C0380" ->
          isByQuantity(asset, category)
              ? ""
              : or(stated, number(clean(asset, category) / par(asset, category)));
      case "C0390" -> asset.maturity() == null ? stated : asset.maturity().toString();
      default -> stated;
    };
  }

  private static String category(Asset asset) {
    return asset.cic().substring(2);
  }

  /**
   * The template takes a quantity or a par amount, never both. Shares prefer the one, and debt the
   * other.
   */
  private boolean isByQuantity(Asset asset, String category) {
    return !asset.description().get("C0130").isEmpty()
        && !is(category, "[78].")
        && (is(category, SHARES) || Double.isNaN(par(asset, category)));
  }

  /** The nominal amount of an account at a bank is its balance. */
  private double par(Asset asset, String category) {
    double nominal = ReportedAssets.nominal(context, asset);
    return Double.isNaN(nominal)
            && category.equals("72")
            && asset.description().get("C0140").isEmpty()
        ? clean(asset, category)
        : nominal;
  }

  /** The value without accrued interest; NaN if there should be some, and it is not known. */
  private double clean(Asset asset, String category) {
    boolean none =
        asset.description().get("C0180").isEmpty()
            && (paysNoCoupon(asset) || !is(category, EARNS_INTEREST));
    return context.value(asset) - (none ? 0 : asset.description().number("C0180"));
  }

  private static boolean paysNoCoupon(Asset asset) {
    BondTerms terms = asset.terms();
    return terms != null && terms.coupon() == 0;
  }

  private static boolean isType2(Asset asset) {
    return asset.assetClass() == AssetClass.FUND
        || asset.assetClass() == AssetClass.BY_CIC
        || asset.assetClass() == AssetClass.EQUITY_TYPE_2;
  }

  private String newSector(Asset asset) {
    String other = asset.description().get("C0230");
    return or(asset.description().get("C0235"), is(other, NEW_NACE) ? other : "");
  }

  private String infrastructure(Asset asset, String category, String stated) {
    return or(
        stated,
        asset.infrastructure() == Infrastructure.NONE && is(category, "7.|8[678]") ? "no" : "");
  }

  /**
   * The Regulation numbers the two kinds by their look-through, but the taxonomy's labels go by
   * whether it is a fund.
   */
  private String participation(Asset asset, String category, String stated) {
    if (!asset.strategic() && asset.particulars().participation() == Particulars.Participation.NO) {
      return "x16";
    }
    boolean named =
        stated.startsWith("Participation ") || stated.endsWith(":x98") || stated.endsWith(":x99");
    return named ? stated : is(category, "4.") ? "x99" : "x98";
  }
}
