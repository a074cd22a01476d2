package dev.ballast.workbench.work;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Words what neither a user nor an input is to blame for, in a request and in a job alike. */
public final class Faults {
  private Faults() {}

  /** Libraries often wrap the error in one of their own. */
  public static boolean isLackOfMemory(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  /** The message for the user. The listener hears of any failure but a lack of memory. */
  public static String report(Throwable failure, Consumer<Throwable> listener) {
    if (isLackOfMemory(failure)) {
      return "The server ran out of memory. Whoever runs it can give it more, for example with"
          + " JAVA_OPTS=-Xmx6g.";
    }
    listener.accept(failure);
    return "Ballast met a fault of its own. The server's error output has the details: please"
        + " report them.";
  }
}
