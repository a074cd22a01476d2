package dev.ballast.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Makes seeded slips in the examples and the reference cases, and counts how many are noticed.
 * docs/verification.md has the counts that this prints.
 */
class SlipsTest {
  private static final int ROUNDS = Integer.getInteger("slips.rounds", 5);
  private static final double FIVE_POINTS = 0.05;
  private static final String CONTROL = "control-total-differs";
  private static final List<String> CASES =
      List.of(
          "life-2025",
          "composite-2025",
          "non-life-2025",
          "with-profit-2027",
          "crisis-2020",
          "italy-2018",
          "savings-2026",
          "year-end-2025");

  @TempDir Path scratch;

  private enum Outcome {
    REFUSED,
    SMALL,
    DOUBTED,
    CONTROL_TOTAL_ONLY,
    MISSED
  }

  /**
   * The composite's derivative has typed values, and the with-profit fund has model results. Both
   * hold under one regime only.
   */
  static Stream<Arguments> cleanCloses() {
    Map<String, List<String>> only =
        Map.of("composite-2025", List.of("sii-2016"), "with-profit-2027", List.of("sii-2027"));
    return CASES.stream()
        .flatMap(
            name ->
                only.getOrDefault(name, List.of("sii-2016", "eiopa-2020", "sii-2027")).stream()
                    .map(regime -> Arguments.of(name, regime)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cleanCloses")
  void noCleanCaseDrawsADoubt(String name, String regime) throws IOException {
    CaseFiles files = new CaseFiles(folder(name));
    files.addControlTotals();
    Result result = Rules.close(Shared.readCase(files.write(scratch)), regime);
    assertThat(result.findings())
        .filteredOn(finding -> finding.source().equals(Doubts.SOURCE))
        .extracting(Finding::code)
        .containsExactly("control-totals-met");
  }

  @Tag("slow")
  @Test
  void nineteenInTwentySlipsThatMatterAreNoticed() throws IOException {
    Random random = new Random(Long.getLong("slips.seed", 1));
    Map<Slip, Map<Outcome, Integer>> bySlip = new EnumMap<>(Slip.class);
    Map<Outcome, Integer> all = new EnumMap<>(Outcome.class);
    int made = 0;
    for (String name : CASES) {
      Result clean = close(folder(name));
      for (int round = 0; round < ROUNDS; round++) {
        for (Slip slip : Slip.values()) {
          CaseFiles files = new CaseFiles(folder(name));
          files.addControlTotals();
          String what = slip.make(files, random);
          Outcome outcome = outcome(files.write(scratch.resolve("slip-" + made++)), clean);
          bySlip
              .computeIfAbsent(slip, key -> new EnumMap<>(Outcome.class))
              .merge(outcome, 1, Integer::sum);
          all.merge(outcome, 1, Integer::sum);
          if (outcome.compareTo(Outcome.DOUBTED) > 0) {
            System.out.println(outcome + " " + name + " " + slip + " " + what);
          }
        }
      }
    }
    bySlip.forEach((slip, counts) -> System.out.println(slip + " " + counts));
    System.out.println(made + " slips " + all);

    int doubted = all.get(Outcome.DOUBTED);
    int noticed = doubted + all.get(Outcome.CONTROL_TOTAL_ONLY);
    int matter = noticed + all.getOrDefault(Outcome.MISSED, 0);
    assertThat(matter)
        .as("slips that close, and move the ratio by over 5 points")
        .isGreaterThanOrEqualTo(200);
    assertThat((double) noticed / matter).as("noticed").isGreaterThanOrEqualTo(0.95);
    assertThat((double) doubted / matter)
        .as("noticed without control totals")
        .isGreaterThanOrEqualTo(0.7);
  }

  private static Outcome outcome(Path folder, Result clean) {
    Result result;
    try {
      result = close(folder);
    } catch (Refusal refusal) {
      assertThat(refusal.isRuleFault()).as(refusal.getMessage()).isFalse();
      return Outcome.REFUSED;
    }
    Set<String> raised = barring(result);
    raised.removeAll(barring(clean));
    if (Math.abs(result.value("with-va.ratio.scr") - clean.value("with-va.ratio.scr"))
        <= FIVE_POINTS) {
      return Outcome.SMALL;
    }
    return raised.isEmpty()
        ? Outcome.MISSED
        : raised.equals(Set.of(CONTROL)) ? Outcome.CONTROL_TOTAL_ONLY : Outcome.DOUBTED;
  }

  private static Set<String> barring(Result result) {
    return result.findings().stream()
        .filter(Finding::barsFiling)
        .map(Finding::code)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Result close(Path folder) {
    Case subject = Shared.readCase(folder);
    return Rules.CALCULATOR.position(subject, Regimes.of(subject));
  }

  private static Path folder(String name) {
    Path example = Path.of("examples", name);
    return Files.isDirectory(example) ? example : Shared.path("cases/" + name);
  }
}
