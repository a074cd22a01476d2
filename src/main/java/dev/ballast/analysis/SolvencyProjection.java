package dev.ballast.analysis;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bases;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solvency position in each year of the business plan, in the base case and under stress. */
final class SolvencyProjection {
  private static final String ID = "projection";
  private static final List<String> BASES = List.of(Bases.WITH_VA, Bases.WITHOUT_VA);

  private final BusinessPlan plan;
  private final AnalysisDraft draft;
  private final List<Exhibit> tables = new ArrayList<>();
  private final List<Exhibit> charts = new ArrayList<>();

  private SolvencyProjection(BusinessPlan plan, AnalysisDraft draft) {
    this.plan = plan;
    this.draft = draft;
  }

  /** {@code closes} holds the close under each stress that has one. */
  static void add(
      Stressed stressed,
      StressSet set,
      Map<Stress, Result> closes,
      AnalysisDraft draft,
      Workers workers) {
    BusinessPlan plan = set.businessPlan();
    SolvencyProjection projection = new SolvencyProjection(plan, draft);
    Map<String, Double> corrections = corrections(stressed, draft);
    List<Stress> stresses = new ArrayList<>(List.of(Stress.NONE));
    for (Stress stress : set.projected()) {
      if (closes.containsKey(stress)) {
        stresses.add(stress);
      } else {
        projection.leaveOut(stress, new Refusal("That stress has no close to start from."));
      }
    }
    List<Supplier<ProjectedPath>> paths =
        stresses.stream()
            .map(
                stress ->
                    Memo.once(
                        () ->
                            new ProjectedPath(
                                stressed,
                                stress,
                                closes.getOrDefault(stress, stressed.base()),
                                plan,
                                corrections)))
            .toList();
    workers.map(
        "Closing each year of the plan", paths.size(), i -> new Problems().attempt(paths.get(i)));
    ProjectedPath base = paths.get(0).get();

    if (plan.newBusiness().isEmpty()) {
      draft.report(
          Finding.note(
              "projection-in-run-off",
              "No new business is planned, so the projection is a run-off. For a going concern,"
                  + " give a business-plan in the file of --stresses."));
    }
    Double appetite = plan.riskAppetite();
    if (appetite != null) {
      draft.figure(ID + ".risk-appetite", appetite, Unit.RATE, "as the business plan states it");
    }
    for (int i = 0; i < paths.size(); i++) {
      try {
        projection.add(stresses.get(i), paths.get(i).get());
      } catch (Refusal refusal) {
        projection.leaveOut(stresses.get(i), refusal);
      }
    }
    projection.tables.add(projection.cash(base));
    draft
        .page()
        .chapter(
            "The years ahead",
            (plan.newBusiness().isEmpty()
                    ? "No new business is planned, so this is a run-off and not a going concern. "
                    : "The business plan is followed from today. ")
                + "Each year-end is a full close of the projected assets and liabilities, with and"
                + " without the VA."
                + (appetite == null
                    ? " No risk appetite is stated."
                    : " The risk appetite is an SCR ratio of " + Numbers.percent(appetite) + "."),
            Stream.concat(projection.tables.stream(), projection.charts.stream()).toList());
    draft
        .page()
        .chapter(
            "Assumptions of the projection",
            "The figures of the years ahead hold only as far as these do.",
            List.of(
                draft.words(
                    "Assumptions", ProjectionAssumptions.of(stressed, plan, corrections, draft))));
  }

  private void leaveOut(Stress stress, Refusal why) {
    draft.leftOut(
        List.of(ID + "." + stress.id()), "The projection under '" + stress.title() + "'", why);
  }

