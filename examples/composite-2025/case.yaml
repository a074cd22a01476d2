# A made-up Italian composite at year-end 2025, with reinsurance, non-life and health business, and
# most kinds of asset. Its risk margin runs the whole SCR off at once. It makes a complete quarterly
# submission. The amounts, and the codes of its securities and their issuers, are invented.

undertaking:
  name: Example Composite
  lei: 9999000203EXAMPLE062
  country: IT
  currency: EUR

date: 2025-12-31

market:
  eiopa: ../life-2025/market
  symmetric-adjustment: 7.9%
  fx:
    USD: 0.8511
  # There is no spreads table, so the 2027 rules get an estimate.

volatility-adjustment:
  in-use-since: 2016-01-01

balance-sheet:
  other-assets: 8000000
  other-liabilities: 21000000

own-funds:
  share-capital: 50000000
  share-premium: 20000000
  foreseeable-dividends: 6000000
  ancillary-tier-2: 10000000
  ancillary-approved: 2024-06-30

capital:
  add-on: 5000000
  add-on-non-life: 5000000

tax:
  rate: 30%
  base-equity: 150000000

operational:
  earned-premium-life: 40000000
  previous-earned-premium-life: 38000000
  earned-premium-non-life: 210000000
  previous-earned-premium-non-life: 160000000

filing:
  set: quarterly
  submission-date: 2026-02-03
  sfcr-page: https://www.example.com/solvency
  # ecb: yes                 # the set with the ECB's add-ons
  not-reported:
    E.04.01: exempt

simplifications:
  other-assets-uncharged: The other assets are prepayments and current tax, and under 1% of all assets.
  missing-life-scenarios: The annuities cannot lapse, and the term assurances have no surrender value.
  risk-margin-run-off: The mix of risks is stable over the run-off.
  recoverables-default-by-duration: Both reinsurers are rated A or better.
  duration-only: The one such holding is under 2% of the bonds.
