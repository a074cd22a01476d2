package dev.ballast.model;

import java.util.List;

/**
 * A column of the assets or derivatives table that is carried through to S.06.02 or S.08.01.
 *
 * @param name its heading in Ballast's own layout
 * @param code its code in the template
 * @param ofInstrument whether the template has it in its second table, once for each id
 */
public record ListColumn(String name, String code, Kind kind, boolean ofInstrument) {
  /** How a cell is read. */
  public enum Kind {
    TEXT,
    /**
     * A text that is kept only from the template's layout, where it may say more than Ballast's own
     * column.
     */
    TEMPLATE_TEXT,
    /** In the currency and the unit of the market value. */
    AMOUNT,
    /** In the currency of the market value, and always in units. */
    PRICE,
    /** In the unit of the market value, but in the row's own currency. */
    NOMINAL,
    NUMBER,
    RATE,
    DATE
  }

  public static final List<ListColumn> OF_ASSETS =
      List.of(
          position("list_id", "C0040", Kind.TEXT),
          position("id_type", "C0050", Kind.TEXT),
          position("portfolio", "C0060", Kind.TEXT),
          position("fund_number", "C0070", Kind.TEXT),
          position("matching_portfolio", "C0080", Kind.TEXT),
          position("pepp_number", "C0015", Kind.TEXT),
          position("pepp_option", "C0016", Kind.TEXT),
          position("pledged", "C0100", Kind.TEXT),
          position("custody_country", "C0110", Kind.TEXT),
          position("custodian", "C0120", Kind.TEXT),
          position("custodian_code", "C0121", Kind.TEXT),
          position("quantity", "C0130", Kind.NUMBER),
          position("nominal", "C0140", Kind.NOMINAL),
          position("write_offs", "EC0141", Kind.AMOUNT),
          position("valuation_method", "C0150", Kind.TEXT),
          position("acquisition_value", "C0160", Kind.AMOUNT),
          position("accrued_interest", "C0180", Kind.AMOUNT),
          instrument("name", "C0190", Kind.TEXT),
          instrument("issuer_code", "C0210", Kind.TEXT),
          instrument("nace", "C0230", Kind.TEXT),
          instrument("esa_sector", "EC0231", Kind.TEXT),
          instrument("nace_2_1", "C0235", Kind.TEXT),
          instrument("issuer_group", "C0240", Kind.TEMPLATE_TEXT),
          instrument("issuer_group_code", "C0250", Kind.TEXT),
          instrument("country", "C0270", Kind.TEMPLATE_TEXT),
          instrument("fund_residence", "EC0271", Kind.TEXT),
          instrument("esa_instrument", "EC0291", Kind.TEXT),
          instrument("fund_approach", "C0292", Kind.TEXT),
          instrument("bail_in", "C0293", Kind.TEXT),
          instrument("listed_authority", "C0294", Kind.TEXT),
          instrument("crypto", "C0295", Kind.TEXT),
          instrument("property_type", "C0296", Kind.TEXT),
          instrument("property_location", "C0297", Kind.TEXT),
          instrument("alternative_investment", "C0298", Kind.TEXT),
          instrument("infrastructure_type", "C0300", Kind.TEXT),
          instrument("participation", "C0310", Kind.TEMPLATE_TEXT),
          instrument("external_rating", "C0320", Kind.TEXT),
          instrument("rating_agency", "C0330", Kind.TEXT),
          instrument("cqs", "C0340", Kind.TEMPLATE_TEXT),
          instrument("internal_rating", "C0350", Kind.TEXT),
          instrument("duration", "C0360", Kind.NUMBER),
          instrument("unit_price", "C0370", Kind.PRICE),
          instrument("percent_of_par", "C0380", Kind.RATE),
          instrument("issue_date", "EC0381", Kind.DATE),
          instrument("issue_price", "EC0382", Kind.RATE),
          instrument("maturity", "C0390", Kind.DATE),
          instrument("cancellation_option", "EC0391", Kind.TEXT));

  public static final List<ListColumn> OF_DERIVATIVES =
      List.of(
          position("list_id", "C0040", Kind.TEXT),
          position("trade_id", "C0041", Kind.TEXT),
          position("id_type", "C0050", Kind.TEXT),
          position("portfolio", "C0060", Kind.TEXT),
          position("fund_number", "C0070", Kind.TEXT),
          position("underlying_id", "C0090", Kind.TEXT),
          position("underlying_id_type", "C0100", Kind.TEXT),
          position("pepp_number", "C0015", Kind.TEXT),
          position("pepp_option", "C0016", Kind.TEXT),
          position("use", "C0110", Kind.TEXT),
          position("notional", "C0131", Kind.NOMINAL),
          position("direction", "C0140", Kind.TEXT),
          position("premium_paid", "C0150", Kind.AMOUNT),
          position("premium_received", "C0160", Kind.AMOUNT),
          position("contracts", "C0170", Kind.NUMBER),
          position("contract_size", "C0180", Kind.NUMBER),
          position("maximum_loss", "C0190", Kind.AMOUNT),
          position("swap_outflow", "C0200", Kind.AMOUNT),
          position("swap_inflow", "C0210", Kind.AMOUNT),
          position("start", "C0220", Kind.DATE),
          position("duration", "C0230", Kind.NUMBER),
          position("valuation_method", "C0250", Kind.TEXT),
          instrument("counterparty_code", "C0270", Kind.TEXT),
          instrument("external_rating", "C0290", Kind.TEXT),
          instrument("rating_agency", "C0300", Kind.TEXT),
          instrument("internal_rating", "C0320", Kind.TEXT),
          instrument("counterparty_group_code", "C0340", Kind.TEXT),
          instrument("name", "C0360", Kind.TEXT),
          instrument("currency", "C0370", Kind.TEMPLATE_TEXT),
          instrument("price_currency", "C0371", Kind.TEXT),
          instrument("cic", "C0380", Kind.TEXT),
          instrument("trigger_value", "C0390", Kind.TEXT),
          instrument("unwind_trigger", "C0400", Kind.TEXT),
          instrument("maturity", "C0430", Kind.DATE),
          instrument("swap_delivered", "C0450", Kind.TEXT),
          instrument("swap_received", "C0460", Kind.TEXT));

  private static ListColumn position(String name, String code, Kind kind) {
    return new ListColumn(name, code, kind, false);
  }

  private static ListColumn instrument(String name, String code, Kind kind) {
    return new ListColumn(name, code, kind, true);
  }
}
