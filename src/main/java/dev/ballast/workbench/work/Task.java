package dev.ballast.workbench.work;

import dev.ballast.model.Names;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Quarter;
import java.util.stream.Stream;

/** The kinds of work that anyone who may calculate can start on a quarter. */
public enum Task {
  CLOSE,
  MODEL_RUNS,
  STRESS_RUNS,
  BLANK_TEMPLATES,
  BRIDGE,
  SENSITIVITIES,
  WHAT_IFS,
  CONTRIBUTIONS,
  PACK;

  public static final String STRESSES = Quarter.STUDIES + "stresses.yaml";
  public static final String CHANGES = Quarter.STUDIES + "what-ifs.yaml";
  public static final String LIMITS = Quarter.STUDIES + "limits.yaml";

  public static Task named(String name) {
    return Stream.of(values())
        .filter(task -> Names.of(task).equals(name))
        .findFirst()
        .orElseThrow(Absent::new);
  }

  /** The file of the user's own that it reads besides the case; empty if there is none. */
  public String file() {
    return switch (this) {
      case STRESS_RUNS, SENSITIVITIES, PACK -> STRESSES;
      case WHAT_IFS -> CHANGES;
      case CONTRIBUTIONS -> LIMITS;
      default -> "";
    };
  }
}
