package dev.ballast.xbrl;

import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Lawbook;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Instance;
import dev.ballast.validation.Validations;
import dev.ballast.validation.Validator;
import java.util.Set;
import java.util.stream.Stream;

/** The target of {@code tools/fuzz} for the instance reader. It also validates whatever is read. */
public final class InstanceFuzzer {
  private static final Validations RULES =
      new Validations(
          Validations.builtIn(
                  Lawbook.currentValidations(),
                  EntryPoint.of("2.8.2", TemplateSet.QUARTERLY, false))
              .rules()
              .stream()
              .filter(
                  rule ->
                      Stream.of("BV135", "BV330", "BV778", "BV783", "TV57")
                          .anyMatch(rule::isCalled))
              .toList(),
          Set.of());

  private InstanceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Instance instance;
    try {
      instance = XbrlReader.read(Content.of("fuzzed.xbrl", input), new Problems());
    } catch (Refusal refusal) {
      return;
    }
    Validator.run(RULES, instance);
  }
}
