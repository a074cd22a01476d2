# Codes and labels are those of EIOPA's annotated templates, version 2.10.0.
# A column shows the first of its bases that the result has, or one column less another.
code: S.22.01
variant: S.22.01.01
title: Impact of long term guarantees measures and transitionals
rows:
  R0010: {label: Technical provisions, figure: technical-provisions}
  R0020: {label: Basic own funds, figure: own-funds.basic}
  R0030: {label: Excess of assets over liabilities, figure: excess-of-assets, indent: 1}
  R0040: {label: Restricted own funds due to ring-fencing and matching portfolio, figure: own-funds.ring-fenced, indent: 1}
  R0050: {label: Eligible own funds to meet Solvency Capital Requirement, figure: own-funds.eligible-scr}
  R0060: {label: Tier 1, figure: own-funds.eligible-scr.tier-1, indent: 1}
  R0070: {label: Tier 2, figure: own-funds.eligible-scr.tier-2, indent: 1}
  R0080: {label: Tier 3, figure: own-funds.eligible-scr.tier-3, indent: 1}
  R0090: {label: Solvency Capital Requirement, figure: scr}
  R0100: {label: Eligible own funds to meet Minimum Capital Requirement, figure: own-funds.eligible-mcr}
  R0110: {label: Minimum Capital Requirement, figure: mcr}
columns:
  C0010:
    label: Amount with Long Term Guarantee measures and transitionals
    bases: [with-va]
  C0012:
    label: Without phasing-in mechanism for extrapolation
    bases: [without-phase-in.with-va, with-va]
  C0014:
    label: Impact of phasing-in mechanism for extrapolation
    column: C0012
    less: C0010
  C0020:
    label: Without transitional on technical provisions
    bases: [without-phase-in.with-va, with-va]
  C0030:
    label: Impact of transitional on technical provisions
    column: C0020
    less: C0012
  C0040:
    label: Without transitional on interest rate
    bases: [without-phase-in.with-va, with-va]
  C0050:
    label: Impact of transitional on interest rate
    column: C0040
    less: C0020
  C0054:
    label: Impact of all transitionals
    column: C0040
    less: C0010
  C0060:
    label: Without volatility adjustment and without transitional measures
    bases: [without-phase-in.without-va, without-va]
  C0070:
    label: Impact of volatility adjustment set to zero
    column: C0060
    less: C0040
  C0080:
    label: Without matching adjustment and without all the others
    bases: [without-phase-in.without-va, without-va]
  C0090:
    label: Impact of matching adjustment set to zero
    column: C0080
    less: C0060
  C0100:
    label: Impact of all LTG measures and transitionals
    column: C0080
    less: C0010
notes:
  - An impact is the amount without a measure less the amount with it. A measure that is not used repeats the column before.
  - The formulas of C0014, C0030 and C0054 are inferred from EIOPA's labels, and are not confirmed.
