package dev.ballast.facts;

/** Concluded where the law or the case has no answer. It stops the close with this message. */
public record Gap(String message) {
  public static Gap of(String message) {
    return new Gap(message);
  }
}
