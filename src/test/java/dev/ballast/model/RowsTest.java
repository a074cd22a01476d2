package dev.ballast.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowsTest {
  private static final Source FIRST = new Source("a.csv", "1".repeat(64));
  private static final Source SECOND = new Source("b.xlsx", "2".repeat(64));

  private final Rows<String> text = new Rows<>(FIRST, List.of("a", "b", "c"), new int[] {2, 3, 7});
  private final Rows<String> sheet =
      new Rows<>(
          new Origin(SECOND, "Flows", List.of(2, 4), List.of("term", "motor"), null),
          List.of("d", "e", "f"),
          new int[] {2, 3, 4});

  @Test
  void eachRowKeepsItsPlace() {
    Rows<String> both = text.plus(sheet).where(item -> !item.equals("b")).map(item -> item + "!");
    assertThat(both.items()).containsExactly("a!", "c!", "d!", "e!", "f!");
    assertThat(both.at(1, "time")).isEqualTo(new Location("a.csv", 7, "time"));
    assertThat(both.at(3, "time")).isEqualTo(new Location("b.xlsx", 3, "time", "Flows", "term"));
    assertThat(both.at(4, "time")).hasToString("b.xlsx, sheet Flows, row 4, column time (motor)");
    assertThat(both.sources()).containsExactly(FIRST, SECOND);
    assertThat(both.citation())
        .isEqualTo(
            "a.csv, rows 2, 7 (sha256 111111111111); b.xlsx, sheet Flows, rows 2-4 (sha256"
                + " 222222222222)");
  }

  @Test
  void aTableFromOneSheetIsCitedAsInTheFirstRelease() {
    assertThat(sheet.citation()).isEqualTo("b.xlsx, rows 2-4 (sha256 222222222222)");
    assertThat(sheet.where("d"::equals).plus(sheet.where("f"::equals)).citation())
        .isEqualTo("b.xlsx, rows 2, 4 (sha256 222222222222)");
  }

  @Test
  void aSourceWithNoRowsIsNamed() {
    assertThat(text.plus(sheet.where(item -> false)).emptySources())
        .containsExactly(new Location("b.xlsx", 0, "", "Flows", ""));
    assertThat(text.plus(sheet).emptySources()).isEmpty();
  }

  @Test
  void aRepeatedProblemIsSaidOnceWithItsCount() {
    Problems problems = new Problems();
    for (int row = 2; row < 302; row++) {
      problems.add(new Location("a.csv", row, "cqs").withId("A" + row), "a value is needed here.");
      problems.add(new Location("a.csv", row, "coupon"), "'" + row + "x' is not a number.");
    }
    problems.add(new Location("a.csv", 9, "id"), "a value is needed here.");
    assertThatThrownBy(problems::refuseIfAny)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> {
              assertThat(refusal.problems()).hasSize(601);
              assertThat(refusal.summary())
                  .extracting(problem -> problem.location().column())
                  .containsExactly("cqs", "coupon", "id");
              assertThat(refusal.summary().get(0).toString())
                  .contains("(A2)", "300 rows", "row 3 (A3)");
              assertThat(refusal.summary().get(1).toString()).contains("'2x'", "300 rows", "'3x'");
            });
  }
}
