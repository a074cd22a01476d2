package dev.ballast.doubt;

import dev.ballast.capital.underwriting.Segments;
import dev.ballast.facts.Doubt;
import dev.ballast.facts.UndescribedRisk;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Cession;
import dev.ballast.model.Exposures;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.NamedReinsurers;
import dev.ballast.model.Names;
import dev.ballast.model.PerilExposure;
import dev.ballast.model.Region;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets the underwriting tables beside each other, and beside the groups of liabilities. */
final class ExposureEvidence {
  /**
   * A risk that some lines are normally exposed to.
   *
   * @param charges the figures under which the user could give it instead
   */
  private record Exposure(
      String name, CaseTable<?> table, List<CatastropheRisk> risks, List<String> charges) {}

  private static final String CATASTROPHE = "scr.non-life.catastrophe";
  private static final String MAN_MADE = CATASTROPHE + ".man-made";
  private static final String HEALTH = "scr.health.catastrophe";

  private static final List<Exposure> EXPOSURES =
      List.of(
          new Exposure(
              "natural",
              CaseTable.NATURAL_PERILS,
              CatastropheRisk.perils(),
              List.of(CATASTROPHE + ".natural")),
          new Exposure(
              "fire",
              CaseTable.LARGEST_RISKS,
              List.of(CatastropheRisk.FIRE),
              List.of(MAN_MADE + ".fire")),
          new Exposure(
              "motor",
              CaseTable.VEHICLES,
              List.of(CatastropheRisk.MOTOR),
              List.of(MAN_MADE + ".motor")),
          new Exposure(
              "marine-aviation-transport",
              CaseTable.LARGEST_RISKS,
              List.of(
                  CatastropheRisk.VESSEL,
                  CatastropheRisk.PLATFORM,
                  CatastropheRisk.AIRCRAFT,
                  CatastropheRisk.OTHER_1),
              List.of(MAN_MADE + ".marine", MAN_MADE + ".aviation")),
          new Exposure(
              "liability",
              CaseTable.CATASTROPHE_PREMIUMS,
              CatastropheRisk.liabilityGroups(),
              List.of(MAN_MADE + ".liability")),
          new Exposure(
              "credit",
              CaseTable.LARGEST_RISKS,
              List.of(CatastropheRisk.CREDIT),
              List.of(MAN_MADE + ".credit.default")),
          new Exposure(
              "recession",
              CaseTable.CATASTROPHE_PREMIUMS,
              List.of(CatastropheRisk.RECESSION),
              List.of(MAN_MADE + ".credit.recession")),
          new Exposure(
              "non-proportional-property",
              CaseTable.CATASTROPHE_PREMIUMS,
              List.of(CatastropheRisk.NON_PROPORTIONAL_PROPERTY, CatastropheRisk.OTHER_5),
              List.of(CATASTROPHE + ".non-proportional")),
          new Exposure(
              "non-proportional-casualty",
              CaseTable.CATASTROPHE_PREMIUMS,
              List.of(CatastropheRisk.LIABILITY_5, CatastropheRisk.OTHER_4),
              List.of(MAN_MADE + ".liability.5", CATASTROPHE + ".other.4")),
          new Exposure(
              "other-2",
              CaseTable.CATASTROPHE_PREMIUMS,
              List.of(CatastropheRisk.OTHER_2),
              List.of(CATASTROPHE + ".other.2")),
          new Exposure(
              "other-3",
              CaseTable.CATASTROPHE_PREMIUMS,
              List.of(CatastropheRisk.OTHER_3),
              List.of(CATASTROPHE + ".other.3")),
          new Exposure(
              "mass-accident",
              CaseTable.HEALTH_CATASTROPHE,
              List.of(CatastropheRisk.MASS_ACCIDENT),
              List.of(HEALTH + ".mass-accident")),
          new Exposure(
              "concentration",
              CaseTable.HEALTH_CATASTROPHE,
              List.of(CatastropheRisk.CONCENTRATION),
              List.of(HEALTH + ".concentration")),
          new Exposure(
              "pandemic",
              CaseTable.HEALTH_CATASTROPHE,
              List.of(CatastropheRisk.PANDEMIC),
              List.of(HEALTH + ".pandemic")));

  private final CloseContext context;
  private final Case subject;

  ExposureEvidence(CloseContext context) {
    this.context = context;
    this.subject = context.subject();
  }

  /** Whether the close has calculated any non-life or health underwriting risk. */
  boolean applies() {
    return isCalculated(UnderwritingIds.CATASTROPHE)
        || isCalculated(UnderwritingIds.NSLT)
        || isCalculated(UnderwritingIds.SLT)
        || isCalculated(UnderwritingIds.LAPSE, "non-life")
        || isCalculated(UnderwritingIds.PREMIUM_RESERVE, "non-life")
        || isCalculated(UnderwritingIds.HEALTH_CATASTROPHE);
  }

