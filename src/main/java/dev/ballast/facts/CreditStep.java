package dev.ballast.facts;

/** The credit quality step that a {@link Rating} stands for. */
public record CreditStep(int step) {
  public static CreditStep of(int step) {
    return new CreditStep(step);
  }
}
