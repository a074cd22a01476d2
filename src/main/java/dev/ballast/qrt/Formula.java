package dev.ballast.qrt;

import dev.ballast.model.FilingOptions;
import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.DataPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Evaluates the formulas of a cell map. docs/templates.md describes their language. */
final class Formula {
  static final String TO_BE_STATED = "for the case to state under " + FilingOptions.CELLS_KEY;

  private static final String INSIDE = "inside ";
  private static final Pattern NAME = Pattern.compile("<([\\w.-]+)>");

  /** A space, but not the one between a row and its column. */
  private static final Pattern GAP = Pattern.compile("(?<!R\\d{4}) | (?!E?C\\d{4})");

  private static final Pattern CELL = Pattern.compile("(E?R\\d{4})? ?(E?C\\d{4})?");
  private static final Pattern STATED_ROWS = Pattern.compile("stated\\(([^)]+)\\)");
  private static final Pattern FLOORED = Pattern.compile("max\\(0, (.+)\\)");

  /** A condition without a dot names a particular, not a figure. */
  private static final Pattern PARTICULAR = Pattern.compile("(?<=^| )[\\w-]+ \\?");

  private static final Set<String> KEYWORDS =
      Set.of("+", "-", "|", "?", ":", "default", "inside", "blank", "stated");

  private final CloseView close;
  private final Filler cells;
  private final CellMap.Mapping mapping;
  private final Map<String, String> codes;

  /** The codes are those of the cell's open row and column. */
  Formula(CloseView close, Filler cells, CellMap.Mapping mapping, Map<String, String> codes) {
    this.close = close;
    this.cells = cells;
    this.mapping = mapping;
    this.codes = codes;
  }

  /**
   * The figures that a numeric formula names. Open codes such as {@code <country>} are left as they
   * are.
   */
  static List<String> figuresIn(String formula) {
    String terms = PARTICULAR.matcher(STATED_ROWS.matcher(formula).replaceAll("")).replaceAll("");
    return Stream.of(terms.replace("max(0,", "").split("[ )]"))
        .filter(word -> !KEYWORDS.contains(word) && !CELL.matcher(word).matches())
        .toList();
  }

  /** The value of the first alternative that is known. */
  CellValue value() {
    CellValue value = CellValue.BLANK;
    for (String alternative : mapping.formula().split(" \\| ", -1)) {
      value = choice(alternative);
      if (!value.isUnknown()) {
        break;
      }
    }
    if (Numbers.round(value.number(), 2) < 0) {
      for (Matcher rows = STATED_ROWS.matcher(mapping.formula()); rows.find(); ) {
        cells.rejectExcess(rows.group(1), mapping.point(), value);
      }
    }
    return value;
  }

  private CellValue choice(String formula) {
    if (formula.startsWith("default ")) {
      CellValue value = choice(formula.substring("default ".length()));
      return value.isFilled() ? value.on(CellValue.Footing.DEFAULT) : value;
    }
    int question = formula.indexOf(" ? ");
    if (question < 0) {
      return plain(formula);
    }
    String condition = formula.substring(0, question);
    String name = named(condition).orElse(condition);
    if (name.startsWith(INSIDE)) {
      return inside(name.substring(INSIDE.length()), formula.substring(question + " ? ".length()));
    }
    String[] branches = formula.substring(question + " ? ".length()).split(" : ", 2);
    return close
        .particular(name)
        .or(
            () ->
                Optional.of(close.figure(name))
                    .filter(figure -> !figure.isUnknown())
                    .map(figure -> figure.isFilled() ? "yes" : "no"))
        .map(
            answer ->
                answer.equals("yes")
                    ? plain(branches[0])
                    : branches.length > 1 ? choice(branches[1]) : CellValue.BLANK)
        .orElseGet(() -> CellValue.unknown(name));
  }

  /** A part of a figure. A given figure hides it, as the two need not agree. */
  private CellValue inside(String id, String part) {
    CellValue whole = close.figure(id);
    if (whole.footing() == CellValue.Footing.GIVEN) {
      return CellValue.unknown("the parts of " + id + ", which is given");
    }
    return whole.isFilled() ? choice(part) : whole;
  }

  private CellValue plain(String formula) {
    if (formula.equals("blank")) {
      return CellValue.BLANK;
    }
    if (formula.equals("stated")) {
      return cells.isStatedBeside(mapping) ? CellValue.BLANK : CellValue.unknown(TO_BE_STATED);
    }
    if (!mapping.point().type().isNumber()) {
      return named(formula)
          .map(text -> new CellValue(CellValue.Footing.CALCULATED, 0, text, "the case"))
          .orElseGet(() -> CellValue.unknown(formula));
    }
    Matcher floored = FLOORED.matcher(formula);
    if (!floored.matches()) {
      return sum(formula);
    }
    CellValue value = sum(floored.group(1));
    return value.number() >= 0
        ? value
        : new CellValue(value.footing(), 0, "", "max(0, " + value.origin() + ")");
  }

  private CellValue sum(String formula) {
    List<CellValue> filled = new ArrayList<>();
    StringBuilder origin = new StringBuilder();
    double total = 0;
    boolean negative = false;
    for (String word : GAP.split(formula, -1)) {
      if (word.equals("+") || word.equals("-")) {
        negative = word.equals("-");
        continue;
      }
      CellValue term = term(word);
      if (term.isUnknown()) {
        return term;
      }
      if (term.isFilled()) {
        filled.add(term);
        total += negative ? -term.number() : term.number();
        origin.append(negative ? " - " : origin.isEmpty() ? "" : " + ").append(term.origin());
      }
    }
    if (filled.isEmpty()) {
      return CellValue.BLANK;
    }
    CellValue.Footing footing =
        filled.size() == 1
            ? filled.get(0).footing()
            : filled.stream().anyMatch(CellValue::isUsers)
                ? CellValue.Footing.RESTS_ON_GIVEN
                : CellValue.Footing.CALCULATED;
    return new CellValue(footing, total, "", origin.toString().strip());
  }

  private CellValue term(String word) {
    DataPoint here = mapping.point();
    Matcher stated = STATED_ROWS.matcher(word);
    if (stated.matches()) {
      return cells.statedSum(stated.group(1), here.column());
    }
    Matcher cell = CELL.matcher(word);
    if (!cell.matches()) {
      return named(word).map(close::figure).orElseGet(() -> CellValue.unknown(word));
    }
    String address =
        Objects.requireNonNullElse(cell.group(1), here.row())
            + " "
            + Objects.requireNonNullElse(cell.group(2), here.column());
    CellValue value = cells.at(address);
    return value.isFilled() && cells.shows(address)
        ? new CellValue(value.footing(), value.number(), "", word)
        : value;
  }

  /**
   * Substitutes codes and particulars for the names in angle brackets. This is done last, so that a
   * user's text is never parsed as a formula.
   */
  private Optional<String> named(String text) {
    StringBuilder filled = new StringBuilder();
    Matcher name = NAME.matcher(text);
    while (name.find()) {
      Optional<String> value =
          Optional.ofNullable(codes.get(name.group(1))).or(() -> close.particular(name.group(1)));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      name.appendReplacement(filled, Matcher.quoteReplacement(value.get()));
    }
    return Optional.of(name.appendTail(filled).toString());
  }
}
