package dev.ballast.report.terminal;

/** Lines for a terminal, for a package that this one cannot see. Each ends in a line feed. */
public final class PlainText {
  private PlainText() {}

  public static String line(String text) {
    return new TerminalText().line(text).toString();
  }

  /** Later lines are indented as far as the lead is long. */
  public static String wrapped(String lead, String words) {
    return new TerminalText().wrapped(lead, words).toString().replace('\u00a0', ' ');
  }
}
