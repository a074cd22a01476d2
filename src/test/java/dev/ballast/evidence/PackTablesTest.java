package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.Ballast;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Item;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.report.StudyOutputs;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.page.Html;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the pack's page as a supervisor would, and holds its tables against result.json. It knows
 * no table by name, so a new one is covered as it is.
 */
@Tag("slow")
class PackTablesTest {
  private static final List<String> REGIMES = List.of("sii-2016", "eiopa-2020", "sii-2027");
  private static final Pattern NUMBER =
      Pattern.compile("(?:given )?(?:[A-Z]{3} )?([-−+]?\\d[\\d,]*(?:\\.(\\d+))?)(%| bp| points)?");

  /** Written apart from {@link Advice}, so that it can catch what that misses. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?:[.:;,] |^)(?i:add|give|justify|remove|fill"
              + " in|check|ask|confirm|attach|rerun|list|state|name|run|write)"
              + " (?:a|an|the|it|its|them|their|this|that|each|one|two) |\\b[Yy]our?\\b|in"
              + " case\\.yaml|'ballast | --[a-z]|docs/");

  /** A number as printed, which may be out by half of its last digit. */
  private record Shown(double value, double error, String unit) {
    static Optional<Shown> in(Element cell) {
      Matcher number = NUMBER.matcher(cell.text());
      return !number.matches()
          ? Optional.empty()
          : Optional.of(
              new Shown(
                  Double.parseDouble(number.group(1).replace('−', '-').replace(",", "")),
                  0.5001 * Math.pow(10, number.group(2) == null ? 0 : -number.group(2).length()),
                  Objects.toString(number.group(3), "")));
    }

    Shown plus(Shown other, int sign) {
      return new Shown(value + sign * other.value, error + other.error, unit);
    }

    boolean is(double exact) {
      return Math.abs(value - exact) <= error;
    }

    boolean is(Shown other) {
      return plus(other, -1).is(0);
    }
  }

  static Stream<Arguments> closes() {
    return Stream.of(
            "examples/life-2025",
            "examples/non-life-2025",
            "examples/composite-2025",
            "examples/with-profit-2027",
            "src/test/resources/cases/composite-given",
            "cases/year-end-2025",
            "cases/italy-2018",
            "cases/crisis-2020",
            "cases/savings-2026",
            "faults/clean-2027")
        .flatMap(
            folder ->
                REGIMES.stream()
                    // Tables of 2027 hold none of the inputs of the earlier curves.
                    .filter(regime -> !folder.endsWith("2027") || regime.equals("sii-2027"))
                    .map(regime -> Arguments.of(folder, regime)));
  }

  @ParameterizedTest
  @MethodSource("closes")
  void everyTotalIsThatOfTheResultAndNoPageGivesAdvice(String folder, String regime)
      throws IOException {
    Case subject =
        Shared.readCase(
            folder.matches("(cases|faults)/.*") ? Shared.path(folder) : Path.of(folder));
    if (regime.equals("eiopa-2020") && folder.contains("composite")) {
      // That regime needs this ratio stated for non-life business.
      subject = subject.toBuilder().set(Item.AR5, 0.6).build();
    }
    // The plans cost dozens of closes, so the case with the most kinds of business stands for all.
    boolean whole = regime.equals("sii-2027") && folder.endsWith("composite-2025");
    Page page =
        new Page(
            subject,
            regime,
            whole ? StressSet.builtIn() : StressSet.builtIn().only(List.of("spreads-100bp")));
    page.check();
    assertThat(page.totals).as("totals that were added up").isGreaterThan(15);
    assertThat(page.html.select("p, td, th").eachText()).noneMatch(ADVICE.asPredicate());
    assertThat(page.csv.lines()).noneMatch(ADVICE.asPredicate());
  }

