package dev.ballast.validation;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses a formula by recursive descent. It reads Ballast's notation and EIOPA's three: that of
 * taxonomy 2.4.0, that of 2.8.2, and that of its database. docs/validations.md compares them.
 */
final class FormulaParser {
  private static final int DEEPEST = 60;
  private static final Pattern NAME = Pattern.compile("([A-Za-z]{1,40})\\s*\\(");
  private static final Pattern MEMBER = Pattern.compile("\\[\\s*(s2(?:c|md)_\\w+:[\\w.-]+)\\s*\\]");
  private static final Pattern BARE_MEMBER = Pattern.compile("x\\d+");
  private static final Pattern BARE_DIMENSION = Pattern.compile("[A-Z]{2}(?=\\s*\\))");
  private static final Pattern RELATION =
      Pattern.compile("(~|i)?(!=|<=|>=|=|<|>)|(eq|ne|lt|le|gt|ge)");
  private static final Pattern PLUS_OR_MINUS = Pattern.compile("i?([+-])");
  private static final Pattern TIMES_OR_OVER = Pattern.compile("i?([*/])|div");
  private static final Pattern OLD_SCOPE = Pattern.compile("\\[\\s*\\((?=[eE]?[rcRC]\\d{4})");
  private static final Pattern FUND_NUMBER =
      Pattern.compile("s2c_dim:(\\w+)=\\[s2c_\\w+(:\\w+)\\] and s2c_dim:(\\w+)=\\* for");
  private static final Pattern MARGIN =
      Pattern.compile(
          "custommargin(?:numeric)?(less|greater)?(?:than)?(?:or)?(equal)?(?:to|than)?");

  private final Tokens tokens;
  private final CellParser cells;
  private final List<String> rows = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private int depth;

  private FormulaParser(String text) {
    this.tokens = new Tokens(text);
    this.cells = new CellParser(tokens, this::expression);
  }

  /**
   * @throws FormulaException with the place where the text stops making sense
   */
  static Formula parse(String text) {
    return new FormulaParser(text).formula();
  }

  private Formula formula() {
    List<Expression> parts = new ArrayList<>();
    if (tokens.take("for ")) {
      cells.codes(rows, columns);
      tokens.expect(":");
    } else if (tokens.take(OLD_SCOPE) != null) {
      cells.codes(rows, columns);
      tokens.expect(")");
      tokens.expect("]");
    }
    if (tokens.sees("[") && !tokens.sees("[s2")) {
      do {
        bracketed(parts);
      } while (tokens.take(";"));
    } else {
      MatchResult fund = tokens.take(FUND_NUMBER);
      parts.add(fund == null ? expression() : fundNumber(fund));
      if (tokens.take("where")) {
        parts.add(0, expression());
      }
    }
    if (!tokens.atEnd() || parts.isEmpty()) {
      throw tokens.error(parts.isEmpty() ? "a test" : "an operator or the end");
    }
    Expression test = parts.remove(parts.size() - 1);
    return new Formula(
        rows, columns, test, parts.stream().flatMap(FormulaParser::conjuncts).toList());
  }

  /** One part of a formula in the form {@code [scope(...)];[join(...)];[filter];[test]}. */
  private void bracketed(List<Expression> parts) {
    tokens.expect("[");
    if (tokens.take("scope")) {
      tokens.expect("(");
      Expression.Cell scope = cells.cell();
      rows.addAll(scope.rows());
      columns.addAll(scope.columns());
      tokens.expect(")");
    } else {
      Expression part = expression();
      if (!part.is(Operation.JOIN)) {
        parts.add(part);
      } else if (!part.parts().stream().allMatch(FormulaParser::joinsOnOneDimension)) {
        throw new FormulaException(
            "it joins tables on something other than a dimension that both have.");
      }
    }
    tokens.expect("]");
  }

  /** Tables are always joined on the keys that they share, so such a join need not be kept. */
  private static boolean joinsOnOneDimension(Expression join) {
    return join instanceof Expression.Comparison pair
        && pair.relation() == Relation.EQUAL
        && pair.left().is(Operation.DIMENSION)
        && pair.right().is(Operation.DIMENSION)
        && pair.left().parts().get(1).equals(pair.right().parts().get(1));
  }

  private static Stream<Expression> conjuncts(Expression filter) {
    return filter.is(Operation.AND)
        ? filter.parts().stream().flatMap(FormulaParser::conjuncts)
        : Stream.of(filter);
  }

  /** The form in which 2.4.0 says that a sheet for a fund must have the fund's number. */
  private Expression fundNumber(MatchResult form) {
    tokens.expect("(");
    Expression.Cell cell = cells.cell();
    tokens.expect(")");
    Expression.Cell sheet =
        new Expression.Cell(
            cell.table(),
            cell.rows(),
            cell.columns(),
            Map.of(form.group(1), form.group(2)),
            false,
            true,
            null);
    return new Expression.Call(
        Operation.NOT,
        new Expression.Call(
            Operation.EMPTY,
            new Expression.Call(Operation.DIMENSION, sheet, new Expression.Text(form.group(3)))));
  }

  private Expression expression() {
    return nested(
        () -> {
          if (!tokens.take("if")) {
            return chain("or", Operation.OR, () -> chain("and", Operation.AND, this::comparison));
          }
          Expression premise = expression();
          tokens.expect("then");
          Expression consequence = expression();
          return tokens.take("else")
              ? new Expression.Call(Operation.IF, premise, consequence, expression())
              : new Expression.Call(Operation.IF, premise, consequence);
        });
  }

