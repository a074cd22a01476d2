# Directive 2009/138/EC as amended by Directive (EU) 2025/2, and Delegated Regulation
# (EU) 2015/35 as amended by Delegated Regulation (EU) 2026/269. The amended articles
# of the Regulation were not read themselves: a value marked secondary comes from independent
# implementations of them.
id: sii-2027
title: Solvency II as amended from 30 January 2027
extends: sii-2016
in-force:
  from: 2027-01-30

rules:
  extrapolation: sii-2027/extrapolation.drl
  risk-correction: sii-2027/risk-correction.drl
  scaling: sii-2027/scaling.drl
  risk-corrected-spread: sii-2027/risk-corrected-spread.drl
  application-ratio: sii-2027/application-ratio.drl
  bra: sii-2027/bra.drl
  country-part: sii-2027/country-part.drl
  risk-margin: sii-2027/risk-margin.drl
  rate-shocks: sii-2027/rate-shocks.drl
  long-term-equity: sii-2027/long-term-equity.drl
  adverse-development: sii-2027/adverse-development.drl
  approval: sii-2027/approval.drl

parameters:
  # Extrapolation
  extrapolation.smoothing-point:
    about: The first smoothing point, in years
    value:
      {EUR: 20, DKK: 20, CHF: 10, CZK: 15, HUF: 15, ISK: 9, NOK: 10, PLN: 10, RON: 10, SEK: 10, AUD: 30,
       CAD: 30, CNY: 10, COP: 10, GBP: 50, HKD: 15, JPY: 30, TWD: 10, USD: 30}
    source: Directive 2009/138/EC Art 77a(3) for the euro; EIOPA BoS-26/198, table 2, pending the 2026 liquidity assessment
    mark: provisional
  extrapolation.previous-tenor:
    about: The last liquid tenor before it. The forward rate between the two is the whole LLFR
    value:
      {EUR: 15, DKK: 15, CHF: 7, CZK: 10, HUF: 14, ISK: 5, NOK: 5, PLN: 9, RON: 8, SEK: 5, AUD: 25,
       CAD: 10, CNY: 5, COP: 9, GBP: 40, HKD: 10, JPY: 20, TWD: 9, USD: 25}
    source: EIOPA BoS-26/198, table 2, pending the 2026 liquidity assessment
    mark: provisional
  extrapolation.alpha:
    about: The speed of convergence to the UFR
    value: 11%
    source: Delegated Regulation 2015/35 Art 46; recital 11 of Regulation 2026/269
    mark: text
  extrapolation.sek.alpha:
    about: The speed for the Swedish krona
    value: 40%
    source: Delegated Regulation 2015/35 Art 46; recital 11 of Regulation 2026/269
    mark: text
  extrapolation.phase-in.alpha:
    about: The speed during the phase-in, by year
    value: {2027: 20%, 2028: 18.2%, 2029: 16.4%, 2030: 14.6%, 2031: 12.8%, 2032: 11%}
    source: Directive 2009/138/EC Art 77a(2); Delegated Regulation 2015/35 Art 46a
    mark: secondary
  extrapolation.phase-in.sek.alpha:
    about: The same for the Swedish krona
    value: {2027: 70%, 2028: 64%, 2029: 58%, 2030: 52%, 2031: 46%, 2032: 40%}
    source: Directive 2009/138/EC Art 77a(2); Delegated Regulation 2015/35 Art 46a
    mark: secondary

  # The VA
  risk-correction.third-band-start:
    about: The multiple of the long-term average spread at which the third band starts
    value: 2
    source: Delegated Regulation 2015/35 Art 51(2) and (3)
    mark: secondary
  risk-correction.eea-government.first-band:
    about: An EEA government's correction, as a share of the spread up to its long-term average
    value: 30%
    source: Delegated Regulation 2015/35 Art 51(2); EIOPA BoS-26/198, G.6.2
    mark: text
  risk-correction.eea-government.second-band:
    about: The share in the second band
    value: 20%
    source: Delegated Regulation 2015/35 Art 51(2); EIOPA BoS-26/198, G.6.2
    mark: text
  risk-correction.eea-government.third-band:
    about: The share in the third band
    value: 15%
    source: Delegated Regulation 2015/35 Art 51(2); EIOPA BoS-26/198, G.6.2
    mark: text
  risk-correction.eea-government.cap:
    about: The cap, as a share of the long-term average
    value: 65%
    source: Delegated Regulation 2015/35 Art 51(2); EIOPA BoS-26/198, G.6.2
    mark: text
  risk-correction.other.first-band:
    about: Any other bond's correction, as a share of the spread up to its long-term average
    value: 50%
    source: Delegated Regulation 2015/35 Art 51(3); recital 12 of Regulation 2026/269
    mark: text
  risk-correction.other.second-band:
    about: The share in the second band
    value: 40%
    source: Delegated Regulation 2015/35 Art 51(3)
    mark: secondary
  risk-correction.other.third-band:
    about: The share in the third band
    value: 30%
    source: Delegated Regulation 2015/35 Art 51(3)
    mark: secondary
  risk-correction.other.cap:
    about: The cap, as a share of the long-term average
    value: 125%
    source: Delegated Regulation 2015/35 Art 51(3)
    mark: secondary
  va.general-application-ratio:
    value: 85%
    source: Directive 2009/138/EC Art 77d(3)
    mark: text
  cssr.notional-va-step:
    about: The step to which the notional VA is rounded
    value: 1bp
    source: EIOPA's extrapolation and VA workbook of 19 May 2026
    mark: secondary
  cssr.shift-at-zero:
    about: The shift that stands in where the notional VA rounds to zero
    value: 1bp
    source: No source gives a rule
    mark: reading
  cssr.pegged-currencies:
    about: The currencies of Member States that are pegged to the euro
    value: [DKK]
    source: Directive 2009/138/EC Art 77d(3); Delegated Regulation 2015/35 Arts 48 and 51b. Only the krone is both pegged and on the adjusted euro curve
    mark: reading
  cssr.reuse-months:
    about: A ratio that is younger than this may be kept
    value: 12
    source: Delegated Regulation 2015/35 Art 51a(4)
    mark: secondary
  bra.entry-quarters:
    about: The quarters in which the own spread must have been below the reference
    value: 4
    source: Directive 2009/138/EC Art 77d(1c)(a)
    mark: text
  bra.cap:
    about: The greatest factor
    value: 105%
    source: Directive 2009/138/EC Art 77d(1c)
    mark: text
  country-part.omega-start:
    about: The country spread times the debt share at which the macro VA starts
    value: 60bp
    source: Directive 2009/138/EC Art 77d(4)
    mark: text
  country-part.omega-width:
    about: How much higher it must be for the macro VA to apply in full
    value: 30bp
    source: Directive 2009/138/EC Art 77d(4)
    mark: text
  country-part.currency-multiple:
    value: 1.3
    source: Directive 2009/138/EC Art 77d(4)
    mark: text
  country-part.no-government-curve:
    value: [EE, LU, LV]
    source: EIOPA BoS-26/198, 9.4.5
    mark: text
  va.source:
    value: calculated
    source: Directive 2009/138/EC Art 77e(1)(c), by which EIOPA publishes the risk-corrected spread and no VA
    mark: text
  va.rounding-step:
    value: 1bp
    source: EIOPA BoS-26/198, 9.3.6 and 10.1.3
    mark: secondary

  # Risk margin
  risk-margin.cost-of-capital:
    value: 4.75%
    source: Directive 2009/138/EC Art 77(5) and (6); Delegated Regulation 2015/35 Art 39
    mark: text
  risk-margin.lambda:
    about: The weight of each year against the one before
    value: 0.96
    source: Delegated Regulation 2015/35 Art 37
    mark: secondary
  risk-margin.lambda-floor:
    about: The least weight of any year
    value: 50%
    source: Delegated Regulation 2015/35 Art 37; recital 9 of Regulation 2026/269
    mark: text

  # Market risk
  correlation.interest-down.spread:
    value: 0.25
    source: Delegated Regulation 2015/35 Art 164; recital 20 of Regulation 2026/269
    mark: text
  rate-shock.up.relative:
    value:
      {1: 61%, 2: 53%, 3: 49%, 4: 46%, 5: 45%, 6: 41%, 7: 37%, 8: 34%, 9: 32%, 10: 30%, 11: 30%,
       12: 30%, 13: 30%, 14: 29%, 15: 28%, 16: 28%, 17: 27%, 18: 26%, 19: 26%, 20: 25%, 21: 25%,
       22: 24%, 23: 24%, 24: 23%, 25: 22%, 26: 22%, 27: 21%, 28: 21%, 29: 20%, 30: 20%, 31: 20%,
       32: 20%, 33: 20%, 34: 20%, 35: 20%, 36: 20%, 37: 21%, 38: 21%, 39: 21%, 40: 21%, 41: 21%,
       42: 21%, 43: 21%, 44: 21%, 45: 21%, 46: 21%, 47: 21%, 48: 21%, 49: 21%, 50: 21%, 90: 20%}
    source: Delegated Regulation 2015/35 Art 166
    mark: secondary
  rate-shock.up.absolute:
    about: The absolute rise, by maturity
    value:
      {1: 2.14%, 2: 1.86%, 3: 1.72%, 4: 1.61%, 5: 1.58%, 6: 1.44%, 7: 1.30%, 8: 1.19%, 9: 1.12%,
       10: 1.05%, 11: 1.05%, 12: 1.05%, 13: 1.05%, 14: 1.02%, 15: 0.98%, 16: 0.98%, 17: 0.95%,
       18: 0.91%, 19: 0.91%, 20: 0.88%, 21: 0.87%, 22: 0.85%, 23: 0.82%, 24: 0.80%, 25: 0.78%,
       26: 0.76%, 27: 0.74%, 28: 0.72%, 29: 0.70%, 30: 0.69%, 31: 0.70%, 32: 0.71%, 33: 0.71%,
       34: 0.71%, 35: 0.71%, 36: 0.72%, 37: 0.72%, 38: 0.72%, 39: 0.73%, 40: 0.73%, 41: 0.74%,
       42: 0.74%, 43: 0.75%, 44: 0.75%, 45: 0.75%, 46: 0.75%, 47: 0.75%, 48: 0.74%, 49: 0.74%,
       50: 0.73%, 60: 0}
    source: Delegated Regulation 2015/35 Art 166
    mark: secondary
  rate-shock.down.relative:
    value:
      {1: 58%, 2: 51%, 3: 44%, 4: 40%, 5: 40%, 6: 38%, 7: 37%, 8: 38%, 9: 39%, 10: 40%, 11: 41%,
       12: 42%, 13: 43%, 14: 44%, 15: 45%, 16: 47%, 17: 48%, 18: 49%, 19: 49%, 20: 50%, 21: 49%,
       22: 50%, 23: 51%, 24: 51%, 25: 52%, 26: 52%, 27: 53%, 28: 53%, 29: 53%, 30: 53%, 31: 53%,
       32: 53%, 33: 54%, 34: 54%, 35: 54%, 36: 54%, 37: 55%, 38: 55%, 39: 56%, 40: 57%, 41: 57%,
       42: 58%, 43: 59%, 44: 61%, 45: 62%, 46: 62%, 47: 63%, 48: 64%, 49: 64%, 50: 65%, 90: 20%}
    source: Delegated Regulation 2015/35 Art 167
    mark: secondary
  rate-shock.down.absolute:
    about: The absolute fall, by maturity
    value:
      {1: 1.16%, 2: 0.99%, 3: 0.83%, 4: 0.74%, 5: 0.71%, 6: 0.67%, 7: 0.63%, 8: 0.62%, 9: 0.61%,
       10: 0.61%, 11: 0.60%, 12: 0.60%, 13: 0.59%, 14: 0.58%, 15: 0.57%, 16: 0.56%, 17: 0.55%,
       18: 0.54%, 19: 0.52%, 20: 0.50%, 21: 0.49%, 22: 0.49%, 23: 0.48%, 24: 0.48%, 25: 0.47%,
       26: 0.46%, 27: 0.45%, 28: 0.44%, 29: 0.42%, 30: 0.41%, 31: 0.40%, 32: 0.39%, 33: 0.37%,
       34: 0.36%, 35: 0.35%, 36: 0.34%, 37: 0.33%, 38: 0.32%, 39: 0.31%, 40: 0.30%, 41: 0.29%,
       42: 0.28%, 43: 0.27%, 44: 0.26%, 45: 0.25%, 46: 0.23%, 47: 0.22%, 48: 0.21%, 49: 0.19%,
       50: 0.18%, 60: 0}
    source: Delegated Regulation 2015/35 Art 167
    mark: secondary
  rate-shock.down.floor:
    about: The least rate after the fall, by maturity
    value: {7: -1.25%, 20: -0.893%}
    source: Delegated Regulation 2015/35 Art 167
    mark: secondary
  rate-shock.ufr-shift:
    about: How far the UFR moves with each shock
    value: 15bp
    source: Delegated Regulation 2015/35 Arts 166(2a) and 167(2a)
    mark: secondary
  interest-risk.joint-shock:
    value: yes
    source: Recital 21 of Regulation 2026/269
    mark: text
  symmetric-adjustment.corridor:
    value: 13%
    source: Directive 2009/138/EC Art 106(3)
    mark: text
  equity.long-term.available:
    value: yes
    source: Directive 2009/138/EC Art 105a
    mark: text
  equity.long-term.shock:
    value: 22%
    source: Directive 2009/138/EC Art 105a
    mark: text
  long-term-equity.countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, NO,
            PL, PT, RO, SE, SI, SK, AU, CA, CH, CL, CO, CR, GB, IL, JP, KR, MX, NZ, TR, US]
    source: Directive 2009/138/EC Art 105a(1); the OECD's members are recalled
    mark: recalled
  long-term-equity.least-duration:
    about: The Macaulay duration above which a life group is long, in years
    value: 9.5
    source: Delegated Regulation 2015/35 Art 171b
    mark: secondary
  long-term-equity.low-risk:
    about: The share of its best estimate below which a group's mortality and lapse risks leave it illiquid
    value: 5%
    source: Delegated Regulation 2015/35 Art 171b
    mark: secondary
  spread.securitisation.senior:
    value: {0: 2.7%, 1: 3.3%, 2: 4.4%, 3: 7.5%, 4: 14.3%, 5: 23.5%, 6: 100%}
    source: Delegated Regulation 2015/35 Art 178
    mark: secondary
  spread.securitisation.other:
    value: {0: 7.4%, 1: 9.0%, 2: 12.0%, 3: 18.8%, 4: 38.9%, 5: 63.8%, 6: 100%}
    source: Delegated Regulation 2015/35 Art 178
    mark: secondary
  spread.sts.senior.base:
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 3.5%, 6.0%, 8.5%, 11.0%]
      1: [0, 4.5%, 7.5%, 10.0%, 12.5%]
      2: [0, 7.0%, 10.5%, 13.0%, 15.5%]
      3: [0, 12.5%, 20.0%, 25.0%, 30.0%]
      4: [0, 22.5%, 35.0%, 44.0%, 46.5%]
      5: [0, 37.5%, 58.5%, 61.0%, 63.5%]
      6: [0, 37.5%, 58.5%, 61.0%, 63.5%]
    source: Delegated Regulation 2015/35 Art 178(3)
    mark: secondary
  spread.sts.senior.slope:
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0.7%, 0.5%, 0.5%, 0.5%, 0.5%]
      1: [0.9%, 0.6%, 0.5%, 0.5%, 0.5%]
      2: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]
      3: [2.5%, 1.5%, 1.0%, 1.0%, 0.5%]
      4: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]
      5: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]
      6: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]
    source: Delegated Regulation 2015/35 Art 178(3)
    mark: secondary
  spread.sts.senior.unrated:
    value:
      columns: [0, 5, 10, 15, 20]
      base: [0, 23.0%, 35.5%, 44.5%, 47.0%]
      slope: [4.6%, 2.5%, 1.8%, 0.5%, 0.5%]
    source: Delegated Regulation 2015/35 Art 178(5)
    mark: secondary
  spread.sts.other.base:
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 9.8%, 15.3%, 20.8%, 26.3%]
      1: [0, 12.8%, 19.8%, 25.3%, 30.8%]
      2: [0, 20.2%, 30.2%, 37.2%, 44.2%]
      3: [0, 35.3%, 56.3%, 70.8%, 85.3%]
      4: [0, 63.5%, 100%, 100%, 100%]
      5: [0, 100%, 100%, 100%, 100%]
      6: [0, 100%, 100%, 100%, 100%]
    source: Delegated Regulation 2015/35 Art 178(4)
    mark: secondary
  spread.sts.other.slope:
    value:
      columns: [0, 5, 10, 15, 20]
      0: [2.0%, 1.1%, 1.1%, 1.1%, 1.1%]
      1: [2.6%, 1.4%, 1.1%, 1.1%, 1.1%]
      2: [4.0%, 2.0%, 1.4%, 1.4%, 1.4%]
      3: [7.1%, 4.2%, 2.9%, 2.9%, 1.5%]
      4: [12.7%, 7.3%, 0, 0, 0]
      5: [21.3%, 0, 0, 0, 0]
      6: [21.3%, 0, 0, 0, 0]
    source: Delegated Regulation 2015/35 Art 178(4)
    mark: secondary
  spread.sts.other.unrated:
    value: 21.3%
    source: Delegated Regulation 2015/35 Art 178(4) and (6); that it is still that of step 5 is recalled
    mark: recalled
  securitisation.sts.needs-two-ratings:
    value: no
    source: Delegated Regulation 2015/35 Art 6, as amended by Regulation 2026/269
    mark: text

  # Default risk and the MCR
  default.mortgage.least-loss:
    value: 5%
    source: Delegated Regulation 2015/35 Art 192(4); recital 35 of Regulation 2026/269
    mark: text
  default.defaulted-loans.apart:
    value: yes
    source: Delegated Regulation 2015/35 Arts 192(4a) and 202; recital 36 of Regulation 2026/269
    mark: secondary
  mcr.non-life:
    value:
      columns: [provisions, premiums]
      medical-expense: [5.4%, 4.7%]
      income-protection: [13.1%, 8.0%]
      workers-compensation: [10.3%, 9.0%]
      motor-liability: [8.5%, 9.4%]
      other-motor: [7.5%, 7.5%]
      marine-aviation-transport: [10.3%, 14.0%]
      fire-property: [9.4%, 7.5%]
      general-liability: [10.3%, 13.1%]
      credit-suretyship: [16.0%, 17.7%]
      legal-expenses: [5.2%, 7.8%]
      assistance: [20.3%, 6.0%]
      miscellaneous: [18.6%, 12.2%]
      non-proportional-casualty: [18.6%, 15.9%]
      non-proportional-marine: [18.6%, 15.9%]
      non-proportional-property: [18.6%, 15.9%]
      non-proportional-health: [15.9%, 15.9%]
    source: Delegated Regulation 2015/35 Art 250 and Annex XIX
    mark: secondary

  # Own funds and measures
  participations.exemption-needs-permission:
    value: yes
    source: Delegated Regulation 2015/35 Art 68(3), as amended by Regulation 2026/269
    mark: text
  measures.matching-notional-scr:
    value: no
    source: Recital 16 of Regulation 2026/269
    mark: text

  # Findings and reporting
  approval.excused-if-used-before:
    about: A VA in use before this day needs no approval
    value: 2026-01-29
    source: Directive 2009/138/EC Art 77d(1a)
    mark: text
  reporting.taxonomy:
    value: 2.10.0
    source: EIOPA's taxonomy for reference dates from the first quarter of 2027
    mark: text

  # Premium and reserve risk
  premium-reserve.undiversified-lines:
    value:
      [credit-suretyship, non-proportional-casualty, non-proportional-marine, non-proportional-health]
    source: Delegated Regulation 2015/35 Annex III(5), as amended by 2026/269, from another implementation
    mark: secondary
  premium-reserve.reduction-needs-cover:
    value: yes
    source: Delegated Regulation 2015/35 Art 117(3), as amended by 2026/269, from another implementation
    mark: secondary
  adverse-development.multiplier:
    about: The number of standard deviations in the stress that the cover is measured in
    value: 3
    source: Delegated Regulation 2015/35 Arts 117(4) and 148(4), as amended by 2026/269, from another implementation
    mark: secondary
  adverse-development.highest-attachment:
    about: How many standard deviations above the reserves the cover may attach
    value: 1
    source: Delegated Regulation 2015/35 Arts 117(4)(f) and 148(4)(f), as amended by 2026/269, from another implementation
    mark: secondary

  # Catastrophes
  natural.country-factors:
    value:
      {windstorm-AT: 0.06%, windstorm-BE: 0.16%, windstorm-CH: 0.09%, windstorm-CZ: 0.04%, windstorm-DE: 0.07%,
       windstorm-DK: 0.25%, windstorm-ES: 0.01%, windstorm-FI: 0.04%, windstorm-FR: 0.12%, windstorm-GB: 0.17%,
       windstorm-GP: 6%, windstorm-HU: 0.02%, windstorm-IE: 0.22%, windstorm-IS: 0.06%, windstorm-LU: 0.12%,
       windstorm-MF: 10%, windstorm-MQ: 5%, windstorm-NL: 0.18%, windstorm-NO: 0.08%, windstorm-PL: 0.03%,
       windstorm-RE: 2.5%, windstorm-SE: 0.085%, windstorm-SI: 0.04%, earthquake-AT: 0.1%, earthquake-BE: 0.02%,
       earthquake-BG: 1.6%, earthquake-CH: 0.25%, earthquake-CY: 2.12%, earthquake-CZ: 0.1%, earthquake-DE: 0.1%,
       earthquake-FR: 0.06%, earthquake-GP: 4.09%, earthquake-GR: 1.75%, earthquake-HR: 1.6%, earthquake-HU: 0.2%,
       earthquake-IT: 0.77%, earthquake-MF: 5%, earthquake-MQ: 4.71%, earthquake-MT: 1%, earthquake-PT: 1.2%,
       earthquake-RO: 1%, earthquake-SI: 1%, earthquake-SK: 0.16%, flood-AT: 0.13%, flood-BE: 0.12%, flood-BG: 0.15%,
       flood-CH: 0.3%, flood-CZ: 0.25%, flood-DE: 0.2%, flood-DK: 0.04%, flood-FI: 0.04%, flood-FR: 0.12%,
       flood-GB: 0.12%, flood-HU: 0.25%, flood-IE: 0.17%, flood-IT: 0.15%, flood-LU: 0.13%, flood-NL: 0.035%,
       flood-NO: 0.05%, flood-PL: 0.16%, flood-RO: 0.13%, flood-SE: 0.045%, flood-SI: 0.3%, flood-SK: 0.35%,
       hail-AT: 0.08%, hail-BE: 0.035%, hail-CH: 0.06%, hail-CZ: 0.045%, hail-DE: 0.03%, hail-ES: 0.01%,
       hail-FR: 0.02%, hail-IT: 0.05%, hail-LU: 0.1%, hail-NL: 0.03%, hail-PL: 0.02%, hail-SI: 0.08%,
       subsidence-BE: 0.02%, subsidence-FR: 0.06%}
    source: Delegated Regulation 2015/35 Annexes V to VIIIa, as amended by 2026/269, from another implementation
    mark: secondary
  natural.country-correlations:
    value:
      {windstorm-AT-BE: 0.25, windstorm-AT-CH: 0.5, windstorm-AT-CZ: 0.25, windstorm-AT-DE: 0.25,
       windstorm-AT-FR: 0.25, windstorm-AT-HU: 0.5, windstorm-AT-LU: 0.25, windstorm-AT-NL: 0.25,
       windstorm-AT-SI: 0.5, windstorm-BE-CH: 0.25, windstorm-BE-CZ: 0.25, windstorm-BE-DE: 0.5,
       windstorm-BE-DK: 0.25, windstorm-BE-FR: 0.5, windstorm-BE-GB: 0.5, windstorm-BE-IE: 0.25,
       windstorm-BE-LU: 0.75, windstorm-BE-NL: 0.75, windstorm-BE-PL: 0.25, windstorm-CH-CZ: 0.25,
       windstorm-CH-DE: 0.25, windstorm-CH-ES: 0.25, windstorm-CH-FR: 0.5, windstorm-CH-HU: 0.25,
       windstorm-CH-LU: 0.25, windstorm-CH-NL: 0.25, windstorm-CH-SI: 0.25, windstorm-CZ-DE: 0.25,
       windstorm-CZ-FR: 0.25, windstorm-CZ-HU: 0.25, windstorm-CZ-LU: 0.25, windstorm-CZ-NL: 0.25,
       windstorm-CZ-PL: 0.25, windstorm-CZ-SI: 0.25, windstorm-DE-DK: 0.5, windstorm-DE-FR: 0.5,
       windstorm-DE-GB: 0.25, windstorm-DE-IE: 0.25, windstorm-DE-LU: 0.5, windstorm-DE-NL: 0.5,
       windstorm-DE-NO: 0.25, windstorm-DE-PL: 0.5, windstorm-DK-FR: 0.25, windstorm-DK-GB: 0.25,
       windstorm-DK-LU: 0.25, windstorm-DK-NL: 0.5, windstorm-DK-NO: 0.5, windstorm-DK-PL: 0.25, windstorm-DK-SE: 0.5,
       windstorm-ES-FR: 0.25, windstorm-FI-NO: 0.25, windstorm-FI-SE: 0.25, windstorm-FR-GB: 0.25,
       windstorm-FR-LU: 0.5, windstorm-FR-NL: 0.5, windstorm-GB-IE: 0.5, windstorm-GB-LU: 0.25, windstorm-GB-NL: 0.5,
       windstorm-GB-NO: 0.25, windstorm-GP-MF: 1, windstorm-GP-MQ: 1, windstorm-HU-SI: 0.5, windstorm-IE-LU: 0.25,
       windstorm-IE-NL: 0.25, windstorm-LU-NL: 0.5, windstorm-LU-NO: 0.25, windstorm-LU-PL: 0.25, windstorm-MF-MQ: 1,
       windstorm-NL-NO: 0.25, windstorm-NL-PL: 0.25, windstorm-NO-SE: 0.5, earthquake-AT-SK: 0.25,
       earthquake-BE-DE: 0.25, earthquake-BG-GR: 0.25, earthquake-CH-DE: 0.25, earthquake-CH-FR: 0.25,
       earthquake-GP-MF: 0.75, earthquake-GP-MQ: 0.75, earthquake-HR-SI: 0.25, earthquake-IT-SI: 0.25,
       earthquake-MF-MQ: 0.75, flood-AT-BG: 0.25, flood-AT-CH: 0.25, flood-AT-CZ: 0.5, flood-AT-DE: 0.75,
       flood-AT-HU: 0.5, flood-AT-PL: 0.25, flood-AT-RO: 0.25, flood-AT-SK: 0.5, flood-BE-DE: 0.25, flood-BE-FR: 0.25,
       flood-BG-HU: 0.25, flood-BG-RO: 0.5, flood-CH-DE: 0.25, flood-CH-FR: 0.25, flood-CH-IT: 0.25, flood-CZ-DE: 0.5,
       flood-CZ-HU: 0.25, flood-CZ-PL: 0.75, flood-CZ-RO: 0.25, flood-CZ-SK: 0.75, flood-DE-FR: 0.25,
       flood-DE-HU: 0.25, flood-DE-PL: 0.75, flood-DE-RO: 0.25, flood-DE-SK: 0.25, flood-HU-PL: 0.25,
       flood-HU-RO: 0.5, flood-HU-SK: 0.25, flood-IT-SI: 0.25, flood-PL-RO: 0.25, flood-PL-SK: 0.25,
       flood-RO-SK: 0.25, flood-SI-SK: 0.25, flood-BE-LU: 0.25, flood-BE-NL: 0.25, flood-DE-LU: 0.25,
       flood-DE-NL: 0.25, flood-FR-LU: 0.25, flood-GB-IE: 0.25, hail-BE-LU: 0.25, hail-BE-NL: 0.25, hail-LU-NL: 0.25}
    source: Delegated Regulation 2015/35 Annexes V to VIIIa, as amended by 2026/269, from another implementation
    mark: secondary
  natural.zones:
    value:
      [zones/windstorm-AT.csv, zones/windstorm-BE.csv, zones/windstorm-CH.csv, zones/windstorm-CZ.csv,
       zones/windstorm-DE.csv, zones/windstorm-DK.csv, zones/windstorm-ES.csv, zones/windstorm-FI.csv,
       zones/windstorm-FR.csv, zones/windstorm-GB.csv, zones/windstorm-GP.csv, zones/windstorm-HU.csv,
       zones/windstorm-IE.csv, zones/windstorm-IS.csv, zones/windstorm-LU.csv, zones/windstorm-MF.csv,
       zones/windstorm-MQ.csv, zones/windstorm-NL.csv, zones/windstorm-NO.csv, zones/windstorm-PL.csv,
       zones/windstorm-RE.csv, zones/windstorm-SE.csv, zones/windstorm-SI.csv, zones/earthquake-AT.csv,
       zones/earthquake-BE.csv, zones/earthquake-BG.csv, zones/earthquake-CH.csv, zones/earthquake-CY.csv,
       zones/earthquake-CZ.csv, zones/earthquake-DE.csv, zones/earthquake-FR.csv, zones/earthquake-GP.csv,
       zones/earthquake-GR.csv, zones/earthquake-HR.csv, zones/earthquake-HU.csv, zones/earthquake-IT.csv,
       zones/earthquake-MF.csv, zones/earthquake-MQ.csv, zones/earthquake-MT.csv, zones/earthquake-PT.csv,
       zones/2027/earthquake-RO.csv, zones/earthquake-SI.csv, zones/earthquake-SK.csv, zones/flood-AT.csv,
       zones/flood-BE.csv, zones/flood-BG.csv, zones/flood-CH.csv, zones/flood-CZ.csv, zones/flood-DE.csv,
       zones/2027/flood-DK.csv, zones/2027/flood-FI.csv, zones/flood-FR.csv, zones/flood-GB.csv, zones/flood-HU.csv,
       zones/2027/flood-IE.csv, zones/flood-IT.csv, zones/2027/flood-LU.csv, zones/2027/flood-NL.csv,
       zones/2027/flood-NO.csv, zones/flood-PL.csv, zones/2027/flood-RO.csv, zones/2027/flood-SE.csv,
       zones/flood-SI.csv, zones/flood-SK.csv, zones/hail-AT.csv, zones/hail-BE.csv, zones/hail-CH.csv,
       zones/hail-CZ.csv, zones/hail-DE.csv, zones/hail-ES.csv, zones/hail-FR.csv, zones/hail-IT.csv,
       zones/hail-LU.csv, zones/hail-NL.csv, zones/2027/hail-PL.csv, zones/hail-SI.csv, zones/2027/subsidence-BE.csv,
       zones/subsidence-FR.csv]
    source: The new weights are from another implementation, and ten of their tables lack correlations. The other tables are those of 2019, though 2026/269 amends Annexes XXII to XXVI
    mark: assumed
  natural.unconfirmed-zones:
    value: [earthquake-SK]
    source: A comparison of another implementation with the Official Journal
    mark: reading
  natural.motor-weights:
    value: {flood: 1.5, hail: 10}
    source: Delegated Regulation (EU) 2026/269, points 31 and 32
    mark: text
  motor.floor:
    value: 8100000
    source: A guess. Recital 34 of 2026/269 raises euro amounts by about 35%, but this one may be unchanged
    mark: unknown
  motor.multiplier:
    value: 67500
    source: A guess. Recital 34 of 2026/269 raises euro amounts by about 35%, but this one may be unchanged
    mark: unknown
  motor.high-limit:
    value: 32400000
    source: Delegated Regulation 2015/35 Art 129(1), as amended by 2026/269, from another implementation
    mark: secondary
  largest-risk.least-vessel-value:
    value: 337500
    source: Delegated Regulation 2015/35 Art 130(2)(a), as amended by 2026/269, from another implementation
    mark: secondary
