package dev.ballast.validation;

import java.util.Optional;
import java.util.stream.Stream;

/** The functions and connectives of a formula, with the names that EIOPA's lists give them. */
enum Operation {
  IF(2, 3, ""),
  AND(2, Operation.ANY, ""),
  OR(2, Operation.ANY, ""),
  NOT(1, 1, "not"),
  TRUE(0, 0, "true"),
  FALSE(0, 0, "false"),
  EMPTY(1, 1, "empty isnull isfallback nilled"),
  MATCHES(2, 2, "matches"),
  LEI(1, 1, "leichecksum"),
  ISIN(1, 1, "isinchecksum"),
  NEGATIVE(1, 1, ""),
  QUOTIENT(2, 2, ""),
  SUM(1, Operation.ANY, "sum isum"),
  MIN(1, Operation.ANY, "min imin"),
  MAX(1, Operation.ANY, "max imax"),
  COUNT(1, Operation.ANY, "count"),
  ABS(1, 1, "abs iabs"),
  SQRT(1, 1, "sqrt"),
  /** A value with a margin of its own in place of its cells' rounding. */
  WITHIN(2, 2, "within"),
  DIMENSION(2, 2, "dim exdimval ftdv"),
  SUBSTRING(2, 3, "substring"),
  LOCAL_NAME(1, 1, "localname"),
  PERIOD(0, 0, "period"),
  JOIN(1, Operation.ANY, "join");

  private static final int ANY = Integer.MAX_VALUE;

  private final int fewest;
  private final int most;
  private final String names;

  Operation(int fewest, int most, String names) {
    this.fewest = fewest;
    this.most = most;
    this.names = " " + names + " ";
  }

  static Optional<Operation> named(String name) {
    return Stream.of(values())
        .filter(operation -> operation.names.contains(" " + name + " "))
        .findFirst();
  }

  boolean takes(int arguments) {
    return arguments >= fewest && arguments <= most;
  }

  /** Whether a reference among its arguments can stand for many cells. */
  boolean gathers() {
    return this == SUM || this == MIN || this == MAX || this == COUNT;
  }
}
