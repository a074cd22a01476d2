package dev.ballast.filing;

import static java.util.stream.Collectors.joining;

import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.filing.breakdown.Breakdown;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.Permission;
import dev.ballast.model.Undertaking;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The details of the undertaking and its measures that the templates ask for, keyed by their names
 * in the cell maps. Details that the case does not reveal are left out.
 */
final class Particulars {
  private final Case subject;
  private final Figures figures;
  private final Map<String, String> known = new HashMap<>();

  private Particulars(Case subject, Figures figures) {
    this.subject = subject;
    this.figures = figures;
  }

  static Map<String, String> of(Case subject, Figures figures, Breakdown breakdown) {
    Particulars particulars = new Particulars(subject, figures);
    particulars.known.putAll(breakdown.particulars());
    particulars.known.putAll(subject.filing().particulars());
    particulars.known.put("year-end", subject.filing().lastYearEnd(subject.date()).toString());
    particulars.business();
    particulars.measures();
    particulars.places();
    return particulars.known;
  }

  private void business() {
    boolean tabled = !subject.groups().isEmpty();
    boolean life =
        tabled
            ? writes(line -> !line.isNonLife())
            : isPositive(ScrIds.LIFE)
                || isPositive(PositionIds.LINEAR_MCR, BusinessSide.LIFE.key());
    boolean nonLife =
        tabled
            ? writes(Line::isNonLife)
            : isPositive(ScrIds.NON_LIFE)
                || isPositive(PositionIds.LINEAR_MCR, BusinessSide.NON_LIFE.key());
    Authorisation kind =
        subject
            .authorisation()
            .orElse(
                has(PositionIds.MCR.of(Scope.WITH_VA, BusinessSide.LIFE.key())) || (life && nonLife)
                    ? Authorisation.COMPOSITE
                    : nonLife ? Authorisation.NON_LIFE : Authorisation.LIFE);
    put("composite", kind == Authorisation.COMPOSITE);
    put("single-activity", kind != Authorisation.COMPOSITE);
    put("non-life-undertaking", kind == Authorisation.NON_LIFE);
    put("life-business", life || (!tabled && kind != Authorisation.NON_LIFE));
    put("non-life-business", nonLife || (!tabled && kind != Authorisation.LIFE));
    put(
        "life-risk",
        isPositive(ScrIds.LIFE)
            || (tabled
                ? writes(line -> line.kind() == Line.Kind.LIFE)
                : !has(ScrIds.LIFE.of(Scope.WITH_VA)) && kind != Authorisation.NON_LIFE));
    put("health-risk", mayHave(ScrIds.HEALTH));
    put("non-life-risk", mayHave(ScrIds.NON_LIFE));
    put("only-health-non-life", tabled && !writes(line -> line.kind() == Line.Kind.NON_LIFE));
    put("options-stated", subject.filing().withoutOptions() != null);
  }

  private void measures() {
    // Without groups, use of the VA shows only in a permission or in given figures that differ by
    // basis.
    boolean va =
        subject.groups().isEmpty()
            ? value(PositionIds.SCR_RATIO.of(Scope.WITH_VA))
                    != value(PositionIds.SCR_RATIO.of(Scope.WITHOUT_VA))
                || Stream.of(Permission.VA_APPROVED, Permission.VA_IN_USE_SINCE)
                    .anyMatch(this::isGranted)
            : subject.groups().items().stream().anyMatch(Group::va);
    boolean transitional = has(Scope.Position.WITHOUT_TRANSITIONALS);
    boolean matching = has(Scope.Position.WITHOUT_MEASURES);
    boolean phaseIn = has(Scope.Position.WITHOUT_PHASE_IN);
    put("va", va);
    put("transitional", transitional);
    put("matching-adjustment", matching);
    put("phase-in", phaseIn);
    put("measures", va || transitional || matching);
    if (subject.rows(CaseTable.LINE_OPTIONS).items().stream()
        .anyMatch(LineOptions::hasOwnParameter)) {
      put("own-parameters", true);
    }
    ownParameters("own-health-parameters", Line.Kind.HEALTH_NON_LIFE, "NSLT health");
    ownParameters("own-non-life-parameters", Line.Kind.NON_LIFE, "non-life");
    put("add-on", isPositive(ScrIds.ADD_ON));
    put(
        "bra-approved",
        subject.bra().values().stream()
            .anyMatch(
                request ->
                    request.approved() != null && !request.approved().isAfter(subject.date())));
    put(
        "bra-applied",
        subject.bra().keySet().stream()
            .anyMatch(currency -> value(VaIds.BRA_APPLIED.of(currency)) == 1));
    if (!subject.assets().isEmpty()) {
      put("long-term-equity", subject.assets().items().stream().anyMatch(Asset::longTerm));
    }
  }

  /**
   * Lists the countries and currencies of the business with the VA, for the templates' open rows
   * and columns.
   */
  private void places() {
    Undertaking home = subject.undertaking();
    list("other-countries", group -> !group.country().equals(home.country()), Group::country);
    list("other-currencies", group -> !group.currency().equals(home.currency()), Group::currency);
    list("euro-countries", group -> group.currency().equals(Codes.EURO), Group::country);
    list("non-euro-currencies", group -> !group.currency().equals(Codes.EURO), Group::currency);
  }

  /** Names the kinds of undertaking-specific parameter that a module uses. */
  private void ownParameters(String name, Line.Kind kind, String module) {
    List<LineOptions.OwnParameters> own =
        subject.rows(CaseTable.LINE_OPTIONS).items().stream()
            .filter(row -> row.line().kind() == kind)
            .map(LineOptions::own)
            .toList();
    List<String> used = new ArrayList<>();
    if (own.stream().anyMatch(each -> each.premiumSigma() != null)) {
      used.add("Standard deviation for " + module + " premium risk");
    }
    if (own.stream().anyMatch(each -> each.grossPremiumSigma() != null)) {
      used.add("Standard deviation for " + module + " gross premium risk");
    }
    if (own.stream().anyMatch(each -> each.nonProportionalFactor() != null)) {
      used.add("Adjustment factor for non-proportional reinsurance");
    }
    if (own.stream().anyMatch(each -> each.reserveSigma() != null)) {
      used.add("Standard deviation for " + module + " reserve risk");
    }
    if (!used.isEmpty()) {
      known.put(name, String.join("; ", used));
    }
  }

  private boolean mayHave(FigureKind module) {
    return isPositive(module) || !has(module.of(Scope.WITH_VA));
  }

  private void list(String name, Predicate<Group> test, Function<Group, String> code) {
    known.put(
        name,
        subject.groups().items().stream()
            .filter(Group::va)
            .filter(test)
            .map(code)
            .distinct()
            .sorted()
            .collect(joining(" ")));
  }

  private boolean isGranted(Permission permission) {
    return subject.permission(permission).filter(day -> !day.isAfter(subject.date())).isPresent();
  }

  private boolean writes(Predicate<Line> test) {
    return subject.groups().items().stream().map(Group::line).anyMatch(test);
  }

  private boolean has(Scope.Position position) {
    return has(PositionIds.SCR_RATIO.of(Scope.WITHOUT_VA.in(position)));
  }

  private boolean has(FigureId id) {
    return figures.known(id).isPresent();
  }

  private boolean isPositive(FigureKind kind, String... keys) {
    return value(kind.of(Scope.WITH_VA, keys)) > 0;
  }

  private double value(FigureId id) {
    return figures.known(id).map(Figure::value).orElse(0.0);
  }

  private void put(String name, boolean holds) {
    known.put(name, holds ? "yes" : "no");
  }
}
