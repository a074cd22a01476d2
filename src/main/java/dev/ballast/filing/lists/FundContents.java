package dev.ballast.filing.lists;

import dev.ballast.facts.ReportingMeasure;
import dev.ballast.facts.TemplateDuty;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.model.TemplateRows;
import dev.ballast.regime.Topic;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** S.06.03: what each fund holds, by category of asset, country and currency. */
public final class FundContents {
  private static final List<String> COLUMNS =
      List.of("C0100", "C0010", "C0030", "C0040", "C0050", "C0060");
  private static final String FUNDS = "x177";
  private static final String OTHER = "x179";
  private static final String LIABILITIES = "x195";
  private static final String UNKNOWN_COUNTRY = "s2c_GA:AA";

  /** The members by the third character of a CIC code. Equity has two. */
  private static final Map<Character, String> CATEGORIES =
      Map.ofEntries(
          Map.entry('1', "x175"),
          Map.entry('2', "x176"),
          Map.entry('4', FUNDS),
          Map.entry('5', "x136"),
          Map.entry('6', "x18"),
          Map.entry('7', "x186"),
          Map.entry('8', "x81"),
          Map.entry('9', "x115"),
          Map.entry('A', "x34"),
          Map.entry('B', "x201"),
          Map.entry('C', "x202"),
          Map.entry('D', "x150"),
          Map.entry('E', "x33"),
          Map.entry('F', "x25"));

  private record Part(String category, String country, String currency) {}

  private static final Part UNIDENTIFIED = new Part(FUNDS, UNKNOWN_COUNTRY, "s2c_CU:x0");

  private final CloseContext context;
  private final Map<String, String> countries;
  private final Map<String, Rows<Asset>> assets;
  private final Map<String, Rows<Derivative>> derivatives;

  private FundContents(CloseContext context, Map<String, String> countries) {
    this.context = context;
    this.countries = countries;
    this.assets = context.subject().assets().by(Asset::fund);
    this.derivatives = context.subject().rows(CaseTable.DERIVATIVES).by(Derivative::fund);
  }

  public static Listing of(CloseContext context, Taxonomy taxonomy, Form form) {
    Rows<Asset> funds = ReportedAssets.of(context.subject()).where(ReportedAssets::isFund);
    if (funds.isEmpty()) {
      return new Listing(List.of(), List.of());
    }
    FormTable table = form.tables().get(0);
    return new FundContents(
            context, taxonomy.list(table.points().get(table.indexOf("C0040")).list()))
        .list(funds, table);
  }

  private Listing list(Rows<Asset> funds, FormTable table) {
    Gaps gaps = new Gaps(table.template());
    Identifiers identifiers = new Identifiers();
    Map<String, Map<Part, Double>> contents = new LinkedHashMap<>();
    List<Integer> unidentified = new ArrayList<>();
    for (int i = 0; i < funds.size(); i++) {
      Asset fund = funds.get(i);
      int index = i;
      Map<Part, Double> parts = new LinkedHashMap<>();
      open(fund, 1, parts);
      if (parts.containsKey(UNIDENTIFIED)) {
        unidentified.add(i);
      }
      identifiers
          .of(fund.id(), fund.description())
          .ifPresentOrElse(
              id ->
                  parts.forEach(
                      (part, amount) ->
                          contents
                              .computeIfAbsent(id, key -> new LinkedHashMap<>())
                              .merge(part, amount, Double::sum)),
              () ->
                  gaps.add(
                      "leaves out the funds whose type of code is unknown",
                      () -> funds.at(index, "id_type")));
    }
    double share =
        contents.values().stream().mapToDouble(parts -> parts.getOrDefault(UNIDENTIFIED, 0.0)).sum()
            / funds.sum(context::value);
    TemplateDuty fuller =
        context
            .rules()
            .ask(
                Topic.TEMPLATES_DUE,
                "the look-through of funds",
                question ->
                    question.fact(
                        new ReportingMeasure(
                            "funds-identified",
                            Double.isNaN(share) ? 1 : Numbers.round(1 - share, 9))))
            .one(TemplateDuty.class)
            .fact();
    if (fuller.due()) {
      String fault = fuller.reason() + " Add rows with in_fund, or a TPT file, for";
      unidentified.stream()
          .sorted(Comparator.comparingDouble(index -> -context.value(funds.get(index))))
          .forEach(index -> gaps.add(fault, () -> funds.at(index, "")));
    }
    List<List<String>> rows = new ArrayList<>();
    contents.forEach(
        (id, parts) ->
            parts.forEach(
                (part, amount) -> {
                  String cents =
                      Listing.cents(part.category().equals(LIABILITIES) ? -amount : amount);
                  if (!cents.equals("0")) {
                    rows.add(
                        List.of(
                            Integer.toString(rows.size() + 1),
                            id,
                            "s2c_MC:" + part.category(),
                            part.country(),
                            part.currency(),
                            cents));
                  }
                }));
    return new Listing(
        rows.isEmpty()
            ? List.of()
            : List.of(new TemplateRows(table.code(), funds.source().file(), false, COLUMNS, rows)),
        gaps.sentences());
  }

