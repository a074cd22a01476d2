# The settings of the made-up case as-delivered, with the three additions that its data need.
undertaking: {name: Noordster Verzekeringen NV, lei: 9999000203EXAMPLE062, country: BE, currency: EUR, authorisation: composite}
date: 2025-12-31
market:
  eiopa: ../../eiopa/EIOPA_RFR_20251231.zip
  symmetric-adjustment: 7.9%
  fx: {USD: 0.8511}
volatility-adjustment: {in-use-since: 2016-01-01}
balance-sheet: {other-assets: 95000000, other-liabilities: 140000000}
own-funds: {share-capital: 150000000, foreseeable-dividends: 25000000}
tax: {rate: 25%, base-equity: 450000000}
operational:
  earned-premium-life: 160000000
  previous-earned-premium-life: 155000000
  earned-premium-unit-linked: 90000000
  previous-earned-premium-unit-linked: 85000000
  expenses-unit-linked: 3000000
  earned-premium-non-life: 385000000
  previous-earned-premium-non-life: 370000000
tables:
  assets: {file: close.xlsx, sheet: S.06.02}
  derivatives: {file: close.xlsx, sheet: S.08.01}
  liabilities: {file: close.xlsx, sheet: Groups}
  reinsurance: {file: close.xlsx, sheet: Reinsurance}
  subordinated-debt: {file: close.xlsx, sheet: SubDebt}
  cashflows:
    - file: close.xlsx
      sheet: Prophet
      time-unit: months
      columns: {group: PRODUCT, scenario: RUN, time: T, premiums: PREM_INC, benefits: [DEATH_OUTGO, SURR_OUTGO, MAT_OUTGO, ANN_OUTGO], discretionary: BONUS_OUTGO, expenses: [TOT_EXP, TOT_COMM]}
      values:                                     # added
        scenario: {MORT: mortality, LONG: longevity, LAPSE_DN: lapse-down, EXP: expense, CAT: catastrophe}
    - file: close.xlsx
      sheet: NL Cashflows
      columns: {group: LoB, time: Year, benefits: Claims}
      constants: {scenario: base, discretionary: 0}   # added
  given:                                          # added: Ballast does not calculate these two modules
    rows:
      - {figure: scr.non-life, value: 154000000, reason: "A made-up charge, of the size of the premium and reserve risk of the sheet NL Volumes"}
      - {figure: scr.health, value: 9000000, reason: "A made-up charge, of the size of the premium and reserve risk of the sheet NL Volumes"}
