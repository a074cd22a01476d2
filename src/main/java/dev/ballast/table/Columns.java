package dev.ballast.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns that a table must have, and those that it may. */
public record Columns(List<String> required, List<String> optional) {
  public static Columns required(String... names) {
    return new Columns(List.of(names), List.of());
  }

  /** A copy with these optional columns added. */
  public Columns optional(String... names) {
    return optional(List.of(names));
  }

  public Columns optional(List<String> names) {
    return new Columns(required, Stream.concat(optional.stream(), names.stream()).toList());
  }

  /** A copy in which one of the optional columns is required. */
  public Columns requiring(String name) {
    return new Columns(
        Stream.concat(required.stream(), Stream.of(name)).toList(),
        optional.stream().filter(column -> !column.equals(name)).toList());
  }

  public List<String> all() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
