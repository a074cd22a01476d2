package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Presents the rows of template S.08.01, its two tables joined, as rows of the derivatives table.
 */
final class ListOfDerivatives {
  static final List<String> REQUIRED =
      List.of("C0040", "C0240", "C0260", "C0310", "C0370", "C0380", "C0430");

  private static final Map<String, String> CODES =
      Map.ofEntries(
          Map.entry("id", "C0040"),
          Map.entry("market_value", "C0240"),
          Map.entry("counterparty", "C0260"),
          Map.entry("cqs", "C0310"),
          Map.entry("currency", "C0370"),
          Map.entry("type", "C0380"),
          Map.entry("maturity", "C0430"),
          Map.entry("counterparty_group", "C0330"),
          Map.entry("unit_linked", "C0080"),
          Map.entry("ring_fenced", "C0060"),
          Map.entry("hedge", "C0110"),
          Map.entry("direction", "C0140"),
          Map.entry("start", "C0220"),
          Map.entry("duration", "C0230"));

  /** Taxonomy 2.8 moved the notional amount from C0130 to C0131. */
  private static final List<String> NOTIONAL = List.of("C0131", "C0130");

  private static final String CONTRACTS = "C0170";
  private static final String CONTRACT_SIZE = "C0180";
  private static final String TRIGGER = "C0390";

  /** The type of each CIC category that can be valued from its terms. */
  private static final Map<String, ContractColumns.Type> TYPES =
      Map.ofEntries(
          Map.entry("A1", ContractColumns.Type.EQUITY_FUTURE),
          Map.entry("A2", ContractColumns.Type.BOND_FUTURE),
          Map.entry("A3", ContractColumns.Type.FX_FORWARD),
          Map.entry("B1", ContractColumns.Type.EQUITY_OPTION),
          Map.entry("C1", ContractColumns.Type.EQUITY_OPTION),
          Map.entry("B3", ContractColumns.Type.FX_OPTION),
          Map.entry("C3", ContractColumns.Type.FX_OPTION),
          Map.entry("B6", ContractColumns.Type.SWAPTION),
          Map.entry("C6", ContractColumns.Type.SWAPTION),
          Map.entry("D1", ContractColumns.Type.INTEREST_RATE_SWAP),
          Map.entry("E2", ContractColumns.Type.FX_FORWARD));

  /** Ballast's word for each value of C0140, by a pattern for its number, labels and XBRL code. */
  private static final Map<String, String> DIRECTIONS =
      Map.of(
          "1|buyer|long|l \\[open]|.*_mc:x163", "long",
          "2|seller|short|s \\[open]|.*_mc:x131", "short",
          "3|fx-fl.*|.*_mc:x59", "pay-fixed",
          "5|fl-fx.*|.*_mc:x56", "receive-fixed");

  private static final String OTHER_SWAP = "[46]|fx-fx.*|fl-fl.*|.*_mc:x(54|61)";
  private static final String NOT_A_HEDGE = "4|efficient portfolio.*|.*_pu:x(2|59)";

  /** The trigger value of a currency contract: the other currency, and its price for one unit. */
  private static final Pattern OTHER_CURRENCY = Pattern.compile("([A-Z]{3}) ?(\\d+(?:[.,]\\d+)?)");

  private final Table table;
  private final Case values;
  private final Columns columns;
  private final Map<String, Integer> positions = new HashMap<>();

  /**
   * The table may add any of Ballast's own columns. Where one is filled, it overrides the
   * template's.
   */
  ListOfDerivatives(Table table, Columns own, Case values) {
    this.table = table;
    this.values = values;
    List<String> required =
        REQUIRED.stream()
            .filter(
                code ->
                    own.all().stream()
                        .noneMatch(column -> code.equals(CODES.get(column)) && has(column)))
            .toList();
    this.columns =
        new Columns(
            required,
            Stream.of(
                    own.all(),
                    CODES.values().stream().sorted().toList(),
                    NOTIONAL,
                    List.of(CONTRACTS, CONTRACT_SIZE, TRIGGER))
                .flatMap(List::stream)
                .filter(column -> !required.contains(column) && has(column))
                .toList());
  }

