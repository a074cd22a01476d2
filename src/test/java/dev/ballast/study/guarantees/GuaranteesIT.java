package dev.ballast.study.guarantees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.StudyResult;
import dev.ballast.study.StudyTesting;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ten-year fund of one-year bills, on a million paths. */
@Tag("slow")
class GuaranteesIT {
  @TempDir Path folder;

  /** The first value is a closed form, and the second is from an independent simulation. */
  @ParameterizedTest
  @CsvSource({"paid,8.2699,0", "reinvested,9.363,0.003"})
  void valuesAStripOfFloorlets(String bonuses, double expected, double itsError) {
    String setup =
        """
        model: {rate: {start: 2%, speed: 0.2, level: 3%, volatility: 1%}}
        fund: {reserve: 100, guarantee: 3%, participation: 1, fee: 0.25%, years: 10, reinvestment-years: 1, bonuses: BONUSES}
        paths: 1000000
        """;
    StudyResult result =
        Guarantees.run(
            StudyTesting.write(folder, "study.yaml", setup.replace("BONUSES", bonuses)),
            own -> own,
            StudyTesting.TWO_THREADS);
    double error = result.value("vog.standard-error");
    assertThat(error).isLessThan(0.01);
    assertThat(result.value("vog")).isCloseTo(expected, within(4 * Math.hypot(error, itsError)));
    assertThat(result.value("martingale.risk-free.largest-gap")).isLessThan(4);
  }
}
