package dev.ballast.doubt;

import dev.ballast.facts.FundFile;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.FundReport;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the funds' look-through files say about the holdings that they are used for. */
final class FundEvidence {
  private FundEvidence() {}

  static List<Object> facts(CloseContext context) {
    Case subject = context.subject();
    Rows<FundReport> reports = subject.rows(CaseTable.LOOK_THROUGH);
    if (reports.isEmpty()) {
      return List.of();
    }
    Map<String, Rows<Asset>> holdings = subject.assets().by(Asset::id);
    List<Object> facts = new ArrayList<>();
    for (int i = 0; i < reports.size(); i++) {
      FundReport report = reports.get(i);
      long days =
          report.date() == null ? 0 : ChronoUnit.DAYS.between(report.date(), subject.date());
      Rows<Asset> held = holdings.get(report.fund());
      Double whole = report.netAssetValue();
      boolean convertible =
          report.currency().equals(subject.undertaking().currency())
              || subject.exchangeRates().containsKey(report.currency());
      double share =
          held != null && whole != null && whole > 0 && convertible
              ? held.sum(context::value) / context.converted(whole, report.currency())
              : 0;
      facts.add(
          new FundFile(
              report.fund(), reports.at(i, "").table().toString(), (int) Math.abs(days), share));
    }
    return facts;
  }
}
