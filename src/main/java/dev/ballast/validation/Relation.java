package dev.ballast.validation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** How two values are compared. */
enum Relation {
  EQUAL("=", "eq"),
  UNEQUAL("!=", "ne"),
  LESS("<", "lt"),
  AT_MOST("<=", "le"),
  GREATER(">", "gt"),
  AT_LEAST(">=", "ge");

  private final String sign;
  private final String word;

  Relation(String sign, String word) {
    this.sign = sign;
    this.word = word;
  }

  static Optional<Relation> of(String token) {
    return Stream.of(values())
        .filter(relation -> relation.sign.equals(token) || relation.word.equals(token))
        .findFirst();
  }

  String sign() {
    return sign;
  }

  /** Whether it holds of two values that {@code compareTo} gives this order. */
  boolean holds(int order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
    };
  }

  /** Whether it can hold of a difference that may be out by the margin, either way. */
  boolean mayHold(BigDecimal difference, BigDecimal margin) {
    return switch (this) {
      case EQUAL, UNEQUAL -> (difference.abs().compareTo(margin) <= 0) == (this == EQUAL);
      case LESS, AT_MOST -> holds(difference.compareTo(margin));
      case GREATER, AT_LEAST -> holds(difference.compareTo(margin.negate()));
    };
  }
}
