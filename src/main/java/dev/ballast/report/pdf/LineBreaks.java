package dev.ballast.report.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.Collections;
import java.util.Iterator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Says where a line may end: at a space, or at a hyphen or slash between letters. The typesetter's
 * own rules also break at full stops, which splits S.22.01 and −3.2%.
 */
final class LineBreaks implements FSTextBreaker {
  private static final String MONTH =
      "(?:January|February|March|April|May|June|July|August|September|October|November|December)";
  private static final String SCALE = "(?:thousand|million|billion)";

  /** A space inside an amount, a date or a reference. */
  private static final String BINDING =
      String.join(
          "|",
          "(?<=\\d )(?:" + SCALE + "|bp|points|" + MONTH + ")\\b",
          "(?<=\\b[A-Z]{3} )(?:[-−+]?\\d|" + SCALE + ")",
          "(?<=\\b" + MONTH + " )\\d{4}",
          "(?<=\\b(?:Arts?|Articles?|[Ss]tep|[Tt]ier|[Tt]ype|Q&A) )\\d");

  private static final Pattern BREAK =
      Pattern.compile("(?<=[ \\n\\u2002])(?! |" + BINDING + ")|(?<=\\p{L}[-/])(?=\\p{L})|\\z");

  private Iterator<Integer> breaks = Collections.emptyIterator();

  @Override
  public void setText(String text) {
    breaks = BREAK.matcher(text).results().map(MatchResult::end).filter(end -> end > 0).iterator();
  }

  @Override
  public int next() {
    return breaks.hasNext() ? breaks.next() : BreakIterator.DONE;
  }
}
