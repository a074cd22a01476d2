package dev.ballast.study.guarantees;

import dev.ballast.model.Refusal;
import dev.ballast.study.guarantees.SovereignModel.Risks;
import dev.ballast.study.guarantees.SovereignModel.Sovereign;
import dev.ballast.study.rates.CovarianceRoot;
import dev.ballast.study.rates.PriceModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.util.FastMath;

/** One scenario of the model at a time, read at the years' ends. Not thread-safe. */
final class SovereignPath {
  /** The spreads move monthly, so that their shocks have the stated correlation. */
  private static final int SPREAD_STEPS = 12;

  private final int years;
  private final SplittableRandom normals;
  private final RandomDataGenerator others;
  private final FactorTrack rate;
  private final List<FactorTrack> credit = new ArrayList<>();
  private final List<FactorTrack> liquidity = new ArrayList<>();
  private final double[][] creditRoot;
  private final double[][] liquidityRoot;
  private final double[] shocks;

  /** Cached prices by risks, curve, year and term; 0 until calculated. */
  private final double[][] prices;

  private final int terms;

  /** {@code longest} is the longest term of any bond to be priced. */
  SovereignPath(SovereignModel model, int years, int longest, SplittableRandom random) {
    this.years = years;
    normals = random;
    others = new RandomDataGenerator(random.nextLong());
    rate = new FactorTrack(PriceModel.VASICEK, model.rate(), 1, years, longest);
    int count = model.issuers().size();
    for (Sovereign issuer : model.issuers()) {
      if (count > 1
          && model.creditCorrelation() != 0
          && FactorTrack.freedom(issuer.credit()) <= 1) {
        throw new Refusal(
            "The credit spread of %s is too volatile to be correlated: 4 x speed x level must exceed the volatility squared. Lower its volatility, or set the credit correlation to 0."
                .formatted(issuer.name()));
      }
      credit.add(new FactorTrack(PriceModel.CIR, issuer.credit(), SPREAD_STEPS, years, longest));
      liquidity.add(
          new FactorTrack(
              PriceModel.CONVENIENCE, issuer.liquidity(), SPREAD_STEPS, years, longest));
    }
    creditRoot = root(count, model.creditCorrelation());
    liquidityRoot = root(count, model.liquidityCorrelation());
    shocks = new double[count];
    terms = longest + 1;
    prices = new double[2 * count + 1][(years + 1) * terms];
  }

  private static double[][] root(int count, double correlation) {
    double[][] matrix = new double[count][count];
    for (int i = 0; i < count; i++) {
      Arrays.fill(matrix[i], correlation);
      matrix[i][i] = 1;
    }
    return CovarianceRoot.of(matrix).orElseThrow();
  }

  void draw() {
    for (int year = 1; year <= years; year++) {
      rate.open(year);
      rate.advance(year, normals.nextGaussian(), normals, others);
      draw(year, credit, creditRoot);
      draw(year, liquidity, liquidityRoot);
    }
    for (double[] known : prices) {
      Arrays.fill(known, 0);
    }
  }

  private void draw(int year, List<FactorTrack> tracks, double[][] root) {
    for (FactorTrack track : tracks) {
      track.open(year);
    }
    for (int step = 0; step < SPREAD_STEPS; step++) {
      for (int i = 0; i < shocks.length; i++) {
        shocks[i] = normals.nextGaussian();
        double shock = 0;
        for (int j = 0; j <= i; j++) {
          shock += root[i][j] * shocks[j];
        }
        tracks.get(i).advance(year, shock, normals, others);
      }
    }
  }

  /** The price, at a year's end, of a zero-coupon bond with {@code term} years to run. */
  double price(int curve, Risks risks, int year, int term) {
    boolean risky = curve > 0 && risks != Risks.RATE;
    double[] known = prices[risky ? curve + (risks == Risks.CREDIT ? 0 : shocks.length) : 0];
    int at = year * terms + term;
    if (known[at] == 0) {
      double log = rate.logPrice(year, term);
      if (risky) {
        log += credit.get(curve - 1).logPrice(year, term);
        log += risks == Risks.LIQUIDITY ? liquidity.get(curve - 1).logPrice(year, term) : 0;
      }
      known[at] = FastMath.exp(log);
    }
    return known[at];
  }

  /** The money-market discount factor for one year of the path. */
  double discount(int year) {
    return FastMath.exp(-rate.integral(year));
  }

  /** The discount factor for an issuer's spread over the money market, for one year of the path. */
  double spreadDiscount(int curve, Risks risks, int year) {
    if (curve == 0 || risks == Risks.RATE) {
      return 1;
    }
    double convenience = risks == Risks.LIQUIDITY ? liquidity.get(curve - 1).integral(year) : 0;
    return FastMath.exp(convenience - credit.get(curve - 1).integral(year));
  }
}
