package dev.ballast.report.terminal;

/**
 * Gives other packages access to {@link TerminalText}'s formatting. Each line ends in a line feed.
 */
public final class PlainText {
  private PlainText() {}

  public static String line(String text) {
    return new TerminalText().line(text).toString();
  }

  /** Wraps text, indenting later lines to the length of the lead. */
  public static String wrapped(String lead, String words) {
    return new TerminalText().wrapped(lead, words).toString().replace('\u00a0', ' ');
  }
}
