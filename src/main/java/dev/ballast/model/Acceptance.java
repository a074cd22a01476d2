package dev.ballast.model;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The undertaking's reason why an input that draws a doubt is right all the same.
 *
 * @param code the doubt's code
 * @param places the places that it covers. If there are none, it covers those that its reason names
 */
public record Acceptance(String code, List<String> places, String reason) {
  public static final String KEY = "accepted";

  public Acceptance {
    places = List.copyOf(places);
  }

  public boolean covers(String place) {
    return places.isEmpty()
        ? reason.contains(place) && mention(place).matcher(reason).find()
        : places.contains(place);
  }

  /** The reason without the name of a place, since naming the place explains nothing. */
  public String reasonFor(String place) {
    return mention(place).matcher(reason).replaceAll(" ");
  }

  /** Matches the whole name only, so that B1 is not taken to be named by B12 or B1-A. */
  private static Pattern mention(String place) {
    return Pattern.compile(
        "(?<![\\p{L}\\p{N}][-_./]?)" + Pattern.quote(place) + "(?![-_./]?[\\p{L}\\p{N}])");
  }
}
