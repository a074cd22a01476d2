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
  private static final String OR = " | ";
  private static final String ELSE = " : ";
  private static final Pattern NAME = Pattern.compile("<([\\w.-]+)>");

  private static final Pattern CELL = Pattern.compile("(E?R\\d{4})? ?(E?C\\d{4})?");
  private static final Pattern STATED_ROWS = Pattern.compile("stated\\(([^)]+)\\)");
  private static final String FLOOR = "max(0, ";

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
    CellValue value = firstKnown(mapping.formula());
    if (value.number() < 0 && Numbers.round(value.number(), 2) < 0) {
      for (Matcher rows = STATED_ROWS.matcher(mapping.formula()); rows.find(); ) {
        cells.rejectExcess(rows.group(1), mapping.point(), value);
      }
    }
    return value;
  }

  private CellValue firstKnown(String alternatives) {
    int bar = alternatives.indexOf(OR);
    CellValue first = choice(bar < 0 ? alternatives : alternatives.substring(0, bar));
    return bar >= 0 && first.isUnknown()
        ? firstKnown(alternatives.substring(bar + OR.length()))
        : first;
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
    String branches = formula.substring(question + " ? ".length());
    int colon = branches.indexOf(ELSE);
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
                    ? plain(colon < 0 ? branches : branches.substring(0, colon))
                    : colon >= 0
                        ? choice(branches.substring(colon + ELSE.length()))
                        : CellValue.BLANK)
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
    if (!formula.startsWith(FLOOR) || !formula.endsWith(")")) {
      return sum(formula);
    }
    CellValue value = sum(formula.substring(FLOOR.length(), formula.length() - 1));
    return value.number() >= 0
        ? value
        : new CellValue(value.footing(), 0, "", "max(0, " + value.origin() + ")");
  }

  private CellValue sum(String formula) {
    List<CellValue> filled = new ArrayList<>();
    StringBuilder origin = new StringBuilder();
    double total = 0;
    boolean negative = false;
    for (String word : words(formula)) {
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

  /** Splits at spaces, but not at the one between a row and its column. */
  private static List<String> words(String formula) {
    List<String> words = new ArrayList<>();
    for (String word : formula.split(" ", -1)) {
      int last = words.size() - 1;
      if (last >= 0 && isCode(word, "C") && isCode(words.get(last), "R")) {
        words.set(last, words.get(last) + " " + word);
      } else {
        words.add(word);
      }
    }
    return words;
  }

  /** Whether a word is the code of a row or a column, such as R0010 or EC0020. */
  private static boolean isCode(String word, String axis) {
    return word.startsWith(axis, word.length() - "R0000".length()) && CELL.matcher(word).matches();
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
    if (text.indexOf('<') < 0) {
      return Optional.of(text);
    }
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
