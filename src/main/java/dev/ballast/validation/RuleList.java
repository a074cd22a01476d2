package dev.ballast.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's list of validations, such as EIOPA's, as a CSV file or a workbook.
 *
 * @param deactivated the ids that it marks as not active
 */
public record RuleList(List<Rule> rules, Set<String> deactivated) {
  private static final int HEAD_ROWS = 30;
  private static final String IF_REGULAR = "error-if-regular";
  private static final Pattern ID = Pattern.compile("[A-Z]{2,3}\\d+[\\w-]*");
  private static final Pattern MARK = Pattern.compile("~[=<>]|\\bi[=<>+*]|\\bisum\\(");
  private static final Pattern ENTRY_POINT = Pattern.compile("\\b[aq][a-z][sgb]\\b");
  private static final Set<String> NO = Set.of("no", "false", "0", "n");

  /** A column, with the headings that it goes by, in small letters and without spaces. */
  private enum Column {
    ID("id|(rule|validation|assertion)?(code|id)"),
    FORMULA("formula|(validation|rule)?expression[\\d.]*|validation"),
    FILTER("filter"),
    JOIN("join"),
    SCOPE("scope"),
    SEVERITY("severity.*"),
    ACTIVE("(is)?active|(is)?enabled"),
    DEACTIVATED("deactivat.*"),
    REACTIVATED("reactivat.*"),
    ENTRY_POINTS("entrypoints?|modules?"),
    RUNS_WHEN_ALL_EMPTY("runswhenallempty"),
    XPATH("xpathtest");

    private final String headings;

    Column(String headings) {
      this.headings = headings;
    }
  }

  /** One of Ballast's own files, whose rows with no formula withdraw a rule. */
  static List<Rule> builtIn(Content file, String version) {
    // Thousands of rules have only a few lists of entry points.
    Map<String, Set<String>> lists = new HashMap<>();
    return CsvReader.builder()
        .commentStrategy(CommentStrategy.SKIP)
        .ofCsvRecord(new String(file.bytes(), UTF_8))
        .stream()
        .skip(1)
        .map(
            row -> {
              String basis =
                  row.getFieldCount() > 5 && !row.getField(5).isEmpty()
                      ? row.getField(5)
                      : "as in taxonomy " + version;
              return new Rule(
                  row.getField(0),
                  row.getField(1).startsWith("error")
                      ? Finding.Severity.ERROR
                      : Finding.Severity.WARNING,
                  row.getField(1).equals(IF_REGULAR),
                  lists.computeIfAbsent(row.getField(2), RuleList::entryPoints),
                  !row.getField(3).isEmpty(),
                  row.getField(4),
                  Rule.Rounding.MARKED,
                  row.getField(0).startsWith(Rule.BALLASTS)
                      ? basis
                      : "EIOPA's validation " + row.getField(0) + ", " + basis,
                  new Location(file.name(), (int) row.getStartingLineNumber(), "formula"));
            })
        .toList();
  }

  /** Reads every sheet that has a column of ids. Refuses a file that has none. */
  public static RuleList read(Content file) {
    List<Rule> rules = new ArrayList<>();
    Set<String> deactivated = new TreeSet<>();
    Problems problems = new Problems();
    List<Sheet> sheets = new ArrayList<>();
    Grid.readAll(
        file,
        grid -> {
          Sheet sheet = new Sheet(new Location(file.name(), 0, "", grid.sheet(), ""), problems);
          grid.read(sheet::add);
          return !sheet.columns.isEmpty() && sheets.add(sheet);
        });
    for (Sheet sheet : sheets) {
      rules.addAll(sheet.rules());
      deactivated.addAll(sheet.deactivated);
    }
    if (sheets.isEmpty()) {
      throw new Refusal(
          Location.of(file.name()),
          "is not a list of validations. It needs a column 'id', and beside it 'formula' or"
              + " 'expression', or else 'deactivated' or 'active'.");
    }
    problems.refuseIfAny();
    return new RuleList(rules, deactivated);
  }