  /** The risks that have neither rows nor a given charge. */
  List<Object> undescribed() {
    List<Object> facts = new ArrayList<>();
    List<String> lines = names(written());
    for (Exposure exposure : EXPOSURES) {
      if (exposure.risks().stream().noneMatch(risk -> Exposures.lists(subject, risk))
          && exposure.charges().stream().noneMatch(this::isGivenAround)) {
        facts.add(new UndescribedRisk(exposure.name(), exposure.table().name(), lines));
      }
    }
    List<Segments> unlisted =
        Stream.of(Segments.values())
            .filter(
                segments ->
                    subject.rows(CaseTable.NON_LIFE_LAPSE).items().stream()
                        .noneMatch(row -> segments.has(row.line())))
            .filter(segments -> !isGivenAround("scr." + segments.key() + ".lapse"))
            .toList();
    facts.add(
        new UndescribedRisk(
            "lapse",
            CaseTable.NON_LIFE_LAPSE.name(),
            names(
                written()
                    .filter(line -> unlisted.stream().anyMatch(segments -> segments.has(line))))));
    return facts;
  }

  /** The doubts that rest on no limit, and so need no rule. */
  List<Doubt> unmatched() {
    List<Doubt> doubts = new ArrayList<>();
    Set<Line> provided =
        subject.groups().items().stream().map(Group::line).collect(Collectors.toSet());
    Rows<LineVolumes> volumes = subject.rows(CaseTable.PREMIUM_RESERVE);
    volumes
        .by(LineVolumes::line)
        .forEach(
            (line, rows) -> {
              if (!provided.isEmpty() && !provided.contains(line)) {
                doubts.add(
                    new Doubt(
                        "volumes-without-provisions",
                        Names.of(line),
                        rows.at(0, "line")
                            + ": the liabilities table has no group of "
                            + Names.of(line)
                            + ".",
                        "The balance sheet and the MCR leave that line out. Add its group, or check"
                            + " the line's name."));
              }
            });
    Rows<LineOptions> options =
        subject
            .rows(CaseTable.LINE_OPTIONS)
            .where(
                row ->
                    !provided.contains(row.line())
                        && volumes.items().stream().noneMatch(each -> each.line() == row.line()));
    for (int i = 0; i < options.size(); i++) {
      doubts.add(
          new Doubt(
              "cover-without-exposure",
              Names.of(options.get(i).line()),
              options.at(i, "line") + ": the case has no such business.",
              "Check the line's name."));
    }
    Rows<CatastropheTreaty> treaties =
        subject.rows(CaseTable.CATASTROPHE_REINSURANCE).where(treaty -> !hasExposure(treaty));
    for (int i = 0; i < treaties.size(); i++) {
      String covered = (Names.of(treaties.get(i).risk()) + " " + treaties.get(i).country()).strip();
      doubts.add(
          new Doubt(
              "cover-without-exposure",
              covered,
              treaties.at(i, "risk")
                  + ": the case has no exposure that is charged as "
                  + covered
                  + ".",
              "A treaty covers something, so look for rows that are missing or under another"
                  + " country."));
    }
    NamedReinsurers.of(subject).stream()
        .filter(cover -> cover.reinsurer().isEmpty() && !isMitigationStated(cover.module()))
        .forEach(
            cover ->
                doubts.add(
                    new Doubt(
                        "reinsurer-unnamed",
                        cover.place().file(),
                        cover.place() + " names no reinsurer.",
                        "The cover lowers the underwriting charge, but nobody's default risk rises"
                            + " for it. Name the reinsurer, or state every risk_mitigation of that"
                            + " module.")));
    doubts.addAll(givenParameters());
    doubts.addAll(countriesWithoutPerils());
    return doubts;
  }

  /** With one country alone, risks that lie abroad are more likely than lost rows. */
  private List<Doubt> countriesWithoutPerils() {
    Set<String> sold =
        subject.groups().items().stream()
            .filter(group -> group.line() == Line.FIRE_PROPERTY && group.writtenPremium() > 0)
            .map(Group::country)
            .collect(Collectors.toCollection(TreeSet::new));
    Rows<PerilExposure> perils = subject.rows(CaseTable.NATURAL_PERILS);
    if (sold.size() < 2 || perils.isEmpty() || isGivenAround(CATASTROPHE + ".natural")) {
      return List.of();
    }
    return sold.stream()
        .filter(country -> context.country(country).fact().eea())
        .filter(country -> !Exposures.byCountry(subject).containsKey(country))
        .map(
            country ->
                new Doubt(
                    "exposure-missing",
                    "natural " + country,
                    "The undertaking writes fire-property in "
                        + country
                        + ", but the natural-perils table has no row for that country.",
                    "Such a risk has no charge in this close. Add its rows, or give its charge in"
                        + " the given table."))
        .toList();
  }

