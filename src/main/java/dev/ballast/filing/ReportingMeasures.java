package dev.ballast.filing;

import dev.ballast.facts.BalanceSheetHeading;
import dev.ballast.facts.ReportingMeasure;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.filing.lists.ReportedAssets;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Derivatives;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the rules need to know of a close to say which templates are due. */
final class ReportingMeasures {
  private static final List<String> QUESTIONS =
      List.of(
          "life-business",
          "non-life-business",
          "life-risk",
          "composite",
          "va",
          "transitional",
          "matching-adjustment",
          "phase-in",
          "measures");
  private static final Set<BalanceSheetHeading> INVESTMENTS =
      EnumSet.range(BalanceSheetHeading.PROPERTY, BalanceSheetHeading.UNIT_LINKED);

  private final Case subject;
  private final Figures figures;
  private final List<ReportingMeasure> measures = new ArrayList<>();

  private ReportingMeasures(Case subject, Figures figures) {
    this.subject = subject;
    this.figures = figures;
  }

  /** A measure is left out where a given figure hides what it needs. */
  static List<ReportingMeasure> of(Case subject, Figures figures, Map<String, String> particulars) {
    ReportingMeasures known = new ReportingMeasures(subject, figures);
    QUESTIONS.forEach(name -> known.put(name, "yes".equals(particulars.get(name)) ? 1 : 0));
    known.put("simplified-perils", particulars.containsKey("simplified-perils") ? 1 : 0);
    known.risks();
    if (!subject.assets().isEmpty() && known.has(TemplateIds.TOTAL_ASSETS.of(Scope.WITH_VA))) {
      known.investments();
    }
    if (!subject.groups().isEmpty()
        && figures.isCalculated(LiabilityIds.BEST_ESTIMATE.of(Scope.WITH_VA))) {
      known.business();
    }
    return known.measures;
  }

  private void risks() {
    Map.of(
            "market-risk",
            ScrIds.MARKET,
            "default-risk",
            ScrIds.DEFAULT,
            "health-risk",
            ScrIds.HEALTH,
            "non-life-risk",
            ScrIds.NON_LIFE)
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(module -> has(module.getValue().of(Scope.WITH_VA)))
        .forEach(module -> put(module.getKey(), value(module.getValue())));
    double catastrophes =
        value(UnderwritingIds.CATASTROPHE) + value(UnderwritingIds.HEALTH_CATASTROPHE);
    // A module that is given may have catastrophe risk in it.
    if (catastrophes > 0
        || Stream.of(ScrIds.NON_LIFE, ScrIds.HEALTH)
            .map(module -> module.of(Scope.WITH_VA))
            .allMatch(id -> has(id) && (figures.isCalculated(id) || value(id) == 0))) {
      put("catastrophe-risk", catastrophes);
    }
  }

  private void investments() {
    double investments =
        INVESTMENTS.stream().mapToDouble(this::heading).sum()
            + value(TemplateIds.DERIVATIVE_ASSETS);
    // Both count wherever the balance sheet shows them, among the unit-linked assets too.
    Rows<Asset> held = ReportedAssets.of(subject);
    put("funds", share(value(held.where(ReportedAssets::isFund)), investments));
    put("structured-products", share(value(held.where(ReportedAssets::isStructured)), investments));
    put("participations", heading(BalanceSheetHeading.PARTICIPATIONS));
    put("deposits-to-cedants", heading(BalanceSheetHeading.DEPOSITS_TO_CEDANTS));
    put("derivatives", Derivatives.onBalanceSheet(subject).size());
  }

  private void business() {
    List<Group> abroad =
        subject.groups().items().stream()
            .filter(group -> !group.country().equals(subject.undertaking().country()))
            .toList();
    put("abroad", abroad.size());
    put("life-abroad", (double) abroad.stream().filter(group -> !group.line().isNonLife()).count());
    put(
        "non-life-abroad",
        (double) abroad.stream().filter(group -> group.line().isNonLife()).count());
    put(
        "motor-liability-abroad",
        (double) abroad.stream().filter(group -> group.line() == Line.MOTOR_LIABILITY).count());
    put(
        "reinsurance",
        subject.rows(CaseTable.REINSURANCE).size()
            + subject.rows(CaseTable.CATASTROPHE_REINSURANCE).size());
    put("recoverables", Math.max(ceded(true), ceded(false)));
    if (has(TemplateIds.TOTAL_LIABILITIES.of(Scope.WITH_VA))) {
      put("largest-currency", largestCurrency());
    }
  }

  /** The recoverables of the life or the non-life business, as a share of its best estimate. */
  private double ceded(boolean nonLife) {
    List<Group> groups =
        subject.groups().items().stream()
            .filter(group -> group.line().isNonLife() == nonLife)
            .toList();
    Set<String> names = groups.stream().map(Group::name).collect(Collectors.toSet());
    double recoverables =
        subject.rows(CaseTable.REINSURANCE).items().stream()
            .filter(cession -> names.contains(cession.group()))
            .mapToDouble(
                cession -> value(LiabilityIds.RECOVERABLE, cession.group(), cession.reinsurer()))
            .sum();
    return share(recoverables, groups.stream().mapToDouble(this::bestEstimate).sum());
  }

  /** Only the groups name a currency, so every other liability counts in the reporting currency. */
  private double largestCurrency() {
    double total = value(TemplateIds.TOTAL_LIABILITIES);
    Map<String, Double> foreign =
        subject.groups().items().stream()
            .filter(group -> !group.currency().equals(subject.undertaking().currency()))
            .collect(
                Collectors.groupingBy(
                    Group::currency, TreeMap::new, Collectors.summingDouble(this::bestEstimate)));
    double home = total - foreign.values().stream().mapToDouble(Double::doubleValue).sum();
    return share(foreign.values().stream().reduce(home, Math::max), total);
  }

  private double bestEstimate(Group group) {
    return value(LiabilityIds.GROUP_BEST_ESTIMATE, group.name());
  }

  private double value(Rows<Asset> assets) {
    return assets.sum(
        asset ->
            asset.currency().equals(subject.undertaking().currency())
                ? asset.marketValue()
                : asset.marketValue()
                    * subject.exchangeRates().getOrDefault(asset.currency(), 1.0));
  }

  private double heading(BalanceSheetHeading heading) {
    return value(TemplateIds.HEADING, Names.of(heading));
  }

  private static double share(double part, double whole) {
    return part == 0 ? 0 : whole == 0 ? 1 : Math.abs(part / whole);
  }

  private boolean has(FigureId id) {
    return figures.known(id).isPresent();
  }

  private double value(FigureKind kind, String... keys) {
    return value(kind.of(Scope.WITH_VA, keys));
  }

  private double value(FigureId id) {
    return figures.known(id).map(Figure::value).orElse(0.0);
  }

  private void put(String name, double value) {
    measures.add(new ReportingMeasure(name, value));
  }
}
