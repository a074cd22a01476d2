package dev.ballast.valuation;

import dev.ballast.facts.Doubt;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the signer what the funds' TPT files left unknown. */
final class FundFindings {
  private FundFindings() {}

  static void report(CloseContext context) {
    Case subject = context.subject();
    Rows<FundReport> reports = subject.rows(CaseTable.LOOK_THROUGH);
    if (reports.isEmpty()) {
      return;
    }
    Map<String, Asset> funds = new HashMap<>();
    subject.assets().items().forEach(asset -> funds.put(asset.id(), asset));
    for (int i = 0; i < reports.size(); i++) {
      Asset fund = funds.get(reports.get(i).fund());
      // The capital requirement does not rest on what a unit-linked fund holds.
      if (fund != null && !fund.unitLinked()) {
        doubts(reports.get(i)).forEach(context.rules()::raise);
      }
    }
    List<Finding> findings = new ArrayList<>();
    List<String> opaque =
        reports.items().stream()
            .flatMap(report -> report.opaque().stream())
            .map(Location::toString)
            .distinct()
            .toList();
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
    findings.forEach(context.figures()::report);
  }

  private static List<Doubt> doubts(FundReport report) {
    List<Doubt> doubts = new ArrayList<>();
    for (Location place : report.unshocked()) {
      doubts.add(
          new Doubt(
              "fund-derivatives-not-shocked",
              place.id(),
              place
                  + ": Ballast cannot price this derivative from the file, so only its market value"
                  + " counts.",
              "Give it a row in the derivatives table, under the id shown and with in_fund."));
    }
    return doubts;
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
}
