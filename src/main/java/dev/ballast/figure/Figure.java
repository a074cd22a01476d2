package dev.ballast.figure;

import dev.ballast.model.Refusal;
import java.util.List;

/**
 * One number of a close, with all that it came from.
 *
 * @param inputs the ids of the figures that it was calculated from; none for a figure read from an
 *     input
 * @param parameters the names of the regime's parameters that it used directly
 * @param rule the rules that decided it; empty for plain arithmetic
 * @param source the article or, for a figure read from an input, the file, its rows and its hash
 */
public record Figure(
    String id,
    double value,
    Unit unit,
    String formula,
    List<String> inputs,
    List<String> parameters,
    String rule,
    String source,
    Origin origin) {
  /** The formula of a given figure is this, followed by the user's reason. */
  static final String GIVEN = "given, not calculated: ";

  /** Where a figure's value comes from. */
  public enum Origin {
    /** It was calculated, or read from the case's tables and settings. */
    CALCULATED,
    /** The user gave it in place of the calculated figure. */
    GIVEN,
    /** The case leaves an optional input out, so Ballast took the default. */
    DEFAULT
  }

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

  /** The constructor of release 0.1.0, in which the formula told whether a figure was given. */
  public Figure(
      String id,
      double value,
      Unit unit,
      String formula,
      List<String> inputs,
      List<String> parameters,
      String rule,
      String source) {
    this(
        id,
        value,
        unit,
        formula,
        inputs,
        parameters,
        rule,
        source,
        formula.startsWith(GIVEN) ? Origin.GIVEN : Origin.CALCULATED);
  }

  /** Only the id counts, because a total can have thousands of inputs and be cited as often. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  /** Whether the user supplied it. */
  public boolean isGiven() {
    return origin == Origin.GIVEN;
  }

  /** Why the user supplied it; empty unless it is given. */
  public String reason() {
    return isGiven() ? formula.substring(formula.indexOf(':') + 1).strip() : "";
  }
}
