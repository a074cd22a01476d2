package dev.ballast.facts;

import java.util.List;

/**
 * The assets for which the case gives only limited data.
 *
 * @param durationOnly the ids of the bonds and loans whose payments are not known
 * @param opaqueFunds the value of fund holdings that are not looked through
 * @param derivatives the number of derivatives, whose stressed values the case states
 */
public record AssetData(List<String> durationOnly, double opaqueFunds, int derivatives) {
  public AssetData {
    durationOnly = List.copyOf(durationOnly);
  }
}
