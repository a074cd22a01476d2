package dev.ballast.validation;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Submission;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.TableKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A formula for one row or column of its scope, tied to the tables of one instance. */
final class Binding {
  /** What the references that leave something open stand for. A code is empty if none is given. */
  record Scope(String row, String column, @Nullable Cells anyFact) {}

  /** How the formula came out on one combination of rows. */
  interface Listener {
    void tested(Submission.State state, Binding where);
  }

  private final Rule rule;
  private final Formula formula;
  private final Scope scope;
  private final RowIndex index;
  private final Reading reading = new Reading();
  private final Join join;
  private final FormulaCompiler compiler;
  private final Map<Expression.Cell, Cells> resolved = new HashMap<>();
  private final Map<String, Map<String, String>> fixedMembers = new HashMap<>();
  private final List<Expression> conditions = new ArrayList<>();
  private final Set<Expression> ofGatherings = new HashSet<>();
  private final List<Gathering> gatherings = new ArrayList<>();
  private final BooleanSupplier test;
  private final List<BooleanSupplier> filters;

  /**
   * @throws Cells.Absent if the instance's taxonomy lacks a cell that the formula reads
   */
  Binding(Rule rule, Formula formula, Scope scope, RowIndex index) {
    this.rule = rule;
    this.formula = formula;
    this.scope = scope;
    this.index = index;
    this.join = new Join(index);
    this.compiler = new FormulaCompiler(this, join);
    formula.filters().stream().filter(filter -> !fixesMember(filter)).forEach(conditions::add);
    this.test = compiler.truth(formula.test());
    this.filters =
        conditions.stream()
            .filter(filter -> !ofGatherings.contains(filter))
            .map(compiler::filter)
            .toList();
  }

  /** Tests the formula wherever any of its cells is filled. */
  void run(Listener listener) {
    boolean[] any = {false};
    Runnable once =
        () -> {
          any[0] = true;
          reading.reset();
          if (compiler.hasWhatItNeeds() && FormulaCompiler.all(filters)) {
            boolean holds = test.getAsBoolean();
            if (reading.unknown || !reading.meaningless) {
              listener.tested(
                  reading.unknown
                      ? Submission.State.NOT_RUN
                      : holds ? Submission.State.PASSED : Submission.State.FAILED,
                  this);
            }
          }
        };
    join.forEach(once);
    gatherings.stream()
        .flatMap(gathering -> gathering.groups().stream())
        .distinct()
        .toList()
        .forEach(keys -> join.ifNoneHas(keys, once));
    if (!any[0]
        && rule.runsWhenAllEmpty()
        && join.uses().stream().noneMatch(TableUse::isOptionalSheet)) {
      once.run();
    }
  }

  Instance instance() {
    return index.instance();
  }

  Formula formula() {
    return formula;
  }

  Reading reading() {
    return reading;
  }

  Join join() {
    return join;
  }

  /** The filters, apart from those that only choose a sheet. */
  List<Expression> conditions() {
    return conditions;
  }

  Cells resolve(Expression.Cell cell) {
    return resolved.computeIfAbsent(cell.withoutFilter(), this::find);
  }

  boolean allowsForRounding(Expression.Comparison comparison) {
    if (comparison.rounded() != null) {
      return comparison.rounded();
    }
    // Where a list does not mark them, EIOPA's tests are exact only against a bare number.
    return rule.rounding() == Rule.Rounding.UNMARKED
        && !(comparison.left() instanceof Expression.Cell
            && comparison.right() instanceof Expression.Constant);
  }

  /** Whether an argument of a sum or the like stands for many rows or sheets, and not for one. */
  boolean isGathered(Expression.Cell cell, Expression.Call call) {
    Cells cells = resolve(cell);
    boolean alone = call.arguments().size() == 1;
    boolean repeated =
        cells.table().keys().stream().anyMatch(key -> key.axis() != TableKey.Axis.SHEET);
    return cell.all()
        || (alone && !cells.table().keys().isEmpty() && (repeated || cells.points().size() == 1));
  }

  /** A filter on the gathered cells' own template chooses the rows that are gathered. */
  Gathering gather(Expression.Cell cell, Join outer) {
    Cells cells = resolve(cell);
    Gathering gathering = new Gathering(cells, outer, index, reading);
    FormulaCompiler inner = new FormulaCompiler(this, gathering.join());
    List<BooleanSupplier> tests = new ArrayList<>();
    for (Expression condition : conditions) {
      List<Expression.Cell> read = condition.find(Expression.Cell.class);
      if (!read.isEmpty()
          && read.stream()
              .allMatch(
                  other ->
                      !other.all()
                          && resolve(other).table().template().equals(cells.table().template()))) {
        ofGatherings.add(condition);
        tests.add(inner.filter(condition));
      }
    }
    if (cell.filter() != null) {
      tests.add(inner.filter(cell.filter()));
    }
    gathering.filterBy(() -> FormulaCompiler.all(tests));
    if (outer.equals(join)) {
      gatherings.add(gathering);
    }
    return gathering;
  }

  /**
   * A filter such as {@code dim(cell, "AO") = x0} chooses a sheet, even where that cell is empty.
   */
  private boolean fixesMember(Expression filter) {
    if (filter instanceof Expression.Comparison comparison
        && comparison.relation() == Relation.EQUAL
        && comparison.left().is(Operation.DIMENSION)
        && comparison.right() instanceof Expression.Member member
        && comparison.left().parts().get(0) instanceof Expression.Cell cell
        && comparison.left().parts().get(1) instanceof Expression.Text dimension) {
      fixedMembers
          .computeIfAbsent(Form.familyOf(cell.table()), template -> new HashMap<>())
          .put(dimension.value(), member.name());
      return true;
    }
    return false;
  }

  private Cells find(Expression.Cell cell) {
    if (!cell.namesTable()) {
      return requireNonNull(scope.anyFact());
    }
    Map<String, String> members =
        new HashMap<>(fixedMembers.getOrDefault(Form.familyOf(cell.table()), Map.of()));
    members.putAll(cell.members());
    Form form = instance().entryPoint().form(cell.table()).orElseThrow(Cells.Absent::new);
    return Cells.find(
        form,
        cell.table(),
        orScope(cell.rows(), scope.row()),
        orScope(cell.columns(), scope.column()),
        members);
  }

  private static List<String> orScope(List<String> own, String ofScope) {
    return own.isEmpty() && !ofScope.isEmpty() ? List.of(ofScope) : own;
  }
}
