# The equity shocks, the relief for long-term equity, and the charge on the two types together.
date: 2026-12-31
tests:
  - name: Type 1 without an adjustment
    source: "Delegated Regulation 2015/35 Art 169(1)(b): 39%"
    given: {EquityHolding: {riskClass: equity-type-1}, symmetric-adjustment: 0}
    expect: {shock: 39%}

  - name: The adjustment moves the type 1 shock
    source: "Delegated Regulation 2015/35 Art 169(1)(b): 39% - 4%"
    given: {EquityHolding: {riskClass: equity-type-1}, stated-symmetric-adjustment: -4%}
    expect: {shock: 35%}

  - name: Ordinary type 1 equity has nothing to note
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 169(1)(b): (39% + 5%) x 1000 = 440"
    given: {EquityHolding: {riskClass: equity-type-1}, symmetric-adjustment: 5%, equity: 1000}
    expect: {equity-loss: 440, findings: []}

  - name: Long-term type 1 equity takes 22% and no adjustment
    date: 2019-07-08
    source: "Delegated Regulation 2015/35 Art 171a, from 8 July 2019: 22% x 200 = 44"
    given: {EquityHolding: {riskClass: equity-type-1, longTerm: yes}, symmetric-adjustment: 5%, equity: 200}
    expect: {equity-loss: 44, findings: []}

  - name: Long-term type 1 equity the day before the relief began
    regimes: [sii-2016]
    date: 2019-07-07
    source: "Regulation 2019/981 came into force on 8 July 2019: 44% x 200 = 88"
    given: {EquityHolding: {riskClass: equity-type-1, longTerm: yes}, symmetric-adjustment: 5%, equity: 200}
    expect: {equity-loss: 88, findings: [note long-term-equity-not-available]}

  - name: The later regimes have the relief for type 1 at any date
    regimes: [eiopa-2020, sii-2027]
    date: 2019-07-07
    source: "Directive 2009/138/EC Art 105a; Delegated Regulation 2015/35 Art 171a: 22% x 200 = 44"
    given: {EquityHolding: {riskClass: equity-type-1, longTerm: yes}, symmetric-adjustment: 5%, equity: 200}
    expect: {equity-loss: 44, findings: []}

  - name: Type 2 without an adjustment
    source: "Delegated Regulation 2015/35 Art 169(2)(b): 49%"
    given: {EquityHolding: {riskClass: equity-type-2}, symmetric-adjustment: 0}
    expect: {shock: 49%}

  - name: The adjustment moves the type 2 shock
    source: "Delegated Regulation 2015/35 Art 169(2)(b): 49% - 4%"
    given: {EquityHolding: {riskClass: equity-type-2}, stated-symmetric-adjustment: -4%}
    expect: {shock: 45%}

  - name: Ordinary type 2 equity has nothing to note
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 169(2)(b): (49% + 5%) x 500 = 270"
    given: {EquityHolding: {riskClass: equity-type-2}, symmetric-adjustment: 5%, equity: 500}
    expect: {equity-loss: 270, findings: []}

  - name: Long-term type 2 equity takes 22% and no adjustment
    date: 2019-07-08
    source: "Delegated Regulation 2015/35 Art 171a, from 8 July 2019: 22% x 100 = 22"
    given: {EquityHolding: {riskClass: equity-type-2, longTerm: yes}, symmetric-adjustment: 5%, equity: 100}
    expect: {equity-loss: 22, findings: []}

  - name: Long-term type 2 equity the day before the relief began
    regimes: [sii-2016]
    date: 2019-07-07
    source: "Regulation 2019/981 came into force on 8 July 2019: 54% x 100 = 54"
    given: {EquityHolding: {riskClass: equity-type-2, longTerm: yes}, symmetric-adjustment: 5%, equity: 100}
    expect: {equity-loss: 54, findings: [note long-term-equity-not-available]}

  - name: The later regimes have the relief for type 2 at any date
    regimes: [eiopa-2020, sii-2027]
    date: 2019-07-07
    source: "Directive 2009/138/EC Art 105a; Delegated Regulation 2015/35 Art 171a: 22% x 100 = 22"
    given: {EquityHolding: {riskClass: equity-type-2, longTerm: yes}, symmetric-adjustment: 5%, equity: 100}
    expect: {equity-loss: 22, findings: []}

  - name: The lowest shock of the 2020 advice is 22%
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): 39% - 17%"
    given: {EquityHolding: {riskClass: equity-type-1}, stated-symmetric-adjustment: -30%}
    expect: {shock: 22%}

  - name: Infrastructure equity at an adjustment of 0%
    source: "Delegated Regulation 2015/35 Art 169(3)(b): 30% + 77% x 0% = 30%"
    given: {EquityHolding: {riskClass: infrastructure-equity}, symmetric-adjustment: 0%}
    expect: {shock: 30%}

  - name: Infrastructure equity at an adjustment of 5%
    source: "Delegated Regulation 2015/35 Art 169(3)(b): 30% + 77% x 5% = 33.85%"
    given: {EquityHolding: {riskClass: infrastructure-equity}, symmetric-adjustment: 5%}
    expect: {shock: 33.85%}

  - name: Infrastructure equity at an adjustment of -10%
    source: "Delegated Regulation 2015/35 Art 169(3)(b): 30% + 77% x -10% = 22.3%"
    given: {EquityHolding: {riskClass: infrastructure-equity}, symmetric-adjustment: -10%}
    expect: {shock: 22.3%}

  - name: Infrastructure corporate equity at an adjustment of 0%
    source: "Delegated Regulation 2015/35 Art 169(4)(b): 36% + 92% x 0% = 36%"
    given: {EquityHolding: {riskClass: infrastructure-corporate-equity}, symmetric-adjustment: 0%}
    expect: {shock: 36%}

  - name: Infrastructure corporate equity at an adjustment of 5%
    source: "Delegated Regulation 2015/35 Art 169(4)(b): 36% + 92% x 5% = 40.6%"
    given: {EquityHolding: {riskClass: infrastructure-corporate-equity}, symmetric-adjustment: 5%}
    expect: {shock: 40.6%}

  - name: Infrastructure corporate equity at an adjustment of -10%
    source: "Delegated Regulation 2015/35 Art 169(4)(b): 36% + 92% x -10% = 26.8%"
    given: {EquityHolding: {riskClass: infrastructure-corporate-equity}, symmetric-adjustment: -10%}
    expect: {shock: 26.8%}

  - name: A strategic participation in equity-type-1
    source: "Delegated Regulation 2015/35 Art 169(1)(a): 22%, with no adjustment"
    given: {EquityHolding: {riskClass: equity-type-1, strategic: yes}, symmetric-adjustment: 5%}
    expect: {shock: 22%}

  - name: A strategic participation in equity-type-2
    source: "Delegated Regulation 2015/35 Art 169(2)(a): 22%, with no adjustment"
    given: {EquityHolding: {riskClass: equity-type-2, strategic: yes}, symmetric-adjustment: 5%}
    expect: {shock: 22%}

  - name: A strategic participation in infrastructure-equity
    source: "Delegated Regulation 2015/35 Art 169(3)(a): 22%, with no adjustment"
    given: {EquityHolding: {riskClass: infrastructure-equity, strategic: yes}, symmetric-adjustment: 5%}
    expect: {shock: 22%}

  - name: A strategic participation in infrastructure-corporate-equity
    source: "Delegated Regulation 2015/35 Art 169(4)(a): 22%, with no adjustment"
    given:
      EquityHolding: {riskClass: infrastructure-corporate-equity, strategic: yes}
      symmetric-adjustment: 5%
    expect: {shock: 22%}

  - name: A strategic participation that is long-term too is shocked once
    source: "Delegated Regulation 2015/35 Art 169(1)(a)"
    given:
      EquityHolding: {riskClass: equity-type-1, longTerm: yes, strategic: yes}
      symmetric-adjustment: 5%
    expect: {shock: 22%}

  - name: The two types are correlated at 0.75
    source: >-
      Delegated Regulation 2015/35 Art 168(4): square root of (100^2 + 1.5 x 100 x 50 + 50^2) = square root
      of 20,000
    given: {type-1-loss: 100, type-2-loss: 50}
    expect: {equity-charge: 141.4213562373095}

  - name: One type alone is its own charge
    source: "Delegated Regulation 2015/35 Art 168(4): square root of 50^2"
    given: {type-1-loss: 0, type-2-loss: 50}
    expect: {equity-charge: 50}