  /**
   * The bonds' yearly credit losses in each currency: their risk correction, or else their whole
   * spread today.
   */
  private static Map<String, Double> corrections(Stressed stressed, AnalysisDraft draft) {
    Map<String, Double> corrections = new TreeMap<>();
    for (String currency : new TreeSet<>(stressed.valuation().bonds().currencies())) {
      Rows<Bond> bonds = stressed.valuation().bonds().in(currency).where(AgedAssets::ages);
      if (bonds.isEmpty()) {
        continue;
      }
      try {
        corrections.put(currency, stressed.va().ownCorrection(currency));
      } catch (Refusal refusal) {
        if (refusal.isRuleFault()) {
          throw refusal;
        }
        corrections.put(
            currency,
            Math.max(
                bonds.sum(bond -> bond.asset().marketValue() * bond.spread())
                    / bonds.sum(bond -> bond.asset().marketValue()),
                0));
        draft.report(
            Finding.warning(
                "credit-losses-assumed",
                "In the projection, the bonds in "
                    + currency
                    + " lose their whole spread of today, because their risk correction is not"
                    + " known. "
                    + refusal.problems().get(0)));
      }
    }
    return corrections;
  }

  private void add(Stress stress, ProjectedPath path) {
    boolean base = stress.id().isEmpty();
    String prefix = base ? ID : ID + "." + stress.id();
    String title = base ? "Base case" : stress.title();
    List<ProjectedPath.YearEnd> ends = path.ends();
    Tabulation table =
        new Tabulation(
            base ? "Projection" : "Projection " + tables.size(),
            title,
            "Year",
            "Size of business",
            "Provisions",
            "Own funds",
            "SCR",
            "SCR ratio",
            "MCR ratio",
            "Own funds without VA",
            "SCR without VA",
            "Ratio without VA");
    for (int year = 0; year < ends.size(); year++) {
      Map<String, Figure> close = ends.get(year).close();
      for (Figure figure : close.values()) {
        String basis = figure.id().split("\\.", 2)[0];
        String id =
            BASES.contains(basis)
                ? basis + ".year-" + year + figure.id().substring(basis.length())
                : "year-" + year + "." + figure.id();
        draft.figure(
            prefix + "." + id,
            figure.value(),
            figure.unit(),
            "from a full close of the projected year-end");
      }
      List<Tabulation.Amount> cells =
          new ArrayList<>(
              List.of(
                  draft.figure(
                      prefix + ".year-" + year + ".business-left",
                      ends.get(year).size(),
                      Unit.RATE,
                      "the forward value of the benefits and expenses still due / their value"
                          + " today")));
      Stream.of(
              "with-va.technical-provisions",
              "with-va.own-funds.eligible-scr",
              "with-va.scr",
              "with-va.ratio.scr",
              "with-va.ratio.mcr",
              "without-va.own-funds.eligible-scr",
              "without-va.scr",
              "without-va.ratio.scr")
          .map(close::get)
          .forEach(
              figure ->
                  cells.add(
                      figure == null
                          ? Tabulation.Amount.NONE
                          : Tabulation.Amount.of(figure.value(), figure.unit())));
      table.add(year == 0 ? "Today" : "Year " + year, cells);
    }
    Exhibit.Listing listing = draft.table(table);
    tables.add(base ? listing.asHeadline() : listing);
    path.stop()
        .ifPresent(
            why ->
                draft.leftOut(
                    List.of(prefix),
                    "The projection"
                        + (base ? "" : " under '" + title + "'")
                        + " from year "
                        + ends.size(),
                    why));
    if (ends.size() > 1) {
      charts.add(chart(title, ends));
    }
    String where =
        base ? "In the base case of the projection" : "In the projection under '" + title + "'";
    warnOfBreach(where, ratios(ends, Bases.WITH_VA));
    for (int year = 0; year < ends.size(); year++) {
      Figure cover = ends.get(year).close().get("with-va.ratio.mcr");
      if (cover != null && cover.value() < 1) {
        draft.report(
            Finding.warning(
                base ? "projected-mcr-not-covered" : "stressed-mcr-not-covered",
                "%s, the MCR is not covered %s, at a ratio of %s%%."
                    .formatted(
                        where,
                        year == 0 ? "from the start" : "in year " + year,
                        Numbers.grouped(100 * cover.value(), 1))));
        break;
      }
    }
    if (base && path.stop().isEmpty() && ends.size() <= plan.years()) {
      draft.report(
          Finding.note(
              "business-run-off",
              "The projection ends early, because no business is left at the end of year "
                  + ends.size()
                  + "."));
    }
  }

