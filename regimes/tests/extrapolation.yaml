# The method by which each curve is extrapolated, and its parameters. The curves themselves are not built
# by rules.
date: 2026-12-31
tests:
  - name: The published curves stand
    regimes: [sii-2016]
    source: >-
      Directive 2009/138/EC Art 77e(3). EIOPA's technical documentation searches for alpha from 0.05
      upwards, until the forward rate at the convergence point is within 1 bp of the UFR.
    given: {CurveCurrency: {currency: EUR, year: 2026, phaseIn: no}}
    expect:
      Extrapolation: {method: published}
      lowest-alpha: 0.05
      convergence-tolerance: 1bp
      findings: []

  - name: An edit to the extrapolation has the curves fitted again
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit is ignored."
    given: {CurveCurrency: {currency: EUR, year: 2026, phaseIn: no}, ChangedTopic: {name: extrapolation}}
    expect: {Extrapolation: {method: smith-wilson}}

  - name: An edit to another topic leaves the published curves
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs."
    given: {CurveCurrency: {currency: EUR, year: 2026, phaseIn: no}, ChangedTopic: {name: risk-margin}}
    expect: {Extrapolation: {method: published}}

  - name: Only the 2027 rules have a phase-in
    regimes: [sii-2016, eiopa-2020]
    source: "Directive 2009/138/EC Art 77a(2) was added by Directive (EU) 2025/2."
    given: {CurveCurrency: {currency: EUR, year: 2026, phaseIn: yes}}
    expect: {findings: [note phase-in-not-in-regime]}

  - name: The first smoothing point of EUR
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77a(3); EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 20, previous-tenor: 15, Extrapolation: {method: smoothing-point}}

  - name: The first smoothing point of CHF
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: CHF, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 7}

  - name: The first smoothing point of CZK
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: CZK, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 15, previous-tenor: 10}

  - name: The first smoothing point of HUF
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: HUF, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 15, previous-tenor: 14}

  - name: The first smoothing point of ISK
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: ISK, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 9, previous-tenor: 5}

  - name: The first smoothing point of NOK
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: NOK, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 5}

  - name: The first smoothing point of PLN
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: PLN, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 9}

  - name: The first smoothing point of RON
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: RON, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 8}

  - name: The first smoothing point of SEK
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: SEK, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 5}

  - name: The first smoothing point of AUD
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: AUD, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 30, previous-tenor: 25}

  - name: The first smoothing point of CAD
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: CAD, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 30, previous-tenor: 10}

  - name: The first smoothing point of CNY
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: CNY, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 5}

  - name: The first smoothing point of COP
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: COP, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 9}

  - name: The first smoothing point of GBP
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: GBP, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 50, previous-tenor: 40}

  - name: The first smoothing point of HKD
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: HKD, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 15, previous-tenor: 10}

  - name: The first smoothing point of JPY
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: JPY, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 30, previous-tenor: 20}

  - name: The first smoothing point of TWD
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: TWD, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 10, previous-tenor: 9}

  - name: The first smoothing point of USD
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2"
    given: {CurveCurrency: {currency: USD, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 30, previous-tenor: 25}

  - name: The first smoothing point of DKK
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2: the krone follows the euro"
    given: {CurveCurrency: {currency: DKK, year: 2027, phaseIn: no}}
    expect: {smoothing-point: 20, previous-tenor: 15}

  - name: A currency with no first smoothing point is refused
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, table 2, has no row for the Brazilian real."
    given: {CurveCurrency: {currency: BRL, year: 2027, phaseIn: no}}
    refused: has no entry for BRL

  - name: Alpha well above the low-rate range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 10% at a rate of 0.5% or more"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: 3%}
    expect: {alpha: 10%, findings: []}

  - name: Alpha at the top of the low-rate range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 10% at a rate of 0.5% or more"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: 0.5%}
    expect: {alpha: 10%, findings: []}

  - name: Alpha just inside the top of the range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 10% + 10% x (0.5 - 0.49) / 1 = 10.1%"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: 0.49%}
    expect: {alpha: 10.1%, findings: []}

  - name: Alpha at a rate of zero
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 10% + 10% x (0.5 - 0) / 1 = 15%"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: 0}
    expect: {alpha: 15%, findings: []}

  - name: Alpha just inside the bottom of the range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 10% + 10% x (0.5 + 0.49) / 1 = 19.9%"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: -0.49%}
    expect: {alpha: 19.9%, findings: []}

  - name: Alpha at the bottom of the low-rate range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 20% at a rate of -0.5% or less"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: -0.5%}
    expect: {alpha: 20%, findings: []}

  - name: Alpha below the low-rate range
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, mechanism for low rates: 20% at a rate of -0.5% or less"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}, rate-at-smoothing-point: -1%}
    expect: {alpha: 20%, findings: []}

  - name: The Swedish krona's alpha ignores low rates
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: 40% for the krona (recalled)"
    given: {CurveCurrency: {currency: SEK, year: 2027, phaseIn: no}, rate-at-smoothing-point: -1%}
    expect: {alpha: 40%}

  - name: Alpha without the phase-in
    regimes: [sii-2027]
    source: "Recital 11 of Regulation 2026/269: 11%"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: no}}
    expect: {alpha: 11%, findings: []}

  - name: The Swedish krona's alpha without the phase-in
    regimes: [sii-2027]
    source: "Recital 11 of Regulation 2026/269: 40%"
    given: {CurveCurrency: {currency: SEK, year: 2027, phaseIn: no}}
    expect: {alpha: 40%, findings: []}

  - name: Alpha phased in, 2026
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% in 2027, which an earlier pro-forma close takes too"
    given: {CurveCurrency: {currency: EUR, year: 2026, phaseIn: yes}}
    expect: {alpha: 20%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 0 x (20% - 11%) / 5 = 20%"
    given: {CurveCurrency: {currency: EUR, year: 2027, phaseIn: yes}}
    expect: {alpha: 20%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2028
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 1 x (20% - 11%) / 5 = 18.2%"
    given: {CurveCurrency: {currency: EUR, year: 2028, phaseIn: yes}}
    expect: {alpha: 18.2%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2029
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 2 x (20% - 11%) / 5 = 16.4%"
    given: {CurveCurrency: {currency: EUR, year: 2029, phaseIn: yes}}
    expect: {alpha: 16.4%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2030
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 3 x (20% - 11%) / 5 = 14.6%"
    given: {CurveCurrency: {currency: EUR, year: 2030, phaseIn: yes}}
    expect: {alpha: 14.6%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2031
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 4 x (20% - 11%) / 5 = 12.8%"
    given: {CurveCurrency: {currency: EUR, year: 2031, phaseIn: yes}}
    expect: {alpha: 12.8%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2032
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 20% - 5 x (20% - 11%) / 5 = 11%"
    given: {CurveCurrency: {currency: EUR, year: 2032, phaseIn: yes}}
    expect: {alpha: 11%, findings: [note phase-in-applied]}

  - name: Alpha phased in, 2033
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 11% from 2032 on"
    given: {CurveCurrency: {currency: EUR, year: 2033, phaseIn: yes}}
    expect: {alpha: 11%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2026
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% in 2027, which an earlier pro-forma close takes too"
    given: {CurveCurrency: {currency: SEK, year: 2026, phaseIn: yes}}
    expect: {alpha: 70%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 0 x (70% - 40%) / 5 = 70%"
    given: {CurveCurrency: {currency: SEK, year: 2027, phaseIn: yes}}
    expect: {alpha: 70%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2028
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 1 x (70% - 40%) / 5 = 64%"
    given: {CurveCurrency: {currency: SEK, year: 2028, phaseIn: yes}}
    expect: {alpha: 64%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2029
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 2 x (70% - 40%) / 5 = 58%"
    given: {CurveCurrency: {currency: SEK, year: 2029, phaseIn: yes}}
    expect: {alpha: 58%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2030
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 3 x (70% - 40%) / 5 = 52%"
    given: {CurveCurrency: {currency: SEK, year: 2030, phaseIn: yes}}
    expect: {alpha: 52%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2031
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 4 x (70% - 40%) / 5 = 46%"
    given: {CurveCurrency: {currency: SEK, year: 2031, phaseIn: yes}}
    expect: {alpha: 46%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2032
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 70% - 5 x (70% - 40%) / 5 = 40%"
    given: {CurveCurrency: {currency: SEK, year: 2032, phaseIn: yes}}
    expect: {alpha: 40%, findings: [note phase-in-applied]}

  - name: The Swedish krona's alpha phased in, 2033
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 46a: 40% from 2032 on"
    given: {CurveCurrency: {currency: SEK, year: 2033, phaseIn: yes}}
    expect: {alpha: 40%, findings: [note phase-in-applied]}

  - name: Smith-Wilson cannot use curves by the first smoothing point
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(1)(a)"
    given: {CurveCurrency: {currency: EUR, year: 2027, smoothed: yes}}
    refused: This regime extrapolates by Smith-Wilson
