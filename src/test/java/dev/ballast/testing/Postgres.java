package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A private PostgreSQL cluster in a temporary folder, on a free port of loopback. It trusts every
 * login, except that of a role from {@link #newRole(String)}.
 */
public final class Postgres implements AutoCloseable {
  private static final String ADMIN = "postgres";
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private final Path programs;
  private final Path folder;
  private final int port;
  private final AtomicInteger names = new AtomicInteger();
  private final Thread cleaner = new Thread(this::remove);

  private Postgres(Path programs) throws IOException {
    this.programs = programs;
    this.folder = Files.createTempDirectory("ballast-postgres");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      this.port = free.getLocalPort();
    }
  }

  /** Skips the test if PostgreSQL is not installed. */
  public static Postgres start() {
    try {
      Optional<Path> programs = programs();
      assumeTrue(programs.isPresent(), "PostgreSQL is not installed: there is no initdb");
      Postgres postgres = new Postgres(programs.orElseThrow());
      Runtime.getRuntime().addShutdownHook(postgres.cleaner);
      postgres.create();
      return postgres;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The URL of a fresh, empty database, with a user who owns it and is no superuser. */
  public String newDatabase() {
    String owner = newRole();
    String database = "books" + names.incrementAndGet();
    administer("CREATE DATABASE " + database + " OWNER " + owner);
    return url(database, owner);
  }

  /** The name of a new role that has no right but to log in. */
  public String newRole() {
    String role = "role" + names.incrementAndGet();
    administer("CREATE ROLE " + role + " LOGIN");
    return role;
  }

  /** The same, for a role that must give this password. */
  public String newRole(String password) {
    String role = newRole();
    administer("ALTER ROLE %s PASSWORD '%s'; GRANT guarded TO %s".formatted(role, password, role));
    return role;
  }

  /** The URL of the same database for another role. */
  public static String as(String role, String url) {
    return url.replaceFirst("user=\\w+", "user=" + role);
  }

  /** Stops it as a crash would: connections are cut, and nothing more is written. */
  public void stop() {
    if (Files.exists(data().resolve("postmaster.pid"))) {
      run("pg_ctl", "stop", "-D", data().toString(), "-m", "immediate", "-w");
    }
  }

  /** Starts it on the same port and data, after stopping it if it is running. */
  public void restart() {
    stop();
    run("pg_ctl", "start", "-D", data().toString(), "-l", folder.resolve("log").toString(), "-w");
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(cleaner);
    remove();
  }

  /** Runs one of PostgreSQL's programs, which must succeed. Relative paths are in its folder. */
  public void run(String program, String... arguments) {
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", ADMIN, "--") : List.of());
    command.add(programs.resolve(program).toString());
    command.addAll(List.of(arguments));
    try {
      Command done = Command.process(folder, command.toArray());
      assertThat(done.status()).as(program + ": " + done.out() + done.err()).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private void create() throws IOException {
    if (ROOT) {
      // PostgreSQL refuses to run as root.
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(ADMIN));
    }
    run(
        "initdb",
        "-D",
        data().toString(),
        "-U",
        ADMIN,
        "-A",
        "trust",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync");
    Files.writeString(
        data().resolve("postgresql.conf"),
        "listen_addresses = '127.0.0.1'\nport = " + port + "\nunix_socket_directories = ''\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        data().resolve("pg_hba.conf"),
        "host all +guarded 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n");
    restart();
    administer("CREATE ROLE guarded");
  }

  private void administer(String statements) {
    try (Connection connection = DriverManager.getConnection(url(ADMIN, ADMIN));
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private String url(String database, String user) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=" + user;
  }

  private Path data() {
    return folder.resolve("data");
  }

  private void remove() {
    stop();
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Debian keeps the server's programs off the path, in a folder for each version. */
  private static Optional<Path> programs() {
    File[] versions =
        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Stream.concat(
            Arrays.stream(versions)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin")),
            Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(Path::of))
        .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
        .findFirst();
  }
}
