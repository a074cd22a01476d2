package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  /** What stands between square brackets is advice. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Derivatives without terms show no effect: FXF-1, IRS-1.[ Give their type and terms.]",
        "The case has no spreads.[ Add a spreads table. For an estimate, name two earlier EIOPA"
            + " sets as market.eiopa-previous.]",
        "Most other assets count as type 2 equity[: list them in the assets table].[ Justify this"
            + " under 'simplifications' in case.yaml.]",
        "The law has no rule for this[; ask the supervisor].",
        "The regulation of taxonomy 2.10.0 could not be read[, so confirm S.01.01 with your"
            + " supervisor].",
        "It qualifies only if it is listed in the EEA[: if not, clear its long_term].",
        "Assets are classed by their codes[: 'ballast regimes show' has the table]. A row's own"
            + " class comes first.",
        "The coupon is 300%.[ A coupon in percent needs 'rates-in: percent'.]",
        "S.05.01 is not filled.[ docs/lists.md describes it.]",
        "The model lacks 3 runs.[ 'ballast curves --stresses' lists them.] They are left out.",
        "The cells are merged.[ Unmerge them.][ Feed the model with them.]",
        "a.csv, row 2: this is low.[ Check the value.] a.csv, row 3: so is this.[ If the input is"
            + " right, say why under 'accepted' in case.yaml: low: {places: (A. B), reason: ...}]",
        "If rates are higher in USD, interest rate risk is understated. For the SCR, use of the VA"
            + " is assumed.",
        "State pensions has no cash flows. Use of the VA needs approval. Type 2 equity is shocked."
            + " Close 3 is approved. Today the ratio is 150%.",
        "Charges are static. The undertaking's justification: Small. See the board paper; check its"
            + " annex.",
        "scr.health is given as 9.50, not calculated: From the model. See run 7."
      })
  void theFactsStayAndTheAdviceGoes(String marked) {
    assertThat(Advice.removedFrom(marked.replaceAll("[\\[\\]]", "")))
        .isEqualTo(marked.replaceAll("\\[.*?]", ""));
  }

  @Test
  void aRefusalThatIsAllAdviceKeepsItsPlace() {
    assertThat(
            Advice.removedFrom(
                "case.yaml, line 4, market.fx: give the rate, or run with --ledger."))
        .startsWith("case.yaml, line 4, market.fx: ")
        .doesNotContain("give", "ledger");
  }
}
