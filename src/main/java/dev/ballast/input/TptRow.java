package dev.ballast.input;

import dev.ballast.model.Quality;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.NumberedHeadings;
import dev.ballast.table.Spelling;
import dev.ballast.table.Table;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One position of a TPT file. A cell is parsed only when it is needed, because producers fill the
 * columns that do not apply to a position with anything.
 *
 * @param names the name under which the table has each column
 */
record TptRow(Table.Row cells, Map<TptColumn, String> names) {
  /** Ballast's own columns that a user may add to the file, to override what it says. */
  private static final List<String> OWN = List.of("class", "cqs");

  private static final Pattern NOTHING = Pattern.compile("(?i)#?n/?a|n\\.a\\.?|-+|null|none");

  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
  private static final Pattern DERIVATIVE = Pattern.compile("[A-F].");

  /** These never reach a thousand, so a point in them cannot separate thousands. */
  private static final Set<TptColumn> SMALL =
      EnumSet.of(
          TptColumn.WEIGHT,
          TptColumn.COUPON,
          TptColumn.MARGIN,
          TptColumn.REDEMPTION_RATE,
          TptColumn.CALL_PRICE,
          TptColumn.UNDERLYING_COUPON,
          TptColumn.DURATION,
          TptColumn.DURATION_TO_CALL,
          TptColumn.SPREAD_DURATION,
          TptColumn.BOND_FLOOR);

  /** Offshore and minor units, which differ from their currency in scale at most. */
  private static final Map<String, String> CURRENCIES =
      Map.of("CNH", "CNY", "CNT", "CNY", "GBX", "GBP", "ZAC", "ZAR", "ILA", "ILS", "USX", "USD");

  /** The headings by which a TPT is told from any other table. */
  static boolean fits(Map<String, String> headings) {
    return Stream.of(TptColumn.SHARE_CLASS, TptColumn.CIC, TptColumn.INSTRUMENT, TptColumn.CURRENCY)
        .allMatch(column -> headings.containsKey(column.number()));
  }

  /** The table's name for each column: its heading, unless the user has given that another name. */
  static Map<TptColumn, String> names(Map<String, String> headings, Map<String, String> mapped) {
    Map<TptColumn, String> names = new EnumMap<>(TptColumn.class);
    for (TptColumn column : TptColumn.values()) {
      if (headings.containsKey(column.number())) {
        names.put(column, headings.get(column.number()));
      }
    }
    mapped.forEach(
        (name, heading) -> {
          Set<String> number = NumberedHeadings.byNumber(List.of(heading)).keySet();
          names.replaceAll((column, known) -> number.contains(column.number()) ? name : known);
        });
    return names;
  }

  static Columns columns(Table table, Map<TptColumn, String> names) {
    return new Columns(
        List.copyOf(names.values()),
        OWN.stream().filter(name -> table.has(name) && !names.containsValue(name)).toList());
  }

  Field get(TptColumn column) {
    return cells.get(names.getOrDefault(column, column.number() + "_"));
  }

  /** One of Ballast's own columns, if the user has added it. */
  Optional<Field> own(String name) {
    return Optional.of(cells.get(name))
        .filter(cell -> !cell.isEmpty() && !names.containsValue(name));
  }

  String text(TptColumn column) {
    String text = get(column).text();
    return NOTHING.matcher(text).matches() ? "" : text;
  }

  /** A code, in capitals. */
  String code(TptColumn column) {
    return text(column).toUpperCase(Locale.ROOT);
  }

  String currency(TptColumn column) {
    return CURRENCIES.getOrDefault(code(column), code(column));
  }

  Optional<Double> number(TptColumn column) {
    if (SMALL.contains(column) && DECIMAL.matcher(text(column)).matches()) {
      return get(column).as(Spelling::number);
    }
    return cell(column).flatMap(cell -> cell.text().endsWith("%") ? cell.rate() : cell.number());
  }

  /** A number, unless it is the 0 that producers write for what they do not know. */
  Optional<Double> known(TptColumn column) {
    return number(column).filter(value -> value != 0);
  }

  /** A rate that the template gives in percent: 1.5 is 1.5%. */
  Optional<Double> percent(TptColumn column) {
    return number(column).map(value -> text(column).endsWith("%") ? value : value / 100);
  }

  Optional<LocalDate> date(TptColumn column) {
    return cell(column)
        .flatMap(
            cell ->
                cell.text().matches("\\d{4}-\\d\\d-\\d\\d[ T].*")
                    ? cell.as(text -> Spelling.date(text.substring(0, 10)))
                    : DebtColumns.maturity(cell));
  }

  /** Payments a year. The template's 0 stands for any other, and its 52 for weekly. */
  int frequency(TptColumn column) {
    long stated = Math.round(number(column).orElse(0.0));
    return stated > 12 ? 12 : stated > 0 && 12 % stated == 0 ? (int) stated : 1;
  }

  /** The last two characters of its CIC code; empty if that is not a code. */
  String category() {
    String cic = code(TptColumn.CIC);
    return cic.length() == 4 ? cic.substring(2) : "";
  }

  boolean isDerivative() {
    return DERIVATIVE.matcher(category()).matches();
  }

  /** The template's step 9 means unrated. */
  Quality quality() {
    return own("cqs")
        .or(() -> cell(TptColumn.STEP).filter(step -> !step.text().matches("9([.,]0*)?")))
        .map(Cells::quality)
        .orElse(Quality.UNRATED);
  }

  private Optional<Field> cell(TptColumn column) {
    return text(column).isEmpty() ? Optional.empty() : Optional.of(get(column));
  }
}
