package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.perBasis;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;

/** The best estimate, reinsurance recoverables and subordinated debt, with their inputs. */
public final class LiabilityIds {
  public static final FigureKind BEST_ESTIMATE = perBasis("best-estimate");
  public static final FigureKind GROUP_BEST_ESTIMATE = BEST_ESTIMATE.then(".{group}");

  /** The best estimate before the matching adjustment. */
  public static final FigureKind UNMATCHED = perBasis("unmatched.{group}");

  /** The guaranteed or the discretionary part of a group's value. */
  public static final FigureKind GROUP_VALUE = perBasis("{value-part}.{group}");

  public static final FigureKind DISCRETIONARY = perBasis("discretionary");
  public static final FigureKind DISCRETIONARY_OF_SIDE = perBasis("discretionary-of.{side}");
  public static final FigureKind NON_UNIT_VALUE = perBasis("non-unit-value.{group}");
  public static final FigureKind NON_UNIT_VALUE_IN = perBasis("non-unit-value-in.{currency}");
  public static final FigureKind IN_CURRENCY = perBasis("liabilities-in.{currency}");
  public static final FigureKind RISE = perBasis("rise.{scenario}.{value-part}.{group}");

  public static final FigureKind CLAIMS_PROVISION = perBasis("claims-provision.{group}");

  // Inputs
  public static final FigureKind CASH_FLOWS =
      shared("{flow-table}{.flow-basis}.{scenario}.{group}{.reinsurer}").fixed();
  public static final FigureKind MODEL_RESULT = shared("model.{run}.{value-part}.{group}").fixed();
  public static final FigureKind UNIT_VALUE = shared("liabilities.unit-value.{group}");
  public static final FigureKind MATCHING_ADJUSTMENT =
      shared("liabilities.matching-adjustment.{group}");
  public static final FigureKind STATED_CAPITAL_AT_RISK = shared("liabilities.capital-at-risk");
  public static final FigureKind STATED_TRANSITIONAL = shared("liabilities.transitional");
  public static final FigureKind STATED_WRITTEN_PREMIUM =
      shared("liabilities.written-premium.{line}");

  // Reinsurance
  public static final FigureKind RECOVERABLES = perBasis("recoverables");
  public static final FigureKind RECOVERABLE = RECOVERABLES.then(".{group}.{reinsurer}");
  public static final FigureKind CLAIMS_RECOVERABLE =
      perBasis("claims-recoverable.{group}.{reinsurer}");
  public static final FigureKind CEDED = perBasis("ceded.{group}.{reinsurer}");
  public static final FigureKind CEDED_SENSITIVITY =
      perBasis("ceded-sensitivity.{group}.{reinsurer}");
  public static final FigureKind CEDED_RISE = perBasis("rise.{scenario}.ceded.{group}.{reinsurer}");

  // Subordinated debt
  public static final FigureKind DEBT_TIER = shared("subordinated-debt.{tier}");
  public static final FigureKind DEBT_ISSUE = shared("subordinated-debt.issue.{issue}");
  public static final FigureKind DEBT_RISE = DEBT_ISSUE.then(".rise.{direction}");

  private LiabilityIds() {}
}
