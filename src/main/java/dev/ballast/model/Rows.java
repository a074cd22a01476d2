package dev.ballast.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The records of one table, each with the number of the row that it came from. */
public final class Rows<T> {
  private static final int WORTH_SHARING = 5000;
  private final Source source;
  private final List<T> items;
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

  public Rows(Source source, List<T> items, int[] numbers) {
    this(source, items.toArray(), numbers.clone());
  }

  /** Takes both arrays without copying. Every element of {@code items} must be a T. */
  @SuppressWarnings("unchecked")
  private Rows(Source source, Object[] items, int[] numbers) {
    this.source = source;
    this.items = (List<T>) List.of(items);
    this.numbers = numbers;
  }

  /** Records that came from no file, numbered from 1. */
  public static <T> Rows<T> inMemory(String name, List<T> items) {
    return new Rows<>(
        Source.inMemory(name), items, IntStream.rangeClosed(1, items.size()).toArray());
  }

  public Source source() {
    return source;
  }

  public List<T> items() {
    return items;
  }

  public int size() {
    return items.size();
  }

  public T get(int index) {
    return items.get(index);
  }

  public int number(int index) {
    return numbers[index];
  }

  public Location at(int index, String column) {
    return new Location(source.file(), numbers[index], column);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public <R> Rows<R> map(Function<T, R> change) {
    Object[] changed = new Object[size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = change.apply(items.get(i));
    }
    return new Rows<>(source, changed, numbers);
  }

  /** Like {@link #map}, but on all cores. For a costly function that has no side effects. */
  public <R> Rows<R> mapInParallel(Function<T, R> change) {
    if (size() < WORTH_SHARING) {
      return map(change);
    }
    Object[] changed = new Object[size()];
    Arrays.parallelSetAll(changed, i -> change.apply(items.get(i)));
    return new Rows<>(source, changed, numbers);
  }

  public Rows<T> where(Predicate<T> test) {
    Picked picked = new Picked();
    for (int i = 0; i < size(); i++) {
      if (test.test(items.get(i))) {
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
      K next = key.apply(items.get(i));
      // Tables are usually sorted, so most rows have the same key as the previous row.
      if (part == null || !Objects.equals(next, last)) {
        part = picked.computeIfAbsent(next, k -> new Picked());
        last = next;
      }
      part.add(i);
    }
    Map<K, Rows<T>> parts = new LinkedHashMap<>();
    picked.forEach((k, rows) -> parts.put(k, rows.rows()));
    return parts;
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
    return new Rows<>(source, replacements.toArray(), numbers);
  }

  /** Sums with Kahan compensation, to limit rounding error. */
  public double sum(ToDoubleFunction<T> amount) {
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < size(); i++) {
      double term = amount.applyAsDouble(items.get(i)) - lost;
      double next = sum + term;
      lost = Double.isFinite(next) ? (next - sum) - term : 0;
      sum = next;
    }
    return sum - lost;
  }

  /** The file, its hash and the ranges of these rows. */
  public String citation() {
    String known = citation;
    if (known == null) {
      BitSet rows = new BitSet();
      for (int number : numbers) {
        rows.set(number);
      }
      known = source.cite(rows);
      citation = known;
    }
    return known;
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
        picked[i] = items.get(indices[i]);
        pickedNumbers[i] = numbers[indices[i]];
      }
      return new Rows<>(source, picked, pickedNumbers);
    }
  }
}
