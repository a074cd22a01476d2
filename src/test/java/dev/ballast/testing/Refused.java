package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks a refusal by the places and facts of its problems, so that they can be reworded. */
public final class Refused {
  private final List<Problem> problems;

  private Refused(List<Problem> problems) {
    this.problems = problems;
  }

  /** Fails unless the call ends in a {@link Refusal}. */
  public static Refused by(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(Refusal.class);
    return new Refused(((Refusal) thrown).problems());
  }

  /**
   * One and the same problem must lie at the place and state all the facts.
   *
   * @param place {@code file:row:column}, such as {@code assets.csv:3:id} or {@code
   *     case.yaml::tax.rate}. The file is the end of a path, and an empty part is not compared.
   * @param facts values or key words, with {@code " & "} between them
   */
  public Refused at(String place, String facts) {
    assertThat(problems)
        .as("a problem at '%s' that states: %s", place, facts)
        .anyMatch(problem -> liesAt(problem.location(), place) && states(problem.message(), facts));
    return this;
  }

  /** For a problem that has no one place. */
  public Refused stating(String facts) {
    return at("::", facts);
  }

  static boolean states(String message, String facts) {
    return Arrays.stream(facts.split(" & ", -1)).allMatch(message::contains);
  }

  private static boolean liesAt(Location location, String place) {
    String[] parts = (place + "::").split(":", -1);
    return location.file().endsWith(parts[0])
        && (parts[1].isEmpty() || location.row() == Integer.parseInt(parts[1]))
        && (parts[2].isEmpty() || location.column().equals(parts[2]));
  }
}