  /**
   * A table whose settings give its own headings for the id or the value is not read as S.08.01.
   */
  static boolean fits(Table table) {
    return table.has("C0380")
        && table.has("C0240")
        && !table.isStated("id")
        && !table.isStated("market_value");
  }

  Columns columns() {
    return columns;
  }

  Line translate(Table.Row row) {
    // One contract has a line for each portfolio that holds some of it.
    String id = row.get("C0040").text();
    int position = positions.merge(id, 1, Integer::sum);
    return new Line(row, position == 1 || id.isEmpty() ? id : id + " #" + position);
  }

  private boolean has(String column) {
    return table.has(column) || table.isStated(column);
  }

  /** One line of the template, under Ballast's column names. */
  final class Line implements Table.Row {
    private final Table.Row row;
    private final String id;
    private final String cic;
    private final String category;

    private Line(Table.Row row, String id) {
      this.row = row;
      this.id = id;
      this.cic = row.get("C0380").text().toUpperCase(Locale.ROOT);
      this.category = cic.length() == 4 ? cic.substring(2) : "";
    }

    /** The country where the contract is listed; empty if it is not, or in several. */
    String listedIn() {
      return category.isEmpty() || cic.startsWith("X") ? "" : cic.substring(0, 2);
    }

    /** Refuses a contract whose CIC code is not one that has terms. */
    void rejectType() {
      row.get("C0380")
          .reject(
              (TYPES.containsKey(category)
                      ? "a swap of two fixed or two floating rates"
                      : "a derivative with the code '" + cic + "'")
                  + " cannot be valued from the list. Add columns for its value after each shock,"
                  + " such as interest_up and interest_down, or a column 'type' with that type's"
                  + " terms.");
    }

    @Override
    public Field get(String column) {
      Field own = row.get(column);
      if (!own.isEmpty()) {
        return own;
      }
      Field cell = row.get(CODES.getOrDefault(column, column));
      return switch (column) {
        case "id" -> ClosedLists.reworded(cell, id);
        case "type" -> ClosedLists.reworded(cell, type());
        case "cqs" -> ClosedLists.step(cell);
        case "currency" ->
            ClosedLists.reworded(
                cell, currency().equals(reporting()) && !other().isEmpty() ? other() : currency());
        case "unit_linked" -> ClosedLists.unitLinked(cell);
        case "ring_fenced" -> ClosedLists.ringFenced(cell);
        case "hedge" ->
            ClosedLists.reworded(cell, ClosedLists.label(cell).matches(NOT_A_HEDGE) ? "no" : "");
        case "direction" -> ClosedLists.reworded(cell, direction());
        case "notional" -> notional();
        case "option" ->
            ClosedLists.reworded(
                own, category.equals("B1") ? "call" : category.equals("C1") ? "put" : "");
        case "strike" -> row.get(TRIGGER).text().matches("[\\d.,' ]+") ? row.get(TRIGGER) : own;
        case "quantity" ->
            row.get(CONTRACTS).isEmpty() || row.get(CONTRACT_SIZE).isEmpty()
                ? own
                : times(row.get(CONTRACTS), row.get(CONTRACT_SIZE).number().orElse(Double.NaN));
        case "buy_currency", "sell_currency", "buy_amount", "sell_amount" -> leg(column, own);
        default -> cell;
      };
    }

    /** A row with stated values after the shocks is taken as it stands. */
    private String type() {
      ContractColumns.Type type = TYPES.get(category);
      boolean otherSwap =
          row.get("direction").isEmpty() && ClosedLists.label(row.get("C0140")).matches(OTHER_SWAP);
      return type == null || otherSwap || DerivativeRows.isShocked(row) ? "" : Names.of(type);
    }

