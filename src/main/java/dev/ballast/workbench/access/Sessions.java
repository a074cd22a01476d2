package dev.ballast.workbench.access;

import dev.ballast.workbench.store.Recent;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The browsers that are signed in. They are kept in memory, so a restart signs everybody out. */
public final class Sessions {
  private static final int MOST = 10_000;

  private final Recent<String, Session> open = new Recent<>(MOST);
  private final Clock clock;
  private final Duration life;

  /**
   * One signed-in browser.
   *
   * @param notices what the next page is to tell the user
   * @param told what the last page told
   */
  public record Session(
      String id,
      String csrf,
      Entrance.Arrival arrival,
      Instant ends,
      Queue<String> notices,
      AtomicReference<List<String>> told) {}

  public Sessions(Clock clock, Duration life) {
    this.clock = clock;
    this.life = life;
  }

  public Session start(Entrance.Arrival arrival) {
    Session session =
        new Session(
            Secrets.fresh(),
            Secrets.fresh(),
            arrival,
            clock.instant().plus(life),
            new ConcurrentLinkedQueue<>(),
            new AtomicReference<>(List.of()));
    return open.put(session.id(), session);
  }

  public Optional<Session> find(@Nullable String id) {
    return Optional.ofNullable(id)
        .flatMap(open::find)
        .filter(session -> clock.instant().isBefore(session.ends()));
  }

  public void end(Session session) {
    open.remove(session.id());
  }
}
