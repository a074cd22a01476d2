package dev.ballast.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0|0",
        "-0.004|2|0.00",
        "999.5|0|1,000",
        "-999|1|-999.0",
        "-123456.785|1|-123,456.8",
        "1234567.125|2|1,234,567.13",
        "5e12|0|5,000,000,000,000",
        "1e-8|8|0.00000001"
      })
  void putsCommasBetweenThousands(double value, int decimals, String text) {
    assertThat(Numbers.grouped(value, decimals)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1e167, over 10^18", "Infinity, over 10^18", "-1e19, under -10^18", "NaN, n/a"})
  void putsAnAbsurdValueInWords(double value, String text) {
    assertThat(Numbers.grouped(value, 2)).isEqualTo(text);
    assertThat(Numbers.brief(value, 2)).isEqualTo(text);
  }
}
