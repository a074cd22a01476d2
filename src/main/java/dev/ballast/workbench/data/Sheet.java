package dev.ballast.workbench.data;

import dev.ballast.figure.Memo;
import dev.ballast.input.TableShape;
import dev.ballast.model.CaseTable;
import dev.ballast.table.Content;
import dev.ballast.table.Survey;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A sheet of a workbook in a case, or a text file, with what its headings suggest. */
public final class Sheet {
  private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|txt|rpt|xls[xmb]?)");
  private static final int BONUS_FOR_NAME = 2;

  private final String file;
  private final Survey.Head head;
  private final Supplier<Optional<String>> likelyTable = Memo.once(this::guessTable);

  private Sheet(String file, Survey.Head head) {
    this.file = file;
    this.head = head;
  }

  public static boolean isTable(String file) {
    return TABLE_FILE.matcher(file).matches();
  }

  public static List<Sheet> of(String file, Content content) {
    return Survey.of(content).stream().map(survey -> new Sheet(file, survey.head())).toList();
  }

  public String file() {
    return file;
  }

  public Survey.Head head() {
    return head;
  }

  /** Empty for a text file. */
  public String name() {
    return head.sheet();
  }

  public String label() {
    return name().isEmpty() ? file : file + ", sheet " + name();
  }

  /**
   * The table of which this is one of EIOPA's templates or a fund's report. Those need no matching.
   */
  public Optional<String> standardTable() {
    if (hasLike("12_.*") && hasLike("26_.*")) {
      return Optional.of(CaseTable.LOOK_THROUGH.name());
    }
    if (hasLike("id") || !hasLike(".*C0040.*|(Asset|Derivative) ID Code.*")) {
      return Optional.empty();
    }
    boolean assets =
        hasLike(".*C0170.*|Total Solvency II amount|Asset ID Code.*")
            || (hasLike(".*C0200.*") && hasLike(".*C0290.*"));
    return Optional.of(
        (assets && !hasLike(".*C0131.*|Derivative ID Code.*")
                ? CaseTable.ASSETS
                : CaseTable.DERIVATIVES)
            .name());
  }

  /** The table that it most resembles, if it has at least half of what that table needs. */
  public synchronized Optional<String> likelyTable() {
    return likelyTable.get();
  }

  private Optional<String> guessTable() {
    return standardTable()
        .or(
            () ->
                TableShape.ALL.stream()
                    .filter(
                        shape ->
                            2 * found(shape.columns().required(), shape)
                                    >= shape.columns().required().size()
                                && found(shape.columns().all(), shape) >= 2)
                    .max(Comparator.comparingLong(this::score))
                    .map(TableShape::name));
  }

  /** Whether it can be read as the likely table with no guess at all. */
  public boolean isSelfEvident() {
    return standardTable().isPresent()
        || likelyTable()
            .flatMap(TableShape::named)
            .filter(
                shape ->
                    shape.columns().required().stream().allMatch(this::has)
                        && guesses(shape).entrySet().stream()
                            .allMatch(
                                guess -> Survey.isSameHeading(guess.getKey(), guess.getValue())))
            .isPresent();
  }

  /** From each heading that seems to be one of a table's columns to that column. */
  Map<String, String> guesses(TableShape shape) {
    Map<String, String> guesses = new LinkedHashMap<>();
    for (String column : shape.columns().all()) {
      head.headings().stream()
          .filter(heading -> Survey.isSameHeading(heading, column))
          .findFirst()
          .ifPresent(heading -> guesses.put(heading, column));
    }
    for (String column :
        shape.columns().all().stream().filter(each -> !guesses.containsValue(each)).toList()) {
      head.headings().stream()
          .filter(heading -> !guesses.containsKey(heading) && Synonyms.isHeadingOf(column, heading))
          .findFirst()
          .ifPresent(heading -> guesses.put(heading, column));
    }
    if (shape.settings().contains(Mapping.TIME_UNIT)) {
      for (String column : shape.amounts()) {
        List<String> free =
            head.headings().stream()
                .filter(heading -> guesses.getOrDefault(heading, column).equals(column))
                .sorted(Comparator.comparing(heading -> !guesses.containsKey(heading)))
                .toList();
        Synonyms.headingsOfFlow(column, free).forEach(heading -> guesses.put(heading, column));
      }
    }
    return guesses;
  }

  boolean has(String heading) {
    return head.headings().stream().anyMatch(own -> Survey.isSameHeading(own, heading));
  }

  private long score(TableShape shape) {
    long missing = shape.columns().required().size() - found(shape.columns().required(), shape);
    return found(shape.columns().all(), shape)
        - 2 * missing
        + (Synonyms.isSheetOf(
                shape.name(), name().isEmpty() ? file.replaceFirst("\\.\\w+$", "") : name())
            ? BONUS_FOR_NAME
            : 0);
  }

  private long found(List<String> columns, TableShape shape) {
    return columns.stream().filter(guesses(shape).values()::contains).count();
  }

  private boolean hasLike(String pattern) {
    return head.headings().stream().anyMatch(Pattern.compile("(?is)" + pattern).asMatchPredicate());
  }
}
