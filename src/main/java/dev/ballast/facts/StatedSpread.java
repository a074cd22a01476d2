package dev.ballast.facts;

import dev.ballast.model.Codes;

/**
 * A risk-corrected spread that was typed in, and not calculated.
 *
 * @param area its currency or country
 */
public record StatedSpread(String place, String at, String area, boolean country, double spread) {
  /** The key of its limit. */
  public String kind() {
    return country ? "country" : area.equals(Codes.EURO) ? area : "other";
  }
}
