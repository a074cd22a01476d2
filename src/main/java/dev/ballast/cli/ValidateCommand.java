package dev.ballast.cli;

import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.ContentCheck;
import dev.ballast.qrt.InstanceFile;
import dev.ballast.qrt.LikelyEntryPoints;
import dev.ballast.regime.Lawbook;
import dev.ballast.regime.Regimes;
import dev.ballast.report.terminal.ValidationView;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.validation.Outcome;
import dev.ballast.validation.RuleList;
import dev.ballast.validation.Validations;
import dev.ballast.validation.Validator;
import dev.ballast.xbrl.XbrlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    header = "Run EIOPA's validations on an XBRL instance or a qrt.csv, whoever wrote it.",
    description =
        "Exits with 1 if a blocking validation fails, or the file has a fault that would block it."
            + " It opens no other file, and no address.",
    footer = "%nExample:%n  ballast validate out/qrt.xbrl --rules deactivated.csv")
final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "An XBRL instance, or a table like qrt.csv.")
  Path path;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "A list of validations, such as the current one of EIOPA, or a list of those that are"
              + " deactivated. It can be given more than once.")
  List<Path> lists = new ArrayList<>();

  @Option(
      names = "--taxonomy",
      paramLabel = "VERSION",
      description =
          "For a table: its taxonomy, such as 2.8.2. Default: the one that has its cells.")
  @Nullable String taxonomy;

  @Option(
      names = "--set",
      paramLabel = "SET",
      description =
          "For a table: annual, quarterly or public. Default: the one that has its cells.")
  @Nullable String set;

  @Override
  public Integer call() {
    List<RuleList> own = Problems.mapAll(lists, list -> RuleList.read(Content.of(list)));
    Content file = Content.of(path);
    Problems problems = new Problems();
    Instance instance =
        InstanceFile.isXbrl(file)
            ? XbrlReader.read(file, problems)
            : InstanceFile.read(file, entryPointOf(file), problems);
    List<String> faults = new ArrayList<>(problems.all().stream().map(Problem::toString).toList());
    faults.addAll(ContentCheck.faults(instance));
    faults.addAll(ContentCheck.identity(instance));
    Validations rules =
        Validations.builtIn(Lawbook.currentValidations(), instance.entryPoint())
            .withLists(own, instance.entryPoint());
    List<Outcome> outcomes = Validator.run(rules, instance);
    if (outcomes.isEmpty()) {
      faults.add("It has nothing that any validation reads.");
    }
    spec.commandLine()
        .getOut()
        .print(
            ValidationView.of(
                instance, outcomes, faults, ContentCheck.unexplained(instance), rules));
    return faults.isEmpty() && outcomes.stream().noneMatch(Outcome::mayBlock)
        ? Main.DONE
        : Main.DONE_WITH_ERRORS;
  }

  private EntryPoint entryPointOf(Content file) {
    Optional<TemplateSet> chosen = RunCommand.parseSet(set);
    return LikelyEntryPoints.of(
            file,
            entry ->
                (taxonomy == null || entry.taxonomy().version().equals(taxonomy))
                    && chosen.map(each -> each == entry.set()).orElse(true),
            date -> Regimes.behindPublication(date).parameter("reporting.taxonomy").at(date).text())
        .stream()
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Location.of("--taxonomy"),
                    "Ballast has no such set of templates. Its taxonomies are "
                        + String.join(", ", Taxonomy.releases().keySet())
                        + "."));
  }
}
