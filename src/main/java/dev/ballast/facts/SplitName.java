package dev.ballast.facts;

import java.util.List;

/**
 * Names for concentration risk that seem to be one.
 *
 * @param at the file and row where the first of them stands
 */
public record SplitName(List<String> variants, String at) {
  public SplitName {
    variants = List.copyOf(variants);
  }
}
