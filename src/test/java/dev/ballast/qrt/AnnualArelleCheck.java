package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Arelle on the life example's annual instance, restated in taxonomy 2.4.0. It takes ten minutes
 * and 6 GB, so its name keeps it out of the build. docs/validations.md has the command.
 */
class AnnualArelleCheck {
  /**
   * BV1072 has a twin for each column of the sheet that is filed on a request under Article 112,
   * and 2.4.0 forces those to run even where there is no such sheet.
   */
  private static final List<String> ARTICLE_112_TWINS =
      List.of("BV1072_1-4", "BV1072_3-2", "BV1072_5-2", "BV1072_7-2", "BV1072_9-2", "BV1072_11-2");

  /**
   * The example gains in dollars and loses in euros when rates rise, and this warning nets the two.
   */
  private static final String OPPOSED_CURRENCIES = "BV568_1-1-6";

  /**
   * These read what 2.8.2 no longer has: the totals of S.12.02, the attribution of the excess in
   * S.23.02, and the premiums in the first table of S.14.01.
   */
  private static final List<String> DROPPED_CELLS =
      List.of("BV31-1", "BV835-1", "BV990-1", "BV505-1", "BV890-2", "BV774-1");

  /** This reads the totals of S.12.02 too, and Arelle stops on it with a type error. */
  private static final String NOT_EVALUATED = "BV693-4";

  @Test
  void arelleAndBallastFailTheSameRules(@TempDir Path folder) throws IOException {
    Arelle arelle = new Arelle(folder);
    Path instance =
        Backdated.write(
            Backdated.of(Templates.of(Filings.LIFE_RESULT).instance()), folder.resolve("ars.xbrl"));
    Arelle.Log log = arelle.validate(instance);
    Map<String, Integer> failures = log.failures();
    failures.keySet().removeAll(ARTICLE_112_TWINS);
    assertThat(log.otherFaults()).containsExactly("err:FORG0001");
    assertThat(log.text().lines().filter(line -> line.startsWith("[err:")))
        .singleElement()
        .asString()
        .contains("BV693");
    assertThat(log.passed()).isGreaterThan(450);
    Map<String, Integer> ours = Arelle.failuresByBallast(instance);
    assertThat(ours.remove(NOT_EVALUATED)).isOne();
    assertThat(failures).isEqualTo(ours);
    failures.keySet().removeAll(DROPPED_CELLS);
    assertThat(failures).containsOnlyKeys(OPPOSED_CURRENCIES);
  }
}
