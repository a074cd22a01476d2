package dev.ballast.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices a heap that is nearly, but not quite, too small. Java would then collect garbage for
 * minutes before it gave up.
 */
final class MemoryWatch {
  private static final Duration PAUSE = Duration.ofMillis(250);

  /**
   * One collection of a large heap can take seconds, so it takes several to show that they free
   * nothing.
   */
  private static final int LEAST_COLLECTIONS = 5;

  private static final long LEAST_MILLIS = 5000;
  private static final double FULL = 0.7;
  private static final double MOST_SPENT_COLLECTING = 0.9;

  private @Nullable Reading since;

  /** The clock, and the number and time of all collections so far. */
  record Reading(long millis, long collections, long millisCollecting) {
    static Reading now() {
      List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
      return new Reading(
          System.nanoTime() / 1_000_000,
          collectors.stream().mapToLong(GarbageCollectorMXBean::getCollectionCount).sum(),
          // These collectors also report their work beside the program, which stops nothing.
          collectors.stream()
              .filter(collector -> !collector.getName().endsWith("Cycles"))
              .mapToLong(GarbageCollectorMXBean::getCollectionTime)
              .sum());
    }
  }

  /** Watches on a thread of its own until the program ends. */
  static void start(Runnable giveUp) {
    Thread thread = new Thread(() -> new MemoryWatch().watch(giveUp), "ballast-memory");
    thread.setDaemon(true);
    thread.start();
  }

  static String advice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long more = Math.max(2, (3 * megabytes + 1023) / 1024);
    return "Java ran out of memory: this work needs more than the "
        + megabytes
        + " MB that it may use. Give it more, for example with JAVA_OPTS=-Xmx"
        + more
        + "g or java -Xmx"
        + more
        + "g.";
  }

  private void watch(Runnable giveUp) {
    Runtime java = Runtime.getRuntime();
    try {
      while (true) {
        Thread.sleep(PAUSE.toMillis());
        if (java.totalMemory() - java.freeMemory() < FULL * java.maxMemory()) {
          since = null;
        } else if (isStuck(Reading.now())) {
          break;
        }
      }
    } catch (InterruptedException e) {
      return;
    } catch (OutOfMemoryError e) {
      // There was no room even for a reading.
    }
    giveUp.run();
  }

  /** Takes the next reading of a heap that has stayed full. */
  boolean isStuck(Reading now) {
    Reading start = since;
    if (start != null
        && (now.millis - start.millis < LEAST_MILLIS
            || now.collections - start.collections < LEAST_COLLECTIONS)) {
      return false;
    }
    since = now;
    return start != null
        && now.millisCollecting - start.millisCollecting
            >= MOST_SPENT_COLLECTING * (now.millis - start.millis);
  }
}
