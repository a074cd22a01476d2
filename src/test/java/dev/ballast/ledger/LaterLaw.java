package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.cli.Main;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs commands in a second JVM whose built-in files are overlaid, as if it were a later release.
 */
final class LaterLaw {
  private static final String THEN = "--then";

  private LaterLaw() {}

  /** Exits with the highest status of the commands. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    int status = 0;
    List<String> command = new ArrayList<>();
    for (String argument : arguments) {
      if (argument.equals(THEN)) {
        status = Math.max(status, Main.run(out, out, command.toArray(String[]::new)));
        command.clear();
      } else {
        command.add(argument);
      }
    }
    System.exit(status);
  }

  /** The overlay is in the folder's {@code later/dev/ballast/builtin}. */
  static Command run(Path folder, List<List<?>> commands) throws IOException, InterruptedException {
    List<Object> all =
        new ArrayList<>(
            Clerk.java(
                folder.resolve("later")
                    + File.pathSeparator
                    + System.getProperty("java.class.path")));
    all.add(LaterLaw.class.getName());
    for (List<?> command : commands) {
      all.addAll(command);
      all.add(THEN);
    }
    return Command.process(folder, all.toArray());
  }

  /** Edits a copy of a built-in file. */
  static void change(Path root, String path, String old, String replacement) throws IOException {
    Path file = root.resolve(path);
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent());
      Files.write(file, Content.builtIn(path).orElseThrow().bytes());
    }
    Example.edit(file, old, replacement);
  }
}
