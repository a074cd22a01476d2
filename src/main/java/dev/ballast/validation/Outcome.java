package dev.ballast.validation;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Submission;
import java.util.List;
import java.util.Set;

/**
 * How one validation came out.
 *
 * @param tests on how many rows, columns and sheets it was tested
 * @param details the first few failures; else what it expects, or why it could not be run
 * @param templates the {@link Form#family() families} of the templates that it reads
 * @param hasFactors whether it holds a number from the law, such as a correlation
 */
public record Outcome(
    Rule rule,
    Submission.State state,
    int tests,
    int failures,
    List<String> details,
    Set<String> templates,
    boolean hasFactors,
    Obstacle obstacle) {
  /** What is wrong with the formula itself. */
  public enum Obstacle {
    NONE,
    UNREADABLE,
    NO_SUCH_CELL
  }

  /** Whether a supervisor's system would reject the submission for it. */
  public boolean blocks() {
    return state == Submission.State.FAILED && rule.severity() == Finding.Severity.ERROR;
  }

  /** Whether it could block the submission, for all that Ballast can tell. */
  public boolean mayBlock() {
    return blocks()
        || (obstacle == Obstacle.UNREADABLE && rule.severity() == Finding.Severity.ERROR);
  }

  /** Whether Ballast could not make sense of the formula. */
  public boolean isUnreadable() {
    return obstacle != Obstacle.NONE;
  }

  public Outcome switchedOff() {
    return new Outcome(
        rule, Submission.State.OFF, 0, 0, details, templates, hasFactors, Obstacle.NONE);
  }
}
