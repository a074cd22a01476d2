# A made-up Italian life insurer at year-end 2025. docs/case.md describes every key and table.
# Amounts are in units of the reporting currency. A rate is written 0.275, 27.5% or 35bp.

undertaking:
  name: Example Life
  lei: 9999000201EXAMPLE041
  country: IT
  currency: EUR                    # the reporting currency

date: 2025-12-31                   # must be the date of the EIOPA set

# regime: sii-2027                 # default: the law in force at the date; --regime wins over it

market:
  # EIOPA's monthly zip as downloaded, a folder of its workbooks, or what 'ballast market export'
  # wrote. These tables hold EIOPA's figures, cut to this insurer's currencies and countries.
  eiopa: market
  symmetric-adjustment: 7.9%       # before the regime's corridor
  fx:                              # reporting currency per unit of each other currency
    USD: 0.8511
  # spreads.csv holds estimates backed out of EIOPA's long-term averages, not month-end prices.

volatility-adjustment:
  in-use-since: 2016-01-01         # or 'approved', with the date of the supervisor's approval
  ar5: 69%                         # only for eiopa-2020; if left out, classed from the groups
  # bra:                           # the adjustment to the undertaking's own portfolio, from 2027
  #   EUR:
  #     approved: 2025-11-01
  #     own-rcs: 30bp              # if left out, derived from the assets
  #     history:                   # the last four quarters at least, oldest first
  #       - {date: 2024-12-31, own-rcs: 24bp, reference-rcs: 41bp, applied: false}
  #       - {date: 2025-03-31, own-rcs: 22bp, reference-rcs: 38bp, applied: false}
  #       - {date: 2025-06-30, own-rcs: 25bp, reference-rcs: 44bp, applied: false}
  #       - {date: 2025-09-30, own-rcs: 21bp, reference-rcs: 36bp, applied: false}

# extrapolation:
#   phase-in-approved: 2025-11-01  # from 2027, with the supervisor's approval

balance-sheet:
  other-assets: 62100000           # all that is not in assets.csv
  other-liabilities: 82900000      # without provisions, deferred tax and subordinated debt

own-funds:
  share-capital: 103600000
  restricted-tier-1: 82900000      # the subordinated debt in each tier
  tier-2: 124300000
  tier-3: 20700000
  foreseeable-dividends: 15500000

tax:
  rate: 27.5%
  base-equity: 435000000           # net assets on the tax basis
  # max-asset: 0                   # the largest net deferred tax asset that can be recognised
  # future-profit-relief: 0        # the tax on future profits that can absorb the SCR's loss

operational:
  earned-premium-life: 517900000   # over the last twelve months, unit-linked included
  earned-premium-unit-linked: 129500000
  previous-earned-premium-life: 414300000
  previous-earned-premium-unit-linked: 113900000
  expenses-unit-linked: 3100000

# Tables are found by name, as .csv or .xlsx. For one that lies elsewhere or is laid out otherwise:
# tables:
#   cashflows: {file: model.xlsx, sheet: Flows, columns: {benefits: CLAIMS}, unit: 1000}

# Totals from your general ledger. Without them, a row that an export has lost goes unnoticed.
# control-totals: {assets: 0, rows: {assets: 0, cashflows: 0}}

# The result stays pro-forma until each simplification that it relies on has your justification.
# simplifications:
#   other-assets-uncharged:        # what the other assets are, and why leaving them uncharged is immaterial
#   static-with-profit:            # why rediscounting the with-profit cash flows is proportionate
#   static-unit-linked:            # why the charges' response to market shocks is immaterial
#   missing-life-scenarios:        # why these groups are not exposed to those risks
#   risk-margin-run-off:           # why the SCR runs off with the benefits and expenses

filing:
  submission-date: 2026-04-08
  sfcr-page: https://example.com/solvency
  templates: [templates.csv]       # what Ballast does not calculate. These figures are made up too
  not-reported:
    S.03.01: none
    S.10.01: none
    S.11.01: none
    S.23.03: below-threshold
    S.23.04: below-threshold
    S.36: no-mixed-activity-parent
