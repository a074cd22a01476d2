package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.DefaultedLoss;
import dev.ballast.facts.GuaranteeShare;
import dev.ballast.facts.MortgageLoss;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.Secured;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The losses given default on mortgages and on defaulted loans, which are added up loan by loan.
 */
public final class LoanLosses {
  private final CloseContext context;
  private final AssetBuckets buckets;

  /** A loan's loss in its own currency, and the rules that gave the formula. */
  private record Formula(String words, ToDoubleFunction<Asset> loss, Grounds grounds) {}

  public LoanLosses(CloseContext context, AssetRisks assets) {
    this.context = context;
    this.buckets = assets.buckets();
  }

  Optional<Figure> mortgages() {
    return total(RiskClass.MORTGAGE, AssetIds.MORTGAGE_LOSSES);
  }

  Optional<Figure> defaulted() {
    return total(RiskClass.DEFAULTED_LOAN, AssetIds.DEFAULTED_LOSSES);
  }

  /** The loss on each loan of one of the two classes, by its id. */
  public Map<String, Double> each(RiskClass riskClass) {
    Rows<Asset> loans = buckets.in(riskClass);
    ToDoubleFunction<Asset> loss = formula(riskClass, loans).loss();
    return loans.items().stream()
        .collect(
            Collectors.toMap(
                Asset::id, loan -> context.converted(loss.applyAsDouble(loan), loan.currency())));
  }

  private Optional<Figure> total(RiskClass riskClass, FigureKind kind) {
    Rows<Asset> loans = buckets.in(riskClass);
    return loans.isEmpty()
        ? Optional.empty()
        : Optional.of(
            context
                .figures()
                .get(
                    kind.of(),
                    () -> {
                      Formula formula = formula(riskClass, loans);
                      return context
                          .total(formula.words(), loans, Asset::currency, formula.loss())
                          .on(formula.grounds());
                    }));
  }

  private Formula formula(RiskClass riskClass, Rows<Asset> loans) {
    Bucket bucket = buckets.of(loans.get(0));
    if (riskClass == RiskClass.DEFAULTED_LOAN) {
      Decided<DefaultedLoss> loss =
          buckets.ask(Topic.DEFAULT_RISK, bucket, List.of()).one(DefaultedLoss.class);
      return new Formula(
          "sum over the loans of max(loan - recoveries, floor x loan)",
          loan -> loss.fact().at(loan.marketValue(), loan.particulars().recoveries()),
          loss.grounds());
    }
    boolean guaranteed =
        loans.items().stream().anyMatch(loan -> loan.particulars().guaranteed() > 0);
    Answer answer =
        buckets.ask(Topic.DEFAULT_RISK, bucket, guaranteed ? List.of(new Secured()) : List.of());
    Decided<MortgageLoss> loss = answer.one(MortgageLoss.class);
    Optional<Decided<GuaranteeShare>> guarantee = answer.ifAny(GuaranteeShare.class);
    double share = guarantee.map(decided -> decided.fact().share()).orElse(0.0);
    return new Formula(
        "sum over the loans of what the property leaves uncovered",
        loan ->
            loss.fact()
                .at(
                    Math.max(loan.marketValue() - share * loan.particulars().guaranteed(), 0),
                    loan.collateral()),
        loss.grounds().and(guarantee.map(Decided::grounds).orElse(Grounds.NONE)));
  }
}
