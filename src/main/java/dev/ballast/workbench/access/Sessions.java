package dev.ballast.workbench.access;

import dev.ballast.workbench.store.Recent;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The browsers that are signed in. They are kept in memory, so a restart signs everybody out. */
public final class Sessions {
  private static final int MOST = 10_000;

  private final Recent<String, Session> open = new Recent<>(MOST);
  private final Clock clock;
  private final Duration life;

  /**
   * @param notices what the next page is to tell the user
   */
  public record Session(
      String id, String csrf, Entrance.Arrival arrival, Instant ends, Queue<String> notices) {}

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
            new ConcurrentLinkedQueue<>());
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
