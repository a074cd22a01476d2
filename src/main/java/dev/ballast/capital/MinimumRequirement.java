package dev.ballast.capital;

import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.facts.ClosingEuroRate;
import dev.ballast.facts.Licence;
import dev.ballast.facts.NonLifeSegment;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReinsuranceLicence;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Codes;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The MCR on one basis, and a composite's notional MCR for each side of its business. */
final class MinimumRequirement {
  /** An October rate that differs from the closing rate by over this factor is upside down. */
  private static final double LARGEST_MOVE = 2;

  private final Basis basis;
  private final CloseContext context;
  private final Scr requirements;
  private final Recoverables recoverables;
  private final Business business;
  private final Transitional transitional;

  MinimumRequirement(Basis basis, Scr requirements, Transitional transitional) {
    this.transitional = transitional;
    this.basis = basis;
    this.context = basis.context();
    this.requirements = requirements;
    this.recoverables = new Recoverables(basis);
    this.business = new Business(basis);
  }

  Figure mcr() {
    return corridor(BusinessSide.WHOLE, this::linear, requirements::scr, this::absoluteFloor);
  }

  /**
   * The linear MCR, or the MCR itself if that is given. It is requested early so that one refusal
   * lists the missing inputs of both the MCR and the SCR.
   */
  Figure linearUnlessCutOff() {
    return basis.isGiven(PositionIds.MCR) ? mcr() : linear();
  }

  /** The notional life and non-life MCRs; empty unless the undertaking is a composite. */
  Map<FigureId, Supplier<Figure>> notional() {
    Map<FigureId, Supplier<Figure>> sides = new LinkedHashMap<>();
    if (business.authorisation() == Authorisation.COMPOSITE) {
      sides.put(
          basis.id(PositionIds.MCR, BusinessSide.LIFE.key()),
          () -> notional(BusinessSide.LIFE, this::linearLife, Quantity.LIFE_FLOOR));
      sides.put(
          basis.id(PositionIds.MCR, BusinessSide.NON_LIFE.key()),
          () -> notional(BusinessSide.NON_LIFE, this::linearNonLife, Quantity.NON_LIFE_FLOOR));
    }
    return sides;
  }

  private Figure corridor(
      BusinessSide side, Supplier<Figure> linear, Supplier<Figure> scr, Supplier<Figure> floor) {
    return basis.decide(
        Topic.MCR,
        basis.id(PositionIds.MCR, side.key()),
        Quantity.MCR,
        question -> {
          question
              .value(Quantity.LINEAR_MCR, linear.get())
              .value(Quantity.SCR, scr.get())
              .value(Quantity.ABSOLUTE_FLOOR, floor.get());
          String currency = context.subject().undertaking().currency();
          if (!currency.equals(Codes.EURO) && octoberRate().isEmpty() && !floor.get().isGiven()) {
            question.fact(new ClosingEuroRate(currency));
          }
        });
  }

  private Figure notional(BusinessSide side, Supplier<Figure> linear, Quantity floor) {

    Supplier<Figure> scr =
        () -> {
          Figure share =
              basis.decide(
                  Topic.MCR,
                  basis.id(PositionIds.NOTIONAL_SCR, side.key()),
                  Quantity.NOTIONAL_SCR,
                  question ->
                      question
                          .value(Quantity.OWN_LINEAR_MCR, linear.get())
                          .value(Quantity.WHOLE_LINEAR_MCR, linear())
                          .value(Quantity.SCR_BEFORE_ADD_ON, requirements.beforeAddOn()));
          if (!requirements.hasAddOn()) {
            return share;
          }
          Figure nonLife = context.item(Item.ADD_ON_NON_LIFE);
          return basis.figure(
              basis.id(PositionIds.NOTIONAL_SCR_WITH_ADD_ON, side.key()),
              () ->
                  side == BusinessSide.LIFE
                      ? Derivation.difference(
                          "notional SCR + the add-on - its non-life part",
                          List.of(share, requirements.addOn()),
                          List.of(nonLife))
                      : Derivation.sum(
                          "notional SCR + the non-life part of the add-on",
                          List.of(share, nonLife)));
        };
    return corridor(
        side,
        linear,
        scr,
        () ->
            basis.decide(
                Topic.MCR, basis.id(PositionIds.ABSOLUTE_FLOOR, side.key()), floor, this::licence));
  }

  private Figure absoluteFloor() {
    return basis.decide(
        Topic.MCR, PositionIds.ABSOLUTE_FLOOR, Quantity.ABSOLUTE_FLOOR, this::licence);
  }

  private void licence(Question question) {
    question
        .fact(
            new Licence(
                business.authorisation(), business.segments().stream().map(Names::of).toList()))
        .value(Quantity.EURO_RATE, octoberRate().orElseGet(() -> context.exchangeRate(Codes.EURO)));
    boolean captive = context.subject().elects(Election.CAPTIVE_REINSURER);
    if (captive || context.subject().elects(Election.REINSURER)) {
      question.fact(new ReinsuranceLicence(captive));
    }
    context
        .subject()
        .item(Item.ACCIDENT_SICKNESS_SHARE)
        .ifPresent(
            share ->
                question.value(
                    Quantity.ACCIDENT_SICKNESS_SHARE, context.item(Item.ACCIDENT_SICKNESS_SHARE)));
  }

