package dev.ballast.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Release;
import dev.ballast.release.Correction;
import dev.ballast.release.Recalculation;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecalculationViewTest {
  @Test
  void itStartsWithTheRatiosAndSaysWhenCorrectionsShareAMove() {
    List<Correction> two = Correction.since(Release.of("0.1.0", "")).subList(0, 2);
    Recalculation moved =
        new Recalculation(
            List.of(
                new Recalculation.Move(
                    Recalculation.Subject.FIGURE, "with-va.ratio.scr", "2.5", "2.12345", two)));
    assertThat(RecalculationView.of(moved, "Recorded", true))
        .startsWith("The SCR ratio goes from 250.00% to 212.35%. The MCR ratio is unchanged.")
        .contains("combined effect");
  }
}
