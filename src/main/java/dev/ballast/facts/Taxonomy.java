package dev.ballast.facts;

/** A version of EIOPA's reporting templates, such as {@code 2.8.2}. */
public record Taxonomy(String version) {
  public static Taxonomy of(String version) {
    return new Taxonomy(version);
  }
}
