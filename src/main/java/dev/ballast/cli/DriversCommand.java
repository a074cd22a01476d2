package dev.ballast.cli;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.study.drivers.Drivers;
import dev.ballast.study.drivers.PanelData;
import dev.ballast.study.drivers.PanelModel;
import dev.ballast.study.history.OwnRatios;
import dev.ballast.study.history.Reconstruction;
import dev.ballast.study.history.VaHistory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "drivers",
    header = "Regress the VA on your factors, in a dynamic panel (Arellano-Bond).",
    footer =
        "%nExample:%n  ballast study drivers examples/studies/panel.csv --factors gov_spread_bp"
            + " \\%n    --instrument-lags 2-4 --collapse")
final class DriversCommand implements Callable<Integer> {
  @Mixin StudyOptions options;

  @Parameters(paramLabel = "PANEL", description = "A table with a row for each unit and period.")
  Path file;

  @Option(
      names = "--unit",
      paramLabel = "COLUMN",
      defaultValue = "country",
      description = "Default: ${DEFAULT-VALUE}.")
  String unit;

  @Option(
      names = "--time",
      paramLabel = "COLUMN",
      defaultValue = "date",
      description = "Dates, years or running numbers. Default: ${DEFAULT-VALUE}.")
  String time;

  @Option(
      names = "--dependent",
      paramLabel = "COLUMN",
      defaultValue = "va_bp",
      description = "Default: ${DEFAULT-VALUE}.")
  String dependent;

  @Option(
      names = "--history",
      paramLabel = "HISTORY",
      description =
          "Calculate the dependent variable as the VA in bp, as 'backtest' does. Needs --regime.")
  @Nullable Path history;

  @Option(names = "--regime", paramLabel = "R", description = "The regime of that VA.")
  @Nullable String regime;

  @Option(
      names = "--factors",
      paramLabel = "COLUMN",
      split = ",",
      description = "The regressors, each with any lags: vix,cds:0-1.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--log",
      paramLabel = "COLUMN",
      split = ",",
      description = "Take the logarithm of these.")
  List<String> logs = new ArrayList<>();

  @Option(
      names = "--lags",
      paramLabel = "N",
      defaultValue = "1",
      description = "Lags of the dependent variable. Default: ${DEFAULT-VALUE}.")
  int lags;

  @Option(
      names = "--instrument-lags",
      paramLabel = "FROM-TO",
      defaultValue = "2-",
      description = "Its levels that are instruments. Default: all from lag 2.")
  String instrumentLags;

  @Option(
      names = "--collapse",
      description = "One instrument for each lag, not for each lag and period.")
  boolean collapse;

  @Option(names = "--period-effects", description = "Add a dummy for each period.")
  boolean periodEffects;

  @Option(
      names = "--steps",
      paramLabel = "N",
      defaultValue = "1",
      description = "1 or 2. Default: ${DEFAULT-VALUE}.")
  int steps;

  @Override
  public Integer call() {
    if ((history == null) != (regime == null)) {
      throw new Refusal(
          "--history and --regime go together: the VA is calculated from the one under the other.");
    }
    PanelModel model =
        new PanelModel(
            dependent,
            lags,
            factors.stream().map(PanelModel.Regressor::parse).toList(),
            PanelModel.Lags.parse(instrumentLags),
            collapse,
            periodEffects,
            steps);
    List<String> columns =
        model.columns().stream()
            .filter(column -> history == null || !column.equals(dependent))
            .toList();
    PanelData panel = PanelData.read(file, unit, time, columns, logs);
    Consumer<StudyDraft> preface =
        draft -> {
          if (!logs.isEmpty()) {
            draft.fact("In logarithms", String.join(", ", logs));
          }
        };
    if (history == null || regime == null) {
      return options.write(Drivers.run(panel, model, preface));
    }
    Workers workers = options.workers();
    List<RuleBase> rules = options.compile(List.of(regime));
    VaHistory months = VaHistory.read(history, workers);
    Reconstruction vas = Reconstruction.of(months, rules, panel.scope(), OwnRatios.NONE, workers);
    return options.write(
        Drivers.run(
            panel.withVa(dependent, vas),
            model,
            preface.andThen(
                draft -> {
                  draft.fact(
                      "VA",
                      "under "
                          + rules.get(0).regime().id()
                          + ", with the undertaking's own ratios at 1");
                  draft.cite(months.files());
                  draft.cite(rules.get(0).regime());
                  vas.findings().forEach(draft::report);
                })));
  }
}
