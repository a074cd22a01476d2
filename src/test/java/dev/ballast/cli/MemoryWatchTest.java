package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryWatchTest {
  @ParameterizedTest
  @CsvSource({
    "6000, 8, 5700, true",
    // Two thirds of the time is slow, but the work still advances.
    "6000, 8, 4000, false",
    // One long collection of a large heap.
    "9000, 1, 8900, false",
    "1000, 8, 990, false"
  })
  void onlyRepeatedCollectionsThatTakeNearlyAllTheTimeCount(
      long millis, long collections, long collecting, boolean stuck) {
    MemoryWatch watch = new MemoryWatch();
    assertThat(watch.isStuck(new MemoryWatch.Reading(50_000, 100, 20_000))).isFalse();
    assertThat(
            watch.isStuck(
                new MemoryWatch.Reading(50_000 + millis, 100 + collections, 20_000 + collecting)))
        .isEqualTo(stuck);
  }
}
