format: 1
date: 2025-12-31
credit: Figures from EIOPA's monthly risk-free interest rate publication. Its corporate spreads rest on
  S&P and Markit data.
notes:
  - Notes on the Production of the risk-free Term Structures as of 2021-11-15
  - No issues encountered during the production of the RFR term structures.
