package dev.ballast.model;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Ballast will not give a result, for the reasons in {@link #problems()}. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  private final boolean ruleFault;

  public Refusal(List<Problem> problems) {
    this(problems, false);
  }

  private Refusal(List<Problem> problems, boolean ruleFault) {
    super(Repeats.fold(problems).stream().map(Problem::toString).collect(joining("\n")));
    this.problems = List.copyOf(problems);
    this.ruleFault = ruleFault;
  }

  public Refusal(Location location, String message) {
    this(List.of(new Problem(location, message)));
  }

  public Refusal(String message) {
    this(Location.NOWHERE, message);
  }

  /**
   * A refusal for a fault in the rules themselves. It stops the close at once, because no other
   * result can be trusted.
   */
  public static Refusal ruleFault(Location location, String message) {
    return new Refusal(List.of(new Problem(location, message)), true);
  }

  public boolean isRuleFault() {
    return ruleFault;
  }

  /**
   * The problems as a user is told them: one that repeats down a column comes once, with a count.
   */
  public List<Problem> summary() {
    return Repeats.fold(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
