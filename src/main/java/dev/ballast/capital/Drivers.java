package dev.ballast.capital;

import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.underwriting.LineRisk;
import dev.ballast.facts.Doubt;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.DriverValue;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Provision;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.ClaimsProvisions;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The drivers of the projected risk margin. Each comes from the run-off table if that has it, and
 * otherwise from the cash flows.
 */
final class Drivers {
  private final Basis basis;
  private final CloseContext context;
  private final Rows<DriverValue> table;
  private final FutureValues values;
  private final Memo<String, Years> known = new Memo<>();

  /** {@code basis} must be the one without VA. */
  Drivers(Basis basis) {
    this.basis = basis;
    this.context = basis.context();
    this.table = context.subject().rows(CaseTable.RUN_OFF);
    this.values = new FutureValues(basis);
  }

  /** A charge in each year, in proportion to a driver. */
  Years scale(Figure charge, String name, Function<String, Years> driver) {
    if (charge.value() == 0) {
      return Years.NONE;
    }
    Years run = driver.apply(name);
    if (!(run.at(0) > 0)) {
      throw lacking(
          name, "is 0 at the reference date, so " + charge.id() + " has nothing to run off with");
    }
    return run.from(charge.value()).on(Grounds.of(charge));
  }

  /** For a charge on some lines whose risk is not told apart: their benefits and expenses. */
  Years outgo(String name, Predicate<Line> lines) {
    return driver(
        name,
        "the benefits and expenses still to come",
        () -> sum(lines, group -> values.gross(group, FutureValues.OUTGO)).floored());
  }

  /**
   * For a life or health risk. Each group counts by its own loss in the risk's scenarios, and runs
   * off with the cash flows concerned.
   */
  Years ofRisk(String name, String risk, Line.Kind kind) {
    String concerned =
        switch (risk) {
          case "mortality", "catastrophe" -> "death strain";
          case "expense" -> "expenses";
          case "lapse" -> "benefits and expenses";
          default -> "benefits";
        };
    return driver(
        name,
        "each group's "
            + concerned
            + " still to come, weighted by its loss in the scenario if that is known",
        () -> {
          List<Years> weighted = new ArrayList<>();
          List<Years> plain = new ArrayList<>();
          for (Group group : groups(line -> line.kind() == kind)) {
            Years own =
                switch (concerned) {
                  case "death strain" -> values.deathStrain(group);
                  case "expenses" -> values.gross(group, CashFlow::expenses);
                  case "benefits" -> values.gross(group, FutureValues.BENEFITS);
                  default -> Years.NONE;
                };
            Years run = (own.at(0) > 0 ? own : values.gross(group, FutureValues.OUTGO)).floored();
            plain.add(run);
            loss(group, risk)
                .filter(loss -> run.at(0) > 0)
                .ifPresent(loss -> weighted.add(run.from(loss.value()).on(Grounds.of(loss))));
          }
          return Years.sum(weighted.isEmpty() ? plain : weighted);
        });
  }

  /** For lapse and catastrophe risk: the cover that is still in force on some lines. */
  Years inForce(String name, List<LineRisk> lines, boolean withHealthLife) {
    return driver(
        name,
        "the premiums still to be earned on existing contracts"
            + (withHealthLife
                ? ", and the next year's benefits of health business similar to life"
                : ""),
        () -> {
          Years benefits =
              sum(
                  line -> withHealthLife && line == Line.HEALTH_LIFE,
                  group -> values.paid(group, FutureValues.BENEFITS));
          return Years.sum(
              Stream.concat(
                      lines.stream().map(this::premiums),
                      Stream.of(
                          Years.of(year -> benefits.at(year + 1), benefits.grounds()).floored()))
                  .toList());
        });
  }

  /**
   * A line's premium volume on existing contracts. The cash flows do not show when premiums are
   * earned. So the first year's is taken from what the premium provision will pay out, and later
   * years' from the premiums that the case states for after the first.
   */
  Years premiums(LineRisk line) {
    String name = DriverValue.PREMIUM + Names.of(line.line());
    return driver(
        name,
        "at first the net claims and expenses of the premium provision, then fp_existing as that"
            + " provision runs off",
        () -> {
          Years outgo =
              provision(name, line, Provision.PREMIUM, FutureValues.OUTGO, line::premiumVolume);
          double later = Math.max(line.laterPremiums(), 0);
          return Years.of(
              year ->
                  year == 0
                      ? Math.max(outgo.at(0), later)
                      : year == 1
                          ? later
                          : outgo.at(1) > 0 ? later * outgo.at(year) / outgo.at(1) : 0,
              outgo.grounds());
        });
  }

