package dev.ballast.workbench.store;

import dev.ballast.input.CaseReader;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The workbench's folder. One server uses it at a time. docs/server.md lists what it holds. */
public final class Home implements AutoCloseable {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final Path root;
  private final List<Insurer> configured;
  private final Clock clock;
  private final FileChannel claim;
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  /** Without configured undertakings, they are those that have a folder. */
  public Home(Path root, List<Insurer> configured, Clock clock) {
    this.root = root.toAbsolutePath().normalize();
    this.configured = configured;
    this.clock = clock;
    try {
      this.claim =
          FileChannel.open(
              Files.createDirectories(this.root).resolve("server.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (claim.tryLock() == null) {
        claim.close();
        throw new Refusal(
            Location.of(root.toString()),
            "is in use by another workbench. Use that one, or name another folder with --home.");
      }
      Disk.discard(scratch());
      Files.createDirectories(scratch());
    } catch (IOException e) {
      throw new Refusal(
          Location.of(root.toString()),
          "cannot be the workbench's folder: " + Content.reason(e) + ". Name another with --home.");
    }
  }

  public Path root() {
    return root;
  }

  /** For files on their way in. It is emptied at each start. */
  public Path scratch() {
    return root.resolve("scratch");
  }

  public Path results(Insurer insurer) {
    return root.resolve("results").resolve(insurer.id());
  }

  public List<Insurer> insurers() {
    return configured.isEmpty()
        ? Disk.list(root.resolve("undertakings")).stream()
            .flatMap(folder -> insurer(Disk.name(folder)).stream())
            .toList()
        : configured;
  }

  public Optional<Insurer> insurer(String id) {
    if (!configured.isEmpty() || !Insurer.isId(id)) {
      return configured.stream().filter(insurer -> insurer.id().equals(id)).findFirst();
    }
    return quarters(new Insurer(id, id, "", false)).stream()
        .findFirst()
        .map(
            newest -> {
              YamlDocument settings =
                  new Problems()
                      .attempt(newest::settings)
                      .orElseGet(() -> YamlDocument.empty(CaseReader.FILE));
              String name = settings.text("undertaking", "name");
              return new Insurer(
                  id, name.isEmpty() ? id : name, settings.text("undertaking", "lei"), false);
            });
  }

  /** Newest first. */
  public List<Quarter> quarters(Insurer insurer) {
    return Disk.list(cases(insurer)).stream()
        .flatMap(folder -> quarter(insurer, Disk.name(folder)).stream())
        .sorted(Comparator.comparing(Quarter::date).reversed())
        .toList();
  }

  public Optional<Quarter> quarter(Insurer insurer, String date) {
    try {
      return Optional.of(new Quarter(this, insurer, LocalDate.parse(date)))
          .filter(quarter -> quarter.has(CaseReader.FILE));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Starts a quarter with these files, all or none. */
  public Quarter create(Insurer insurer, LocalDate date, Map<String, byte[]> files) {
    Quarter quarter = new Quarter(this, insurer, date);
    Path draft = scratch().resolve(UUID.randomUUID().toString());
    synchronized (lock(quarter)) {
      if (Files.exists(quarter.folder())) {
        throw new Conflict(
            insurer.name()
                + " has the quarter of "
                + date
                + " already. Open it from the list of quarters.");
      }
      try {
        Edit edit = new Edit(quarter);
        files.forEach(edit::put);
        edit.commit(draft, draft);
        Disk.move(draft, quarter.folder());
      } catch (IOException e) {
        throw Unavailable.disk(e);
      } finally {
        Disk.discard(draft);
      }
    }
    return quarter;
  }

  /** Takes a quarter off the list. Its files are kept with the earlier versions. */
  public void remove(Quarter quarter) {
    synchronized (lock(quarter)) {
      try {
        Disk.move(quarter.folder(), earlier(quarter));
      } catch (IOException e) {
        throw Unavailable.disk(e);
      }
      Disk.discard(quarter.results());
    }
  }

  Path cases(Insurer insurer) {
    return root.resolve("undertakings").resolve(insurer.id());
  }

  /** A new folder for what one change replaces. */
  Path earlier(Quarter quarter) {
    String change =
        MOMENT.format(clock.instant()) + "-" + UUID.randomUUID().toString().substring(0, 4);
    return root.resolve("earlier")
        .resolve(quarter.insurer().id())
        .resolve(quarter.date().toString())
        .resolve(change);
  }

  Object lock(Quarter quarter) {
    return locks.computeIfAbsent(quarter.folder(), folder -> new Object());
  }

  @Override
  public void close() {
    try {
      claim.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
