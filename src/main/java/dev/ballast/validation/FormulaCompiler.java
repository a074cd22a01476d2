package dev.ballast.validation;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.taxonomy.CheckDigits;
import dev.ballast.taxonomy.Taxonomy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an expression into code that reads the current rows of a join. */
final class FormulaCompiler {
  /** Regular expressions mostly test a code that has few values, so their answers are kept. */
  private static final int MOST_ANSWERS_KEPT = 2000;

  /** A text, a member or a date; null where its cell is empty. */
  private interface Words {
    @Nullable String get();
  }

  private final Binding binding;
  private final Join join;
  private final Reading reading;
  private final List<BooleanSupplier> needs = new ArrayList<>();

  FormulaCompiler(Binding binding, Join join) {
    this.binding = binding;
    this.join = join;
    this.reading = binding.reading();
  }

  /** Whether the current rows have every cell without which the formula is not tested. */
  boolean hasWhatItNeeds() {
    return all(needs);
  }

  /** A condition that holds only where the cells that it compares are filled. */
  BooleanSupplier filter(Expression condition) {
    Set<Expression> optional =
        condition.find(Expression.Call.class).stream()
            .filter(call -> call.is(Operation.EMPTY))
            .map(Expression.Call::first)
            .collect(Collectors.toSet());
    List<BooleanSupplier> parts = new ArrayList<>();
    condition.find(Expression.Cell.class).stream()
        .filter(cell -> !optional.contains(cell) && !cell.all())
        .forEach(cell -> parts.add(isFilled(cell)));
    parts.add(truth(condition));
    return () -> all(parts);
  }

  BooleanSupplier truth(Expression expression) {
    if (expression instanceof Expression.Comparison comparison) {
      return isNumber(comparison.left()) && isNumber(comparison.right())
          ? compareNumbers(comparison)
          : compareWords(comparison);
    }
    if (!(expression instanceof Expression.Call call)) {
      throw new FormulaException("a value stands where a condition should.");
    }
    return switch (call.operation()) {
      case TRUE -> () -> true;
      case FALSE -> () -> false;
      case NOT, AND, OR, IF ->
          connective(call.operation(), call.arguments().stream().map(this::truth).toList());
      case EMPTY -> isEmpty(call.first());
      case MATCHES -> matches(words(call.first()), call.arguments().get(1));
      case LEI -> test(words(call.first()), CheckDigits::isLei);
      case ISIN -> test(words(call.first()), CheckDigits::isIsin);
      default -> throw new FormulaException("a value stands where a condition should.");
    };
  }

  private static BooleanSupplier connective(Operation operation, List<BooleanSupplier> parts) {
    return switch (operation) {
      case NOT -> () -> !parts.get(0).getAsBoolean();
      case AND -> () -> all(parts);
      case OR -> () -> parts.stream().anyMatch(BooleanSupplier::getAsBoolean);
      default ->
          () ->
              parts.get(0).getAsBoolean()
                  ? parts.get(1).getAsBoolean()
                  : parts.size() == 2 || parts.get(2).getAsBoolean();
    };
  }

