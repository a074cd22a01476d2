package dev.ballast.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The records of one table, each with the file, sheet and row that it came from. */
public final class Rows<T> {
  private static final int WORTH_SHARING = 5000;
  private final List<Part> parts;
  private final Object[] records;
  private final List<T> items = new Items();

  /** Each record's row number, plus the offset of its part. */
  private final int[] numbers;

  private final Map<Object, Object> views = new ConcurrentHashMap<>(0);
  private volatile @Nullable String citation;

  /** A value that depends only on a table's rows, and so can be cached with them. */
  public static final class View<T, V> {
    private final Function<Rows<T>, V> work;

    public View(Function<Rows<T>, V> work) {
      this.work = work;
    }
  }

  /** One file or sheet of a table. Its rows are counted on from those of the parts before it. */
  private record Part(Origin origin, int offset) {}

  public Rows(Source source, List<T> items, int[] numbers) {
    this(Origin.of(source), items, numbers);
  }

  public Rows(Origin origin, List<T> items, int[] numbers) {
    this(List.of(new Part(origin, 0)), items.toArray(), numbers.clone());
    for (Object record : records) {
      Objects.requireNonNull(record);
    }
  }

  /** Takes both arrays without copying. Every element of {@code records} must be a T. */
  private Rows(List<Part> parts, Object[] records, int[] numbers) {
    this.parts = parts;
    this.records = records;
    this.numbers = numbers;
  }

  /** Records that came from no file, numbered from 1. */
  public static <T> Rows<T> inMemory(String name, List<T> items) {
    return new Rows<>(
        Source.inMemory(name), items, IntStream.rangeClosed(1, items.size()).toArray());
  }

