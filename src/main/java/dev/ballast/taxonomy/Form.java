package dev.ballast.taxonomy;

import dev.ballast.model.Refusal;
import java.util.List;
import java.util.Optional;

/**
 * One variant of a template, empty.
 *
 * @param variant such as {@code S.22.01.21}
 */
public record Form(String variant, String title, List<FormTable> tables) {
  /** The template's code, such as {@code S.22.01}. It is also its filing indicator. */
  public String code() {
    return codeOf(variant);
  }

  /** The template's code, with that of an ECB variant such as SE.02.01 given as S.02.01. */
  public String family() {
    return familyOf(variant);
  }

  public FormTable table(String code) {
    return tables.stream()
        .filter(table -> table.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new Refusal(variant + " has no table " + code + "."));
  }

  /** The first table that has a cell at this address. */
  public Optional<FormTable> tableWith(String address) {
    for (FormTable table : tables) {
      if (table.indexOf(address) >= 0) {
        return Optional.of(table);
      }
    }
    return Optional.empty();
  }

  /** The template's code in that of a template, a variant or a table. */
  public static String codeOf(String code) {
    return code.substring(0, Math.min(code.length(), code.indexOf('.') + ".00.00".length()));
  }

  /** Like {@link #codeOf}, but the same for the ECB's variant as for EIOPA's. */
  public static String familyOf(String code) {
    return code.startsWith("SE.") ? "S" + codeOf(code).substring("SE".length()) : codeOf(code);
  }
}