  @Test
  void theAssetsOfTheCssrAreClassedAndLookedThrough(@TempDir Path folder) throws IOException {
    Path files = Packs.smallCase(folder);
    Example.edit(
        files.resolve("case.yaml"),
        "symmetric-adjustment: 0%",
        "symmetric-adjustment: 0%\n  fx: {USD: 0.8}");
    Files.writeString(
        files.resolve("assets.csv"),
        """
        id,class,cic,currency,country,issuer,sector,cqs,market_value,nominal,coupon,frequency,maturity,unit_linked,in_fund
        B,,DE11,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30,no,
        D,deposit,,EUR,DE,Bank,financial,2,40000000,40000000,2%,1,2028-06-30,no,
        U,corporate,,USD,US,Acme,non-financial,2,100000000,100000000,5%,1,2030-06-30,no,
        P,property,,EUR,DE,Office,,,300000000,,,,,no,
        F,fund,,EUR,LU,Fund,,,100000000,,,,,no,
        F1,corporate,,EUR,FR,Usine,non-financial,2,110000000,110000000,3%,1,2031-06-30,no,F
        F2,loan,,EUR,FR,Lender,financial,2,-20000000,20000000,3%,1,2028-06-30,no,F
        F3,cash,,EUR,FR,Lender,financial,2,-5000000,,,,,no,F
        G,fund,,EUR,LU,Other fund,,,200000000,,,,,no,
        G1,equity-type-1,,EUR,FR,Usine,,,201000000,,,,,no,G
        """);
    Files.writeString(
        files.resolve("derivatives.csv"),
        """
        id,counterparty,cqs,currency,market_value,loss_given_default,interest_up,interest_down,in_fund
        S,Bank,2,EUR,3000000,3000000,2000000,4000000,F
        """);
    Page page = new Page(Ballast.readCase(files), "sii-2027", StressSet.builtIn().only(List.of()));
    page.check();

    // Counted: 500 + 110 + 40 - 20 = 630. The dollar bond is 100 x 0.8. Fund F leaves
    // 100 - (110 - 20 - 5 + 3) = 12, and the shares in G exceed it by 1.
    assertThat(
            page.html
                .select("#cssr table:contains(left out) tbody tr:not(.group) td:eq(2)")
                .eachText())
        .containsExactly(
            "500.0", "110.0", "40.0", "−20.0", "630.0", "300.0", "201.0", "80.0", "12.0", "−5.0",
            "3.0", "−1.0", "1,220.0");
  }

  @Test
  void aWrongRowOrAWrongTotalIsFound() throws IOException {
    for (String cell :
        List.of(
            "#cssr tr:contains(Corporate bonds) td:eq(2)",
            ".total [data-figure=with-va.scr]",
            "#each-stress td:eq(2)")) {
      Page page = new Page(Example.CASE, "sii-2027", StressSet.builtIn().only(List.of()));
      page.html.expectFirst(cell).text("98,765.4");
      assertThatThrownBy(page::check).as(cell).isInstanceOf(AssertionError.class);
    }
  }

  private static final class Page {
    final Document html;
    final String csv;
    final JsonNode close;
    final JsonNode analysis;
    final List<String> faults = new ArrayList<>();
    int totals;

    Page(Case subject, String regimeId, StressSet stresses) throws IOException {
      Regime regime = Regimes.load(regimeId);
      Result result = Rules.close(subject, regimeId);
      StudyResult study =
          Sensitivities.of(subject, regime, Rules.CALCULATOR, stresses, Packs.ENGINE.workers());
      Checklist checklist =
          Checklist.of(
              subject,
              regime,
              result.figures().values(),
              result.findings(),
              study,
              stresses,
              Map.of(),
              Rules.CALCULATOR);
      Pack pack = new Pack(Map.of(), result, study, checklist, "");
      html =
          Jsoup.parse(
              new String(
                  Html.render(
                      "pack.jte",
                      PackPage.of(
                          pack,
                          subject,
                          regime,
                          Rules.CALCULATOR,
                          ReadinessChapter.of(subject, regime, Map.of(), Rules.CALCULATOR),
                          "",
                          Map.of())),
                  UTF_8));
      csv = new String(checklist.csv(), UTF_8);
      close = new ObjectMapper().readTree(ResultJson.write(result)).get("figures");
      analysis =
          new ObjectMapper()
              .readTree(StudyOutputs.files(study).get(ResultJson.FILE))
              .get("figures");
    }

    void check() {
      html.select("td a[data-figure]").forEach(this::checkFigure);
      for (Element table : html.select(".scroll table")) {
        List<Element> rows = table.select("tbody tr");
        for (int column = 1; column < table.select("thead th").size(); column++) {
          checkSums(rows, column, table.select("thead th").get(column).text());
        }
      }
      html.select("section:has(.prose:matches(Amounts are in [A-Z]{3} )) table")
          .forEach(this::checkAnalysis);
      assertThat(faults).isEmpty();
    }

    /** A cell that names a figure shows its value. The effect of the VA is with less without. */
    private void checkFigure(Element link) {
      String id = link.attr("data-figure");
      Optional<Shown> shown = Shown.in(link);
      double value =
          id.contains("effect-of-va.")
              ? figure(id.replace("effect-of-va.", "with-va."))
                  - figure(id.replace("effect-of-va.", "without-va."))
              : figure(id);
      // The page itself adds up a diversification or a subtotal, so its column checks it.
      if (shown.isEmpty() || id.matches(".*(diversification|best-estimate-sold\\..*)|curve\\..*")) {
        return;
      }
      if (!shown.get().is(value * scale(link, id, shown.get().unit()))) {
        faults.add(id + " is " + value + ", but shown as " + link.text());
      }
    }

