package dev.ballast.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortDecimalTest {
  @Test
  void everyPlainNumberIsTheDoubleThatJavaParses() {
    Random random = new Random(7);
    for (int i = 0; i < 200_000; i++) {
      String digits = Long.toString(random.nextLong(1L << random.nextInt(1, 62)));
      int point = random.nextInt(digits.length() + 2);
      String text =
          point > digits.length()
              ? digits
              : digits.substring(0, point) + "." + digits.substring(point);
      assertThat(Spelling.number(text)).isEqualTo(Double.parseDouble(text));
      assertThat(Spelling.rate(text + "%")).isEqualTo(Double.parseDouble(text + "e-2"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1.2.3", "1,2", "1 2"})
  void nothingElseIsANumber(String text) {
    assertThatThrownBy(() -> Spelling.number(text)).hasMessageContaining("is not a number");
  }
}
