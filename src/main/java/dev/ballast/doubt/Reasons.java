package dev.ballast.doubt;

import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells a reason from a placeholder such as "x". Whether a reason is a good one is for its signer
 * to judge.
 */
public final class Reasons {
  private static final int FEWEST_DIFFERENT_LETTERS = 4;
  private static final int FEWEST_WORDS_TO_ACCEPT = 3;
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "abc",
          "abcd",
          "accept",
          "accepted",
          "asdf",
          "bla",
          "blah",
          "correct",
          "dummy",
          "fine",
          "fixme",
          "ipsum",
          "is",
          "it",
          "justification",
          "justified",
          "lorem",
          "no",
          "none",
          "ok",
          "okay",
          "placeholder",
          "qwerty",
          "reason",
          "right",
          "tba",
          "tbc",
          "tbd",
          "test",
          "this",
          "todo",
          "whatever",
          "yes");

  private static final Pattern PUT_OFF =
      Pattern.compile(
          "\\b(to be (added|advised|checked|completed|confirmed|decided|determined|done|filled"
              + " in|written)|to follow|to do|pending|later)\\b");

  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");

  private Reasons() {}

  public static boolean isReason(String text) {
    return String.join("", words(text)).chars().distinct().count() >= FEWEST_DIFFERENT_LETTERS;
  }

  /** Overruling a doubt takes more than one word. */
  static boolean isExplanation(String text) {
    return isReason(text) && words(text).size() >= FEWEST_WORDS_TO_ACCEPT;
  }

  /** The finding for a text that stands where a reason belongs. */
  public static Finding lacking(Location place, String text) {
    return Finding.warning(
            "reason-missing",
            place
                + ": '"
                + text
                + "' is no reason. Write a sentence that your supervisor could check.")
        .proForma()
        .citing(Doubts.SOURCE);
  }

  private static List<String> words(String text) {
    return NO_LETTERS
        .splitAsStream(PUT_OFF.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "))
        .filter(word -> word.chars().distinct().count() > 1 && !PLACEHOLDERS.contains(word))
        .distinct()
        .toList();
  }
}