  /**
   * Adds what a fund holds. Rows that exceed its value, by a day's lag in prices, are scaled down
   * to it.
   */
  private void open(Asset fund, double outerScale, Map<Part, Double> parts) {
    List<Asset> held = assets.containsKey(fund.id()) ? assets.get(fund.id()).items() : List.of();
    List<Derivative> contracts =
        derivatives.containsKey(fund.id()) ? derivatives.get(fund.id()).items() : List.of();
    double value = context.value(fund);
    double shown =
        held.stream().mapToDouble(context::value).sum()
            + contracts.stream().mapToDouble(Derivative::marketValue).sum();
    double scale = outerScale * (shown > value && shown > 0 ? value / shown : 1);
    for (Asset asset : held) {
      if (assets.containsKey(asset.id())
          || derivatives.containsKey(asset.id())
          || (ReportedAssets.isFund(asset) && asset.marketValue() >= 0)) {
        open(asset, scale, parts);
      } else {
        parts.merge(part(asset), scale * context.value(asset), Double::sum);
      }
    }
    contracts.forEach(
        row ->
            parts.merge(
                new Part(
                    CATEGORIES.getOrDefault(category(row), OTHER),
                    UNKNOWN_COUNTRY,
                    currency(row.currency())),
                scale * row.marketValue(),
                Double::sum));
    if (Numbers.round(value - shown, 0) > 0) {
      parts.merge(UNIDENTIFIED, outerScale * (value - shown), Double::sum);
    }
  }

  private Part part(Asset asset) {
    char category = ReportedAssets.category(asset);
    String country = "s2c_GA:" + asset.country();
    boolean listed =
        asset.cic().length() == 4
            ? !asset.cic().startsWith("XL") && !asset.cic().startsWith("XT")
            : asset.assetClass() == AssetClass.EQUITY_TYPE_1;
    boolean owed = asset.marketValue() < 0;
    return new Part(
        owed
            ? LIABILITIES
            : category != '3' ? CATEGORIES.getOrDefault(category, OTHER) : listed ? "x40" : "x41",
        !owed && category >= '7' && category <= '9'
            ? ""
            : countries.containsKey(country) ? country : UNKNOWN_COUNTRY,
        currency(asset.currency()));
  }

  /** The third character of a derivative's CIC code, or else the one that its terms imply. */
  private static char category(Derivative row) {
    String cic = row.description().get("C0380");
    Contract contract = row.contract();
    if (cic.length() == 4) {
      return Character.toUpperCase(cic.charAt(2));
    }
    if (contract instanceof Contract.EquityOption option) {
      return option.call() ? 'B' : 'C';
    }
    if (contract instanceof Contract.FxOption option) {
      return option.buy().currency().equals(row.currency()) ? 'B' : 'C';
    }
    if (contract instanceof Contract.Swaption option) {
      return option.payer() ? 'B' : 'C';
    }
    return contract == null
        ? '0'
        : contract instanceof Contract.Swap
            ? 'D'
            : contract instanceof Contract.FxForward ? 'E' : 'A';
  }

  private String currency(String code) {
    return code.equals(context.subject().undertaking().currency()) ? "s2c_CU:x1" : "s2c_CU:x2";
  }
}