    private double scale(Element link, String id, String unit) {
      if (!unit.isEmpty()) {
        return unit.equals(" bp") ? 1e4 : 100;
      }
      if (id.contains(".pvbp-")) {
        return 1e-4;
      }
      return id.endsWith(".duration") || link.text().matches("[A-Z]{3} .*")
          ? 1
          : perUnit(link.closest("table").text());
    }

    private static double perUnit(String text) {
      return Pattern.compile("[A-Z]{3} thousand").matcher(text).find()
          ? 1e-3
          : Pattern.compile("[A-Z]{3} million").matcher(text).find() ? 1e-6 : 1;
    }

    private double figure(String id) {
      return close.path(id).asDouble(Double.NaN);
    }

    /**
     * A total is the sum of the rows since the last heading or total, with or without that total,
     * or of all rows.
     */
    private void checkSums(List<Element> rows, int column, String heading) {
      Shown nil = new Shown(0, 0, "");
      Shown since = nil;
      Shown last = nil;
      Shown all = nil;
      for (int i = 0; i < rows.size(); i++) {
        Element row = rows.get(i);
        if (row.hasClass("group")) {
          since = nil;
          continue;
        }
        Optional<Shown> shown = Shown.in(row.child(column));
        if (shown.isEmpty() || row.hasClass("part")) {
          continue;
        }
        if (!row.hasClass("total")) {
          int sign = row.child(0).text().startsWith("Less ") ? -1 : 1;
          since = since.plus(shown.get(), sign);
          all = all.plus(shown.get(), sign);
          checkParts(shown.get(), rows.subList(i + 1, rows.size()), column);
          continue;
        }
        if (isSum(row, heading, shown.get()) && !since.equals(nil)) {
          totals++;
          if (Stream.of(since, since.plus(last, 1), all).noneMatch(shown.get()::is)) {
            faults.add(
                "The rows add up to "
                    + since.value()
                    + " in '"
                    + heading
                    + "', above: "
                    + row.text());
          }
        }
        last = shown.get();
        since = nil;
      }
    }

    /** Indented amounts add up to the row above them. */
    private void checkParts(Shown whole, List<Element> below, int column) {
      List<Element> parts = below.stream().takeWhile(row -> row.hasClass("part")).toList();
      parts.stream()
          .flatMap(row -> Shown.in(row.child(column)).stream())
          .reduce((sum, part) -> sum.plus(part, 1))
          .filter(sum -> whole.unit().isEmpty() && !whole.is(sum))
          .ifPresent(
              sum ->
                  faults.add(
                      "These do not add up to " + whole.value() + ": " + parts.get(0).text()));
    }

    /**
     * A bold row may also be a rate, an average, a given figure, or follow the formula under its
     * name.
     */
    private static boolean isSum(Element row, String heading, Shown shown) {
      boolean rate = !shown.unit().isEmpty() && !heading.contains("share");
      return !rate
          && !heading.contains("duration")
          && row.select(".given").isEmpty()
          && !row.child(0).select(".note").text().matches("m(ax|in)\\(.*|.* [/x] .*");
    }

    /**
     * A number in an analysis names no figure. It must be one of the figures, or a figure's change
     * from the base case, or else the sum or the difference of two others in its row.
     */
    private void checkAnalysis(Element table) {
      double amounts = perUnit(table.closest("section").select(".prose").text());
      List<Double> values = new ArrayList<>();
      close.properties().stream()
          .filter(figure -> figure.getKey().startsWith("assets"))
          .forEach(figure -> values.add(figure.getValue().asDouble()));
      analysis
          .properties()
          .forEach(
              figure -> {
                double change =
                    figure.getValue().asDouble()
                        - analysis
                            .path(figure.getKey().replaceFirst("^[^.]+", "base"))
                            .asDouble(Double.NaN);
                values.addAll(List.of(figure.getValue().asDouble(), change, -change));
              });
      for (Element row : table.select("tbody tr")) {
        List<Shown> cells =
            row.select("td").stream().flatMap(cell -> Shown.in(cell).stream()).toList();
        Map<Boolean, List<Shown>> found =
            cells.stream()
                .collect(
                    Collectors.partitioningBy(
                        cell ->
                            values.stream()
                                .anyMatch(
                                    value ->
                                        cell.is(value * 100)
                                            || (!cell.unit().equals("%")
                                                && (cell.is(value * amounts)
                                                    || cell.is(value * 1e4))))));
        List<Shown> figures = found.getOrDefault(true, List.of());
        for (Shown cell : found.getOrDefault(false, List.of())) {
          if (figures.stream()
              .noneMatch(
                  a ->
                      figures.stream()
                          .anyMatch(b -> cell.is(a.plus(b, 1)) || cell.is(a.plus(b, -1))))) {
            faults.add(
                cell.value()
                    + " is no figure of the sensitivities, in: "
                    + table.closest("section").id()
                    + ", "
                    + row.text());
          }
        }
      }
    }
  }
}
