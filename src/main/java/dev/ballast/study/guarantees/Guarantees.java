package dev.ballast.study.guarantees;

import static java.util.Objects.requireNonNull;

import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.study.Sampling;
import dev.ballast.study.StudyFiles;
import dev.ballast.study.guarantees.FundTerms.Matching;
import dev.ballast.study.guarantees.FundTerms.Variant;
import dev.ballast.study.guarantees.SovereignModel.Risks;
import dev.ballast.table.CsvText;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The value of a fund's guarantees, in each variant asked for, on one set of scenarios. */
public final class Guarantees {
  private static final int USUAL_PATHS = 10_000;
  private static final int BLOCK = 1024;

  private final StudyDraft draft = new StudyDraft("guarantees", "The value of the guarantees");
  private final FundTerms terms;

  private record Block(List<FundProjection> funds, MartingaleTests tests) {}

  private Guarantees(FundTerms terms) {
    this.terms = terms;
  }

  /** Runs the study. {@code change} may override the set-up's number of paths and seed. */
  public static StudyResult run(Path file, UnaryOperator<Sampling> change, Workers workers) {
    StudyFiles files = new StudyFiles();
    Yaml setup = files.setup(file).allowing("market", "model", "fund", "paths", "seed");
    SovereignCalibration calibration =
        new SovereignCalibration(
            setup.get("model"), new SovereignMarket(setup.get("market"), files));
    FundTerms terms = FundTerms.read(setup.get("fund"), calibration.curves(), files);
    Sampling sampling = Sampling.read(setup, USUAL_PATHS);
    files.problems().refuseIfAny();
    Guarantees study = new Guarantees(terms);
    study.draft.cite(files.sources());
    return study.run(calibration, change.apply(sampling), workers);
  }

  private StudyResult run(SovereignCalibration calibration, Sampling sampling, Workers workers) {
    draft.fact(
        "Reserve", Numbers.grouped(terms.reserve(), 0) + ", over " + terms.years() + " years");
    draft.fact(
        "Contract",
        "guarantee %s, participation %s, fee %s"
            .formatted(
                Numbers.percent(terms.guarantee()),
                Numbers.percent(terms.participation()),
                Numbers.percent(terms.fee())));
    draft.fact("Paths", sampling.toString());
    SovereignModel model = calibration.fit(draft);
    Map<Risks, List<Double>> spreads = spreads(model);
    List<Block> blocks =
        sampling.run(
            workers,
            "Simulating the fund",
            BLOCK,
            (random, first, paths) -> {
              SovereignPath path =
                  new SovereignPath(
                      model,
                      terms.years(),
                      Math.max(terms.longestTerm(), MartingaleTests.TERM),
                      random);
              Block block =
                  new Block(
                      terms.variants().stream()
                          .map(
                              variant ->
                                  new FundProjection(
                                      terms, variant, requireNonNull(spreads.get(variant.risks()))))
                          .toList(),
                      new MartingaleTests(model, terms.years()));
              for (int i = 0; i < paths; i++) {
                path.draw();
                block.funds().forEach(fund -> fund.run(path));
                block.tests().add(path);
              }
              return block;
            });
    MartingaleTests.report(draft, model.curves(), blocks.stream().map(Block::tests).toList());
    new FundExhibits(draft, terms).add(blocks.stream().map(Block::funds).toList());
    warnOfEarnedSpreads();
    return draft.finish();
  }

  private Map<Risks, List<Double>> spreads(SovereignModel model) {
    Map<Risks, List<Double>> spreads = new EnumMap<>(Risks.class);
    CsvText table = new CsvText(List.of("bond", "issuer", "maturity", "risks", "spread_bp"));
    for (Risks risks : terms.variants().stream().map(Variant::risks).distinct().toList()) {
      List<Double> own =
          Problems.mapAll(terms.bonds(), bond -> FundProjection.spread(bond, model, risks));
      spreads.put(risks, own);
      for (int i = 0; i < own.size(); i++) {
        FundTerms.FundBond bond = terms.bonds().get(i);
        table.add(
            i + 1,
            model.curves().get(bond.curve()),
            bond.maturity(),
            Names.of(risks),
            own.get(i) * StudyDraft.BP);
      }
    }
    draft.table("bond-spreads.csv", table);
    return spreads;
  }

  private void warnOfEarnedSpreads() {
    if (!terms.spreadLosses()
        && terms.variants().stream().anyMatch(variant -> variant.matching() == Matching.Z_SPREAD)
        && (!terms.bonds().isEmpty() || terms.mix().get(0) < 1)) {
      draft.report(
          Finding.warning(
              "spreads-earned",
              "Under a z-spread the bonds earn their spread and never default, so the leakage test"
                  + " departs from 100% and the value is not market-consistent. Set spread-losses"
                  + " to yes to charge the spread as a loss."));
    }
  }
}
