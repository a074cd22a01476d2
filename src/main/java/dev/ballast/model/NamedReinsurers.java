package dev.ballast.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The reinsurance that the underwriting tables describe, by the reinsurer that they name for it.
 */
public final class NamedReinsurers {
  /**
   * One row's reinsurance.
   *
   * @param reinsurer empty if the row names none
   * @param module the underwriting module whose charge it lowers, as {@link Line#module} names it
   */
  public record Cover(String reinsurer, String module, Location place) {}

  private NamedReinsurers() {}

  public static List<Cover> of(Case subject) {
    List<Cover> covers = new ArrayList<>();
    Rows<CatastropheTreaty> treaties = subject.rows(CaseTable.CATASTROPHE_REINSURANCE);
    for (int i = 0; i < treaties.size(); i++) {
      covers.add(
          new Cover(
              treaties.get(i).reinsurer(),
              treaties.get(i).risk().module(),
              treaties.at(i, "reinsurer")));
    }
    Rows<LargestRisk> risks =
        subject.rows(CaseTable.LARGEST_RISKS).where(risk -> risk.recoverable() > 0);
    for (int i = 0; i < risks.size(); i++) {
      covers.add(
          new Cover(
              risks.get(i).reinsurer(), risks.get(i).risk().module(), risks.at(i, "reinsurer")));
    }
    Rows<LineOptions> options = subject.rows(CaseTable.LINE_OPTIONS);
    for (int i = 0; i < options.size(); i++) {
      LineOptions.AdverseDevelopmentCover cover = options.get(i).cover();
      if (cover != null) {
        covers.add(
            new Cover(
                cover.reinsurer(), options.get(i).line().module(), options.at(i, "adc_reinsurer")));
      }
    }
    return covers;
  }
}
