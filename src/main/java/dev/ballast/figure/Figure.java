package dev.ballast.figure;

import dev.ballast.model.Refusal;
import java.util.List;

/**
 * One number of a close, with all that it came from.
 *
 * @param inputs the ids of the figures that it was calculated from; none for a leaf
 * @param parameters the names of the regime's parameters that it used directly
 * @param rule the rules that decided it; empty for plain arithmetic
 * @param source the article, or for a leaf the file, its rows and its hash
 */
public record Figure(
    String id,
    double value,
    Unit unit,
    String formula,
    List<String> inputs,
    List<String> parameters,
    String rule,
    String source) {

  static final String GIVEN = "given, not calculated: ";

  public Figure {
    if (!Double.isFinite(value)) {
      throw new Refusal(
          "%s (%s) comes out as %s. Check what it rests on: %s."
              .formatted(
                  id, formula, value, inputs.isEmpty() ? source : String.join(", ", inputs)));
    }
    // Turns a negative zero into zero.
    value += 0.0;
    inputs = List.copyOf(inputs);
    parameters = List.copyOf(parameters);
  }

  /** Whether the user supplied it. Its formula then holds the reason. */
  public boolean isGiven() {
    return formula.startsWith(GIVEN);
  }
}
