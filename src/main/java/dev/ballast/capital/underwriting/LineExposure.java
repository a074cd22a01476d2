package dev.ballast.capital.underwriting;

import dev.ballast.facts.Doubt;
import dev.ballast.facts.LinePremiums;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskLocation;
import dev.ballast.facts.RiskRegions;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Region;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.ClaimsProvisions;
import java.util.List;
import java.util.function.Supplier;

/** The premium and reserve volumes of one line, in all and by region, net of all reinsurance. */
final class LineExposure {
  private static final String ALL_REGIONS = "";

  private final Book book;
  private final Basis basis;
  private final Line line;
  private final boolean capped;
  private final Rows<LineVolumes> rows;
  private final List<Group> groups;
  private final Memo<String, Region> regions = new Memo<>();

  LineExposure(Book book, Line line, boolean capped) {
    this.book = book;
    this.basis = book.basis();
    this.line = line;
    this.capped = capped;
    this.rows = book.rows(CaseTable.PREMIUM_RESERVE).where(row -> row.line() == line);
    this.groups =
        basis.liabilities().stated().stream().filter(group -> group.line() == line).toList();
  }

  Rows<LineVolumes> rows() {
    return rows;
  }

  Figure premiumVolume() {
    return premiumVolume(ALL_REGIONS, rows);
  }

  Figure reserveVolume() {
    return reserveVolume(ALL_REGIONS, this::claims);
  }

  /** The claims provision, net of reinsurance. It can be negative. */
  Figure claims() {
    return book.figure(
        id(UnderwritingIds.NET_CLAIMS, ALL_REGIONS),
        () -> {
          if (rows.size() > 1) {
            return Derivation.sum(
                "sum over the regions", Problems.mapAll(rows.items(), this::claimsIn));
          }
          if (rows.isEmpty() && groups.isEmpty()) {
            throw lacking();
          }
          return rows.isEmpty()
              ? new ClaimsProvisions(basis).net(groups)
              : claims(rows.get(0), () -> groups);
        });
  }

  /** The premium volume and the reserve volume of each region; empty if the line has only one. */
  List<List<Figure>> byRegion() {
    return rows.size() < 2
        ? List.of()
        : Problems.mapAll(
            rows.items(),
            row ->
                List.of(
                    premiumVolume(Names.of(row.region()), rows.where(row::equals)),
                    reserveVolume(Names.of(row.region()), () -> claimsIn(row))));
  }

  private Figure premiumVolume(String region, Rows<LineVolumes> some) {
    return basis.decide(
        Topic.PREMIUM_RESERVE,
        id(UnderwritingIds.PREMIUM_VOLUME, region),
        Quantity.PREMIUM_VOLUME,
        question -> {
          if (some.isEmpty()) {
            throw lacking();
          }
          doubtEmptyCells(some);
          question.fact(
              new LinePremiums(
                  some.sum(LineVolumes::next),
                  some.sum(LineVolumes::last),
                  some.sum(LineVolumes::existing),
                  some.sum(LineVolumes::future),
                  some.sum(LineVolumes::futureMultiYear),
                  capped),
              Grounds.citing(some.citation()));
        });
  }

  private Figure reserveVolume(String region, Supplier<Figure> claims) {
    return basis.decide(
        Topic.PREMIUM_RESERVE,
        id(UnderwritingIds.RESERVE_VOLUME, region),
        Quantity.RESERVE_VOLUME,
        question -> question.value(Quantity.NET_CLAIMS_PROVISION, claims.get()));
  }

  private Figure claimsIn(LineVolumes row) {
    return book.figure(
        id(UnderwritingIds.NET_CLAIMS, Names.of(row.region())),
        () ->
            claims(
                row,
                () ->
                    groups.stream()
                        .filter(
                            group ->
                                regions.get(group.country(), () -> regionOf(group)) == row.region())
                        .toList()));
  }

  private Derivation claims(LineVolumes row, Supplier<List<Group>> own) {
    Rows<LineVolumes> cited = rows.where(row::equals);
    Double stated = row.claimsProvision();
    if (stated != null) {
      return Derivation.of(stated, Unit.AMOUNT, "as stated, on every basis")
          .citing(cited.citation());
    }
    if (groups.isEmpty()) {
      throw new Refusal(
          cited.at(0, "claims_provision"),
          "this is empty, and the liabilities table has no group of %s to take it from. Write 0 if that is what it is."
              .formatted(Names.of(line)));
    }
    return new ClaimsProvisions(basis).net(own.get()).citing(cited.citation());
  }

  /** A group's risks are taken to lie in the country where it was sold. */
  private Region regionOf(Group group) {
    List<String> possible =
        basis
            .context()
            .rules()
            .ask(
                Topic.PREMIUM_RESERVE,
                "the region of " + group.country(),
                question -> question.fact(new RiskLocation(group.country())))
            .one(RiskRegions.class)
            .fact()
            .regions();
    List<Region> listed =
        rows.items().stream()
            .map(LineVolumes::region)
            .filter(region -> possible.contains(Names.of(region)))
            .toList();
    if (listed.size() != 1) {
      throw new Refusal(
          basis.liabilities().row(group.name()).at(0, "country"),
          "the premium-reserve table has %s for %s in this country's region%s. State each claims_provision of that line, or add the row."
              .formatted(
                  listed.isEmpty() ? "no row" : "several rows",
                  Names.of(line),
                  possible.size() == 1 ? ", " + possible.get(0) : ""));
    }
    return listed.get(0);
  }

  private void doubtEmptyCells(Rows<LineVolumes> some) {
    for (int i = 0; i < some.size(); i++) {
      LineVolumes row = some.get(i);
      if (row.nextPremium() == null || (row.lastPremium() == null && !capped)) {
        basis
            .context()
            .rules()
            .raise(
                new Doubt(
                    "volume-missing",
                    Names.of(line),
                    some.at(i, row.nextPremium() == null ? "premium_next_12m" : "premium_last_12m")
                        + " is empty.",
                    "The premium volume leaves it out. Fill it in, with 0 if that is what it is."));
      }
    }
  }

  private Refusal lacking() {
    Rows<Group> own = basis.context().subject().groups().where(group -> group.line() == line);
    return new Refusal(
        own.isEmpty() ? Location.of(CaseTable.PREMIUM_RESERVE.name()) : own.at(0, "line"),
        LineVolumes.absence(line));
  }

  private FigureId id(FigureKind kind, String region) {
    // The line's volumes are not sums of these, so a given one would be only half applied.
    return book.id(
        region.isEmpty() ? kind : kind.fixed(), Segments.of(line).key(), Names.of(line), region);
  }
}
