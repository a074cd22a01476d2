package dev.ballast.validation;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Submission;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.Label;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs validations on an instance. */
public final class Validator {
  private static final int MOST_DETAILS = 5;

  /** What S.01.02 R0100 says of a regular submission. */
  private static final String REGULAR = "s2c_CS:x35";

  private static final Pattern TABLE =
      Pattern.compile("\\{\\s*(?:t:\\s*)?([A-Z]{1,3}(?:\\.\\d\\d){2,4})");

  private final Instance instance;
  private final RowIndex index;

  private Validator(Instance instance) {
    this.instance = instance;
    this.index = new RowIndex(instance);
  }

  /** The outcome of each validation whose templates are filed and whose cells are not all empty. */
  public static List<Outcome> run(Validations rules, Instance instance) {
    Validator validator = new Validator(instance);
    boolean adHoc = instance.basic("R0100").filter(kind -> !kind.equals(REGULAR)).isPresent();
    return rules.rules().parallelStream()
        .filter(rule -> validator.applies(rule) || validator.namesUnknownTemplate(rule))
        .map(rule -> adHoc ? rule.adHoc() : rule)
        .flatMap(rule -> validator.run(rule).stream())
        .map(outcome -> rules.isOff(outcome.rule()) ? outcome.switchedOff() : outcome)
        .toList();
  }

  /**
   * Most rules concern templates that are not filed, and are passed over before they are parsed.
   */
  private boolean applies(Rule rule) {
    return rule.belongsTo(instance.entryPoint())
        && TABLE
            .matcher(rule.formula())
            .results()
            .allMatch(
                table -> instance.files(table.group(1)) && isRightVariant(rule, table.group(1)));
  }

  /** A user's rule with a mistyped template would otherwise never be heard of. */
  private boolean namesUnknownTemplate(Rule rule) {
    return !rule.builtIn()
        && rule.entryPoints().isEmpty()
        && TABLE
            .matcher(rule.formula())
            .results()
            .map(table -> table.group(1))
            .anyMatch(
                table ->
                    table.matches("S\\.\\d\\d\\.\\d\\d(\\.0[12].*)?")
                        && EntryPoint.all().stream()
                            .noneMatch(entry -> entry.variant(table).isPresent()));
  }

  /**
   * A later taxonomy can give a set another variant of a template, and the set's rules then go with
   * it.
   */
  private boolean isRightVariant(Rule rule, String table) {
    String variant = instance.entryPoint().variant(table).orElseThrow();
    return rule.entryPoints().contains(instance.entryPoint().name())
        || table.startsWith(variant)
        || table.equals(Form.codeOf(table))
        || (instance.entryPoint().set() == TemplateSet.PUBLIC && variant.endsWith(".21"));
  }

  private Optional<Outcome> run(Rule rule) {
    try {
      Formula formula = FormulaParser.parse(rule.formula());
      Tally tally = new Tally();
      boolean bound = false;
      for (Binding.Scope scope : applies(rule) ? scopes(formula) : List.<Binding.Scope>of()) {
        try {
          new Binding(rule, formula, scope, index).run(tally);
          bound = true;
        } catch (Cells.Absent e) {
          // This taxonomy has dropped the row or column, and with it the test.
        }
      }
      if (!bound
          && !rule.builtIn()
          && formula.find(Expression.Cell.class).stream().allMatch(Expression.Cell::namesTable)) {
        return Optional.of(
            notRun(
                rule,
                Outcome.Obstacle.NO_SUCH_CELL,
                "it names a cell that " + instance.entryPoint() + " does not have."));
      }
      return tally.outcome(rule, formula);
    } catch (FormulaException e) {
      return Optional.of(notRun(rule, Outcome.Obstacle.UNREADABLE, String.valueOf(e.getMessage())));
    } catch (StackOverflowError e) {
      // Java's regular expressions recurse on some forms, once for each character of the text.
      return Optional.of(
          notRun(
              rule,
              Outcome.Obstacle.UNREADABLE,
              "its regular expression is too involved for a cell's text."));
    }
  }

