package dev.ballast.model;

/**
 * A figure that the user supplies in place of the calculated one. Make one with {@link #of}.
 *
 * @param figure its id; one without its basis holds for both bases
 */
public record Given(String figure, double value, String reason) {
  public static Given of(String figure, double value, String reason) {
    return new Given(figure, value, reason);
  }
}