  private void warnOfBreach(String where, List<Double> ratios) {
    double line = 100 * Objects.requireNonNullElse(plan.riskAppetite(), 1.0);
    IntStream.range(0, ratios.size())
        .filter(year -> ratios.get(year) < line)
        .findFirst()
        .ifPresent(
            year ->
                draft.report(
                    Finding.warning(
                        plan.riskAppetite() == null
                            ? "projected-scr-not-covered"
                            : "below-risk-appetite",
                        "%s, the SCR ratio is below %s %s. At its lowest it is %s%%."
                            .formatted(
                                where,
                                plan.riskAppetite() == null
                                    ? "100%"
                                    : "the risk appetite of " + Numbers.percent(line / 100),
                                year == 0 ? "from the start" : "in year " + year,
                                Numbers.grouped(
                                    ratios.stream()
                                        .filter(Double::isFinite)
                                        .min(Comparator.naturalOrder())
                                        .orElseThrow(),
                                    1)))));
  }

  private Exhibit chart(String title, List<ProjectedPath.YearEnd> ends) {
    List<Double> years = IntStream.range(0, ends.size()).mapToObj(year -> (double) year).toList();
    List<Exhibit.Trace> traces =
        new ArrayList<>(
            List.of(
                new Exhibit.Trace("With the VA", 0, false, years, ratios(ends, Bases.WITH_VA)),
                new Exhibit.Trace(
                    "Without the VA", 1, false, years, ratios(ends, Bases.WITHOUT_VA))));
    Double appetite = plan.riskAppetite();
    if (appetite != null) {
      traces.add(
          new Exhibit.Trace(
              "Risk appetite", 0, true, years, Collections.nCopies(years.size(), 100 * appetite)));
    }
    return new Exhibit.Lines(
        "SCR ratio: " + title, new Exhibit.Axis("Years", 0), new Exhibit.Axis("%", 0), traces);
  }

  private static List<Double> ratios(List<ProjectedPath.YearEnd> ends, String basis) {
    return ends.stream()
        .map(end -> end.close().get(basis + ".ratio.scr"))
        .map(ratio -> ratio == null ? Double.NaN : 100 * ratio.value())
        .toList();
  }

  private Exhibit cash(ProjectedPath path) {
    Tabulation table =
        new Tabulation(
            "Projection cash",
            "Cash in the base case",
            "Year",
            "Bonds and derivatives",
            "Policies in force",
            "New business",
            "Debt",
            "Dividends",
            "Tax",
            "To invest");
    List<ProjectedPath.YearEnd> ends = path.ends();
    for (int year = 1; year < ends.size(); year++) {
      ProjectedPath.Cash cash = ends.get(year).cash();
      String prefix = ID + ".year-" + year + ".cash.";
      BiFunction<String, Double, Tabulation.Amount> cell =
          (name, amount) ->
              draft.figure(
                  prefix + name,
                  amount + 0.0,
                  Unit.AMOUNT,
                  "received in the year, with interest to its end; negative if paid");
      table.add(
          "Year " + year,
          cell.apply("investments", cash.investments()),
          cell.apply("policies", cash.policies()),
          cell.apply("new-business", cash.newBusiness()),
          cell.apply("debt", cash.debt()),
          cell.apply("dividends", cash.dividends()),
          cell.apply("tax", cash.tax()),
          cell.apply("total", cash.total()));
    }
    return draft.table(table);
  }
}
