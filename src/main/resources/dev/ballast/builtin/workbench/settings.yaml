# The form for case.yaml, by section. docs/case.md describes every key in full.
# A field's kind is amount unless it says otherwise. A quarterly field must be given again for each new quarter.
The undertaking:
  undertaking.name: {label: Name, kind: text, required: yes}
  undertaking.lei: {label: Legal entity identifier, kind: text, hint: The submission needs it.}
  undertaking.country: {label: Country of the head office, kind: text, required: yes, hint: "Two letters, such as BE."}
  undertaking.currency: {label: Reporting currency, kind: text, required: yes, hint: "Three letters, such as EUR."}
  undertaking.authorisation: {label: Authorisation, kind: choice, choices: [life, non-life, composite], hint: If not stated it follows from the lines of business.}
  regime: {label: Regime, kind: regime, hint: If not stated it is the law at the reference date.}
The market:
  market.eiopa: {label: EIOPA's set for this date, kind: set, required: yes, hint: Drop EIOPA's zip in under Data.}
  market.symmetric-adjustment: {label: Symmetric adjustment of the equity shock, kind: rate, required: yes, quarterly: yes, hint: As EIOPA publishes it each month.}
  market.fx: {label: Exchange rates, kind: pairs, quarterly: yes, hint: "One a line, such as USD: 0.8511, in the reporting currency. Or drop the ECB's file in under Data."}
  market.eiopa-previous: {label: EIOPA's set of the month before, kind: set, hint: "With that of December 2015, to estimate spreads."}
  market.eiopa-2015: {label: EIOPA's set of December 2015, kind: set}
  market.eiopa-portfolios: {label: EIOPA's latest set with reference portfolios, kind: set, hint: Only beside market tables from 2027.}
  market.stand-in-curves: {label: Curves that stand in, kind: pairs, hint: "One a line, for a currency without a curve, such as AED: USD."}
The volatility adjustment and other measures:
  volatility-adjustment.in-use-since: {label: VA in use since, kind: date}
  volatility-adjustment.approved: {label: VA approved on, kind: date}
  volatility-adjustment.ar5: {label: Application ratio 5, kind: rate, quarterly: yes, hint: Only for EIOPA's proposal of 2020.}
  volatility-adjustment.joint-cssr: {label: One CSSR for the euro and a pegged currency, kind: yes-or-no}
  extrapolation.phase-in-approved: {label: Phase-in of the extrapolation approved on, kind: date}
  measures.transitional-approved: {label: Transitional measure approved on, kind: date}
  measures.matching-adjustment-approved: {label: Matching adjustment approved on, kind: date}
The balance sheet and tax:
  balance-sheet.other-assets: {label: Other assets, required: yes, quarterly: yes, hint: All that is in no table.}
  balance-sheet.other-liabilities: {label: Other liabilities, required: yes, quarterly: yes, hint: "Without provisions, deferred tax, derivatives and subordinated debt."}
  tax.rate: {label: Tax rate, kind: rate, required: yes}
  tax.base-equity: {label: Net assets on the tax basis, required: yes, quarterly: yes}
  tax.max-asset: {label: Largest net deferred tax asset, quarterly: yes}
  tax.future-profit-relief: {label: Tax on future profits that can absorb a loss, quarterly: yes}
Own funds:
  own-funds.share-capital: {label: Share capital}
  own-funds.share-premium: {label: Share premium}
  own-funds.surplus-funds: {label: Surplus funds, quarterly: yes}
  own-funds.foreseeable-dividends: {label: Foreseeable dividends, quarterly: yes}
  own-funds.own-shares: {label: Own shares, quarterly: yes}
  own-funds.restricted-tier-1: {label: Subordinated debt in restricted tier 1, quarterly: yes, hint: Leave the three tiers empty if a table lists the debt.}
  own-funds.tier-2: {label: Subordinated debt in tier 2, quarterly: yes}
  own-funds.tier-3: {label: Subordinated debt in tier 3, quarterly: yes}
  own-funds.ancillary-tier-2: {label: Ancillary own funds in tier 2, quarterly: yes}
  own-funds.ancillary-tier-3: {label: Ancillary own funds in tier 3, quarterly: yes}
  own-funds.ancillary-approved: {label: Ancillary own funds approved on, kind: date}
  own-funds.participations-permitted: {label: Not deducting a consolidated bank permitted on, kind: date}
Premiums and expenses for operational risk:
  operational.earned-premium-life: {label: "Life premiums earned, last twelve months", quarterly: yes, hint: "Gross, with unit-linked business."}
  operational.previous-earned-premium-life: {label: "Life premiums earned, the twelve months before", quarterly: yes}
  operational.earned-premium-unit-linked: {label: "Unit-linked premiums earned, last twelve months", quarterly: yes}
  operational.previous-earned-premium-unit-linked: {label: "Unit-linked premiums earned, the twelve months before", quarterly: yes}
  operational.earned-premium-non-life: {label: "Non-life premiums earned, last twelve months", quarterly: yes}
  operational.previous-earned-premium-non-life: {label: "Non-life premiums earned, the twelve months before", quarterly: yes}
  operational.expenses-unit-linked: {label: Yearly expenses of unit-linked business, quarterly: yes}
Capital requirements:
  capital.add-on: {label: Capital add-on, quarterly: yes}
  capital.add-on-non-life: {label: Part of the add-on for non-life business, quarterly: yes}
  capital.accident-sickness-share: {label: Share of accident and sickness premiums, kind: rate, quarterly: yes, hint: For a composite.}
  capital.october-euro-rate: {label: Reporting currency per euro last October, quarterly: yes, hint: Only if you do not report in euros.}
  capital.projected-risk-margin: {label: Project each risk in the risk margin, kind: yes-or-no}
  capital.pegged-currency-shock: {label: Lower shock for currencies pegged to the euro, kind: yes-or-no}
  capital.joint-interest-shock: {label: Shock the rates of the euro and the krone together, kind: yes-or-no}
  capital.reinsurer: {label: Writes only reinsurance, kind: yes-or-no}
  capital.captive-reinsurer: {label: Is a captive reinsurer, kind: yes-or-no}
  capital.own-parameters-approved: {label: Own parameters approved on, kind: date}
  capital.long-term-equity-policy: {label: Policy on long-term equity adopted on, kind: date}
Control totals from your other records:
  control-totals.assets: {label: Market value of the assets, quarterly: yes, hint: "Without control totals, a row that an export has lost goes unnoticed."}
  control-totals.provisions: {label: Best estimate with the VA, quarterly: yes}
  control-totals.rows.assets: {label: Rows of assets, quarterly: yes}
  control-totals.rows.cashflows: {label: Rows of cash flows, quarterly: yes}
Filing:
  filing.set: {label: Set of templates, kind: choice, choices: [quarterly, annual, public], hint: "If not stated it is annual at the year-end, and else quarterly."}
  filing.submission-date: {label: Date of the submission, kind: date}
  filing.resubmission: {label: This is a resubmission, kind: yes-or-no}
  filing.ecb: {label: With the ECB's add-ons, kind: yes-or-no}
  filing.year-end: {label: Financial year-end, kind: text, hint: "Month and day. If not stated it is 12-31."}
  filing.language: {label: Language of reporting, kind: text, hint: "Two letters, such as en."}
  filing.accounting-standard: {label: Accounting standard, kind: choice, choices: [local-gaap, ifrs]}
  filing.sfcr-page: {label: Web page with your public report, kind: text}
  filing.not-reported: {label: Templates that you do not report, kind: pairs, hint: "One a line, such as S.03.01: none. You can also answer under Filing."}
  filing.cells: {label: Cells that you state yourself, kind: pairs, quarterly: yes, hint: "One a line, such as S.23.01 R0770 C0060: 12000000."}
