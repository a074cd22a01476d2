package dev.ballast.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The records of one table, each with the number of the row that it came from. */
public final class Rows<T> {
  private final Source source;
  private final List<T> items;
  private final int[] numbers;

  public Rows(Source source, List<T> items, int[] numbers) {
    this.source = source;
    this.items = List.copyOf(items);
    this.numbers = numbers.clone();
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
    return with(items.stream().map(change).toList());
  }

  public Rows<T> where(Predicate<T> test) {
    return pick(IntStream.range(0, size()).filter(i -> test.test(items.get(i))).toArray());
  }

  /** Splits the rows by a key, in the order in which the keys first appear. */
  public <K> Map<K, Rows<T>> by(Function<T, K> key) {
    Map<K, IntStream.Builder> indices = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      indices.computeIfAbsent(key.apply(items.get(i)), k -> IntStream.builder()).add(i);
    }
    Map<K, Rows<T>> parts = new LinkedHashMap<>();
    indices.forEach((k, part) -> parts.put(k, pick(part.build().toArray())));
    return parts;
  }

  /** The same rows, each turned into something else. */
  public <R> Rows<R> with(List<R> replacements) {
    if (replacements.size() != size()) {
      throw new IllegalArgumentException("One replacement is needed for each row");
    }
    return new Rows<>(source, replacements, numbers);
  }

  /** A compensated sum. */
  public double sum(ToDoubleFunction<T> amount) {
    return items.stream().mapToDouble(amount).sum();
  }

  /** The file, its hash and the ranges of these rows. */
  public String citation() {
    BitSet rows = new BitSet();
    Arrays.stream(numbers).forEach(rows::set);
    return source.cite(rows);
  }

  private Rows<T> pick(int[] indices) {
    return new Rows<>(
        source,
        Arrays.stream(indices).mapToObj(items::get).toList(),
        Arrays.stream(indices).map(i -> numbers[i]).toArray());
  }
}
