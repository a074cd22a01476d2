package dev.ballast.study.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.facts.Country;
import dev.ballast.study.StudyTesting;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class VaRulesTest {
  /** Croatia adopted the euro on 1 January 2023. */
  @Test
  void aCountryIsAskedAboutAgainOnceTheLawHasChanged() {
    VaRules november =
        new VaRules(StudyTesting.regimes("sii-2016").get(0), LocalDate.of(2022, 11, 30));
    Country before = november.country("HR");
    VaRules december = november.later(LocalDate.of(2022, 12, 31));
    assertThat(before.currency()).isEqualTo("HRK");
    assertThat(december.country("HR")).isSameAs(before);
    assertThat(december.later(LocalDate.of(2023, 1, 1)).currencyOf("HR")).isEqualTo("EUR");
  }
}