  /** A line's reserve volume: today's claims, and those of the cover that has expired by then. */
  Years reserves(LineRisk line) {
    String name = DriverValue.RESERVE + Names.of(line.line());
    return driver(
        name,
        "the reserve volume as the net claims provision runs off, + what is left of the premium"
            + " provision once it is earned",
        () -> {
          Figure volume = line.reserveVolume();
          Years claims = provision(name, line, Provision.CLAIMS, FutureValues.NET, () -> volume);
          if (volume.value() > 0 && !(claims.at(0) > 0)) {
            throw lacking(name, "has no claims cash flows to run off with");
          }
          Years today = volume.value() == 0 ? Years.NONE : claims.from(volume.value());
          Years outgo = provision(name, line, Provision.PREMIUM, FutureValues.OUTGO, () -> volume);
          Years unearned = premiums(line);
          return Years.of(
              year ->
                  today.at(year)
                      + (year == 0 ? 0 : Math.max(outgo.at(year) - unearned.at(year), 0)),
              claims.grounds().and(Grounds.of(volume)));
        });
  }

  /**
   * For default risk. Without reinsurance the charge is on receivables alone, and follows the
   * business.
   */
  Years recoverables(BusinessSide side) {
    return driver(
        side.key() + ".recoverables",
        "the benefits that reinsurers are still to pay, or if there are none, all benefits and"
            + " expenses",
        () -> {
          Years ceded =
              sum(side::covers, group -> values.ceded(group, FutureValues.BENEFITS)).floored();
          return ceded.at(0) > 0
              ? ceded
              : sum(side::covers, group -> values.gross(group, FutureValues.OUTGO)).floored();
        });
  }

  Years bestEstimate(BusinessSide side) {
    String name = side.key() + ".best-estimate";
    return driver(
        name,
        "the gross best estimate, without unit-linked business",
        () -> {
          requireGroups(name, side);
          return sum(
              line -> side.covers(line) && line != Line.UNIT_LINKED,
              group -> values.gross(group, FutureValues.NET));
        });
  }

  Years lifePremiums() {
    return driver(
        "life.earned-premium",
        "the premiums of the twelve months before, without unit-linked business",
        () -> {
          Figure all = context.item(Item.EARNED_PREMIUM_LIFE);
          Figure linked = context.item(Item.EARNED_PREMIUM_UNIT_LINKED);
          Years later =
              sum(
                  line -> !line.isNonLife() && line != Line.UNIT_LINKED,
                  group -> values.paid(group, CashFlow::premiums));
          return Years.of(
              year -> year == 0 ? all.value() - linked.value() : later.at(year),
              later.grounds().and(Grounds.of(all, linked)));
        });
  }

  /**
   * A line without volumes, whose charge is given, is taken to earn its premiums as they are paid.
   */
  Years nonLifePremiums(List<LineRisk> lines) {
    return driver(
        "non-life.earned-premium",
        "the premiums earned in the twelve months before",
        () -> {
          Figure last = context.item(Item.EARNED_PREMIUM_NON_LIFE);
          Years unearned =
              Years.sum(lines.stream().filter(LineRisk::hasVolumes).map(this::premiums).toList());
          Years paid =
              sum(
                  line ->
                      lines.stream().anyMatch(each -> each.line() == line && !each.hasVolumes()),
                  group -> values.paid(group, CashFlow::premiums));
          return Years.of(
                  year ->
                      year == 0
                          ? last.value()
                          : unearned.at(year - 1) - unearned.at(year) + paid.at(year),
                  unearned.grounds().and(paid.grounds()).and(Grounds.of(last)))
              .floored();
        });
  }

  Years unitLinkedExpenses() {
    return driver(
        "life.unit-linked-expenses",
        "the expenses of unit-linked business in the twelve months before",
        () -> {
          Figure last = context.item(Item.EXPENSES_UNIT_LINKED);
          Years later =
              sum(
                  line -> line == Line.UNIT_LINKED,
                  group -> values.paid(group, CashFlow::expenses));
          return Years.of(
              year -> year == 0 ? last.value() : later.at(year),
              later.grounds().and(Grounds.of(last)));
        });
  }

