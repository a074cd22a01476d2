package dev.ballast.close;

/** Where a close takes its volatility adjustment (VA) from. */
public enum VaSource {
  /** From EIOPA's publication or from the spreads, whichever the regime prescribes. */
  REGIME,
  /** Always from the spreads, so that a stress of the spreads changes the VA. */
  CALCULATED
}
