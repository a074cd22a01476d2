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

  @Test
  void arelleAndBallastFailTheSameRules(@TempDir Path folder) throws IOException {
    Arelle arelle = new Arelle(folder);
    Path instance =
        Backdated.write(
            Backdated.of(Templates.of(Filings.LIFE_RESULT).instance()), folder.resolve("ars.xbrl"));
    Arelle.Log log = arelle.validate(instance);
    Map<String, Integer> failures = log.failures();
    failures.keySet().removeAll(ARTICLE_112_TWINS);
    assertThat(log.otherFaults()).isEmpty();
    assertThat(log.passed()).isGreaterThan(500);
    assertThat(failures)
        .isEqualTo(Arelle.failuresByBallast(instance))
        .containsOnlyKeys(OPPOSED_CURRENCIES);
  }
}
