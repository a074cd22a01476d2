package dev.ballast.taxonomy;

/** The label of a row or column. Adjacent rows or columns that belong together share a heading. */
public record Label(String code, String text, String heading, int indent) {
  private static final int LONGEST_HEADING = 45;

  /** Whether a code is in a range, written as one code or as {@code R0300..R0370}. */
  public static boolean isIn(String range, String code) {
    int dots = range.indexOf("..");
    return dots < 0
        ? range.equals(code)
        : code.compareTo(range.substring(0, dots)) >= 0
            && code.compareTo(range.substring(dots + 2)) <= 0;
  }

  /** The text under the last of its headings, if that is short. It tells equal texts apart. */
  public String inFull() {
    int dash = heading.lastIndexOf(" - ");
    String last = dash < 0 ? heading : heading.substring(dash + " - ".length());
    return last.isEmpty() || last.length() > LONGEST_HEADING ? text : last + ": " + text;
  }
}
