package dev.ballast.facts;

/**
 * A rule inserts this if the law or the case gives no answer. It stops the close with this message.
 */
public record Gap(String message) {
  public static Gap of(String message) {
    return new Gap(message);
  }
}
