package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Refusal;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases of ../shared/faults that are about exports. Each expected value is from its README. */
class SharedExportsTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aWorkbookAsDeliveredClosesWithSettingsAlone() throws IOException {
    copy("as-delivered");
    Files.writeString(
        folder.resolve("case.yaml"),
        Files.readString(Path.of("src/test/resources/exports/as-delivered.yaml")));
    Case subject = read();
    assertThat(subject.assets().size()).isEqualTo(336);
    assertThat(subject.cashFlows().size()).isEqualTo(14_400 + 160);
    // The sheet's first row: 1,920,892 + 6,860,328 + 11,148,032 of benefits, and 509,679 + 102,500
    // of expenses.
    assertThat(subject.cashFlows().get(0))
        .extracting(CashFlow::time, CashFlow::benefits, CashFlow::expenses)
        .containsExactly(1 / 12.0, 19_929_252.0, 612_179.0);
    assertThat(subject.rows(CaseTable.DERIVATIVES).items())
        .extracting(Derivative::marketValue)
        .containsExactly(-9_500_000.0, 600_000.0);
    Result result = Rules.close(subject, "sii-2016");
    assertThat(result.value("with-va.ratio.scr")).isPositive();

    // The forward sells dollars, so it must lower the charge for currency risk.
    Result unhedged =
        Rules.close(subject.toBuilder().rows(CaseTable.DERIVATIVES, List.of()).build(), "sii-2016");
    assertThat(result.value("with-va.scr.market.currency"))
        .isLessThan(unhedged.value("with-va.scr.market.currency"));
    assertThat(result.value("with-va.scr.default"))
        .isGreaterThan(unhedged.value("with-va.scr.default"));
  }

  @Tag("slow")
  @Test
  void aModelsOutputForOneRunNeedsThreeConstants() throws IOException {
    Example.edit(
        copy("model-output-one-run"),
        "time-unit: months,",
        "time-unit: months, constants: {group: term, scenario: base, discretionary: 0},");
    assertThat(Rules.close(read(), "sii-2016").value("with-va.best-estimate"))
        .isCloseTo(8_738_414.43, within(0.005));
  }

  @Test
  void aListInXbrlCodesGivesTheSameSpreadRisk() throws IOException {
    Files.writeString(
        copy("s0602-as-exported"),
        "tables: {assets: assets-xbrl-codes.csv}\n",
        StandardOpenOption.APPEND);
    assertThat(Rules.close(read(), "sii-2016").value("with-va.scr.market.spread"))
        .isCloseTo(560_000, within(0.005));
  }

  /** The rates are those of EIOPA's example of 19 May 2026, less its 10 bp, with its weights. */
  @Test
  void zeroRatesBeyondTheSmoothingPointGiveTheSourcesCurves() throws IOException {
    copy("zero-rates-beyond-smoothing-point");
    Files.writeString(
        folder.resolve("market/zero-rates.csv"),
        """
        area,maturity,rate,llfr_weight
        EUR,20,3.133%,33%
        EUR,25,3.15%,12%
        EUR,30,3.1431%,48%
        EUR,40,3.106%,4%
        EUR,50,3.031%,3%
        """);
    Result result = Rules.close(Ballast.readCase(folder), "sii-2027");
    assertThat(result.curves().get("curve.EUR.basic").get(59)).isEqualTo(0.03235);
    assertThat(result.curves().get("curve.EUR.down").get(59)).isEqualTo(0.02129);

    Example.edit(folder.resolve("market/zero-rates.csv"), "3.1431%", "3.2431%");
    Refused.by(() -> Ballast.readCase(folder)).at("areas.csv:2:llfr", "zero rates");
  }

  @Test
  void aConvertersRandomSampleIsRefusedForItsValuesOnly() throws IOException {
    Path settings = copy("s0602-as-exported");
    Files.writeString(
        settings, "tables: {assets: [one.csv, two.csv]}\n", StandardOpenOption.APPEND);
    Files.copy(Shared.path("inputs/S.06.02.01.01.csv"), folder.resolve("one.csv"));
    // The sample's two tables have different ids.
    Files.writeString(
        folder.resolve("two.csv"),
        Files.readString(Shared.path("inputs/S.06.02.01.02.csv"))
            .replace("OZ8075265332", "IS8356795570"));
    assertThatThrownBy(this::read)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.problems())
                    .extracting(problem -> problem.location().column())
                    .containsExactlyInAnyOrder("C0060", "currency", "cic"));
  }

  private Path copy(String name) throws IOException {
    Path from = Shared.path("faults/" + name);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // A plain copy would keep a read-only file so.
        Path target = folder.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
    return folder.resolve("case.yaml");
  }

  private Case read() {
    return CaseReader.readFolder(folder, true, set -> Shared.market(set.getFileName().toString()))
        .subject();
  }
}
