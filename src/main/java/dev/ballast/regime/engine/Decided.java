package dev.ballast.regime.engine;

import dev.ballast.figure.Grounds;
import java.util.Collection;

/** A fact that the rules concluded, with all that it rests on. */
public record Decided<T>(T fact, Grounds grounds) {
  /** What any of these rests on. */
  public static Grounds groundsOf(Collection<? extends Decided<?>> all) {
    return Grounds.all(all.stream().map(Decided::grounds).toList());
  }
}
