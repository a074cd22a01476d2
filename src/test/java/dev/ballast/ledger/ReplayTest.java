package dev.ballast.ledger;

import static dev.ballast.ledger.LaterLaw.change;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A recorded close needs nothing but the ledger. */
class ReplayTest {
  private static final String WHAT_IF =
      """
      id: what-if
      extends: %s
      parameters:
        va.general-application-ratio: {value: 100%%, source: a test}
      """;

  @TempDir Path folder;
  private Books books;
  private Path desk;

  @BeforeEach
  void name() {
    books = new Books(folder.resolve("books"));
    desk = folder.resolve("desk");
  }

  /**
   * The second JVM stands for a later release, in which a parameter and a rule differ. The
   * what-if's VA also rests on the built-in regime behind the publication.
   */
  @Tag("slow")
  @Test
  void aCloseReplaysAfterItsFolderIsDeletedAndTheBuiltInLawHasChanged() throws Exception {
    Path subject = SmallCase.calculated(desk.resolve("case"), "2025-12-31", "");
    Path whatIf = Files.writeString(desk.resolve("what-if.yaml"), WHAT_IF.formatted("sii-2016"));
    books.recordAndApprove(subject);
    books.record(subject, "--regime", whatIf);
    assertThat(books.result(2).figures()).containsKey("official.va.EUR.DE.calculated");
    Path kept = SmallCase.calculated(folder.resolve("kept"), "2025-12-31", "");
    delete(desk);
    Path law = folder.resolve("later/dev/ballast/builtin");
    change(law, "regimes/sii-2016.yaml", "property\n    value: 25%", "property\n    value: 30%");
    change(law, "regimes/sii-2016.yaml", "passes on\n    value: 65%", "passes on\n    value: 50%");
    change(law, "rules/common/property-risk.drl", ") * $value", ") * $value * 2");
    change(law, "rules/validation/index.txt", "2.8.2.csv\n", "");

    String ledger = "--ledger=" + books.path();
    Command later =
        LaterLaw.run(
            folder,
            List.of(
                List.of("run", kept, ledger),
                List.of("ledger", "replay", 1, ledger),
                List.of("ledger", "replay", 2, ledger)));

    assertThat(later.status()).as(later.out() + later.err()).isZero();
    assertThat(later.out().lines().filter(line -> line.startsWith("No difference"))).hasSize(2);
    // The office of 400 million was charged 25%, and today would be charged 2 x 30%.
    assertThat(books.result(1).value("with-va.scr.market.property")).isEqualTo(100e6);
    assertThat(ResultJson.read(folder.resolve("out")).value("with-va.scr.market.property"))
        .isCloseTo(240e6, within(0.01));
  }

  @Tag("slow")
  @Test
  void filesOutsideTheCasesFolderAreStoredToo() throws IOException {
    Path subject = SmallCase.calculated(desk.resolve("q4/case"), "2025-12-31", "");
    Files.move(subject.resolve("market"), desk.resolve("eiopa"));
    Path assets = Files.move(subject.resolve("assets.csv"), desk.resolve("holdings.csv"));
    Files.move(subject.resolve("cashflows.csv"), subject.resolve("CashFlows.CSV"));
    Files.writeString(subject.resolve("salaries.csv"), "not an input");
    Files.writeString(desk.resolve("parent.yaml"), WHAT_IF.formatted("sii-2016"));
    Files.writeString(subject.resolve("child.yaml"), "id: child\nextends: ../../parent.yaml\n");
    Example.edit(subject.resolve("case.yaml"), "eiopa: market", "eiopa: ../../eiopa");
    Example.edit(
        subject.resolve("case.yaml"),
        "tax:",
        "regime: child.yaml\ntables: {assets: '" + assets + "'}\ntax:");
    books.record(subject);
    delete(desk);
    // A later file at the same absolute path must not be read.
    Files.createDirectories(desk);
    Files.writeString(assets, "something else");

    assertThat(books.output("replay", 1)).contains("under child", "No difference");
    assertThat(books.output("show", 1))
        .contains("holdings.csv", "parent.yaml", "not read: salaries.csv");
    Ledger ledger = Ledger.at(books.path());
    assertThat(ledger.snapshot().close(1).files())
        .noneMatch(file -> file.path().contains("salaries"));
  }

