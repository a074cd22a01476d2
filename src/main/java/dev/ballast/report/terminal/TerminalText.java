package dev.ballast.report.terminal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Builds plain text for a terminal. */
public final class TerminalText {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final StringBuilder text = new StringBuilder();

  /**
   * Adds a line. Control characters become spaces, because one in a user's text could rewrite what
   * the terminal shows.
   */
  public TerminalText line(String line) {
    text.append(CONTROL.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
    return this;
  }

  public TerminalText blank() {
    return line("");
  }

  /** Wraps at spaces, indenting later lines to the length of the lead. */
  public TerminalText wrapped(String lead, String words) {
    StringBuilder line = new StringBuilder(lead);
    for (String word : SPACES.split(words.strip(), -1)) {
      if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(word).append(' ');
    }
    return line(line.toString());
  }

  /** Aligns the first columns to the left and the rest to the right. */
  public TerminalText table(int textColumns, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("   ");
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths.getOrDefault(i, 0) - row.get(i).length());
        line.add(i < textColumns ? row.get(i) + padding : padding + row.get(i));
      }
      line(line.toString());
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
