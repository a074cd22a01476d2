package com.example.host;

import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.LiabilityModel;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;

/**
 * A toy in the place of a projection system. A single premium earns the risk-free rate, and at
 * maturity the policyholders get the guaranteed sum and a share of what was earned above it. A real
 * model would also respond to {@link ModelRun#scenario()}.
 */
public final class EndowmentModel implements LiabilityModel {
  static final String GROUP = "endowments";
  static final int TERM = 10;
  static final double GUARANTEED_SUM = 100e6;
  private static final double PREMIUM = 80e6;
  private static final double PROFIT_SHARE = 0.8;

  @Override
  public String name() {
    return "Endowment model 1.0";
  }

  @Override
  public boolean covers(Case subject, Group group) {
    return group.name().equals(GROUP);
  }

  @Override
  public ModelResult value(Case subject, ModelRun run) {
    double growth = Math.pow(1 + run.rates().get(TERM - 1), TERM);
    double bonus = PROFIT_SHARE * Math.max(PREMIUM * growth - GUARANTEED_SUM, 0);
    return run.result(GUARANTEED_SUM / growth, bonus / growth);
  }
}
