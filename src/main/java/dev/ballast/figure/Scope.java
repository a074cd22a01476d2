package dev.ballast.figure;

import dev.ballast.model.Names;

/**
 * The calculation that a figure belongs to: which measures it includes, and whether it is with the
 * volatility adjustment (VA). It is printed at the start of the figure's id.
 */
public record Scope(Position position, Basis basis) {
  public static final Scope SHARED = new Scope(Position.ALL_MEASURES, Basis.BOTH);
  public static final Scope WITH_VA = SHARED.on(Basis.WITH_VA);
  public static final Scope WITHOUT_VA = SHARED.on(Basis.WITHOUT_VA);
  public static final Scope OFFICIAL = SHARED.in(Position.OFFICIAL);

  /** A position that leaves a measure out also leaves out the measures listed before it. */
  public enum Position {
    ALL_MEASURES(""),
    WITHOUT_PHASE_IN("without-phase-in."),
    WITHOUT_TRANSITIONALS("without-transitionals."),
    WITHOUT_MEASURES("without-measures."),
    /** The VA under the law by which EIOPA made its publication, for a what-if to compare with. */
    OFFICIAL("official.");

    private final String prefix;

    Position(String prefix) {
      this.prefix = prefix;
    }

    public String prefix() {
      return prefix;
    }

    public boolean leavesOutAMeasure() {
      return this != ALL_MEASURES && this != OFFICIAL;
    }
  }

  /** With or without the VA. */
  public enum Basis {
    /** For a figure that the two bases share, such as a market value. */
    BOTH(""),
    WITH_VA("with-va."),
    WITHOUT_VA("without-va.");

    private final String prefix;

    Basis(String prefix) {
      this.prefix = prefix;
    }
  }

  public Scope on(Basis other) {
    return new Scope(position, other);
  }

  public Scope in(Position other) {
    return new Scope(other, basis);
  }

  /** The start of an id, such as {@code without-transitionals.with-va.}. */
  public String prefix() {
    return position.prefix + basis.prefix;
  }

  /** The name of this basis in the cash flows and in a model's runs, such as {@code with-va}. */
  public String basisName() {
    return position.prefix + Names.of(basis);
  }
}
