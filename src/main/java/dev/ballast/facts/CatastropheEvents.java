package dev.ballast.facts;

import java.util.List;

/**
 * Asks for the {@link Quantity#CATASTROPHE_CHARGE} that a quota share and the {@link ExcessLayer}
 * facts leave of some losses.
 *
 * @param times how often each of the losses occurs
 */
public record CatastropheEvents(List<Double> losses, double times, double quotaShare) {}