    private String direction() {
      Field cell = row.get("C0140");
      String label = ClosedLists.label(cell);
      return ClosedLists.isNotApplicable(cell)
          ? ""
          : DIRECTIONS.entrySet().stream()
              .filter(entry -> label.matches(entry.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(cell.text());
    }

    private String reporting() {
      return values.undertaking().currency();
    }

    private String currency() {
      return Codes.currency(
          row.get("currency").isEmpty()
              ? ClosedLists.currency(row.get("C0370")).text()
              : row.get("currency").text());
    }

    /**
     * C0131 is in the contract's own currency (Annex II of Regulation 2023/894). C0130, before it,
     * was in the reporting currency (EIOPA Q&amp;As 156 and 687).
     */
    private Field notional() {
      Field cell =
          Stream.concat(Stream.of("notional"), NOTIONAL.stream())
              .map(row::get)
              .filter(each -> !each.isEmpty())
              .findFirst()
              .orElse(row.get("notional"));
      double rate = values.exchangeRates().getOrDefault(currency(), 1.0);
      return cell.isEmpty()
              || !row.get("notional").isEmpty()
              || !row.get(NOTIONAL.get(0)).isEmpty()
              || !(rate > 0)
          ? cell
          : times(cell, 1 / rate);
    }

    private boolean exchangesCurrencies() {
      return category.matches("[ABC]3|E2");
    }

    /** The currency that is exchanged for the one in C0370; empty if the line does not tell. */
    private String other() {
      if (!exchangesCurrencies()) {
        return "";
      }
      Matcher trigger = OTHER_CURRENCY.matcher(row.get(TRIGGER).text());
      return trigger.matches() && !trigger.group(1).equals(currency())
          ? trigger.group(1)
          : currency().equals(reporting()) ? "" : reporting();
    }

    /**
     * Whether the currency in C0370 is bought or sold; empty if the line does not tell. A forward
     * needs no direction if its trigger value names the currency that is sold (EIOPA Q&amp;A 687).
     */
    private String side() {
      if (category.matches("[BC]3")) {
        return category.equals("B3") ? "buy" : "sell";
      }
      Matcher trigger = OTHER_CURRENCY.matcher(row.get(TRIGGER).text());
      return switch (get("direction").text().toLowerCase(Locale.ROOT)) {
        case "long" -> "buy";
        case "short" -> "sell";
        case "" -> trigger.matches() && !trigger.group(1).equals(currency()) ? "buy" : "";
        default -> "";
      };
    }

    /**
     * A forward's other amount is left to its market value. An option's follows from its strike.
     */
    private Field leg(String column, Field empty) {
      if (!exchangesCurrencies()) {
        return empty;
      }
      boolean named = !row.get("buy_currency").isEmpty() || !row.get("sell_currency").isEmpty();
      String side =
          !named
              ? side()
              : Stream.of("buy", "sell")
                  .filter(
                      each -> Codes.currency(row.get(each + "_currency").text()).equals(currency()))
                  .findFirst()
                  .orElse("");
      if (side.isEmpty()) {
        return empty;
      }
      boolean listed = column.startsWith(side);
      if (column.endsWith("currency")) {
        return ClosedLists.reworded(empty, listed ? currency() : other());
      }
      if (listed || notional().isEmpty()) {
        return notional();
      }
      return category.matches("[BC]3")
          ? strike().map(price -> times(notional(), price)).orElse(empty)
          : empty;
    }

    private Optional<Double> strike() {
      Matcher trigger = OTHER_CURRENCY.matcher(row.get(TRIGGER).text());
      return get("strike").isEmpty() && trigger.matches()
          ? Optional.of(Double.parseDouble(trigger.group(2).replace(',', '.')))
          : get("strike").number();
    }
  }

  /** The cell with its number multiplied. Problems are still reported at the cell. */
  private static Field times(Field cell, double factor) {
    return new Field() {
      @Override
      public String text() {
        return cell.text();
      }

      @Override
      public Location location() {
        return cell.location();
      }

      @Override
      public void reject(String message) {
        cell.reject(message);
      }

      @Override
      public Optional<Double> number() {
        return cell.number().map(number -> number * factor);
      }
    };
  }
}
