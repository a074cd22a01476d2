# A made-up Italian non-life insurer with a branch in Germany, at year-end 2025. Its risk margin
# projects each risk. docs/underwriting.md describes the tables.

undertaking:
  name: Example Non-Life
  lei: 9999000204EXAMPLE024
  country: IT
  currency: EUR

date: 2025-12-31

market:
  eiopa: ../life-2025/market
  symmetric-adjustment: 7.9%

volatility-adjustment:
  in-use-since: 2016-01-01
  ar5: 60%   # for the regime eiopa-2020 only

balance-sheet:
  other-assets: 0
  other-liabilities: 35000000

own-funds:
  share-capital: 120000000
  foreseeable-dividends: 10000000

capital:
  projected-risk-margin: yes

tax:
  rate: 30%
  base-equity: 330000000

operational:
  earned-premium-non-life: 402000000
  previous-earned-premium-non-life: 385000000

simplifications:
  risk-margin-projection: Each line runs off with its own cash flows, which the reserving model projects.
  recoverables-default-by-duration: All three reinsurers are rated A or better.
