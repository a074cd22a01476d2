package dev.ballast.report.page;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.model.Undertaking;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.util.List;

/** Closes whose pages more than one test reads. */
public final class Reports {
  /** What a spreadsheet, a page and a script's data would each take for their own. */
  static final String NAME = "=1+1 <script></script><!-- & \"$1\\";

  public static final Result EXAMPLE = Rules.close(Example.CASE, "sii-2027");

  private Reports() {}

  /** The example, with that name for the undertaking, a group of policies and a reason. */
  static Result oddlyNamed() {
    Case example = Example.CASE;
    Case.Builder named =
        Case.builder(Undertaking.of(NAME, "", "IT", "EUR"), example.date(), example.market())
            .assetsOf(example)
            .groups(List.of(Group.of(NAME, Line.OTHER_LIFE, "EUR", "IT")))
            .cashFlows(List.of(CashFlow.of(NAME, Scenario.BASE, 10, 6e9)))
            .given(List.of(Given.of("scr.operational", 2e7, NAME)));
    example.exchangeRates().forEach(named::exchangeRate);
    for (Item item : Item.values()) {
      example.item(item).ifPresent(value -> named.set(item, value));
    }
    return Rules.close(named.build(), "sii-2016");
  }
}
