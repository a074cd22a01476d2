# EIOPA's advice of 17 December 2020 (BoS-20/749). It never became law and has no dates in force.
# Its main text could not be read, so every value comes from a secondary source or from memory.
id: eiopa-2020
title: EIOPA's 2020 Opinion, which never became law
extends: sii-2016

rules:
  extrapolation: eiopa-2020/extrapolation.drl
  risk-correction: eiopa-2020/risk-correction.drl
  scaling: eiopa-2020/scaling.drl
  application-ratio: eiopa-2020/application-ratio.drl
  country-part: eiopa-2020/country-part.drl
  risk-margin: eiopa-2020/risk-margin.drl
  rate-shocks: eiopa-2020/rate-shocks.drl
  approval: eiopa-2020/approval.drl

parameters:
  # Extrapolation
  extrapolation.smoothing-point:
    about: The first smoothing point, in years
    value:
      {EUR: 20, DKK: 20, CHF: 10, CZK: 15, HUF: 15, ISK: 9, NOK: 10, PLN: 10, RON: 10, SEK: 10, AUD: 30,
       CAD: 30, CNY: 10, COP: 10, GBP: 50, HKD: 15, JPY: 30, TWD: 10, USD: 30}
    source: EIOPA Opinion BoS-20/749 for the euro; for the rest EIOPA BoS-26/198, table 2
    mark: provisional
  extrapolation.previous-tenor:
    about: The last liquid tenor before it. The forward rate between the two is the whole LLFR
    value:
      {EUR: 15, DKK: 15, CHF: 7, CZK: 10, HUF: 14, ISK: 5, NOK: 5, PLN: 9, RON: 8, SEK: 5, AUD: 25,
       CAD: 10, CNY: 5, COP: 9, GBP: 40, HKD: 10, JPY: 20, TWD: 9, USD: 25}
    source: EIOPA Opinion BoS-20/749 for the euro; for the rest EIOPA BoS-26/198, table 2
    mark: provisional
  extrapolation.alpha:
    about: The speed of convergence to the UFR
    value: 10%
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021)
    mark: secondary
  extrapolation.low-rates.alpha:
    about: The speed when rates are low, before its advised run-off to 2032
    value: 20%
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021)
    mark: secondary
  extrapolation.low-rates.start:
    about: The rate at the first smoothing point below which alpha starts to rise
    value: 0.5%
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021)
    mark: secondary
  extrapolation.low-rates.full:
    about: The rate at which alpha has fully risen
    value: -0.5%
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021)
    mark: secondary
  extrapolation.sek.alpha:
    about: The speed for the Swedish krona
    value: 40%
    source: EIOPA Opinion BoS-20/749; recital 11 of Regulation 2026/269 bears out the special treatment
    mark: recalled

  # The VA
  risk-correction.eea-government.first-band:
    about: An EEA government's correction, as a share of the spread up to its long-term average
    value: 30%
    source: EIOPA Opinion BoS-20/749, as described by Milliman (2025) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  risk-correction.eea-government.second-band:
    about: The share above that average
    value: 20%
    source: EIOPA Opinion BoS-20/749, as described by Milliman (2025) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  risk-correction.other.first-band:
    about: Any other bond's correction, as a share of the spread up to its long-term average
    value: 50%
    source: EIOPA Opinion BoS-20/749, as described by Milliman (2025) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  risk-correction.other.second-band:
    about: The share above that average
    value: 40%
    source: EIOPA Opinion BoS-20/749, as described by Milliman (2025) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  va.general-application-ratio:
    value: 85%
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  cssr.notional-va-step:
    about: The step to which the shift for AR4 is rounded
    value: 1bp
    source: As for the CSSR of 2027
    mark: reading
  cssr.shift-at-zero:
    about: The shift that stands in where it rounds to zero
    value: 1bp
    source: No source gives a rule
    mark: reading
  ar5.low-risk:
    about: The share of a group's best estimate below which a risk is low
    value: 5%
    source: EIOPA Opinion BoS-20/749
    mark: recalled
  ar5.category-1:
    about: The factor of a group with low mortality risk, on which no surrender costs anything
    value: 100%
    source: EIOPA Opinion BoS-20/749
    mark: recalled
  ar5.category-2:
    about: The factor of a group with low mortality risk and low risk from rising lapses
    value: 75%
    source: EIOPA Opinion BoS-20/749
    mark: recalled
  ar5.category-3:
    about: The factor of any other group
    value: 60%
    source: EIOPA Opinion BoS-20/749
    mark: recalled
  country-part.omega-start:
    about: The unscaled country spread at which the macro VA starts
    value: 60bp
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  country-part.omega-width:
    about: How much higher it must be for the macro VA to apply in full
    value: 30bp
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  country-part.currency-multiple:
    value: 1.3
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021) and Barucci, Marazzina and Rroji (2023)
    mark: secondary
  va.source:
    value: calculated
    source: The VA depends on the undertaking's own ratios, so EIOPA could publish none
    mark: reading

  # Risk margin
  risk-margin.cost-of-capital:
    value: 6%
    source: EIOPA Opinion BoS-20/749 left it unchanged
    mark: recalled
  risk-margin.lambda:
    about: The weight of each year against the one before
    value: 0.975
    source: EIOPA's 2020 impact assessment; that the Opinion kept it is recalled
    mark: recalled
  risk-margin.lambda-floor:
    about: The least weight of any year
    value: 50%
    source: EIOPA's 2020 impact assessment; that the Opinion kept it is recalled
    mark: recalled

  # Market risk
  correlation.interest-down.spread:
    value: 0.25
    source: EIOPA Opinion BoS-20/749, which recital 20 of Regulation 2026/269 cites for it
    mark: recalled
  rate-shock.up.relative:
    value:
      {1: 61%, 2: 53%, 3: 49%, 4: 46%, 5: 45%, 6: 41%, 7: 37%, 8: 34%, 9: 32%, 10: 30%, 11: 30%,
       12: 30%, 13: 30%, 14: 29%, 15: 28%, 16: 28%, 17: 27%, 18: 26%, 19: 26%, 20: 25%, 90: 20%}
    source: EIOPA Opinion BoS-20/749, as implemented in pyS2
    mark: secondary
  rate-shock.up.absolute:
    about: The absolute rise, by maturity
    value:
      {1: 2.14%, 2: 1.86%, 3: 1.72%, 4: 1.61%, 5: 1.58%, 6: 1.44%, 7: 1.30%, 8: 1.19%, 9: 1.12%,
       10: 1.05%, 11: 1.05%, 12: 1.05%, 13: 1.05%, 14: 1.02%, 15: 0.98%, 16: 0.98%, 17: 0.95%,
       18: 0.91%, 19: 0.91%, 20: 0.88%, 60: 0}
    source: EIOPA Opinion BoS-20/749, as implemented in pyS2
    mark: secondary
  rate-shock.down.relative:
    value:
      {1: 58%, 2: 51%, 3: 44%, 4: 40%, 5: 40%, 6: 38%, 7: 37%, 8: 38%, 9: 39%, 10: 40%, 11: 41%,
       12: 42%, 13: 43%, 14: 44%, 15: 45%, 16: 47%, 17: 48%, 18: 49%, 19: 49%, 20: 50%, 90: 20%}
    source: EIOPA Opinion BoS-20/749, as implemented in pyS2
    mark: secondary
  rate-shock.down.absolute:
    about: The absolute fall, by maturity
    value:
      {1: 1.16%, 2: 0.99%, 3: 0.83%, 4: 0.74%, 5: 0.71%, 6: 0.67%, 7: 0.63%, 8: 0.62%, 9: 0.61%,
       10: 0.61%, 11: 0.60%, 12: 0.60%, 13: 0.59%, 14: 0.58%, 15: 0.57%, 16: 0.56%, 17: 0.55%,
       18: 0.54%, 19: 0.52%, 20: 0.50%, 60: 0}
    source: EIOPA Opinion BoS-20/749, as implemented in pyS2
    mark: secondary
  rate-shock.down.floor:
    about: The least rate after the fall, at every maturity
    value: {1: -1.25%}
    source: EIOPA Opinion BoS-20/749, as described by ANIA (2021)
    mark: secondary
  symmetric-adjustment.corridor:
    value: 17%
    source: EIOPA Opinion BoS-20/749. Its least equity shock of 22% is 39% less this, and so never binds
    mark: recalled
  equity.long-term.available:
    value: yes
    source: Delegated Regulation 2015/35 Art 171a was in force when the Opinion was given
    mark: secondary

  # MCR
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
    source: EIOPA Opinion BoS-20/749 updated the factors; these are the ones that became law in 2027
    mark: recalled
