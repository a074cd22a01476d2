# A made-up Italian insurer at the first quarter-end under the 2027 rules. Its with-profit fund is
# valued by its own model: 'ballast curves --stresses' listed the runs, and model-results.csv has the answers.
# That model is a toy. It discounts the guaranteed cash flows, and gives policyholders half of what
# the fund's assets are worth above them.

undertaking:
  name: Example With-Profit
  lei: 9999000202EXAMPLE003
  country: IT
  currency: EUR

date: 2027-03-31

market:
  eiopa: market                    # illustrative, so the result is pro-forma
  eiopa-portfolios: ../life-2025/market   # lends its reference portfolios to the stresses
  symmetric-adjustment: 3%

volatility-adjustment:
  approved: 2027-01-15

balance-sheet:
  other-assets: 12000000
  other-liabilities: 9000000

own-funds:
  share-capital: 40000000
  tier-2: 30000000

tax:
  rate: 25%
  base-equity: 80000000

operational:
  earned-premium-life: 60000000
  previous-earned-premium-life: 58000000

simplifications:
  other-assets-uncharged: The other assets are prepayments and current tax, and about 1% of all assets.
  risk-margin-run-off: The fund is closed, and its risks run off with its benefits.