  private static Outcome notRun(Rule rule, Outcome.Obstacle obstacle, String reason) {
    return new Outcome(
        rule,
        Submission.State.NOT_RUN,
        0,
        0,
        List.of(rule.place() + ": the formula cannot be run: " + reason),
        Set.of(),
        false,
        obstacle);
  }

  private List<Binding.Scope> scopes(Formula formula) {
    List<Expression.Cell> cells = formula.find(Expression.Cell.class);
    Optional<Expression.Cell> anyFact =
        cells.stream().filter(cell -> !cell.namesTable()).findFirst();
    if (anyFact.isPresent()) {
      return factsWith(anyFact.get().table()).stream()
          .map(facts -> new Binding.Scope("", "", facts))
          .toList();
    }
    List<Binding.Scope> scopes = new ArrayList<>();
    for (String row : codes(formula.rows(), cells, Expression.Cell::rows, FormTable::rows)) {
      for (String column :
          codes(formula.columns(), cells, Expression.Cell::columns, FormTable::columns)) {
        scopes.add(new Binding.Scope(row, column, null));
      }
    }
    return scopes;
  }

  /** The codes in a scope's ranges, from the template of the first cell that leaves them open. */
  private List<String> codes(
      List<String> ranges,
      List<Expression.Cell> cells,
      Function<Expression.Cell, List<String>> own,
      Function<FormTable, List<Label>> axis) {
    Optional<Form> form =
        cells.stream()
            .filter(cell -> own.apply(cell).isEmpty())
            .findFirst()
            .flatMap(cell -> instance.entryPoint().form(cell.table()));
    return ranges.isEmpty() || form.isEmpty()
        ? List.of("")
        : form.get().tables().stream()
            .flatMap(table -> Cells.among(axis.apply(table), ranges).stream())
            .distinct()
            .toList();
  }

  /** Each cell with this metric, or each table with this dimension as a key. */
  private List<Cells> factsWith(String tag) {
    List<Cells> found = new ArrayList<>();
    for (FormTable table :
        instance.filed().stream().flatMap(form -> form.tables().stream()).toList()) {
      List<Integer> points = IntStream.range(0, table.points().size()).boxed().toList();
      if (table.keyIndexOf(tag) >= 0) {
        found.add(new Cells(table, points, Map.of(), "each row"));
      }
      points.stream()
          .filter(point -> table.points().get(point).metric().equals(tag))
          .forEach(
              point ->
                  found.add(
                      new Cells(
                          table, List.of(point), Map.of(), table.points().get(point).address())));
    }
    return found;
  }

  /** Counts one validation's tests, and keeps the words for the first few. */
  private static final class Tally implements Binding.Listener {
    private final Map<Submission.State, Integer> counts = new EnumMap<>(Submission.State.class);
    private final Map<Submission.State, List<String>> details =
        new EnumMap<>(Submission.State.class);
    private final Set<String> templates = new TreeSet<>();

    @Override
    public void tested(Submission.State state, Binding where) {
      int count = counts.merge(state, 1, Integer::sum);
      if (count <= (state == Submission.State.FAILED ? MOST_DETAILS : 1)) {
        details
            .computeIfAbsent(state, first -> new ArrayList<>())
            .add(
                state == Submission.State.FAILED
                    ? Wording.failure(where)
                    : Wording.expectation(where));
        where
            .formula()
            .find(Expression.Cell.class)
            .forEach(cell -> templates.add(Form.familyOf(where.resolve(cell).table().code())));
      }
    }

    Optional<Outcome> outcome(Rule rule, Formula formula) {
      int failures = counts.getOrDefault(Submission.State.FAILED, 0);
      boolean hasFactors =
          formula.find(Expression.Constant.class).stream()
              .anyMatch(constant -> constant.value().stripTrailingZeros().scale() > 0);
      // The states are declared worst first.
      return counts.keySet().stream()
          .findFirst()
          .map(
              state ->
                  new Outcome(
                      rule,
                      state,
                      failures + counts.getOrDefault(Submission.State.PASSED, 0),
                      failures,
                      requireNonNull(details.get(state)),
                      templates,
                      hasFactors,
                      Outcome.Obstacle.NONE));
    }
  }
}
