package dev.ballast.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a reference in braces, such as {@code {S.02.01.02.01 R0500 C0010}}. */
final class CellParser {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?:t:\\s*)?([A-Z]{1,3}(?:\\.\\d\\d){2,4})|[md]:\\s*\\[s2(?:md_met|c_dim):(\\w+)\\]");
  private static final Pattern CODES = Pattern.compile("(?i)(?:[rc]:\\s*)?([EN]?[RC])(\\d{4})");
  private static final Pattern NEXT_CODE =
      Pattern.compile("(?i)(;|-|\\.\\.)\\s*([EN]?[RC])?(\\d{4})");
  private static final Pattern MEMBER = Pattern.compile("([A-Z]{2})=(\\w+)");
  private static final Pattern SETTING = Pattern.compile("(dv|seq|id|fv|f|z):([^,}]*)");

  private final Tokens tokens;
  private final Supplier<Expression> expression;
  private Expression.@Nullable Cell current;

  CellParser(Tokens tokens, Supplier<Expression> expression) {
    this.tokens = tokens;
    this.expression = expression;
  }

  Expression.Cell cell() {
    tokens.expect("{");
    MatchResult named = tokens.expect(TABLE, "a table's code, such as S.02.01.02.01,");
    String table = requireNonNullElse(named.group(1), named.group(2));
    List<String> rows = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    Map<String, String> members = new TreeMap<>();
    Map<String, String> settings = new HashMap<>();
    Expression filter = null;
    boolean all = false;
    boolean needed = false;
    while (!tokens.take("}")) {
      MatchResult found;
      if (tokens.take(",") || tokens.take("(") || tokens.take(")")) {
        continue;
      }
      if (tokens.take("all") || tokens.take("snnn")) {
        all = true;
      } else if (tokens.take("needed")) {
        needed = true;
      } else if (tokens.take("filter:")) {
        current =
            new Expression.Cell(
                table,
                List.copyOf(rows),
                List.copyOf(columns),
                Map.copyOf(members),
                false,
                false,
                null);
        filter = expression.get();
        current = null;
      } else if ((found = tokens.take(MEMBER)) != null) {
        members.put(found.group(1), ":" + found.group(2));
      } else if ((found = tokens.take(SETTING)) != null) {
        settings.put(found.group(1), found.group(2).strip());
      } else {
        codes(rows, columns);
      }
    }
    // In EIOPA's database, a cell with no default value is needed.
    return new Expression.Cell(
        table,
        rows,
        columns,
        members,
        all,
        needed || (settings.containsKey("seq") && !settings.containsKey("dv")),
        filter);
  }

  /** The cell whose filter is being read, which that filter calls {@code this()}. */
  Expression.Cell current() {
    if (current == null) {
      throw new FormulaException("this() stands outside a cell's filter.");
    }
    return current;
  }

  /** Reads codes and ranges, such as {@code R0010;R0030..R0050}, into the rows or the columns. */
  void codes(List<String> rows, List<String> columns) {
    MatchResult first = tokens.expect(CODES, "a row or a column, such as R0010,");
    String prefix = first.group(1).toUpperCase(Locale.ROOT);
    List<String> axis = prefix.endsWith("R") ? rows : columns;
    axis.add(prefix + first.group(2));
    for (MatchResult next = tokens.take(NEXT_CODE); next != null; next = tokens.take(NEXT_CODE)) {
      String code =
          requireNonNullElse(next.group(2), prefix).toUpperCase(Locale.ROOT) + next.group(3);
      axis.add(
          next.group(1).equals(";")
              ? code
              : axis.remove(axis.size() - 1).replaceFirst("\\.\\..*", "") + ".." + code);
    }
  }
}
