package dev.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.input.CaseReader;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    header = "Write a commented starter case.",
    description =
        "The starter is a made-up life insurer at year-end 2025. It runs as it stands; replace its"
            + " figures and tables with your own. No existing file is overwritten.")
final class InitCommand implements Runnable {
  private static final String STARTER = "examples/life-2025/";

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder to write it to.")
  Path folder;

  @Override
  public void run() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : Content.builtInIndex("examples/starter.txt")) {
      String text = Content.builtIn(STARTER + name).orElseThrow().text();
      // The example's declarations to the supervisor must not pass into a user's submission.
      files.put(name, text.replaceFirst("(?s)\\Rfiling:.*", "").getBytes(UTF_8));
    }
    Folder.writeNew(folder, files);
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Wrote a starter case to "
            + folder
            + ". Its figures are made up: start with "
            + folder.resolve(CaseReader.FILE)
            + ".");
    out.println("Then: ballast check " + folder + ", and ballast run " + folder);
  }
}
