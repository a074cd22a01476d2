package dev.ballast.facts;

import java.util.List;

/**
 * Single names for concentration risk that seem to be the same issuer.
 *
 * @param at the file and row of the first of them
 */
public record SplitName(List<String> variants, String at) {
  public SplitName {
    variants = List.copyOf(variants);
  }
}