  static boolean all(List<BooleanSupplier> conditions) {
    for (int i = 0; i < conditions.size(); i++) {
      if (!conditions.get(i).getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  private BooleanSupplier isEmpty(Expression value) {
    if (!(value instanceof Expression.Cell cell)) {
      Words words = words(value);
      return () -> words.get() == null;
    }
    Cells cells = binding.resolve(cell);
    TableUse use = use(cell);
    return () -> {
      for (int point : cells.points()) {
        if (reading.value(use.row, point) != null) {
          return false;
        }
      }
      return true;
    };
  }

  private BooleanSupplier isFilled(Expression.Cell cell) {
    Cells cells = binding.resolve(cell);
    TableUse use = join.use(cells);
    return () -> cells.anyIn(use.row);
  }

  private TableUse use(Expression.Cell cell) {
    if (cell.needed()) {
      needs.add(isFilled(cell));
    }
    if (cell.filter() != null) {
      needs.add(filter(cell.filter()));
    }
    return join.use(binding.resolve(cell));
  }

  private static BooleanSupplier matches(Words value, Expression form) {
    if (!(form instanceof Expression.Text text)) {
      throw new FormulaException(
          "the second argument of matches must be a text in quotation marks.");
    }
    try {
      Pattern pattern = Pattern.compile(text.value());
      Map<String, Boolean> answers = new HashMap<>();
      Function<String, Boolean> found = words -> pattern.matcher(words).find();
      return test(
          value,
          words ->
              answers.size() < MOST_ANSWERS_KEPT
                  ? answers.computeIfAbsent(words, found)
                  : found.apply(words));
    } catch (PatternSyntaxException e) {
      throw new FormulaException("'" + text.value() + "' is not a regular expression.");
    }
  }

  private static BooleanSupplier test(Words value, Predicate<String> test) {
    return () -> test.test(requireNonNullElse(value.get(), ""));
  }

  private BooleanSupplier compareNumbers(Expression.Comparison comparison) {
    Supplier<Interval> left = number(comparison.left());
    Supplier<Interval> right = number(comparison.right());
    boolean rounded = binding.allowsForRounding(comparison);
    return () -> {
      Interval one = left.get();
      Interval other = right.get();
      boolean holds =
          rounded
              ? comparison
                  .relation()
                  .mayHold(one.plus(other.negated()).value(), one.plus(other).margin())
              : comparison.relation().holds(one.value().compareTo(other.value()));
      if (!holds) {
        reading.left = one;
        reading.right = other;
      }
      return holds;
    };
  }

  private BooleanSupplier compareWords(Expression.Comparison comparison) {
    Words left = words(comparison.left());
    Words right = words(comparison.right());
    boolean ofTwoCells =
        comparison.left() instanceof Expression.Cell
            && comparison.right() instanceof Expression.Cell;
    boolean ordered =
        comparison.relation() != Relation.EQUAL && comparison.relation() != Relation.UNEQUAL;
    return () -> {
      String one = left.get();
      String other = right.get();
      if (one == null || other == null) {
        reading.meaningless |= ordered || (ofTwoCells && comparison.relation() == Relation.UNEQUAL);
        return false;
      }
      // A member that is written without its domain matches in any.
      boolean bare =
          (one.startsWith(":") && other.endsWith(one))
              || (other.startsWith(":") && one.endsWith(other));
      return comparison.relation().holds(bare ? 0 : one.compareTo(other));
    };
  }

  private boolean isNumber(Expression expression) {
    if (expression instanceof Expression.Cell cell) {
      return binding.resolve(cell).type().isNumber();
    }
    if (expression instanceof Expression.Call call) {
      return call.is(Operation.IF)
          ? isNumber(call.arguments().get(1))
          : call.operation().compareTo(Operation.NEGATIVE) >= 0
              && call.operation().compareTo(Operation.WITHIN) <= 0;
    }
    return !(expression instanceof Expression.Text || expression instanceof Expression.Member);
  }

  private Supplier<Interval> number(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      Interval value = Interval.exactly(constant.value());
      return () -> value;
    } else if (expression instanceof Expression.Product product) {
      List<Supplier<Interval>> factors = product.factors().stream().map(this::number).toList();
      return () -> factors.stream().map(Supplier::get).reduce(Interval::times).orElseThrow();
    } else if (expression instanceof Expression.Sum sum) {
      List<Supplier<Interval>> terms = sum.terms().stream().map(this::number).toList();
      return () -> total(terms.stream().map(Supplier::get).toList());
    } else if (!isNumber(expression) || expression instanceof Expression.Comparison) {
      throw new FormulaException("a text or a condition stands where a number should.");
    } else if (expression instanceof Expression.Cell cell) {
      Supplier<List<Interval>> numbers = inRow(cell);
      return () -> total(numbers.get());
    }
    Expression.Call call = (Expression.Call) expression;
    return call.operation().gathers() ? gathered(call) : calculated(call);
  }

  private Supplier<Interval> calculated(Expression.Call call) {
    if (call.is(Operation.IF)) {
      BooleanSupplier premise = truth(call.first());
      List<Supplier<Interval>> branches =
          call.arguments().stream().skip(1).map(this::number).toList();
      return () ->
          premise.getAsBoolean()
              ? branches.get(0).get()
              : branches.size() > 1 ? branches.get(1).get() : Interval.ZERO;
    }
    Supplier<Interval> first = number(call.first());
    Supplier<Interval> second =
        call.arguments().size() > 1 ? number(call.arguments().get(1)) : first;
    return switch (call.operation()) {
      case NEGATIVE -> () -> first.get().negated();
      case ABS -> () -> first.get().abs();
      case SQRT -> () -> first.get().sqrt();
      case WITHIN -> () -> new Interval(first.get().value(), second.get().value().abs());
      default ->
          () ->
              first
                  .get()
                  .over(second.get())
                  .orElseGet(
                      () -> {
                        reading.meaningless = true;
                        return Interval.ZERO;
                      });
    };
  }

  private Supplier<Interval> gathered(Expression.Call call) {
    List<Supplier<List<Interval>>> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      if (argument instanceof Expression.Cell cell && binding.isGathered(cell, call)) {
        arguments.add(binding.gather(cell, join)::numbers);
      } else if (argument instanceof Expression.Cell cell
          && (call.is(Operation.COUNT) || binding.resolve(cell).points().size() > 1)) {
        arguments.add(inRow(cell));
      } else {
        Supplier<Interval> number = number(argument);
        arguments.add(() -> List.of(number.get()));
      }
    }
    return () -> {
      List<Interval> numbers =
          arguments.stream().flatMap(argument -> argument.get().stream()).toList();
      // Of equal values the first counts, with its margin.
      return switch (call.operation()) {
        case SUM -> total(numbers);
        case COUNT -> Interval.exactly(BigDecimal.valueOf(numbers.size()));
        case MIN ->
            numbers.stream().min(Comparator.comparing(Interval::value)).orElse(Interval.ZERO);
        default ->
            numbers.stream().max(Comparator.comparing(Interval::value)).orElse(Interval.ZERO);
      };
    };
  }

  private Supplier<List<Interval>> inRow(Expression.Cell cell) {
    Cells cells = binding.resolve(cell);
    TableUse use = use(cell);
    return () -> {
      List<Interval> numbers = new ArrayList<>(cells.points().size());
      reading.collect(use.row, cells, numbers::add);
      return numbers;
    };
  }

  private static Interval total(List<Interval> numbers) {
    return numbers.size() == 1
        ? numbers.get(0)
        : numbers.stream().reduce(Interval.ZERO, Interval::plus);
  }

  private Words words(Expression expression) {
    if (expression instanceof Expression.Text text) {
      return text::value;
    } else if (expression instanceof Expression.Member member) {
      return member::name;
    } else if (expression instanceof Expression.Cell cell) {
      List<Integer> points = binding.resolve(cell).points();
      TableUse use = use(cell);
      return () -> points.isEmpty() ? null : reading.value(use.row, points.get(0));
    } else if (expression instanceof Expression.Call call) {
      return wordsOf(call);
    }
    throw new FormulaException("a number stands where a text should.");
  }

  private Words wordsOf(Expression.Call call) {
    return switch (call.operation()) {
      case TRUE -> () -> "true";
      case FALSE -> () -> "false";
      case PERIOD -> () -> binding.instance().filer().date().toString();
      case DIMENSION -> dimension(call);
      case LOCAL_NAME ->
          changed(words(call.first()), name -> name.substring(name.indexOf(':') + 1));
      case SUBSTRING -> {
        List<Supplier<Interval>> bounds =
            call.arguments().stream().skip(1).map(this::number).toList();
        yield changed(
            words(call.first()),
            text -> {
              double start = bounds.get(0).get().value().doubleValue() - 1;
              double end =
                  bounds.size() > 1
                      ? start + bounds.get(1).get().value().doubleValue()
                      : text.length();
              int from = (int) Math.min(Math.max(start, 0), text.length());
              return text.substring(from, Math.max(from, (int) Math.min(end, text.length())));
            });
      }
      default -> throw new FormulaException("a number or a condition stands where a text should.");
    };
  }

  private static Words changed(Words words, UnaryOperator<String> change) {
    return () -> {
      String value = words.get();
      return value == null ? null : change.apply(value);
    };
  }

  private Words dimension(Expression.Call call) {
    if (!(call.first() instanceof Expression.Cell cell)
        || !(call.arguments().get(1) instanceof Expression.Text name)) {
      throw new FormulaException("dim takes a cell and a dimension.");
    }
    Cells cells = binding.resolve(cell);
    TableUse use = use(cell);
    int position = cells.table().keyIndexOf(name.value());
    if (position < 0) {
      String fixed =
          cells.points().isEmpty()
              ? Taxonomy.DEFAULT_MEMBER
              : cells
                  .table()
                  .points()
                  .get(cells.points().get(0))
                  .dimensions()
                  .getOrDefault(name.value(), Taxonomy.DEFAULT_MEMBER);
      return () -> fixed;
    }
    String whenEmpty =
        cells.table().keys().get(position).isTyped() ? null : Taxonomy.DEFAULT_MEMBER;
    return () ->
        use.row == null
            ? null
            : use.row.keys().get(position).isEmpty() ? whenEmpty : use.row.keys().get(position);
  }
}
