package dev.ballast.workbench;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.close.Calculator;
import dev.ballast.ledger.Ledger;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.workbench.access.ActivityLog;
import dev.ballast.workbench.access.Entrance;
import dev.ballast.workbench.access.LinkEntrance;
import dev.ballast.workbench.access.OpenIdEntrance;
import dev.ballast.workbench.access.Sessions;
import dev.ballast.workbench.access.TeamConfig;
import dev.ballast.workbench.data.Sheets;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Home;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.store.Recent;
import dev.ballast.workbench.web.Gate;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Services;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Jobs;
import dev.ballast.workbench.work.LedgerTasks;
import dev.ballast.workbench.work.Tasks;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.SizeUnit;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running server of {@code ballast serve}. */
public final class Workbench implements AutoCloseable {
  private static final Duration SESSION_ALONE = Duration.ofDays(30);
  private static final int MOST_FORM_BYTES = 8 << 20;

  private final Services services;
  private final Ledger ledger;
  private final Javalin server;

  /**
   * How a workbench is to run.
   *
   * @param port 0 for any that is free
   * @param ledger a path or a URL; null for an H2 file in the home
   * @param team null for one person alone
   * @param secret alone, the token of the link; for a team, the client's secret, if it has one
   * @param faults hears of faults in Ballast itself
   */
  public record Options(
      Path home,
      int port,
      @Nullable String ledger,
      @Nullable TeamConfig team,
      String secret,
      Calculator calculator,
      Function<Path, Publication> markets,
      Clock clock,
      Consumer<Throwable> faults) {}

  private Workbench(Options options) {
    Optional<TeamConfig> team = Optional.ofNullable(options.team());
    this.ledger =
        Ledger.pooled(
                requireNonNullElse(
                    options.ledger(),
                    options.home().toAbsolutePath().resolve("ledger.mv.db").toString()))
            .withMarkets(options.markets());
    Home home =
        new Home(options.home(), team.map(TeamConfig::insurers).orElse(List.of()), options.clock());
    Books books = new Books(ledger);
    Laws laws = new Laws(home);
    this.services =
        new Services(
            home,
            books,
            laws,
            new Sheets(),
            new Jobs(options.faults()),
            new Tasks(options.calculator(), options.markets(), books, laws),
            new LedgerTasks(options.calculator(), books, home),
            new Recent<>(2),
            team.<Entrance>map(config -> new OpenIdEntrance(config, options.secret()))
                .orElseGet(() -> new LinkEntrance(options.secret())),
            new Sessions(options.clock(), team.map(TeamConfig::sessionLife).orElse(SESSION_ALONE)),
            new ActivityLog(home.root().resolve("activity.jsonl"), options.clock()),
            team,
            options.clock());
    Gate gate = new Gate(services, options.faults());
    this.server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.http.maxRequestSize = MOST_FORM_BYTES;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jetty.multipartConfig.cacheDirectory(home.scratch().toString());
              config.jetty.multipartConfig.maxFileSize(Visit.MOST_UPLOAD_BYTES, SizeUnit.BYTES);
              config.jetty.multipartConfig.maxTotalRequestSize(
                  Visit.MOST_UPLOAD_BYTES, SizeUnit.BYTES);
              config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
              Stream.concat(Routes.ALL.stream(), Routes.UNKNOWN.stream())
                  .forEach(
                      route ->
                          config.routes.addHttpHandler(
                              HandlerType.findOrCreate(route.method()),
                              route.path(),
                              http -> gate.pass(route, http)));
            });
  }

  public static Workbench start(Options options) {
    Workbench workbench = new Workbench(options);
    String host = workbench.services.team().map(TeamConfig::listen).orElse(TeamConfig.LOOPBACK);
    try {
      workbench.server.start(host, options.port());
    } catch (JavalinException e) {
      workbench.close();
      throw new Refusal(
          "The workbench cannot listen on "
              + host
              + ", port "
              + options.port()
              + ". Another program may be using it: choose another with --port.");
    }
    return workbench;
  }

  public int port() {
    return server.port();
  }

  /** The address to open. For one person alone it holds the token. */
  public String link() {
    return services.entrance() instanceof LinkEntrance alone
        ? Links.with(
            "http://" + TeamConfig.LOOPBACK + ":" + port() + "/sign-in", "token", alone.token())
        : services.team().orElseThrow().origin();
  }

  public String ledgerName() {
    return ledger.name();
  }

  @Override
  public void close() {
    server.stop();
    services.jobs().close();
    ledger.release();
    services.home().close();
  }
}
