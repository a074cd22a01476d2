package dev.ballast.va;

import dev.ballast.facts.GroupLiquidity;
import dev.ballast.facts.Illiquidity;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.VaCurrency;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Scope;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The share of a currency's risk-corrected spread that the undertaking may use. */
final class ApplicationRatios {
  private final CloseContext context;
  private final Scope scope;
  private final Basis withoutVa;
  private final SensitivityRatios cssr;

  ApplicationRatios(CloseContext context, Scope scope, Basis withoutVa, ReferenceSpreads spreads) {
    this.context = context;
    this.scope = scope;
    this.withoutVa = withoutVa;
    this.cssr = new SensitivityRatios(context, scope, withoutVa, spreads);
  }

  Figure of(String currency) {
    return context
        .rules()
        .figure(
            Topic.APPLICATION_RATIO,
            VaIds.APPLICATION_RATIO.of(scope, currency),
            Quantity.APPLICATION_RATIO,
            question ->
                question
                    .fact(new VaCurrency(currency))
                    .offer(Quantity.CSSR, () -> cssr.of(currency))
                    .offer(Quantity.AR5, () -> ar5(currency)));
  }

  private Figure ar5(String currency) {
    if (context.subject().item(Item.AR5).isPresent()) {
      return context.item(Item.AR5);
    }
    return context
        .rules()
        .figure(
            Topic.APPLICATION_RATIO,
            VaIds.AR5.of(scope, currency),
            Quantity.AR5,
            question -> {
              List<Decided<GroupLiquidity>> groups =
                  withoutVa.liabilities().groupsIn(currency).stream().map(this::describe).toList();
              // As context, every group's figures would go into the conclusion about each group.
              question.fact(new Illiquidity(currency), Decided.groundsOf(groups));
              groups.forEach(question::fact);
            });
  }

  private Decided<GroupLiquidity> describe(Group group) {
    if (group.line().kind() != Line.Kind.LIFE) {
      throw new Refusal(
          "Ballast classes only life business for AR5, and "
              + group.name()
              + " is not. State "
              + Item.AR5.key()
              + ".");
    }
    List<Figure> used = new ArrayList<>(List.of(withoutVa.bestEstimate(group)));
    ToDoubleFunction<Scenario> rise =
        scenario -> {
          if (!withoutVa.liabilities().has(group, scenario)) {
            return 0;
          }
          List<Figure> parts =
              List.of(
                  withoutVa.rise(group, scenario, Part.GUARANTEED),
                  withoutVa.rise(group, scenario, Part.DISCRETIONARY));
          used.addAll(parts);
          return parts.stream().mapToDouble(Figure::value).sum();
        };
    GroupLiquidity fact =
        new GroupLiquidity(
            group.name(),
            used.get(0).value(),
            rise.applyAsDouble(Scenario.MORTALITY),
            rise.applyAsDouble(Scenario.LAPSE_UP),
            rise.applyAsDouble(Scenario.LAPSE_MASS));
    return new Decided<>(fact, Grounds.of(used));
  }
}
