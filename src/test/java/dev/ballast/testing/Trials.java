package dev.ballast.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.ballast.model.Refusal;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Tries many mutations of an input. Each must end in a result or in a refusal in plain words. For a
 * longer search, {@code -Dmutations=100} multiplies their number and {@code -Dmutations.seed=N}
 * gives the first seed.
 */
public final class Trials {
  private static final Duration HANG = Duration.ofMinutes(2);
  private static final Pattern JAVA_TALK =
      Pattern.compile(
          "Exception|java\\.[a-z]+\\.|dev\\.ballast|For input string|out of bounds|Cannot invoke");

  private Trials() {}

  /** Damages an input and uses it. */
  public interface Trial {
    void run(Mutations mutations) throws IOException;
  }

  /** Fails with one example of each fault, and gives the number of trials that had a result. */
  public static int run(int count, Trial trial) {
    long first = Long.getLong("mutations.seed", 0);
    int all = count * Integer.getInteger("mutations", 1);
    Map<String, String> faults = new TreeMap<>();
    int results = 0;
    for (long seed = first; seed < first + all; seed++) {
      Mutations mutations = new Mutations(seed);
      try {
        assertTimeoutPreemptively(HANG, () -> trial.run(mutations), mutations::toString);
        results++;
      } catch (Refusal refusal) {
        String message = refusal.getMessage();
        if (message.isBlank() || JAVA_TALK.matcher(message).find()) {
          faults.putIfAbsent(
              "unclear: %.200s".formatted(message), "seed " + seed + ", " + mutations);
        }
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
        faults.putIfAbsent(origin(fault), "seed %s, %s: %.200s".formatted(seed, mutations, fault));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(results).as("trials that were not refused").isLessThan(all);
    return results;
  }

  private static String origin(Throwable fault) {
    return Arrays.stream(fault.getStackTrace())
        .filter(frame -> frame.getClassName().startsWith("dev.ballast"))
        .limit(3)
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .collect(joining(" < "));
  }
}
