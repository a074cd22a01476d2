package dev.ballast.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a publication says of a curve that is extrapolated from a first smoothing point.
 *
 * @param previous the last liquid tenor before that point
 * @param weights the weight of each tenor in the last liquid forward rate (LLFR)
 * @param liquid the annually compounded zero rates of each year up to the longest of those tenors
 * @param llfr the published LLFR, continuously compounded, if the liquid rates are rounded
 * @param rounded whether the liquid rates are the published ones rather than bootstrapped from
 *     swaps
 */
public record SmoothedMarket(
    int previous,
    int smoothingPoint,
    Map<Integer, Double> weights,
    Series liquid,
    @Nullable Double llfr,
    boolean rounded)
    implements Serializable {
  public SmoothedMarket {
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
  }
}
