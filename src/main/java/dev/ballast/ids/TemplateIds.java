package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.part;
import static dev.ballast.figure.FigureKind.perBasis;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/** The breakdowns that only the templates show. No other figure depends on them. */
public final class TemplateIds {
  // The balance sheet
  public static final FigureKind HEADING = perBasis("balance-sheet.{heading}").fixed();
  public static final FigureKind DEFERRED_TAX_ASSETS =
      perBasis("balance-sheet.deferred-tax-assets").fixed();
  public static final FigureKind DEFERRED_TAX_LIABILITIES =
      perBasis("balance-sheet.deferred-tax-liabilities").fixed();
  public static final FigureKind DERIVATIVE_ASSETS =
      perBasis("balance-sheet.derivative-assets").fixed();
  public static final FigureKind DERIVATIVE_LIABILITIES =
      perBasis("balance-sheet.derivative-liabilities").fixed();
  public static final FigureKind OTHER_SUBORDINATED_DEBT =
      perBasis("balance-sheet.other-subordinated-debt").fixed();
  public static final FigureKind OVERDRAFTS = perBasis("balance-sheet.overdrafts").fixed();
  public static final FigureKind TOTAL_ASSETS = perBasis("balance-sheet.total-assets").fixed();
  public static final FigureKind TOTAL_LIABILITIES =
      perBasis("balance-sheet.total-liabilities").fixed();

  /**
   * A segment is a line of business, or one of the combinations of lines that the templates show.
   */
  public static final FigureKind SEGMENT = perBasis("line.{segment}").stem();

  public static final FigureKind SEGMENT_BEST_ESTIMATE = SEGMENT.then(".best-estimate").fixed();
  public static final FigureKind SEGMENT_TRANSITIONAL = SEGMENT.then(".transitional").fixed();
  public static final FigureKind SEGMENT_CEDED = SEGMENT.then(".ceded").fixed();
  public static final FigureKind SEGMENT_RECOVERABLES = SEGMENT.then(".recoverables").fixed();
  public static final FigureKind SEGMENT_PROVISION = SEGMENT.then(".{provision}-provision").fixed();
  public static final FigureKind SEGMENT_PROVISION_RECOVERABLES =
      SEGMENT.then(".{provision}-recoverables").fixed();
  public static final FigureKind SEGMENT_RISK_MARGIN = SEGMENT.then(".risk-margin").fixed();
  public static final FigureKind SEGMENT_PROVISIONS = SEGMENT.then(".technical-provisions").fixed();
  public static final FigureKind SEGMENT_SUBJECT_TO = SEGMENT.then(".subject-to-{measure}").fixed();
  public static final FigureKind SEGMENT_WITHOUT = SEGMENT.then(".without-{measure}").fixed();
  public static final FigureKind SEGMENT_PRESENT_VALUE = SEGMENT.then(".{flow}").fixed();
  public static final FigureKind SEGMENT_UNDERWRITING = SEGMENT.then(".underwriting{-net}");
  public static final FigureKind GROUP_PRESENT_VALUE =
      perBasis("present-value.{flow}.{group}").fixed();
  public static final FigureKind RISK_MARGIN_SHARE =
      shared("risk-margin.share.{line}").in(Unit.RATE).fixed();

  // The premium and the claims provision of a non-life segment
  public static final FigureKind SEGMENT_PROVISION_CEDED =
      SEGMENT.then(".{provision}-ceded").fixed();
  public static final FigureKind SEGMENT_PROVISION_FLOWS =
      SEGMENT.then(".{provision}-provision.{flow}").fixed();
  public static final FigureKind SEGMENT_PROVISION_GROUPS =
      SEGMENT.then(".{provision}-provision.groups").in(Unit.NUMBER).fixed();

  // The provisions by country, and the liabilities by currency
  public static final FigureKind BY_COUNTRY = perBasis("by-country").stem();
  public static final FigureKind LINE_IN_AREA = BY_COUNTRY.then(".{line}.{area}").fixed();
  public static final FigureKind BY_CURRENCY = perBasis("by-currency").stem();
  public static final FigureKind LIABILITY_IN_CURRENCY =
      BY_CURRENCY.then(".{liability}{.currency-or-foreign}").fixed();

