# What the evidence pack asks. The rules beside this file answer it. Articles are those of Directive
# 2009/138/EC. "Practice" is what supervisors are known to ask, and is no legal duty in the EU.
items:
  1: {title: Legal footing for using the VA, basis: "Art 77d(1), (1a)", see: documents}
  2: {title: Obligations by currency and country of sale, basis: "Art 51(1c); practice (PRA)", see: obligations}
  3: {title: No obligation has both the VA and a matching adjustment, basis: Art 77d(5), see: obligations}
  4: {title: The VA covers all other obligations in its currency, basis: Art 77d(1)(a), see: obligations}
  5: {title: The VA is traced from EIOPA's inputs, basis: "Art 77d(1)(b), (3), (4)", see: va}
  6: {title: Credit spread sensitivity ratio (CSSR), basis: Regulation 2015/35 Art 51a, see: cssr}
  7: {title: "Processes, data controls and reviewers", basis: Art 77d(1)(b), see: documents}
  8: {title: The position with the VA and with it at zero, basis: "Arts 44(2a), 51", see: position}
  9: {title: Recovery measures if the SCR is not covered without the VA, basis: Art 44(2a), see: position, headline: yes}
  10: {title: "Sensitivity to spreads, portfolio mix and the risk correction", basis: Art 44(2a)(c), see: each-stress}
  11: {title: Sensitivity to the extrapolation, basis: Art 44(2a)(a), see: each-stress}
  12: {title: Effect of a forced sale, basis: Art 44(2a)(c), see: forced-sale}
  13: {title: Liquidity plan, basis: "Arts 44(2), 144a", see: liquidity-plan}
  14: {title: Own portfolio against the reference portfolio, basis: "Art 45(2b), from 2027; practice (EIOPA)", see: portfolio}
  15: {title: No overshooting when spreads widen, basis: "A reading of Art 45(2b), from 2027; no express duty", see: overshooting}
  16: {title: Earning the basic rate plus the VA, basis: "Practice (PRA, EIOPA)", see: earning-the-va}
  17: {title: Projected compliance with and without the VA, basis: Art 45(2a), see: the-years-ahead}
  18: {title: Written risk policy covering the VA, basis: Art 44(2a), see: documents}
  19: {title: A prudent investment policy that is not pro-cyclical, basis: Practice (PRA), see: documents}
  20: {title: "Board decision, with actuarial and risk advice", basis: Practice (PRA), see: documents}
  21: {title: Risk margin calculated without the VA, basis: "EIOPA's guidelines on long-term guarantee measures, 2", see: own-funds}
  22: {title: Undertaking-specific adjustment (BRA), basis: Art 77d(1c), see: bra}
  23: {title: "Dynamic VA: both notional SCR floors", basis: Art 122(5), see: documents}
  24: {title: Text and figures for the public report, basis: Art 51, see: position}

# The kinds that a case's evidence.yaml may list.
documents:
  approval: The supervisor's approval of the VA
  earlier-use: Proof of the VA's earlier use
  cssr-assessment: The assessment that a reused CSSR has not changed materially
  processes: The description of the processes, data controls and reviewers
  recovery-measures: The analysis of the measures that would restore compliance
  liquidity-plan: The undertaking's own liquidity plan
  orsa: The own risk and solvency assessment (ORSA)
  risk-policy: The written risk policy
  investment-policy: The investment policy
  board-decision: The board's decision with the advice behind it
  bra-approval: The supervisor's approval of the BRA
  bra-data-quality: The evidence on the quality of the asset data
  dynamic-va: The statement on a dynamic VA and its two floors
  public-report: The text for the public report
