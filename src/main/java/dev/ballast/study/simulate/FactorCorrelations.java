package dev.ballast.study.simulate;

import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.study.rates.CovarianceRoot;
import dev.ballast.study.rates.LikelihoodFit;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The correlations of the factors' shocks: the history's, except where a pair is stated. */
final class FactorCorrelations {
  private FactorCorrelations() {}

  /**
   * The correlation matrix of the residuals. A factor's missing month counts as zero, which keeps
   * the matrix valid.
   */
  static double[][] of(
      List<String> names,
      List<Map<YearMonth, Double>> residuals,
      Rows<SimulationSetup.Pair> stated,
      StudyDraft draft) {
    List<Map<YearMonth, Double>> units =
        residuals.stream().map(FactorCorrelations::standardised).toList();
    double[][] matrix = new double[names.size()][names.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        Map<YearMonth, Double> other = units.get(j);
        double sum =
            units.get(i).entrySet().stream()
                .mapToDouble(month -> month.getValue() * other.getOrDefault(month.getKey(), 0.0))
                .sum();
        matrix[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, sum));
      }
    }
    Set<String> alone =
        IntStream.range(0, names.size())
            .filter(i -> units.get(i).isEmpty())
            .mapToObj(names::get)
            .collect(Collectors.toCollection(TreeSet::new));
    for (SimulationSetup.Pair pair : stated.items()) {
      int i = names.indexOf(pair.factor());
      int j = names.indexOf(pair.other());
      if (i < 0 || j < 0) {
        draft.report(
            FactorFits.unused("The correlations of ", i < 0 ? pair.factor() : pair.other(), names));
      } else {
        matrix[i][j] = pair.correlation();
        matrix[j][i] = pair.correlation();
        alone.removeAll(List.of(pair.factor(), pair.other()));
      }
    }
    if (!alone.isEmpty()) {
      draft.report(
          Finding.warning(
              "factor-uncorrelated",
              "Neither the history nor 'correlations' relates these factors to any other, so they"
                  + " move alone: "
                  + Names.few(alone)
                  + "."));
    }
    if (CovarianceRoot.of(matrix).isEmpty()) {
      throw new Refusal(
          Location.of(stated.source().file()),
          "no factors can have these correlations together with the history's for the other pairs."
              + " State the whole matrix, starting from the correlations.csv of a run without it.");
    }
    return matrix;
  }

  /**
   * Scales residuals to a mean of 0 and a length of 1; empty if they are too few or all the same.
   */
  private static Map<YearMonth, Double> standardised(Map<YearMonth, Double> residuals) {
    double[] values = residuals.values().stream().mapToDouble(value -> value).toArray();
    double mean = StatUtils.mean(values);
    double length = Math.sqrt(StatUtils.populationVariance(values) * values.length);
    Map<YearMonth, Double> scaled = new TreeMap<>();
    if (values.length >= LikelihoodFit.LEAST_STEPS && length > 0) {
      residuals.forEach((month, value) -> scaled.put(month, (value - mean) / length));
    }
    return scaled;
  }
}
