package dev.ballast.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A validation's formula, or a part of it, as it was parsed. */
sealed interface Expression {
  record Constant(BigDecimal value) implements Expression {}

  record Text(String value) implements Expression {}

  /**
   * A member of a domain, such as {@code s2c_LB:x91}. Without its prefix it starts at the colon.
   */
  record Member(String name) implements Expression {}

  record Sum(List<Expression> terms) implements Expression {}

  record Product(List<Expression> factors) implements Expression {}

  /**
   * Two values and how they should relate.
   *
   * @param rounded whether it allows for the rounding of its cells; null if the formula does not
   *     say
   */
  record Comparison(Expression left, Relation relation, @Nullable Boolean rounded, Expression right)
      implements Expression {}

  record Call(Operation operation, List<Expression> arguments) implements Expression {
    Call(Operation operation, Expression... arguments) {
      this(operation, List.of(arguments));
    }

    Expression first() {
      return arguments.get(0);
    }
  }

  /**
   * A reference to one or more cells.
   *
   * @param table a table's code, or a template's; or else a metric or a dimension, for all the
   *     facts that have it
   * @param rows codes and ranges; empty if the formula's scope supplies them
   * @param members what some of the table's keys must be, by dimension
   * @param all whether it stands for the cells of every row of a list, or of every sheet
   * @param needed whether the validation is skipped where the cell is empty
   */
  record Cell(
      String table,
      List<String> rows,
      List<String> columns,
      Map<String, String> members,
      boolean all,
      boolean needed,
      @Nullable Expression filter)
      implements Expression {
    boolean namesTable() {
      return table.contains(".");
    }

    Cell withoutFilter() {
      return new Cell(table, rows, columns, members, all, needed, null);
    }
  }

  /** The expressions that this one is made of. */
  default List<Expression> parts() {
    if (this instanceof Sum sum) {
      return sum.terms();
    } else if (this instanceof Product product) {
      return product.factors();
    } else if (this instanceof Comparison comparison) {
      return List.of(comparison.left(), comparison.right());
    } else if (this instanceof Call call) {
      return call.arguments();
    }
    return this instanceof Cell cell && cell.filter() != null ? List.of(cell.filter()) : List.of();
  }

  /** Every expression of a kind in this one, in reading order. */
  default <T extends Expression> List<T> find(Class<T> kind) {
    List<T> found = new ArrayList<>();
    addTo(found, kind);
    return found;
  }

  private <T extends Expression> void addTo(List<T> found, Class<T> kind) {
    if (kind.isInstance(this)) {
      found.add(kind.cast(this));
    }
    for (Expression part : parts()) {
      part.addTo(found, kind);
    }
  }

  default boolean is(Operation operation) {
    return this instanceof Call call && call.operation() == operation;
  }
}
