package dev.ballast.validation;

import java.util.List;
import java.util.stream.Stream;

/**
 * A validation's formula. Its test must hold wherever its filters do.
 *
 * @param rows the codes and ranges that the test is repeated for, in cells that name no row
 */
record Formula(List<String> rows, List<String> columns, Expression test, List<Expression> filters) {
  <T extends Expression> List<T> find(Class<T> kind) {
    return Stream.concat(Stream.of(test), filters.stream())
        .flatMap(part -> part.find(kind).stream())
        .toList();
  }
}
