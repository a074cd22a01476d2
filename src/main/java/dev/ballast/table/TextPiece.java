package dev.ballast.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive lines of a text file.
 *
 * @param start the position of its first byte
 * @param firstLine the number of its first line, from 1
 * @param endLine the first line of the next piece, which is never empty
 */
record TextPiece(int start, int firstLine, int endLine) {
  static final TextPiece WHOLE = new TextPiece(0, 1, Integer.MAX_VALUE);

  private static final int FIRST_BYTES = 1 << 16;
  private static final int LEAST_BYTES = 1 << 19;

  /**
   * A short first piece and at most this many of equal size; or the whole, if it is not worth
   * cutting.
   */
  static List<TextPiece> cut(byte[] text, int most) {
    int count = Math.min(most, text.length / LEAST_BYTES);
    if (count < 2) {
      return List.of(WHOLE);
    }
    List<TextPiece> pieces = new ArrayList<>();
    int start = 0;
    int line = 1;
    for (int i = 0; i < count; i++) {
      int end =
          lineAfter(text, Math.max(start, FIRST_BYTES + i * ((text.length - FIRST_BYTES) / count)));
      if (end == text.length) {
        break;
      }
      int endLine = line + breaks(text, start, end);
      pieces.add(new TextPiece(start, line, endLine));
      start = end;
      line = endLine;
    }
    pieces.add(new TextPiece(start, line, WHOLE.endLine));
    return pieces;
  }

  boolean isLast() {
    return endLine == WHOLE.endLine;
  }

  /** The start of the next line that is not empty, or the end of the text. */
  private static int lineAfter(byte[] text, int position) {
    int next = position + 1;
    while (next < text.length && !(isBreak(text[next - 1]) && !isBreak(text[next]))) {
      next++;
    }
    return Math.min(next, text.length);
  }

  private static boolean isBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  /** A carriage return with a line feed is one break. Some text must follow the end. */
  private static int breaks(byte[] text, int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      byte next = text[i];
      if (next <= '\r' && (next == '\n' || (next == '\r' && text[i + 1] != '\n'))) {
        count++;
      }
    }
    return count;
  }
}
