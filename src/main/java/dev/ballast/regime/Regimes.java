package dev.ballast.regime;

import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import java.time.LocalDate;
import java.util.List;

/** Finds regimes: those built into the jar by id or by date, and users' own by path. */
public final class Regimes {
  private Regimes() {}

  public static List<Regime> builtIn() {
    return Lawbook.current().regimes();
  }

  /** The built-in regimes that are or will be law. */
  public static List<Regime> enacted() {
    return builtIn().stream().filter(regime -> regime.inForce() != null).toList();
  }

  /** A built-in id, or the path of a regime file, whose rules are then run as code. */
  public static Regime load(String idOrPath) {
    return Lawbook.current().load(idOrPath, RegimeFiles.workingFolder(), true);
  }

  /** Like {@link #load}, for a regime that a case names. Such a file may change only parameters. */
  public static Regime loadForCase(String idOrPath) {
    return Lawbook.current().load(idOrPath, RegimeFiles.workingFolder(), false);
  }

  /** The regime that a case names, or else the law at its date. */
  public static Regime of(Case subject) {
    return subject.regime().map(Regimes::loadForCase).orElseGet(() -> lawAt(subject.date()));
  }

  private static Regime lawAt(LocalDate date) {
    return Lawbook.current()
        .lawAt(date)
        .orElseThrow(
            () ->
                new Refusal(
                    "No built-in regime was law at "
                        + date
                        + ". Name one with --regime, or as 'regime' in case.yaml."));
  }

  /** This release's {@link Lawbook#behindPublication law behind a publication}. */
  public static Regime behindPublication(LocalDate date) {
    return Lawbook.current().behindPublication(date);
  }

  /** The regime with which Solvency II began. */
  public static Regime first() {
    return builtIn().get(0);
  }
}
