package dev.ballast.facts;

/** The credit quality that the law assigns to an {@link Exposure}, whatever its own rating. */
public record AssignedStep(boolean rated, int step) {
  public static AssignedStep of(int step) {
    return new AssignedStep(true, step);
  }

  public static AssignedStep unrated() {
    return new AssignedStep(false, -1);
  }
}
