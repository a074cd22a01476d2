package dev.ballast.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RepeatsTest {
  @Test
  void eachRowGetsTheFirstThatIsTheSameEvenIfAllHashesAreEqual() {
    String rows = "abacbba";
    assertThat(
            Repeats.firsts(
                rows.length(), row -> -1, (one, other) -> rows.charAt(one) == rows.charAt(other)))
        .containsExactly(0, 1, 0, 3, 1, 1, 0);
  }
}
