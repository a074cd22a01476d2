package dev.ballast.input;

import dev.ballast.model.Location;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the closed lists of EIOPA's templates. A value may be written as the instructions number it
 * ({@code 2 - Neither ...}), as its label, or as its XBRL code ({@code s2c_LB:x91}). Each method
 * returns the cell with Ballast's spelling, or as it is if the value is not on the list.
 */
final class ClosedLists {
  private static final Pattern CODE = Pattern.compile("(?i)(?:eu_)?s2c_(\\w\\w:[\\w.]+)");
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d{1,2})(?:[ab]|\\.0)?(?:\\s*[-\u2013.)]\\s*(\\p{L}.*))?");
  private static final Pattern CODE_AND_NAME =
      Pattern.compile("([A-Z]{2}[A-Z\\d]{0,2})\\s+[-\u2013]\\s+.*");
  private static final Pattern NOT_APPLICABLE =
      Pattern.compile("(?i)total/na|not applicable.*|n/a|(?:eu_)?s2c_\\w\\w:x0");

  private static final Pattern LINKED = Pattern.compile("(unit|index).linked.*");
  private static final Pattern NOT_LINKED = Pattern.compile("neither.*");
  private static final Pattern RING_FENCED = Pattern.compile("ring.?fenced.*");

  /** EIOPA's labels, by their XBRL codes and by {@code TEMPLATE:COLUMN}. */
  private static final Map<String, List<String>> LABELS = load();

  private static final Map<String, String> COUNTRIES = countries();

  private ClosedLists() {}

  /** The cell's label in lower case, without any number before it; else its number or its text. */
  static String label(Field cell) {
    Matcher code = CODE.matcher(cell.text());
    Matcher numbered = NUMBERED.matcher(cell.text());
    String label = cell.text();
    if (code.matches()) {
      label = LABELS.getOrDefault(code.group(1), List.of(label)).get(0);
    } else if (numbered.matches()) {
      label = Objects.requireNonNullElse(numbered.group(2), numbered.group(1));
    }
    return label.toLowerCase(Locale.ROOT);
  }

  /**
   * The number that the instructions give to the value; empty if the cell does not start with one.
   */
  static String number(Field cell) {
    Matcher numbered = NUMBERED.matcher(cell.text());
    return numbered.matches() ? numbered.group(1) : "";
  }

  /**
   * A yes-or-no list, which has 1 for yes, 2 for no and 9 for not applicable.
   *
   * @param yes a pattern for the label of yes, in lower case
   */
  static Field yesOrNo(Field cell, Pattern yes, Pattern no) {
    if (cell.isEmpty()) {
      return cell;
    }
    String number = number(cell);
    if (number.equals("1") || (number.isEmpty() && yes.matcher(label(cell)).matches())) {
      return reworded(cell, "yes");
    }
    return number.equals("2")
            || number.equals("9")
            || isNotApplicable(cell)
            || no.matcher(label(cell)).matches()
        ? reworded(cell, "no")
        : cell;
  }

  /** Column C0090 of S.06.02, or C0080 of S.08.01. */
  static Field unitLinked(Field cell) {
    return yesOrNo(cell, LINKED, NOT_LINKED);
  }

  /** Column C0060: says {@code yes} for a ring-fenced fund, and is otherwise empty. */
  static Field ringFenced(Field portfolio) {
    return reworded(
        portfolio,
        number(portfolio).equals("3") || RING_FENCED.matcher(label(portfolio)).matches()
            ? "yes"
            : "");
  }

  /** A credit quality step, as {@link Cells#quality} reads it. */
  static Field step(Field cell) {
    String number = number(cell);
    if (number.equals("9") || isNotApplicable(cell)) {
      return reworded(cell, "");
    }
    return CODE.matcher(cell.text()).matches()
        ? reworded(cell, label(cell))
        : number.isEmpty() ? cell : reworded(cell, number);
  }

  static Field country(Field cell) {
    if (cell.text().length() <= 2) {
      return cell;
    }
    String named = COUNTRIES.get(letters(label(cell)));
    return reworded(cell, isNotApplicable(cell) ? "" : named != null ? named : member(cell));
  }

  static Field currency(Field cell) {
    return cell.text().length() <= 3 ? cell : reworded(cell, member(cell));
  }

  /** The code alone: {@code EUR} for {@code s2c_CU:EUR} or for {@code EUR - Euro}. */
  static String member(Field cell) {
    if (CODE.matcher(cell.text()).matches()) {
      return cell.text().substring(cell.text().indexOf(':') + 1);
    }
    Matcher named = CODE_AND_NAME.matcher(cell.text());
    return named.matches() ? named.group(1) : cell.text();
  }

  static boolean isNotApplicable(Field cell) {
    return NOT_APPLICABLE.matcher(cell.text()).matches();
  }

  /** The titles of a template's columns, by their codes. */
  static Map<String, List<String>> titles(String template) {
    Map<String, List<String>> titles = new HashMap<>();
    LABELS.forEach(
        (code, labels) -> {
          if (code.startsWith(template + ":")) {
            titles.put(code.substring(template.length() + 1), labels);
          }
        });
    return titles;
  }

  /** The cell with another text. Problems are still reported at the cell. */
  static Field reworded(Field cell, String text) {
    return text.equals(cell.text())
        ? cell
        : new Field() {
          @Override
          public String text() {
            return text;
          }

          @Override
          public Location location() {
            return cell.location();
          }

          @Override
          public void reject(String message) {
            cell.reject(message);
          }
        };
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> labels = new HashMap<>();
    for (String line : Content.builtInIndex("closed-lists.txt")) {
      int space = line.indexOf(' ');
      labels.put(line.substring(0, space), List.of(line.substring(space + 1).split(" \\| ", -1)));
    }
    return labels;
  }

  private static Map<String, String> countries() {
    Map<String, String> codes = new HashMap<>();
    LABELS.forEach(
        (code, names) -> {
          if (code.matches("GA:[A-Z]{2}")) {
            names.forEach(name -> codes.put(letters(name), code.substring(3)));
          }
        });
    return codes;
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
  }
}