  private static Set<String> entryPoints(String text) {
    return ENTRY_POINT
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  /** One table of the file. */
  private static final class Sheet {
    private final Location place;
    private final Problems problems;
    private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
    private final List<Grid.Line> rows = new ArrayList<>();
    private final Set<String> deactivated = new HashSet<>();

    Sheet(Location place, Problems problems) {
      this.place = place;
      this.problems = problems;
    }

    boolean add(Grid.Line line) {
      if (columns.isEmpty()) {
        readHead(line);
        return !columns.isEmpty() || line.number() < HEAD_ROWS;
      }
      String id = text(line, Column.ID);
      if (!ID.matcher(id).matches()) {
        if (!id.isEmpty() || !text(line, Column.FORMULA).isEmpty()) {
          problems.add(
              place.at(line.number(), "id"),
              "'" + id + "' is not a validation's id, such as BV839-1.");
        }
        return true;
      }
      String off = text(line, Column.DEACTIVATED).toLowerCase(Locale.ROOT);
      if (NO.contains(text(line, Column.ACTIVE).toLowerCase(Locale.ROOT))
          || (!off.isEmpty() && !NO.contains(off) && text(line, Column.REACTIVATED).isEmpty())) {
        deactivated.add(id);
      }
      if (!text(line, Column.FORMULA).isEmpty()) {
        rows.add(line);
      }
      return true;
    }

    List<Rule> rules() {
      boolean marked =
          rows.stream().anyMatch(row -> MARK.matcher(text(row, Column.FORMULA)).find());
      return rows.stream().map(row -> rule(row, marked)).toList();
    }

    private void readHead(Grid.Line line) {
      for (int i = 0; i < line.cells().size(); i++) {
        String heading = line.text(i).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
        for (Column column : Column.values()) {
          if (heading.matches(column.headings)) {
            columns.computeIfAbsent(column, first -> new ArrayList<>()).add(i);
          }
        }
      }
      if (!columns.containsKey(Column.ID)
          || Stream.of(Column.FORMULA, Column.ACTIVE, Column.DEACTIVATED)
              .noneMatch(columns::containsKey)) {
        columns.clear();
      }
    }

    private Rule rule(Grid.Line row, boolean marked) {
      String severity = text(row, Column.SEVERITY).toLowerCase(Locale.ROOT);
      boolean exact =
          !text(row, Column.XPATH).isEmpty() && !text(row, Column.XPATH).contains("iaf:");
      // BV608_2-4 of 2.4.0 has a stray bracket.
      String test = text(row, Column.FORMULA).replace("ExDimVal((", "ExDimVal(");
      String before =
          Stream.of(
                  called("scope", text(row, Column.SCOPE)),
                  called("join", text(row, Column.JOIN)),
                  text(row, Column.FILTER))
              .filter(part -> !part.isEmpty())
              .map(part -> "[" + part + "];")
              .collect(joining());
      // Without that column, a rule that only demands a cell would never run where the cell is
      // missing.
      boolean always =
          columns.containsKey(Column.RUNS_WHEN_ALL_EMPTY)
              ? !text(row, Column.RUNS_WHEN_ALL_EMPTY).isEmpty()
                  && !NO.contains(text(row, Column.RUNS_WHEN_ALL_EMPTY).toLowerCase(Locale.ROOT))
              : test.matches(
                  "(?i)(\\[[^\\]]*\\]\\s*)?not\\((isNull|empty)\\(\\{[^}]*S[ER]?\\.01\\.0[12][^}]*\\}\\)\\)");
      return new Rule(
          text(row, Column.ID),
          severity.matches("(?s).*(warn|non.?blocking).*") && !severity.contains("error")
              ? Finding.Severity.WARNING
              : Finding.Severity.ERROR,
          severity.equals(IF_REGULAR),
          entryPoints(text(row, Column.ENTRY_POINTS)),
          always,
          before.isEmpty() ? test : before + "[" + test + "]",
          marked || exact ? Rule.Rounding.MARKED : Rule.Rounding.UNMARKED,
          place.file() + ", row " + row.number(),
          place.at(row.number(), ""));
    }

    private static String called(String function, String text) {
      return text.isEmpty() || text.startsWith(function) ? text : function + "(" + text + ")";
    }

    /** The first cell that is filled under any of the column's headings. */
    private String text(Grid.Line line, Column column) {
      return columns.getOrDefault(column, List.of()).stream()
          .map(line::text)
          .filter(text -> !text.isEmpty())
          .findFirst()
          .orElse("");
    }
  }
}
