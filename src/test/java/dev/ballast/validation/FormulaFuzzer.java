package dev.ballast.validation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.taxonomy.Instance;

/** The target of {@code tools/fuzz} for the rule parser. It also runs each formula that parses. */
public final class FormulaFuzzer {
  private static final Instance INSTANCE =
      Instances.of(
          Instances.QUARTERLY,
          """
          S.01.02,R0090,C0010,,2025-12-31
          S.02.01,R0140,C0010,,100
          S.02.01,R0500,C0010,,-1000
          S.06.02,,C0170,1|ISIN/DE0001102580,60
          S.06.02,,C0090,1|ISIN/DE0001102580,s2c_LB:x91
          S.06.02,,C0170,2|CAU/B|F1,40
          S.06.02,,C0290,ISIN/DE0001102580,DE11
          S.08.01,,C0240,1|CAU/S,5
          S.17.01,R0060,C0020,,3
          """);

  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String formula = new String(input, UTF_8);
    try {
      FormulaParser.parse(formula);
    } catch (FormulaException e) {
      return;
    }
    Instances.run(formula, Rule.Rounding.UNMARKED, INSTANCE);
  }
}
