package dev.ballast.facts;

/**
 * How a {@link Bucket} counts towards concentration risk.
 *
 * @param step the credit quality step at which it counts
 */
public record ConcentrationClass(NameKind kind, int step) {
  public static ConcentrationClass of(NameKind kind, int step) {
    return new ConcentrationClass(kind, step);
  }
}
