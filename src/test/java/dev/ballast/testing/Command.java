package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What one run of the command line gave. */
public record Command(int status, String out, String err) {
  public static Command run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Command(status, out.toString(), err.toString());
  }

  /**
   * The status must be 2, and each problem must have a line that states all its facts, which have
   * {@code " & "} between them.
   */
  public void assertRefused(String... problems) {
    for (String facts : problems) {
      assertThat(err.lines()).as(facts).anyMatch(line -> Refused.states(line, facts));
    }
    assertThat(err).doesNotContain("\tat ", "fault of its own");
    assertThat(status).isEqualTo(2);
  }

  /** Runs a program in a folder, with a cache of its own there. */
  public static Command process(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    return processWith(Map.of(), folder, arguments);
  }

  /** The same, with more environment variables. */
  public static Command processWith(Map<String, String> variables, Path folder, Object... arguments)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(arguments).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().putAll(variables);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
