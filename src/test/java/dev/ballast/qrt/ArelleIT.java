package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.figure.Result;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arelle on the composite example's quarterly instances, restated in taxonomy 2.4.0. */
@Tag("slow")
class ArelleIT {
  private static final int BREAKS_IN_A_RUN = 20;

  @TempDir static Path folder;
  private static Arelle arelle;

  @BeforeAll
  static void unpackTheTaxonomy() throws IOException {
    arelle = new Arelle(folder);
  }

  /** The sound and the broken instance run side by side, because each takes over a minute. */
  @ParameterizedTest
  @CsvSource({"qrs, 15", "qes, 16"})
  void itAcceptsTheSoundInstanceAndFailsTheBrokenOneAsBallastDoes(String entryPoint, long seed)
      throws IOException {
    FilingOptions options =
        entryPoint.equals("qes")
            ? Filings.COMPOSITE.filing().affirming(FilingOptions.ECB)
            : Filings.COMPOSITE.filing();
    Result result =
        Filings.close(
            Filings.COMPOSITE.toBuilder().filing(options).build(),
            "sii-2016",
            TemplateSet.QUARTERLY);
    assertThat(result.submission().lacking()).isEmpty();
    Instance instance = Backdated.of(Templates.of(result).instance());
    Path sound = Backdated.write(instance, folder.resolve(entryPoint + ".xbrl"));
    breakCells(instance, new Random(seed));
    Path broken = Backdated.write(instance, folder.resolve(entryPoint + "-broken.xbrl"));
    BackgroundTask<Arelle.Log> ofBroken = BackgroundTask.start(() -> arelle.validate(broken));

    Arelle.Log log = arelle.validate(sound);
    assertThat(log.otherFaults()).isEmpty();
    assertThat(log.failures()).isEmpty();
    assertThat(log.passed()).isGreaterThan(190);
    assertThat(Arelle.failuresByBallast(sound)).isEmpty();
    assertThat(Arelle.failuresByBallast(broken))
        .hasSizeGreaterThan(BREAKS_IN_A_RUN)
        .isEqualTo(ofBroken.await().failures());
  }

  /**
   * Breaks cells until enough of the breaks have shown. Those that Ballast does not see stay in, in
   * case Arelle does.
   */
  private static void breakCells(Instance instance, Random random) throws IOException {
    List<FormTable> tables =
        instance.filed().stream()
            .flatMap(form -> form.tables().stream())
            .filter(table -> !instance.in(table).isEmpty())
            .toList();
    Path trial = folder.resolve("trial.xbrl");
    Map<String, Integer> before = Map.of();
    for (int shown = 0; shown < BREAKS_IN_A_RUN; ) {
      // Half of the breaks go to the open lists, whose joins are the hardest part.
      boolean inList = random.nextBoolean();
      FormTable table =
          pick(tables.stream().filter(each -> each.isList() == inList).toList(), random);
      KeyedCells row = pick(List.copyOf(instance.in(table)), random);
      List<Integer> filled =
          IntStream.range(0, table.points().size())
              .filter(point -> row.value(point) != null)
              .boxed()
              .toList();
      if (filled.size() > 1) {
        breakCell(instance, table, row, pick(filled, random), random);
        Map<String, Integer> after = Arelle.failuresByBallast(Backdated.write(instance, trial));
        shown += after.equals(before) ? 0 : 1;
        before = after;
      }
    }
  }

  private static void breakCell(
      Instance instance, FormTable table, KeyedCells row, int position, Random random) {
    DataPoint point = table.points().get(position);
    String value = row.value(position);
    List<String> wrong = new ArrayList<>();
    // Without these three, Arelle cannot tell what kind of report it has.
    if (table.template().equals("S.01.02")
        && Set.of("R0100", "R0110", "R0040").contains(point.row())) {
      return;
    }
    wrong.add(null);
    switch (point.type()) {
      case MONETARY, PERCENT, DECIMAL ->
          Stream.of(
                  new BigDecimal(value).negate(),
                  new BigDecimal(value).multiply(BigDecimal.TEN),
                  new BigDecimal(value).add(BigDecimal.ONE),
                  new BigDecimal(value).add(BigDecimal.TEN))
              .forEach(number -> wrong.add(number.toPlainString()));
      case ENUMERATION ->
          wrong.add(
              pick(
                  List.copyOf(instance.entryPoint().taxonomy().list(point.list()).keySet()),
                  random));
      case STRING -> wrong.add(pick(List.of("XT71", "DE31", "XL95", "ZZ00", "XTD2"), random));
      case DATE -> wrong.add("2031-06-30");
      default -> {}
    }
    String chosen = pick(wrong, random);
    // A fact stands in every cell that has its tags.
    for (FormTable other :
        instance.filed().stream().flatMap(form -> form.tables().stream()).toList()) {
      for (KeyedCells same : instance.in(other)) {
        for (int i = 0; same.keys().equals(row.keys()) && i < other.points().size(); i++) {
          if (other.points().get(i).metric().equals(point.metric())
              && other.points().get(i).dimensions().equals(point.dimensions())) {
            same.set(i, chosen, same.decimals(i));
          }
        }
      }
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
