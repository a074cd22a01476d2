package dev.ballast.facts;

import java.util.List;

/**
 * The assets for which the close has less than it could use.
 *
 * @param durationOnly the ids of the bonds and loans whose payments are not known
 * @param opaqueFunds the value of funds that is not looked through
 * @param derivatives how many come with stressed values
 */
public record AssetData(List<String> durationOnly, double opaqueFunds, int derivatives) {
  public AssetData {
    durationOnly = List.copyOf(durationOnly);
  }
}
