package dev.ballast.facts;

import java.util.List;

/** Asks for the {@link Quantity#CONCENTRATION_CHARGE}, from the charges of the single names. */
public record NameCharges(List<Double> charges) {
  public NameCharges {
    charges = List.copyOf(charges);
  }
}