  /**
   * A given parameter escapes the conditions that the law sets for one. Health lines may have
   * equalised sigmas.
   */
  private List<Doubt> givenParameters() {
    List<Doubt> doubts = new ArrayList<>();
    context
        .figures()
        .givenUsed()
        .forEach(
            (id, given) -> {
              boolean sigma =
                  id.bare().startsWith("scr.non-life.")
                      && (id.kind().equals(UnderwritingIds.PREMIUM_SIGMA)
                          || id.kind().equals(UnderwritingIds.RESERVE_SIGMA));
              boolean impossible =
                  id.kind().equals(UnderwritingIds.GEOGRAPHICAL_FACTOR)
                      && (given.value() > 1 || given.value() * Region.values().length < 1);
              Supplier<String> start =
                  () -> subject.given().where(given::equals).at(0, "value") + ": " + id.bare();
              if (sigma || id.kind().equals(UnderwritingIds.COVER_FACTOR)) {
                doubts.add(
                    new Doubt(
                        "parameter-given",
                        id.bare(),
                        start.get() + " is given.",
                        "Ballast then checks no approval, condition or regime for it. Enter an own"
                            + " parameter or a cover in the line-options table."));
              } else if (impossible) {
                doubts.add(
                    new Doubt(
                        "parameter-given",
                        id.bare(),
                        start.get() + " cannot be so large or so small.",
                        "It lies between 1/18, for equal volumes in all regions, and 1."));
              }
            });
    return doubts.stream().distinct().toList();
  }

  private boolean hasExposure(CatastropheTreaty treaty) {
    CatastropheRisk risk = treaty.risk();
    String country = treaty.country();
    if (risk == CatastropheRisk.OTHER) {
      return CatastropheRisk.otherGroups().stream()
          .anyMatch(group -> Exposures.lists(subject, group));
    }
    if (!risk.isByCountry()) {
      return Exposures.lists(subject, risk);
    }
    if (country.equals(CatastropheTreaty.OUTSIDE)) {
      return subject.rows(CaseTable.CATASTROPHE_PREMIUMS).items().stream()
          .anyMatch(row -> row.risk() == risk);
    }
    // A calculated peril has a figure for each country that bears a charge.
    boolean listedAlone = !risk.isPeril() || !isCalculated(UnderwritingIds.PERIL, Names.of(risk));
    return (listedAlone
            && subject.rows(CaseTable.NATURAL_PERILS).items().stream()
                .anyMatch(row -> row.peril() == risk && row.country().equals(country)))
        || subject.rows(CaseTable.HEALTH_CATASTROPHE).items().stream()
            .anyMatch(row -> row.risk() == risk && row.country().equals(country))
        || context
            .figures()
            .known(
                (risk.isPeril()
                        ? UnderwritingIds.PERIL_IN_COUNTRY
                        : UnderwritingIds.ACCIDENT_IN_COUNTRY)
                    .of(Scope.WITH_VA, Names.of(risk), country))
            .isPresent();
  }

  /**
   * Whether no charge of this close would rest on a calculated effect of the module's reinsurers.
   */
  private boolean isMitigationStated(String module) {
    Set<String> groups =
        subject.groups().items().stream()
            .filter(group -> group.line().module().equals(module))
            .map(Group::name)
            .collect(Collectors.toSet());
    List<Cession> cessions =
        subject
            .rows(CaseTable.REINSURANCE)
            .where(cession -> groups.contains(cession.group()))
            .items();
    return subject.gives("scr." + module)
        || !isCalculated(ScrIds.DEFAULT_TYPE_1)
        || (!cessions.isEmpty()
            && cessions.stream().allMatch(cession -> cession.riskMitigation() != null));
  }

  /**
   * The lines that still have cover in force. A line that only runs its claims off is exposed to no
   * catastrophe.
   */
  private Stream<Line> written() {
    Rows<LineVolumes> volumes = subject.rows(CaseTable.PREMIUM_RESERVE);
    return Stream.concat(
            volumes.items().stream().filter(row -> row.next() > 0).map(LineVolumes::line),
            subject.groups().items().stream()
                .filter(
                    group -> volumes.items().stream().noneMatch(row -> row.line() == group.line()))
                .filter(
                    group ->
                        group.line() == Line.HEALTH_LIFE
                            || (group.line().isNonLife() && group.writtenPremium() > 0))
                .map(Group::line))
        .distinct()
        .sorted();
  }

  private static List<String> names(Stream<Line> lines) {
    return lines.map(Names::of).toList();
  }

  /** Whether the user gives this figure, a part of it, or a figure that it is a part of. */
  private boolean isGivenAround(String id) {
    return subject.givesWithin(id)
        || subject.given().items().stream()
            .anyMatch(given -> id.startsWith(Bases.bare(given.figure()) + "."));
  }

  private boolean isCalculated(FigureKind kind, String... keys) {
    return context.figures().isCalculated(kind.of(Scope.WITH_VA, keys));
  }
}
