package dev.ballast.model;

/**
 * A figure that the user supplies in place of the calculated one. Make one with {@link #of}.
 *
 * @param figure the figure's id; an id with no basis prefix applies both with and without the VA
 * @param held true if one of Ballast's stresses fixed the value, false if the user gave it
 */
public record Given(String figure, double value, String reason, boolean held) {
  public static Given of(String figure, double value, String reason) {
    return new Given(figure, value, reason, false);
  }

  /**
   * A value fixed by one of Ballast's own stresses. Unlike a user's value, it may be extreme or go
   * unused.
   */
  public static Given held(String figure, double value) {
    return new Given(figure, value, "held by a stress", true);
  }
}
