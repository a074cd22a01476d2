package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonthsTest {
  @Test
  void everyDayIsTheOneThatJavaCountsBackTo() {
    for (int day : List.of(1, 28, 29, 30, 31)) {
      LocalDate maturity = LocalDate.of(2210, 1, day);
      for (int back = 0; back < 12 * 210; back++) {
        assertThat(Months.epochDay(12 * 2210 - back, day))
            .isEqualTo(maturity.minusMonths(back).toEpochDay());
      }
    }
  }
}
