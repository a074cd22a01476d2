package dev.ballast.regime.engine;

import dev.ballast.figure.Grounds;
import java.util.Collection;

/** A fact that the rules concluded, with its provenance. */
public record Decided<T>(T fact, Grounds grounds) {
  /** The combined provenance of these facts. */
  public static Grounds groundsOf(Collection<? extends Decided<?>> all) {
    return Grounds.all(all.stream().map(Decided::grounds).toList());
  }
}
