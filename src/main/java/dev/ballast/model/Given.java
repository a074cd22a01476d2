package dev.ballast.model;

/**
 * A figure that the user supplies in place of the calculated one. Make one with {@link #of}.
 *
 * @param figure its id; one without its basis holds for both bases
 * @param held whether a stress holds it, rather than the user giving it
 */
public record Given(String figure, double value, String reason, boolean held) {
  public static Given of(String figure, double value, String reason) {
    return new Given(figure, value, reason, false);
  }

  /** For Ballast's own stresses: it may be extreme, and the close need not rest on it. */
  public static Given held(String figure, double value) {
    return new Given(figure, value, "held by a stress", true);
  }
}
