package dev.ballast.qrt;

import dev.ballast.figure.Submission;
import java.util.List;

/**
 * One comparison that a validation made.
 *
 * @param cells the non-blank cells that it read
 */
public record Verdict(Submission.State state, String detail, List<String> cells) {
  public Verdict {
    cells = List.copyOf(cells);
  }

  static Submission.State stateOf(boolean unknown, boolean holds) {
    return unknown
        ? Submission.State.NOT_RUN
        : holds ? Submission.State.PASSED : Submission.State.FAILED;
  }
}
