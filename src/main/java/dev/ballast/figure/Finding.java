package dev.ballast.figure;

/**
 * Something that the signer of a close must know. Rules make one with {@link #error}, {@link
 * #warning} or {@link #note}.
 *
 * @param source the article cited by the rule that raised it
 * @param barsFiling whether it keeps the result pro-forma, as every error does
 */
public record Finding(
    String code, Severity severity, String message, String source, boolean barsFiling) {

  /** How severe a finding is, most severe first. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Finding error(String code, String message) {
    return new Finding(code, Severity.ERROR, message, "", true);
  }

  public static Finding warning(String code, String message) {
    return new Finding(code, Severity.WARNING, message, "", false);
  }

  public static Finding note(String code, String message) {
    return new Finding(code, Severity.NOTE, message, "", false);
  }

  /** A copy of this finding that makes the result pro-forma. */
  public Finding proForma() {
    return new Finding(code, severity, message, source, true);
  }

  public Finding citing(String article) {
    return new Finding(code, severity, message, article, barsFiling);
  }
}
