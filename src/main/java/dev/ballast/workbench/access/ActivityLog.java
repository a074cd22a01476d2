package dev.ballast.workbench.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.workbench.store.Records;
import dev.ballast.workbench.store.Unavailable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Who did what: one line of JSON for each change, download, sign-in and refusal. Lines are only
 * ever added.
 */
public final class ActivityLog {
  private static final int TAIL_BYTES = 4 << 20;
  private static final int LONGEST_DETAIL = 500;

  private final Path file;
  private final Clock clock;

  /**
   * One line of the log.
   *
   * @param status the HTTP status of the answer
   */
  public record Event(
      String at,
      String name,
      String issuer,
      String subject,
      String undertaking,
      String quarter,
      String action,
      String detail,
      int status) {}

  public ActivityLog(Path file, Clock clock) {
    this.file = file;
    this.clock = clock;
  }

  public synchronized void add(
      Person person, String undertaking, String quarter, String action, String detail, int status) {
    Event event =
        new Event(
            clock.instant().truncatedTo(ChronoUnit.SECONDS).toString(),
            person.name(),
            person.issuer(),
            person.subject(),
            undertaking,
            quarter,
            action,
            detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)),
            status);
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "rw")) {
      log.seek(Math.max(0, log.length() - 1));
      // A crash may have cut the last line short.
      String start = log.length() == 0 || log.read() == '\n' ? "" : "\n";
      log.write((start + new String(Records.json(event), UTF_8) + "\n").getBytes(UTF_8));
      log.getFD().sync();
    } catch (IOException e) {
      throw Unavailable.disk(e);
    }
  }

  /** An undertaking's events among the last in the file, newest first. */
  public List<Event> latest(String undertaking, int most) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (RandomAccessFile log = new RandomAccessFile(file.toFile(), "r")) {
      long length = log.length();
      byte[] tail = new byte[(int) Math.min(length, TAIL_BYTES)];
      log.seek(length - tail.length);
      log.readFully(tail);
      List<String> lines = new ArrayList<>(new String(tail, UTF_8).lines().toList());
      Collections.reverse(lines);
      return lines.stream()
          .flatMap(line -> Records.parse(line.getBytes(UTF_8), Event.class).stream())
          .filter(event -> event.undertaking().equals(undertaking))
          .limit(most)
          .toList();
    } catch (IOException e) {
      throw Unavailable.disk(e);
    }
  }
}
