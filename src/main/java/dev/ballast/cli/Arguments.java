package dev.ballast.cli;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.util.function.Function;

/** Reads the value of an option as a case's files would spell it. */
final class Arguments {
  private Arguments() {}

  /** A value that cannot be read is refused under the option's name. */
  static <T> T read(String option, String text, Function<String, T> spelling) {
    try {
      return spelling.apply(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Location.of(option), String.valueOf(e.getMessage()));
    }
  }
}
