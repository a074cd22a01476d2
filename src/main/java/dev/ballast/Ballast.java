package dev.ballast;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.eiopa.Publications;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseChecks;
import dev.ballast.input.CaseReader;
import dev.ballast.input.LiabilityModels;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.qrt.QrtWorkbook;
import dev.ballast.qrt.QrtXbrl;
import dev.ballast.qrt.Templates;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.report.HostOutputs;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.page.HtmlReport;
import dev.ballast.table.Folder;
import dev.ballast.table.Output;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The library's entry point. One instance serves any number of threads, and compiles each regime's
 * rules once. Bad input ends in a {@link Refusal} that lists every problem.
 *
 * <pre>{@code
 * Result result = Ballast.create().run(Path.of("examples/life-2025"));
 * double ratio = result.value("with-va.ratio.scr");
 * }</pre>
 */
public final class Ballast {
  private final Calculator calculator;

  private Ballast(Calculator calculator) {
    this.calculator = calculator;
  }

  /** An engine that writes nothing unless it is asked to. */
  public static Ballast create() {
    return new Ballast(Calculator.create());
  }

  /**
   * An engine that caches compiled rules in this folder for later processes. The folder is used
   * only if it is private to the user.
   */
  public static Ballast withRuleCache(Path folder) {
    return new Ballast(Calculator.withRuleCache(folder));
  }

  /** Reads and checks a case folder, or its {@code case.yaml}. */
  public static Case readCase(Path folder) {
    return CaseReader.read(folder, true);
  }

  /** Reads EIOPA's zip, a folder of its workbooks, or plain market tables. */
  public static Publication readMarket(Path set) {
    return Publications.read(set);
  }

  /** Closes a case folder under the regime that it names, or else the law at its date. */
  public Result run(Path folder) {
    Case subject = readCase(folder);
    return FullClose.run(subject, Regimes.of(subject), calculator);
  }

  /** Closes a case folder under a built-in regime or a regime file, whose rules are run as code. */
  public Result run(Path folder, String regime) {
    return FullClose.run(CaseReader.read(folder, false), Regimes.load(regime), calculator);
  }

  /** Closes a case under the regime that it names, or else the law at its date. */
  public Result run(Case subject) {
    return checkAndClose(subject, Regimes.of(subject));
  }

  /** Closes a case under a built-in regime or a regime file, whose rules are run as code. */
  public Result run(Case subject, String regime) {
    return checkAndClose(subject, Regimes.load(regime));
  }

  /**
   * Every output of a close, from its file's name to its bytes: the built-in ones, then those of
   * any {@link dev.ballast.report.ReportWriter}. Nothing is written.
   */
  public static Map<String, byte[]> outputs(Result result) {
    Map<String, BackgroundTask<byte[]>> tasks = new LinkedHashMap<>();
    streams(result).forEach((name, output) -> tasks.put(name, BackgroundTask.start(output::bytes)));
    Map<String, byte[]> files = new LinkedHashMap<>();
    tasks.forEach((name, task) -> files.put(name, task.await()));
    return files;
  }

  /** Writes the {@link #outputs} to a folder, all or none, and returns the files' names. */
  public static List<String> write(Result result, Path folder) {
    Map<String, Output> files = streams(result);
    Folder.stream(folder, files);
    return List.copyOf(files.keySet());
  }

  /** Each built-in output is made only when it is written. */
  private static Map<String, Output> streams(Result result) {
    Templates templates = Templates.of(result);

    Map<String, Output> files = new LinkedHashMap<>();
    // Put the workbook first: it is the file that another program is most likely to have open.
    files.put(QrtWorkbook.FILE, out -> out.write(QrtWorkbook.of(templates)));
    files.put(QrtCsv.FILE, QrtCsv.output(templates));
    files.put(QrtXbrl.FILE, QrtXbrl.output(templates));
    files.put(ResultJson.FILE, ResultJson.output(result));
    files.put(HtmlReport.FILE, out -> out.write(HtmlReport.write(result)));
    HostOutputs.of(result, files.keySet())
        .forEach((name, bytes) -> files.put(name, Output.of(bytes)));
    return files;
  }

  /**
   * Validates and closes a case from a host program. A case read from a folder is validated as it
   * is read.
   */
  private Result checkAndClose(Case subject, Regime regime) {
    Case complete = LiabilityModels.attach(subject);
    CaseChecks.check(complete);
    return FullClose.run(complete, regime, calculator);
  }
}
