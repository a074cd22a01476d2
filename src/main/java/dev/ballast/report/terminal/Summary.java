package dev.ballast.report.terminal;

import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.report.MoneyScale;
import dev.ballast.report.Shortlist;
import dev.ballast.report.SubmissionStatus;
import dev.ballast.report.UsedVas;
import dev.ballast.report.chart.Percentages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The terminal summary of a close: the two bases side by side, the VA, and the findings. */
public final class Summary {

  private final Result result;
  private final MoneyScale scale;
  private final List<List<String>> rows = new ArrayList<>();

  private Summary(Result result) {
    this.result = result;
    this.scale = MoneyScale.forScr(result.value("with-va.scr"));
  }

  public static String of(Result result) {
    return new Summary(result).write();
  }

  /** One line that says whose result this is, and whether it may be filed. */
  static String heading(Result result) {
    return "%s at %s under %s, in %s: %s"
        .formatted(
            result.undertaking().name(),
            result.date(),
            result.regime(),
            result.undertaking().currency(),
            result.status());
  }

  private String write() {
    TerminalText page =
        new TerminalText()
            .line(result.undertaking().name() + ": solvency position at " + result.date())
            .line("Regime: " + result.regime() + " (" + result.regimeTitle() + ")")
            .line(
                "Status: "
                    + (result.fileable()
                        ? "fileable"
                        : "pro-forma, not for filing, because of the findings marked *"))
            .wrapped("Submission: ", SubmissionStatus.of(result))
            .blank();
    position();
    page.table(1, rows);
    List<List<String>> adjustments = adjustments();
    if (adjustments.size() > 1) {
      page.blank().table(1, adjustments);
    }
    if (!result.submission().isComplete()) {
      page.blank().line("What the submission lacks");
      result.submission().lacking().forEach(reason -> page.wrapped("  - ", reason));
    }
    if (!result.findings().isEmpty()) {
      page.blank().line("Findings");
    }
    for (Finding finding : Shortlist.findings(result.findings())) {
      String lead =
          String.format(
              Locale.ROOT,
              "%s %-8s ",
              finding.barsFiling() ? "*" : " ",
              Names.of(finding.severity()));
      page.wrapped(lead, finding.message() + " [" + finding.code() + "]");
    }
    return page.toString();
  }

  private void position() {
    rows.add(
        List.of(
            scale.of(result.undertaking().currency()), "With VA", "Without VA", "Effect of VA"));
    ratio("SCR ratio", "ratio.scr");
    amount("  Eligible own funds", "own-funds.eligible-scr");
    amount("  Solvency capital requirement (SCR)", "scr");
    ratio("MCR ratio", "ratio.mcr");
    amount("  Eligible own funds", "own-funds.eligible-mcr");
    amount("  Minimum capital requirement (MCR)", "mcr");
    rows.add(List.of());
    amount("Technical provisions", "technical-provisions");
    amount("  Best estimate", "best-estimate");
    amount("  Risk margin", "risk-margin");
    used("  Transitional deduction", "transitional", -1);
    used("Reinsurance recoverables", "recoverables", 1);
    amount("Net deferred tax liability", "deferred-tax");
    amount("Excess of assets over liabilities", "excess-of-assets");
    amount("Basic own funds", "own-funds.basic");
    used("Ancillary own funds", "own-funds.ancillary", 1);
    rows.add(List.of());
    amount("SCR", "scr");
    amount("  Market risk", "scr.market");
    amount("  Life underwriting risk", "scr.life");
    used("  Health underwriting risk", "scr.health", 1);
    used("  Non-life underwriting risk", "scr.non-life", 1);
    used("  Intangible asset risk", "scr.intangible", 1);
    amount("  Counterparty default risk", "scr.default");
    diversification();
    amount("  Operational risk", "scr.operational");
    amount("  Absorbed by discretionary benefits", "scr.lac-tp");
    amount("  Absorbed by deferred tax", "scr.lac-dt");
    used("  Capital add-on", "scr.add-on", 1);
  }

  private List<List<String>> adjustments() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Volatility adjustment", "VA", "CSSR", "BRA"));
    for (FigureId id : UsedVas.of(result)) {
      Figure figure = result.figure(id.toString());
      String currency = id.key("currency");
      table.add(
          List.of(
              marked("  " + currency + " business sold in " + id.key("country"), figure.id()),
              Numbers.basisPoints(figure.value()),
              factor("cssr." + currency),
              factor("bra." + currency)));
    }
    int columns =
        table.stream()
            .skip(1)
            .mapToInt(row -> !row.get(3).equals("-") ? 4 : !row.get(2).equals("-") ? 3 : 2)
            .max()
            .orElse(2);
    return table.stream().map(row -> row.subList(0, columns)).toList();
  }

  private String factor(String id) {
    return result.figures().containsKey(id)
        ? marked(Numbers.grouped(100 * result.value(id), 1) + "%", id)
        : "-";
  }

  private void ratio(String label, String name) {
    double with = result.value("with-va." + name);
    double without = result.value("without-va." + name);
    rows.add(
        List.of(
            marked(label, "with-va." + name, "without-va." + name),
            Percentages.text(with),
            Percentages.text(without),
            signed(100 * (with - without), 1) + " points"));
  }

  private void diversification() {
    List<String> modules =
        Stream.of("market", "life", "default", "health", "non-life")
            .map(module -> "scr." + module)
            .toList();
    if (modules.stream().allMatch(this::onBothBases) && onBothBases("scr.basic")) {
      amount(
          "  Diversification",
          basis ->
              result.value(basis + "scr.basic")
                  - modules.stream().mapToDouble(module -> result.value(basis + module)).sum()
                  - (onBothBases("scr.intangible") ? result.value(basis + "scr.intangible") : 0));
    }
  }

  /** Adds a row for an amount, unless it was not calculated because a given figure replaced it. */
  private void amount(String label, String name) {
    if (onBothBases(name)) {
      amount(
          marked(label, "with-va." + name, "without-va." + name),
          basis -> result.value(basis + name));
    }
  }

  /** Adds a row only if it is not zero, for items that most undertakings do not have. */
  private void used(String label, String name, int sign) {
    if (onBothBases(name)
        && (result.value("with-va." + name) != 0 || result.value("without-va." + name) != 0)) {
      amount(
          marked(label, "with-va." + name, "without-va." + name),
          basis -> sign * result.value(basis + name));
    }
  }

  private boolean onBothBases(String name) {
    return result.figures().containsKey("with-va." + name)
        && result.figures().containsKey("without-va." + name);
  }

  private String marked(String label, String... ids) {
    return label
        + (Arrays.stream(ids).anyMatch(id -> result.figure(id).isGiven()) ? " (given)" : "");
  }

  private void amount(String label, ToDoubleFunction<String> onBasis) {
    double with = onBasis.applyAsDouble("with-va.") / scale.unit();
    double without = onBasis.applyAsDouble("without-va.") / scale.unit();
    rows.add(
        List.of(
            label,
            Numbers.grouped(with, scale.decimals()),
            Numbers.grouped(without, scale.decimals()),
            signed(with - without, scale.decimals())));
  }

  static String signed(double value, int decimals) {
    return (Numbers.round(value, decimals) > 0 ? "+" : "") + Numbers.grouped(value, decimals);
  }
}
