package dev.ballast.facts;

import dev.ballast.model.Authorisation;
import java.util.List;

/**
 * Asks for the absolute floors of the MCR.
 *
 * @param lines the non-life lines that the undertaking writes
 */
public record Licence(Authorisation authorisation, List<String> lines) {
  public Licence {
    lines = List.copyOf(lines);
  }
}