  /**
   * A model's value of the discretionary benefits runs off like the group's own discretionary cash
   * flows, or else like all its benefits.
   */
  Years discretionary(BusinessSide side) {
    return driver(
        side.key() + ".discretionary",
        "the future discretionary benefits",
        () ->
            sum(
                side::covers,
                group -> {
                  Figure today = basis.discretionary(group);
                  return today.value() <= 0
                      ? Years.NONE
                      : Stream.of(CashFlow::discretionary, FutureValues.BENEFITS)
                          .map(amount -> values.gross(group, amount).floored())
                          .filter(run -> run.at(0) > 0)
                          .findFirst()
                          .map(run -> run.from(today.value()).on(Grounds.of(today)))
                          .orElse(Years.NONE);
                }));
  }

  /** The driver as a figure, whose value is its first and whose schedule has them all. */
  private Years driver(String name, String method, Supplier<Years> fromCashFlows) {
    return known.get(
        name,
        () -> {
          Rows<DriverValue> rows = table.where(row -> row.driver().equals(name));
          Years run = rows.isEmpty() ? fromCashFlows.get() : stated(name, rows);
          FigureId id = PositionIds.DRIVER.of(basis.valuation().scope(), name);
          Figure figure =
              context
                  .figures()
                  .get(
                      id,
                      () ->
                          new Derivation(
                              run.at(0),
                              Unit.AMOUNT,
                              "the first of its yearly values: "
                                  + (rows.isEmpty() ? method : "as stated"),
                              run.grounds()));
          context
              .figures()
              .schedule(id, IntStream.rangeClosed(0, run.last()).mapToDouble(run::at).toArray());
          return new Years(run.values(), Grounds.of(figure));
        });
  }

  private Years stated(String name, Rows<DriverValue> rows) {
    Map<Integer, Double> byYear =
        rows.items().stream().collect(Collectors.toMap(DriverValue::year, DriverValue::value));
    Years run = Years.of(year -> byYear.getOrDefault(year, 0.0), Grounds.citing(rows.citation()));
    IntStream.range(0, run.last())
        .filter(year -> !byYear.containsKey(year))
        .findFirst()
        .ifPresent(
            year ->
                context
                    .rules()
                    .raise(
                        new Doubt(
                            "driver-gap",
                            name,
                            rows.at(0, "")
                                + ": the driver "
                                + name
                                + " has no row for year "
                                + year
                                + ", though it has later ones.",
                            "An absent year counts as 0, which lowers the risk margin. Give every"
                                + " year.")));
    return run;
  }

  /**
   * The value of one provision of a line. Without groups it is nil, but only if the volume that
   * rests on it is.
   */
  private Years provision(
      String name,
      LineRisk line,
      Provision provision,
      ToDoubleFunction<CashFlow> amount,
      Supplier<Figure> volume) {
    List<Group> groups = groups(line.line()::equals);
    if (groups.isEmpty()
        ? volume.get().value() > 0
        : !groups.stream().allMatch(new ClaimsProvisions(basis)::isKnown)) {
      throw lacking(name, "needs cash flows of that line which name their provision");
    }
    return sum(line.line()::equals, group -> values.net(group, provision, amount));
  }

  /** The group's largest loss in a risk's scenarios, if the close has calculated any. */
  private Optional<Figure> loss(Group group, String risk) {
    return Scenario.stressesOf(group.line().kind()).stream()
        .filter(
            scenario ->
                (scenario.isLapse()
                        ? "lapse"
                        : scenario.isMedical() ? "disability" : Names.of(scenario))
                    .equals(risk))
        .flatMap(
            scenario ->
                context
                    .figures()
                    .known(
                        basis.id(
                            LiabilityIds.RISE,
                            Names.of(scenario),
                            Names.of(Part.GUARANTEED),
                            group.name()))
                    .stream())
        .filter(rise -> rise.value() > 0)
        .max(Comparator.comparingDouble(Figure::value));
  }

  private void requireGroups(String name, BusinessSide side) {
    if (groups(side::covers).isEmpty()) {
      throw lacking(name, "needs the cash flows of that business");
    }
  }

  private Years sum(Predicate<Line> lines, Function<Group, Years> term) {
    return Years.sum(groups(lines).stream().map(term).toList());
  }

  private List<Group> groups(Predicate<Line> lines) {
    return basis.liabilities().stated().stream().filter(group -> lines.test(group.line())).toList();
  }

  private Refusal lacking(String name, String why) {
    return new Refusal(
        table.location(),
        "the risk margin's driver %s %s. Give its value in each year in the run-off table."
            .formatted(name, why));
  }
}
