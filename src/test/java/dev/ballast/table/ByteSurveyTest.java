package dev.ballast.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ByteSurveyTest {
  @Test
  void countsAsALookAtEachByteWould() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] bytes = new byte[random.nextInt(20_000)];
      random.nextBytes(bytes);
      long controls =
          IntStream.range(0, bytes.length).filter(at -> bytes[at] >= 0 && bytes[at] < 16).count();
      assertThat(ByteSurvey.of(bytes).controls()).isEqualTo(controls);
    }
  }

  @Test
  void findsOneAccentAnywhere() {
    byte[] bytes = new byte[21];
    for (int at = 0; at < bytes.length; at++) {
      Arrays.fill(bytes, (byte) 'z');
      assertThat(ByteSurvey.of(bytes).isAscii()).isTrue();
      bytes[at] = (byte) 0xE9;
      assertThat(ByteSurvey.of(bytes).isAscii()).isFalse();
    }
  }
}