  private Expression nested(Supplier<Expression> inner) {
    if (++depth > DEEPEST) {
      throw new FormulaException("it is nested more than " + DEEPEST + " levels deep.");
    }
    Expression parsed = inner.get();
    depth--;
    return parsed;
  }

  private Expression chain(String word, Operation operation, Supplier<Expression> operand) {
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (tokens.take(word));
    return operands.size() == 1 ? operands.get(0) : new Expression.Call(operation, operands);
  }

  private Expression comparison() {
    Expression left = sum();
    MatchResult sign = tokens.take(RELATION);
    if (sign == null) {
      return left;
    }
    Relation relation = Relation.of(requireNonNullElse(sign.group(2), sign.group())).orElseThrow();
    return new Expression.Comparison(
        left, relation, sign.group(1) == null ? null : Boolean.TRUE, sum());
  }

  private Expression sum() {
    List<Expression> terms = new ArrayList<>(List.of(product()));
    for (MatchResult sign = tokens.take(PLUS_OR_MINUS);
        sign != null;
        sign = tokens.take(PLUS_OR_MINUS)) {
      terms.add(
          sign.group(1).equals("-")
              ? new Expression.Call(Operation.NEGATIVE, product())
              : product());
    }
    return terms.size() == 1 ? terms.get(0) : new Expression.Sum(terms);
  }

  private Expression product() {
    List<Expression> factors = new ArrayList<>(List.of(atom()));
    List<Expression> divisors = new ArrayList<>();
    for (MatchResult sign = tokens.take(TIMES_OR_OVER);
        sign != null;
        sign = tokens.take(TIMES_OR_OVER)) {
      ("*".equals(sign.group(1)) ? factors : divisors).add(atom());
    }
    return divisors.isEmpty()
        ? productOf(factors)
        : new Expression.Call(Operation.QUOTIENT, productOf(factors), productOf(divisors));
  }

  private static Expression productOf(List<Expression> factors) {
    return factors.size() == 1 ? factors.get(0) : new Expression.Product(factors);
  }

  private Expression atom() {
    if (tokens.sees("{")) {
      return cells.cell();
    } else if (tokens.take("(")) {
      Expression inner = expression();
      tokens.expect(")");
      return inner;
    }
    MatchResult sign = tokens.take(PLUS_OR_MINUS);
    if (sign != null) {
      Expression operand = nested(this::atom);
      return sign.group(1).equals("-") ? new Expression.Call(Operation.NEGATIVE, operand) : operand;
    }
    Expression literal = literal();
    return literal != null
        ? literal
        : call(tokens.expect(NAME, "a cell, a number or a function").group(1));
  }

  private @Nullable Expression literal() {
    BigDecimal number = tokens.number();
    if (number != null) {
      return new Expression.Constant(number);
    }
    String text = tokens.quoted();
    if (text != null) {
      return new Expression.Text(text.replaceFirst("^s2c_dim:", ""));
    }
    MatchResult found = tokens.take(MEMBER);
    if (found != null) {
      String name = found.group(1);
      return name.startsWith("s2c_dim:")
          ? new Expression.Text(name.substring(name.indexOf(':') + 1))
          : new Expression.Member(name);
    }
    found = tokens.take(BARE_MEMBER);
    if (found != null) {
      return new Expression.Member(":" + found.group());
    }
    found = tokens.take(BARE_DIMENSION);
    return found == null ? null : new Expression.Text(found.group());
  }

  private Expression call(String spelt) {
    String name = spelt.toLowerCase(Locale.ROOT);
    List<Expression> arguments = new ArrayList<>();
    if (!tokens.take(")")) {
      do {
        arguments.add(expression());
      } while (tokens.take(","));
      tokens.expect(")");
    }
    if (name.equals("this") && arguments.isEmpty()) {
      return cells.current();
    }
    if ((name.equals("exp") || name.equals("iexp"))
        && arguments.size() == 3
        && arguments
            .subList(1, 3)
            .equals(
                List.of(
                    new Expression.Constant(BigDecimal.ONE),
                    new Expression.Constant(BigDecimal.valueOf(2))))) {
      return new Expression.Call(Operation.SQRT, arguments.get(0));
    }
    Matcher margin = MARGIN.matcher(name);
    if (margin.matches() && arguments.size() == 3) {
      return withMargin(margin, arguments);
    }
    Operation operation =
        Operation.named(name)
            .filter(known -> known.takes(arguments.size()))
            .orElseThrow(
                () ->
                    new FormulaException(
                        "Ballast has no function '"
                            + spelt
                            + "' with "
                            + arguments.size()
                            + " arguments."));
    return new Expression.Call(operation, arguments);
  }

  /** A comparison whose third argument is the margin that it allows. */
  private static Expression withMargin(MatchResult name, List<Expression> arguments) {
    String sign =
        (name.group(1) == null ? "" : name.group(1).equals("less") ? "<" : ">")
            + (name.group(2) == null ? "" : "=");
    return new Expression.Comparison(
        new Expression.Call(Operation.WITHIN, arguments.get(0), arguments.get(2)),
        Relation.of(sign)
            .orElseThrow(() -> new FormulaException("'" + name.group() + "' names no comparison.")),
        true,
        new Expression.Call(
            Operation.WITHIN, arguments.get(1), new Expression.Constant(BigDecimal.ZERO)));
  }
}