  /** Puts one or more tables together, in this order. Each row keeps its file, sheet and number. */
  public static <T> Rows<T> join(List<Rows<T>> tables) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    Map<Origin, Integer> lastRows = new LinkedHashMap<>();
    for (Rows<T> table : tables) {
      table.parts.forEach(part -> lastRows.putIfAbsent(part.origin(), 0));
      for (int i = 0; i < table.size(); i++) {
        lastRows.merge(table.part(i).origin(), table.number(i), Math::max);
      }
    }
    Map<Origin, Part> parts = new LinkedHashMap<>();
    int offset = 0;
    for (Map.Entry<Origin, Integer> last : lastRows.entrySet()) {
      parts.put(last.getKey(), new Part(last.getKey(), offset));
      offset = Math.addExact(offset, last.getValue() + 1);
    }
    Object[] items = new Object[tables.stream().mapToInt(Rows::size).sum()];
    int[] numbers = new int[items.length];
    int next = 0;
    for (Rows<T> table : tables) {
      for (int i = 0; i < table.size(); i++) {
        items[next] = table.get(i);
        numbers[next++] =
            Objects.requireNonNull(parts.get(table.part(i).origin())).offset() + table.number(i);
      }
    }
    return new Rows<>(List.copyOf(parts.values()), items, numbers);
  }

  /** These rows, followed by the others. */
  public Rows<T> plus(Rows<T> others) {
    return join(List.of(this, others));
  }

  /** The file of the first row, or the table's first file if there are no rows. */
  public Source source() {
    return (isEmpty() ? parts.get(0) : part(0)).origin().source();
  }

  /** Every file of the table that these rows belong to. */
  public List<Source> sources() {
    return parts.stream().flatMap(part -> part.origin().sources().stream()).distinct().toList();
  }

  /** The file and sheet of {@link #source()}, for a problem with the table as a whole. */
  public Location location() {
    return (isEmpty() ? parts.get(0) : part(0)).origin().at(0, "");
  }

  /** The files and sheets of the table from which none of these rows came. */
  public List<Location> emptySources() {
    Set<Part> unused = new LinkedHashSet<>(parts);
    for (int i = 0; i < size() && !unused.isEmpty(); i++) {
      unused.remove(part(i));
    }
    return unused.stream()
        .filter(part -> !part.origin().source().sha256().isEmpty())
        .map(part -> part.origin().at(0, ""))
        .toList();
  }

  private Part part(int index) {
    return parts.get(partOf(numbers[index]));
  }

  /** A binary search, because a case can have a file for each of thousands of funds. */
  private int partOf(int number) {
    int low = 0;
    int high = parts.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (parts.get(middle).offset() <= number) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public List<T> items() {
    return items;
  }

  public int size() {
    return records.length;
  }

  /** The number of rows in the files. One row can give several records. */
  public int rowCount() {
    int[] rows = ascending();
    return (int)
        IntStream.range(0, rows.length).filter(i -> i == 0 || rows[i] != rows[i - 1]).count();
  }

  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) records[index];
  }

  /** A record's row number in its own file or sheet. */
  public int number(int index) {
    return numbers[index] - part(index).offset();
  }

  public Location at(int index, String column) {
    return part(index).origin().at(number(index), column);
  }

  public boolean isEmpty() {
    return records.length == 0;
  }

  public <R> Rows<R> map(Function<T, R> change) {
    Object[] changed = new Object[size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(get(i));
    }
    return new Rows<>(parts, changed, numbers);
  }

  /** Replaces each record by any number of others, which all keep its row. */
  public <R> Rows<R> flatMap(Function<T, List<R>> change) {
    List<R> changed = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    for (int i = 0; i < size(); i++) {
      for (R item : change.apply(get(i))) {
        changed.add(item);
        rows.add(numbers[i]);
      }
    }
    return new Rows<>(parts, changed.toArray(), rows.build().toArray());
  }

  /** Like {@link #map}, but on all cores. For a costly function that has no side effects. */
  public <R> Rows<R> mapInParallel(Function<T, R> change) {
    if (size() < WORTH_SHARING) {
      return map(change);
    }
    Object[] changed = new Object[size()];
    Arrays.parallelSetAll(changed, i -> change.apply(get(i)));
    return new Rows<>(parts, changed, numbers);
  }

  public Rows<T> where(Predicate<T> test) {
    Picked picked = new Picked();
    for (int i = 0; i < size(); i++) {
      if (test.test(get(i))) {
        picked.add(i);
      }
    }
    return picked.rows();
  }

  /** Splits the rows by a key, in the order in which the keys first appear. */
  public <K> Map<K, Rows<T>> by(Function<T, K> key) {
    Map<K, Picked> picked = new LinkedHashMap<>();
    K last = null;
    Picked part = null;
    for (int i = 0; i < size(); i++) {
      K next = key.apply(get(i));
      // Tables are usually sorted, so most rows have the same key as the previous row.
      if (part == null || !Objects.equals(next, last)) {
        part = picked.computeIfAbsent(next, k -> new Picked());
        last = next;
      }
      part.add(i);
    }
    Map<K, Rows<T>> split = new LinkedHashMap<>();
    picked.forEach((k, rows) -> split.put(k, rows.rows()));
    return split;
  }

  /**
   * Calculates a view once and caches it with the rows, so that all closes of an analysis share it.
   * Callers must not modify the value.
   */
  @SuppressWarnings("unchecked")
  public <V> V view(View<T, V> view) {
    Object known = views.get(view);
    if (known == null) {
      known = view.work.apply(this);
      known = Objects.requireNonNullElse(views.putIfAbsent(view, known), known);
    }
    return (V) known;
  }

  /** Replaces each record, keeping the source and the row numbers. */
  public <R> Rows<R> with(List<R> replacements) {
    if (replacements.size() != size()) {
      throw new IllegalArgumentException("One replacement is needed for each row");
    }
    return new Rows<>(parts, replacements.toArray(), numbers);
  }

  /** Sums with Kahan compensation, to limit rounding error. */
  public double sum(ToDoubleFunction<T> amount) {
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < size(); i++) {
      double term = amount.applyAsDouble(get(i)) - lost;
      double next = sum + term;
      lost = Double.isFinite(next) ? (next - sum) - term : 0;
      sum = next;
    }
    return sum - lost;
  }

  /** For each file that these rows came from, its name, its hash and the ranges of the rows. */
  public String citation() {
    String known = citation;
    if (known == null) {
      int[] rows = ascending();
      known =
          parts.size() == 1 || isEmpty()
              ? parts.get(0).origin().cite(rows, false)
              : citeParts(rows);
      citation = known;
    }
    return known;
  }

  /** The row numbers in ascending order, as they nearly always are already. */
  private int[] ascending() {
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] < numbers[i - 1]) {
        return Arrays.stream(numbers).sorted().toArray();
      }
    }
    return numbers;
  }

  private String citeParts(int[] rows) {
    StringJoiner cited = new StringJoiner("; ");
    for (int first = 0; first < rows.length; ) {
      int index = partOf(rows[first]);
      int next = index + 1 < parts.size() ? parts.get(index + 1).offset() : Integer.MAX_VALUE;
      int end = first;
      while (end < rows.length && rows[end] < next) {
        end++;
      }
      Part part = parts.get(index);
      cited.add(
          part.origin()
              .cite(
                  Arrays.stream(rows, first, end).map(row -> row - part.offset()).toArray(), true));
      first = end;
    }
    return cited.toString();
  }

  /** Cites the same place, such as {@code all rows}, in every file of the table. */
  public String cite(String place) {
    return sources().stream().map(source -> source.cite(place)).collect(Collectors.joining("; "));
  }

  /**
   * The records as a list that cannot be changed. The standard ones would copy millions of them.
   */
  private final class Items extends AbstractList<T> implements RandomAccess {
    @Override
    public T get(int index) {
      return Rows.this.get(index);
    }

    @Override
    public int size() {
      return records.length;
    }

    @Override
    public Spliterator<T> spliterator() {
      return Spliterators.spliterator(records, Spliterator.ORDERED | Spliterator.IMMUTABLE);
    }

    @Override
    public void forEach(Consumer<? super T> action) {
      spliterator().forEachRemaining(action);
    }
  }

  /** Collects a subset of the rows, in their order. */
  private final class Picked {
    private int[] indices = new int[4];
    private int count;

    void add(int index) {
      if (count == indices.length) {
        indices = Arrays.copyOf(indices, Math.min(4 * count, size()));
      }
      indices[count++] = index;
    }

    Rows<T> rows() {
      if (count == size()) {
        return Rows.this;
      }
      Object[] picked = new Object[count];
      int[] pickedNumbers = new int[count];
      for (int i = 0; i < count; i++) {
        picked[i] = records[indices[i]];
        pickedNumbers[i] = numbers[indices[i]];
      }
      return new Rows<>(parts, picked, pickedNumbers);
    }
  }
}
