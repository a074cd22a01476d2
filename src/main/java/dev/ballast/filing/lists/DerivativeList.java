package dev.ballast.filing.lists;

import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Description;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Rows;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * S.08.01, the list of open derivatives. Annex II of Implementing Regulation (EU) 2023/894 says
 * where each column applies.
 */
public final class DerivativeList extends InstrumentList<Derivative> {
  private static final String CIC = "C0380";
  private static final Map<String, String> OWN_COLUMNS =
      Map.of("C0260", "counterparty", "C0310", "cqs", "C0330", "counterparty_group");

  private DerivativeList(CloseContext context, Taxonomy taxonomy, Form form) {
    super(context, taxonomy, form, ListColumn.OF_DERIVATIVES);
  }

  public static Listing of(CloseContext context, Taxonomy taxonomy, Form form) {
    Rows<Derivative> held = Derivatives.onBalanceSheet(context.subject());
    return held.items().stream().allMatch(row -> row.description().get(CIC).isEmpty())
        ? withoutCodes(form, "derivatives")
        : new DerivativeList(context, taxonomy, form).list(held);
  }

  @Override
  String id(Derivative row) {
    return row.id();
  }

  @Override
  String cic(Derivative row) {
    return row.description().get(CIC).toUpperCase(Locale.ROOT);
  }

  @Override
  Description description(Derivative row) {
    return row.description();
  }

  @Override
  String heading(String code) {
    return OWN_COLUMNS.getOrDefault(code, super.heading(code));
  }

  @Override
  Use use(String code) {
    return switch (code) {
      case "C0041",
          "C0060",
          "C0110",
          "C0131",
          "C0170",
          "C0220",
          "C0250",
          "C0260",
          "C0270",
          "C0310",
          "C0360",
          "C0370",
          "C0400",
          "C0430" ->
          Use.ALWAYS;
      case "C0140" -> Use.only(Use.except("E."));
      case "C0150", "C0160" -> new Use(Use.except("[AE]."), NEVER);
      case "C0180" -> new Use(ANY, "[ABC].");
      case "C0190" -> Use.only("F.");
      case "C0390" -> new Use(Use.except("D3"), "[ABCE].");
      case "C0371" -> new Use(ANY, "[ABC]3|D[23]|E2");
      case "C0450", "C0460" -> new Use(ANY, "D.");
      default -> Use.OPTIONAL;
    };
  }

  @Override
  boolean isNeeded(String code, Derivative row, String listedAs) {
    return code.equals("C0300") && !rating(row).isEmpty();
  }

  @Override
  Optional<String> text(String code, String text, Derivative row) {
    return switch (code) {
      case "C0090" -> identifiers.instrument(text, row.description().get("C0100"));
      case "C0270", "C0340" -> identifiers.entity(text, true);
      default -> Optional.of(text);
    };
  }

  @Override
  String value(String code, Derivative row, String category) {
    String stated = row.description().get(code);
    return switch (code) {
      case "C0060" -> or(stated, GENERAL);
      case "C0080" -> unitLinked(row.unitLinked());
      case "C0131" -> or(stated, number(notional(row)));
      case "C0240" -> number(row.marketValue());
      case "C0260" -> row.counterparty();
      case "C0290" -> rating(row);
      case "C0300" -> rating(row).isEmpty() ? "" : stated;
      case "C0310" -> step(row.quality());
      case "C0330" -> isOverTheCounter(row) ? row.counterpartyGroup() : "";
      case "C0370" -> currency(row);
      case CIC -> cic(row);
      case "C0390" -> or(stated, number(trigger(row)));
      case "C0371" -> or(stated, leg(row, false).map(Contract.Leg::currency).orElse(""));
      default -> stated;
    };
  }

  private String rating(Derivative row) {
    return or(row.description().get("C0290"), isOverTheCounter(row) ? row.quality().rating() : "");
  }

  private boolean isOverTheCounter(Derivative row) {
    return cic(row).startsWith("XL") || cic(row).startsWith("XT");
  }

  /** The notional amount that the terms imply, in the currency of C0370; NaN if there is none. */
  private static double notional(Derivative row) {
    Contract contract = row.contract();

    if (contract instanceof Contract.EquityOption option) {
      return Math.abs(option.quantity()) * option.strike();
    }
    if (contract instanceof Contract.Swap swap) {
      return Math.abs(swap.notional());
    }
    if (contract instanceof Contract.Swaption option) {
      return Math.abs(option.notional());
    }
    if (contract instanceof Contract.EquityFuture future) {
      return Math.abs(future.notional());
    }
    if (contract instanceof Contract.BondFuture future) {
      return Math.abs(future.notional());
    }
    return leg(row, true).map(Contract.Leg::amount).orElse(Double.NaN);
  }

  /**
   * The strike, or the price of one unit of the currency in C0370; NaN if the terms imply neither.
   */
  private static double trigger(Derivative row) {
    if (row.contract() instanceof Contract.EquityOption option) {
      return option.strike();
    }
    if (row.contract() instanceof Contract.Swaption option) {
      return option.fixedRate();
    }
    return leg(row, false).map(Contract.Leg::amount).orElse(Double.NaN)
        / leg(row, true).map(Contract.Leg::amount).orElse(Double.NaN);
  }

  /** Of an exchange of currencies, the leg in the currency of C0370 or the other one. */
  private static Optional<Contract.Leg> leg(Derivative row, boolean listed) {
    Contract contract = row.contract();
    return contract == null
        ? Optional.empty()
        : contract.legs().stream()
            .filter(leg -> currency(row).contains(leg.currency()) == listed)
            .findFirst();
  }

  /**
   * The currency of the notional amount, which a list in the template's layout may spell with a
   * prefix or a name.
   */
  private static String currency(Derivative row) {
    return or(row.description().get("C0370"), row.currency());
  }
}
