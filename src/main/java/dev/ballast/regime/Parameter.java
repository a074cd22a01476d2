package dev.ballast.regime;

import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A legal number, list or table, with its history.
 *
 * @param values oldest first; each holds until the next begins
 */
public record Parameter(String name, String about, List<Dated> values) {

  /**
   * One value of a parameter.
   *
   * @param from null for a first value that has always held
   * @param written as in the file: text, or lists and maps of text
   * @param value as the rules read it
   */
  public record Dated(
      @Nullable LocalDate from, Object written, Object value, String source, Mark mark) {
    /** The value on one line. */
    public String text() {
      return written.toString().replace("=", ": ");
    }
  }

  public Parameter {
    values = List.copyOf(values);
  }

  public Dated at(LocalDate date) {
    for (int i = values.size() - 1; i >= 0; i--) {
      LocalDate from = values.get(i).from();
      if (from == null || !from.isAfter(date)) {
        return values.get(i);
      }
    }
    throw new Refusal(
        "The parameter %s has no value at %s: its first is from %s."
            .formatted(name, date, values.get(0).from()));
  }

  /** Whether both have the same values and dates, ignoring their sources. */
  public boolean sameValues(Parameter other) {
    if (equals(other)) {
      return true;
    }
    // Compare the names of data files first, which spares reading them.
    for (int i = 0; i < Math.min(values.size(), other.values.size()); i++) {
      if (values.get(i).value() instanceof DataFileSet mine
          && other.values.get(i).value() instanceof DataFileSet theirs
          && !mine.hasSameNames(theirs)) {
        return false;
      }
    }
    return values.size() == other.values.size() && said().equals(other.said());
  }

  /**
   * The dates and values as text. Released fingerprints are hashes of this text, so its format must
   * not change.
   */
  List<String> said() {
    return values.stream()
        .map(
            dated ->
                dated.from()
                    + " "
                    + (dated.value() instanceof Double number
                        ? Numbers.plain(number)
                        : dated.value() instanceof DataFileSet files
                            ? files.hashes()
                            : dated.written()))
        .toList();
  }
}
