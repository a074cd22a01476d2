package dev.ballast.cli;

import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RegimeExport;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.regime.engine.RuleTest;
import dev.ballast.report.terminal.RegimeView;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "regimes",
    header = "List, show, compare, test or export the law as configured.",
    description = "A regime is named by its built-in id, or by the path of its file.")
final class RegimesCommand {
  private static final String REGIME = "A built-in regime's id, or a regime file.";

  @Spec CommandSpec spec;

  @Command(
      name = "list",
      header = "List the built-in regimes.",
      description = "Without --regime, a close takes the one in force at its date.")
  void list() {
    out().print(RegimeView.list(Regimes.builtIn()));
  }

  @Command(
      name = "show",
      header = "Show a regime's rules and parameters.",
      description =
          "Each comes with its source, and each value with a mark of how well it is established.")
  void show(
      @Parameters(paramLabel = "R", description = REGIME) String regime,
      @Option(
              names = "--topic",
              paramLabel = "T",
              description = "Show only this topic, such as risk-correction.")
          @Nullable String topic) {
    out().print(RegimeView.show(compiled(regime).regime(), topic));
  }

  @Command(
      name = "diff",
      header = "Show how two regimes differ.",
      description = "Lists the rule files and the values that differ, topic by topic.")
  void diff(
      @Parameters(paramLabel = "A", description = REGIME) String first,
      @Parameters(paramLabel = "B", description = REGIME) String second) {
    out().print(RegimeView.diff(Regimes.load(first), Regimes.load(second)));
  }

  @Command(
      name = "test",
      header = "Run a regime's rule tests.",
      description =
          "A regime file gets the tests of the built-in regime that it extends, so the failures"
              + " show what it changes.")
  int test(
      @Parameters(index = "0", paramLabel = "R", description = REGIME) String regime,
      @Parameters(
              index = "1..*",
              arity = "0..*",
              paramLabel = "FILE",
              description = "Test files of your own, to run in place of the built-in ones.")
          @Nullable List<Path> files) {
    RuleBase rules = compiled(regime);
    List<RuleTest> all =
        files == null
            ? RuleTest.builtIn()
            : files.stream().flatMap(file -> RuleTest.read(Content.of(file)).stream()).toList();
    List<RuleTest> tests = all.stream().filter(test -> test.appliesTo(rules.regime())).toList();
    if (tests.isEmpty()) {
      throw new Refusal(
          "No test is for the regime "
              + rules.regime().id()
              + ". Add it to 'regimes' in the test file.");
    }
    int failed = 0;
    for (RuleTest test : tests) {
      List<String> failures = test.run(rules).failures();
      if (!failures.isEmpty()) {
        failed++;
        out().println("FAILED " + test);
        failures.forEach(failure -> out().println("  " + failure));
      }
    }
    out()
        .println(
            (tests.size() - failed)
                + " of "
                + tests.size()
                + " tests of "
                + rules.regime().id()
                + " passed.");
    return failed == 0 ? Main.DONE : Main.DONE_WITH_ERRORS;
  }

  @Command(
      name = "export",
      header = "Write a regime's parameters and rules out, to read or edit.",
      description = "The copy runs with --regime. No existing file is overwritten.")
  void export(
      @Parameters(paramLabel = "R", description = REGIME) String name,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              required = true,
              description = "The folder to write to.")
          Path folder) {
    Regime regime = Regimes.load(name);
    Folder.writeNew(folder, RegimeExport.files(regime));
    out()
        .println(
            "Wrote "
                + folder.resolve(RegimeExport.id(regime) + ".yaml")
                + ", and its rules to "
                + folder.resolve("rules")
                + ".");
  }

  private static RuleBase compiled(String regime) {
    return Caches.CALCULATOR.rules(Regimes.load(regime));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
