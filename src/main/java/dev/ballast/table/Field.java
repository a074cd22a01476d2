package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;

/**
 * A table's cell or a YAML value. An unreadable value is recorded as a problem and returned as
 * empty, so that reading continues and finds any other problems.
 */
public interface Field {
  /** Without surrounding spaces; empty if there is no value. */
  String text();

  Location location();

  void reject(String message);

  default boolean isEmpty() {
    return text().isEmpty();
  }

  /** Records a problem if the field is empty, and returns the field. */
  default Field required() {
    if (isEmpty()) {
      reject("a value is needed here.");
    }
    return this;
  }

  /** Reads the value with a method of {@link Spelling} or one like them. */
  default <T> Optional<T> as(Function<String, T> spelling) {
    if (isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(spelling.apply(text()));
    } catch (IllegalArgumentException e) {
      reject(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  default Optional<Double> number() {
    return as(text -> Spelling.number(plainNumber()));
  }

  default Optional<Integer> wholeNumber() {
    return as(text -> Spelling.wholeNumber(plainNumber()));
  }

  default Optional<Double> rate() {
    return as(text -> Spelling.rate(plainRate()));
  }

  /**
   * Reads a rate that should be small, such as a coupon or a yield. A bare number like 0.5 is
   * rejected, as it probably means 0.5% rather than 50%.
   */
  default Optional<Double> modestRate() {
    Optional<Double> rate = rate();
    if (rate.filter(value -> Math.abs(value) >= 0.2).isPresent()
        && Spelling.endsInDigit(plainRate())) {
      reject(
          "'%s' would be a rate of %s. If it is in percent, write %s%%."
              .formatted(text(), Numbers.percent(rate.get()), text()));
    }
    return rate;
  }

  /** The text normalised to a decimal point and no thousands separators. */
  default String plainNumber() {
    return text();
  }

  /** Like {@link #plainNumber}, with a percent sign if the cell or its table implies one. */
  default String plainRate() {
    return plainNumber();
  }

  default Optional<LocalDate> date() {
    return as(Spelling::date);
  }

  default Optional<Boolean> yesOrNo() {
    return as(Spelling::yesOrNo);
  }

  default <E extends Enum<E>> Optional<E> choice(Class<E> type) {
    return as(text -> Names.parse(type, text));
  }
}
