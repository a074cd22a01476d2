package dev.ballast.workbench.page;

import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Numbers;
import dev.ballast.report.MoneyScale;
import dev.ballast.report.chart.Percentages;
import dev.ballast.workbench.work.Headline;
import java.util.LinkedHashMap;
import java.util.Map;

/** The main figures of a close, as the pages write them. */
public record MainFigures(Map<String, Double> figures, String currency) {
  public static final String RATIO = "with-va.ratio.scr";
  public static final String RATIO_WITHOUT = "without-va.ratio.scr";

  private static final String SCR = "with-va.scr";
  private static final String VA = "va.";

  public static MainFigures of(RecordedClose close) {
    return new MainFigures(close.outcome().figures(), close.outcome().undertaking().currency());
  }

  public static MainFigures of(Headline close) {
    return new MainFigures(close.figures(), close.currency());
  }

  /** From each figure's id to its label. */
  public Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    String money = ", " + scale().of(currency);
    labels.put(RATIO, "SCR ratio with the VA");
    labels.put(RATIO_WITHOUT, "SCR ratio without the VA");
    labels.put("with-va.own-funds.eligible-scr", "Eligible own funds" + money);
    labels.put(SCR, "SCR" + money);
    labels.put("with-va.mcr", "MCR" + money);
    labels.put("with-va.technical-provisions", "Technical provisions" + money);
    figures.keySet().stream()
        .filter(id -> id.startsWith(VA))
        .sorted()
        .forEach(id -> labels.put(id, "VA of " + id.substring(VA.length()).replace(".", " in ")));
    return labels;
  }

  /** The VA of the reporting currency, at home if it has one there. */
  String homeVa(String country) {
    String home = VA + currency + "." + country;
    return figures.containsKey(home)
        ? home
        : figures.keySet().stream()
            .filter(id -> id.startsWith(VA + currency))
            .sorted()
            .findFirst()
            .orElse(home);
  }

  public String shown(String id) {
    return shown(id, this);
  }

  /** Another close's figure, in this one's unit. */
  public String shown(String id, MainFigures close) {
    Double value = close.figures.get(id);
    return value == null ? "–" : written(id, value);
  }

  public String changeSince(String id, MainFigures earlier) {
    Double before = earlier.figures.get(id);
    Double now = figures.get(id);
    return before == null || now == null
        ? "–"
        : (now > before ? "+" : "") + written(id, now - before).replace("%", " points");
  }

  private String written(String id, double value) {
    String text =
        id.startsWith(VA)
            ? Numbers.grouped(10_000 * value, 0) + " bp"
            : id.contains(".ratio.")
                ? Numbers.grouped(100 * value, Percentages.decimals(value, 1)) + "%"
                : Numbers.grouped(value / scale().unit(), scale().decimals());
    return text.replace('-', '−');
  }

  private MoneyScale scale() {
    return MoneyScale.forScr(figures.getOrDefault(SCR, 0.0));
  }
}
