package dev.ballast.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.filing.FullClose;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.BlankWorkbook;
import dev.ballast.qrt.Templates;
import dev.ballast.table.Folder;
import dev.ballast.taxonomy.Form;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "templates",
    header = "Write a workbook with the templates that Ballast cannot fill, for you to fill in.",
    description =
        "It has the templates that may be due and are missing or have gaps. Name the filled"
            + " workbook under filing.templates in case.yaml.",
    footer = "%nExample:%n  ballast templates my-case --out my-case/templates.xlsx")
final class TemplatesCommand implements Runnable {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      defaultValue = "templates.xlsx",
      description =
          "The workbook to write. Default: ${DEFAULT-VALUE}. An existing file is never replaced.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "SET",
      description = "annual, quarterly or public. Default: as for 'run'.")
  @Nullable String set;

  @Option(
      names = "--only",
      paramLabel = "CODE",
      split = ",",
      description = "Write these templates instead, such as S.14.01,S.29.")
  List<String> only = new ArrayList<>();

  @Override
  public void run() {
    Optional<TemplateSet> chosen = RunCommand.parseSet(set);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new Refusal(Location.of("--out"), "name a workbook, such as templates.xlsx.");
    }
    Case read = options.read();
    Case subject = chosen.map(each -> read.toBuilder().templates(each).build()).orElse(read);
    Templates templates =
        Templates.of(FullClose.run(subject, options.regimeOf(subject), Caches.CALCULATOR));
    List<Form> forms = BlankWorkbook.forms(templates, only);
    PrintWriter out = spec.commandLine().getOut();
    if (forms.isEmpty()) {
      out.println(
          "No template is missing or has a gap, so nothing was written. To write one all the same,"
              + " name it with --only.");
      return;
    }
    Folder.writeNew(
        requireNonNull(file.toAbsolutePath().getParent()),
        Map.of(String.valueOf(file.getFileName()), BlankWorkbook.of(templates, forms)));
    out.println(
        "Wrote " + forms.stream().map(Form::code).collect(joining(", ")) + " to " + file + ".");
    out.println("Fill it in, and name it under filing.templates in case.yaml.");
  }
}
