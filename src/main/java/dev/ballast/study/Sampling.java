package dev.ballast.study;

import dev.ballast.concurrent.Workers;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The number of paths and the seed. Paths are drawn in blocks of a fixed size, each with its own
 * random stream, so the results depend on the seed and not on the threads.
 */
public record Sampling(int paths, long seed) {
  private static final int LEAST = 100;
  private static final int MOST = 10_000_000;

  /** Simulates one block of paths. */
  public interface Block<T> {
    T simulate(SplittableRandom random, int firstPath, int paths);
  }

  public Sampling {
    if (paths < LEAST || paths > MOST) {
      throw new Refusal(
          "The number of paths must be from "
              + LEAST
              + " to "
              + Numbers.grouped(MOST, 0)
              + ", not "
              + paths
              + ".");
    }
  }

  /** Reads a set-up's {@code paths} and {@code seed}. */
  public static Sampling read(Yaml setup, int usualPaths) {
    return new Sampling(
        StudyFiles.wholeNumber(setup.get("paths"), LEAST, MOST).orElse(usualPaths),
        setup.get("seed").wholeNumber().orElse(1));
  }

  /** Simulates all the blocks, and returns their results in order. */
  public <T> List<T> run(Workers workers, String task, int size, Block<T> block) {
    SplittableRandom root = new SplittableRandom(seed);
    List<SplittableRandom> streams = new ArrayList<>();
    for (int first = 0; first < paths; first += size) {
      streams.add(root.split());
    }
    return workers.map(
        task,
        streams.size(),
        i -> block.simulate(streams.get(i), i * size, Math.min(size, paths - i * size)));
  }

  @Override
  public String toString() {
    return Numbers.grouped(paths, 0) + ", from seed " + seed;
  }
}