  private Optional<Figure> octoberRate() {
    String key = Item.OCTOBER_EURO_RATE.key();
    String currency = context.subject().undertaking().currency();
    return context
        .subject()
        .item(Item.OCTOBER_EURO_RATE)
        .map(
            rate -> {
              double closing = context.exchangeRate(Codes.EURO).value();
              if (currency.equals(Codes.EURO)
                  || Math.max(rate / closing, closing / rate) > LARGEST_MOVE) {
                throw new Refusal(
                    context.subject().settings().at(key),
                    currency.equals(Codes.EURO)
                        ? "this is only for an undertaking that does not report in euros. Remove"
                            + " it."
                        : "this is far from the closing rate of %s. Give it as %s per euro."
                            .formatted(Numbers.plain(closing), currency));
              }
              return context.setting(
                  key, rate, Unit.NUMBER, currency + " per EUR at the end of October");
            });
  }

  private Figure linear() {
    return basis.figure(
        PositionIds.LINEAR_MCR,
        () -> {
          List<Supplier<Figure>> parts = new ArrayList<>();
          if (business.authorisation() != Authorisation.NON_LIFE || business.writesLife()) {
            parts.add(this::linearLife);
          }
          if (business.authorisation() != Authorisation.LIFE
              || !business.segments().isEmpty()
              || basis.isGiven(PositionIds.LINEAR_MCR, BusinessSide.NON_LIFE.key())) {
            parts.add(this::linearNonLife);
          }
          return Derivation.sum(
                  "the life and non-life parts", Problems.mapAll(parts, Supplier::get))
              .citing("Delegated Regulation 2015/35 Art 249");
        });
  }

  private Figure linearLife() {
    Predicate<Group> withProfit = group -> group.line() == Line.WITH_PROFIT;
    return basis.decide(
        Topic.MCR,
        basis.id(PositionIds.LINEAR_MCR, BusinessSide.LIFE.key()),
        Quantity.LINEAR_MCR,
        question ->
            question
                .value(
                    Quantity.WITH_PROFIT_GUARANTEED,
                    net(
                        "with-profit-guaranteed",
                        "guaranteed values of the with-profit groups",
                        withProfit,
                        basis::guaranteed))
                .value(
                    Quantity.WITH_PROFIT_DISCRETIONARY,
                    basis.sum(
                        basis.id(PositionIds.MCR_VOLUME, "with-profit-discretionary"),
                        "discretionary values of the with-profit groups",
                        withProfit,
                        basis::discretionary))
                .value(Quantity.UNIT_LINKED_PROVISIONS, net(Line.UNIT_LINKED))
                .value(
                    Quantity.OTHER_LIFE_PROVISIONS,
                    net(
                        "other-life",
                        "best estimates of the other life groups",
                        group ->
                            group.line() == Line.OTHER_LIFE || group.line() == Line.HEALTH_LIFE,
                        basis::bestEstimate))
                .value(
                    Quantity.CAPITAL_AT_RISK,
                    basis.same(
                        basis.id(PositionIds.CAPITAL_AT_RISK),
                        basis.liabilities()::capitalAtRisk)));
  }

  private Figure linearNonLife() {
    return basis.figure(
        basis.id(PositionIds.LINEAR_MCR, BusinessSide.NON_LIFE.key()),
        () -> {
          if (business.segments().isEmpty()) {
            basis.liabilities().groups();
          }
          return Derivation.sum(
                  "sum over the non-life lines",
                  Problems.mapAll(business.segments(), this::segment))
              .citing("Delegated Regulation 2015/35 Art 250")
              .citing(context.subject().groups().citation());
        });
  }

  private Figure segment(Line line) {
    String name = Names.of(line);
    return basis.decide(
        Topic.MCR,
        basis.id(PositionIds.LINEAR_MCR_OF_LINE, name),
        Quantity.LINEAR_MCR,
        question ->
            question
                .fact(new NonLifeSegment(line))
                .value(Quantity.SEGMENT_PROVISIONS, net(line))
                .value(
                    Quantity.SEGMENT_PREMIUMS,
                    basis.same(
                        basis.id(PositionIds.WRITTEN_PREMIUM, name),
                        () ->
                            basis
                                .liabilities()
                                .total(
                                    LiabilityIds.STATED_WRITTEN_PREMIUM.of(name),
                                    "premiums written in the last twelve months, net of"
                                        + " reinsurance",
                                    group -> group.line() == line,
                                    Group::writtenPremium))));
  }

  private Figure net(Line line) {
    return net(
        Names.of(line),
        "best estimates of the " + Names.of(line) + " groups",
        group -> group.line() == line,
        basis::bestEstimate);
  }

  private Figure net(
      String name, String what, Predicate<Group> test, Function<Group, Figure> value) {
    return basis.figure(
        basis.id(PositionIds.MCR_VOLUME, name),
        () -> {
          List<Group> groups = basis.liabilities().groups(test);
          List<Figure> ceded =
              groups.stream()
                  .flatMap(group -> recoverables.cessions(group).stream())
                  .map(recoverables::of)
                  .toList();
          Optional<Figure> deducted =
              transitional.offVolume(basis.id(PositionIds.TRANSITIONAL_OFF_MCR_VOLUME, name), test);
          return Derivation.difference(
                  what
                      + (ceded.isEmpty() ? "" : " - recoverables")
                      + (deducted.isEmpty() ? "" : " - their part of the transitional deduction"),
                  Problems.mapAll(groups, value),
                  Stream.concat(ceded.stream(), deducted.stream()).toList())
              .citing(context.subject().groups().where(test).citation());
        });
  }
}