  @Test
  @Tag("slow")
  void aUsersRulesAreStoredAndAnExportRunsAgain() throws IOException {
    Path subject = SmallCase.calculated(desk.resolve("case"), "2025-12-31", "");
    Path shelf = Files.createDirectories(desk.resolve("law/shared"));
    change(shelf, "rules/common/property-risk.drl", ") * $value", ") * $value / 2");
    Files.writeString(
        shelf.resolve("half.yaml"),
        "id: half\nextends: sii-2016\nrules: {property-risk: rules/common/property-risk.drl}\n");
    Path mine = Files.createDirectories(desk.resolve("law/mine")).resolve("mine.yaml");
    Files.writeString(mine, "id: mine\nextends: ../shared/half.yaml\n");
    books.record(subject, "--regime", mine);
    delete(desk);

    assertThat(books.result(1).value("with-va.scr.market.property")).isEqualTo(50e6);
    assertThat(books.output("replay", 1)).contains("No difference");
    books.output("export", "--out", folder.resolve("plain"));
    Path close = folder.resolve("plain/closes/1");
    Case exported = Ballast.readCase(close.resolve("inputs"));
    assertThat(
            Rules.close(exported, close.resolve("regime/mine/mine.yaml").toString())
                .value("with-va.ratio.scr"))
        .isEqualTo(books.result(1).value("with-va.ratio.scr"));
  }

  @Test
  void aCaseCannotBringItsOwnRulesIntoTheLedger() throws IOException {
    Path subject = SmallCase.calculated(desk, "2025-12-31", "");
    Files.writeString(
        subject.resolve("mine.yaml"),
        "id: mine\nextends: sii-2016\nrules: {mcr: common/mcr.drl}\n");
    Example.edit(subject.resolve("case.yaml"), "tax:", "regime: mine.yaml\ntax:");
    assertThat(books.run("record", subject, "--by", "Anna").err()).contains("rules are code");
    assertThat(Ledger.at(books.path()).exists()).isFalse();
  }

  @Test
  @Tag("slow")
  void eiopasWorkbooksAreStoredFromAZipAndFromAFolder() {
    for (String name : List.of("year-end-2025", "italy-2018")) {
      assertThat(books.output("replay", books.record(Shared.path("cases/" + name))))
          .contains("No difference");
    }
  }

  /** As if the release that recorded it had charged 20% on the office, where its rules say 25%. */
  @Tag("slow")
  @Test
  void aDifferenceIsListedAndHasAStepOfItsOwn() throws IOException {
    Path subject = SmallCase.calculated(desk, "2025-12-31", "");
    FrozenClose frozen = FrozenClose.of(subject, null, Ledger.at(books.path()), Rules.CALCULATOR);
    Case other =
        frozen.subject().toBuilder()
            .given(List.of(Given.of("scr.market.property", 80e6, "a fault")))
            .build();
    Result faulty = Rules.close(other, "sii-2016");
    Ledger.at(books.path())
        .record(frozen.draft(faulty, Ballast.outputs(faulty)), Clerk.stamp("Anna"), "");
    books.record(subject);

    Command replay = books.run("replay", 1);

    assertThat(replay.status()).isOne();
    assertThat(replay.out().replaceAll(" +", " "))
        .contains(
            "DIFFERS",
            "with-va.scr.market.property 80000000 100000000",
            "[figure-given]",
            "result.json")
        .doesNotContain("with-va.best-estimate");
    JsonNode scr =
        new ObjectMapper()
            .readTree(books.run("diff", 1, 2, "--json").out())
            .at("/analysis/with-va.scr");
    assertThat(scr.at("/steps/release").asDouble())
        .isPositive()
        .isEqualTo(scr.get("to").asDouble() - scr.get("from").asDouble());
  }

  @Test
  @Tag("slow")
  void theAnalysisOfChangeAddsUpAsPrinted() throws IOException {
    books.recordAndApprove(SmallCase.calculated(desk.resolve("first"), "2026-12-31", ""));
    Path next = SmallCase.calculated(desk.resolve("next"), "2027-03-31", "");
    Example.edit(next.resolve("assets.csv"), "400000000", "433333333");
    Example.edit(next.resolve("cashflows.csv"), "10,900000000", "9.75,912345678");
    Example.edit(next.resolve("case.yaml"), "other-assets: 0", "other-assets: 7000000");
    books.record(next);
    delete(desk);

    String text = books.run("diff", 1, 2).out();

    List<List<String>> rows =
        text.lines()
            .dropWhile(line -> !line.startsWith("EUR million"))
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .map(line -> List.of(line.strip().split(" {2,}", -1)))
            .toList();
    assertThat(rows)
        .extracting(row -> row.get(0))
        .containsExactly(
            "Close 1", "regime", "curve", "va", "assets", "liabilities", "other", "Close 2");
    for (int column = 1; column <= 5; column++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (List<String> row : rows.subList(0, 7)) {
        sum = sum.add(new BigDecimal(row.get(column)));
      }
      assertThat(sum).isEqualByComparingTo(rows.get(7).get(column));
    }
    assertThat(rows.get(6).get(2)).isEqualTo("+7.0");
    assertThat(text).contains("assets.csv", "with-va.ratio.scr");
    assertThat(books.output("diff", 2, 2)).contains("No figure, cell, finding or file differs");
  }

  private static void delete(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
