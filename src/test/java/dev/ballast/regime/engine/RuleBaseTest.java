package dev.ballast.regime.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.RuleFile;
import dev.ballast.table.Content;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class RuleBaseTest {
  private static final String FAILING =
      """
      package dev.ballast.rules;
      import java.util.concurrent.atomic.AtomicInteger;
      global dev.ballast.facts.Law law;
      rule "Divides by zero until the failures are used up"
      when
        $failures : AtomicInteger()
        eval(1 / ($failures.getAndDecrement() > 0 ? 0 : 1) == 1)
      then
        insert("concluded");
      end
      """;

  @Test
  void aConditionIsAskedAgainButOneThatKeepsFailingIsRefused() {
    RuleBase rules =
        new RuleBase(
            Regimes.first(),
            List.of(new RuleFile(Content.of("failing.drl", FAILING.getBytes(UTF_8)), false)),
            new RuleCompiler());
    LocalDate date = LocalDate.of(2025, 12, 31);

    assertThat(rules.fire(date, List.of(new AtomicInteger(2)), Set.of()))
        .extracting(Conclusion::fact)
        .containsExactly("concluded");
    assertThatThrownBy(() -> rules.fire(date, List.of(new AtomicInteger(3)), Set.of()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("condition");
  }
}
