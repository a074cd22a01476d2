package dev.ballast.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A counterparty's credit quality.
 *
 * @param step the credit quality step, or null if unrated or rated in letters
 * @param rating an agency's rating such as {@code BBB+}, in place of a step; else empty
 */
public record Quality(@Nullable Integer step, String rating) {
  public static final Quality UNRATED = new Quality(null, "");

  public static Quality ofStep(int step) {
    return new Quality(step, "");
  }

  public static Quality ofRating(String rating) {
    return new Quality(null, rating.strip().toUpperCase(Locale.ROOT));
  }
}