  // The business that takes the transitional deduction
  public static final FigureKind TRANSITIONAL_BEST_ESTIMATE =
      perBasis("subject-to-transitional.best-estimate").fixed();
  public static final FigureKind TRANSITIONAL_RISK_MARGIN =
      perBasis("subject-to-transitional.risk-margin").fixed();

  // Cash flows by year
  public static final FigureKind NON_LIFE_CASH_FLOWS = perBasis("cash-flows.non-life").stem();
  public static final FigureKind NON_LIFE_CASH_FLOW =
      NON_LIFE_CASH_FLOWS.then("{.provision}.{flow}.{period}").fixed();
  public static final FigureKind LINE_CASH_FLOWS = perBasis("cash-flows.{line}").stem();
  public static final FigureKind FLOWS_OF_A_KIND = LINE_CASH_FLOWS.then(".{flow}").stem();
  public static final FigureKind CASH_FLOW = FLOWS_OF_A_KIND.then(".{period}").fixed();

  // The business that takes the VA
  public static final FigureKind VA_BUSINESS = perBasis("subject-to-va.{va-side}").stem();
  public static final FigureKind VA_BEST_ESTIMATE =
      VA_BUSINESS.then(".{country-or-all}.{currency-or-all}").fixed();
  public static final FigureKind VA_OF_CURRENCY =
      perBasis("subject-to-va.rate.{currency}").in(Unit.SPREAD).fixed();

  // Values before and after each shock
  public static final FigureKind SHOCK = perBasis("shock.{shock}{.holding}").stem();
  public static final FigureKind ASSETS_BEFORE = part(".assets").fixed();
  public static final FigureKind ASSETS_AFTER = part(".assets-after").fixed();
  public static final FigureKind LIABILITIES_BEFORE = part(".liabilities").fixed();
  public static final FigureKind LIABILITIES_AFTER = part(".liabilities-after{-net}").fixed();
  public static final FigureKind CHARGE = part(".charge{-net}").fixed();
  public static final FigureKind LINKED_BEFORE = part(".unit-linked").fixed();
  public static final FigureKind LINKED_LOSS = part(".unit-linked-loss").fixed();
  public static final FigureKind CURRENCY_LOSS = part(".loss.{currency}").fixed();

  // The steps of the operational charge
  public static final FigureKind OPERATIONAL_UNCAPPED = perBasis("operational.uncapped").fixed();
  public static final FigureKind OPERATIONAL_CAP = perBasis("operational.cap").fixed();
  public static final FigureKind OPERATIONAL_CAPPED = perBasis("operational.capped").fixed();

  // The largest type 1 counterparties
  public static final FigureKind SINGLE_NAMES = perBasis("single-name").stem();
  public static final FigureKind NAME_LOSS =
      SINGLE_NAMES.then(".{rank}.loss-given-default").fixed();
  public static final FigureKind NAME_PROBABILITY =
      SINGLE_NAMES.then(".{rank}.probability").in(Unit.RATE).fixed();

  // Non-life and health underwriting risk
  public static final FigureKind OWN_PARAMETERS = perBasis("own-parameter").stem();
  public static final FigureKind OWN_PARAMETER =
      OWN_PARAMETERS.then(".{line}.{own-parameter}").in(Unit.RATE).fixed();

  /** An amount, a rate or a count, depending on the item. */
  public static final FigureKind CATASTROPHE_ITEM =
      perBasis("catastrophe.{catastrophe-item}.{catastrophe}").fixed();

  // The loss absorbency of deferred taxes
  public static final FigureKind TAX_BY_REVERSAL =
      ScrIds.TAX_ADJUSTMENT.then(".by-reversal").fixed();
  public static final FigureKind TAX_BY_FUTURE_PROFIT =
      ScrIds.TAX_ADJUSTMENT.then(".by-future-profit").fixed();

  private TemplateIds() {}
}
