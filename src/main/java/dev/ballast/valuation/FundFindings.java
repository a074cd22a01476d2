package dev.ballast.valuation;

import dev.ballast.figure.Finding;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.FundReport;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tells the signer what the funds' TPT files left unknown. */
final class FundFindings {
  private FundFindings() {}

  static List<Finding> of(Case subject) {
    Rows<FundReport> reports = subject.rows(CaseTable.LOOK_THROUGH);
    if (reports.isEmpty()) {
      return List.of();
    }
    Set<String> linked =
        subject.assets().items().stream()
            .filter(Asset::unitLinked)
            .map(Asset::id)
            .collect(Collectors.toSet());
    List<Finding> findings = new ArrayList<>();
    List<String> opaque = places(reports, FundReport::opaque);
    if (!opaque.isEmpty()) {
      findings.add(
          Finding.note(
              "fund-positions-opaque",
              "These positions count as type 2 equity, because their TPT files do not say how they"
                  + " behave: "
                  + Names.few(opaque)
                  + "."));
    }
    List<String> unrated = unrated(subject.assets(), reports);
    if (!unrated.isEmpty()) {
      findings.add(
          Finding.note(
              "fund-bonds-unrated",
              "The TPT files of these funds rate none of their corporate bonds, so all are shocked"
                  + " as unrated: "
                  + Names.few(unrated)
                  + ". That is too much for good bonds, and too little for bad ones. Ask the"
                  + " managers for the credit quality steps."));
    }
    List<String> unshocked = places(reports, FundReport::unshocked);
    if (!unshocked.isEmpty()) {
      Finding finding =
          Finding.warning(
              "fund-derivatives-not-shocked",
              "Ballast cannot price these derivatives from their TPT files, so only their market"
                  + " values count: "
                  + Names.few(unshocked)
                  + ". Give each a row in the derivatives table, under the id shown and with"
                  + " in_fund.");
      boolean own =
          reports.items().stream()
              .anyMatch(report -> !report.unshocked().isEmpty() && !linked.contains(report.fund()));
      findings.add(own ? finding.proForma() : finding);
    }
    return findings;
  }

  private static List<String> unrated(Rows<Asset> assets, Rows<FundReport> reports) {
    Map<String, Rows<Asset>> bonds =
        assets.where(asset -> !asset.unitLinked() && asset.cic().matches("..2.")).by(Asset::fund);
    return reports.items().stream()
        .map(FundReport::fund)
        .filter(
            fund ->
                bonds.containsKey(fund)
                    && bonds.get(fund).items().stream()
                        .allMatch(bond -> bond.quality().equals(Quality.UNRATED)))
        .toList();
  }

  private static List<String> places(
      Rows<FundReport> reports, Function<FundReport, List<Location>> kind) {
    return reports.items().stream()
        .flatMap(report -> kind.apply(report).stream())
        .map(Location::toString)
        .distinct()
        .toList();
  }
}
