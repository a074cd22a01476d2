# The equity shocks, the relief for long-term equity, and the charge on the two types together.
date: 2026-12-31
tests:
  - name: The shocks without an adjustment
    source: "Delegated Regulation 2015/35 Art 169: 39% and 49%"
    given: {symmetric-adjustment: 0}
    expect: {type-1-shock: 39%, type-2-shock: 49%}

  - name: The adjustment moves both shocks
    source: "Delegated Regulation 2015/35 Art 169: 39% - 4% and 49% - 4%"
    given: {stated-symmetric-adjustment: -4%}
    expect: {type-1-shock: 35%, type-2-shock: 45%}

  - name: The lowest shock of the 2020 advice is 22%
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): 39% - 17%"
    given: {stated-symmetric-adjustment: -30%}
    expect: {type-1-shock: 22%}

  - name: Long-term equity takes 22% and no adjustment
    date: 2019-07-08
    source: >-
      Delegated Regulation 2015/35 Art 171a, from 8 July 2019: 44% x 1000 + 22% x 200 = 484; 54% x 500 + 22%
      x 100 = 292
    given:
      symmetric-adjustment: 5%
      type-1-equity: 1000
      type-1-long-term-equity: 200
      type-2-equity: 500
      type-2-long-term-equity: 100
    expect: {type-1-loss: 484, type-2-loss: 292, findings: []}

  - name: Long-term equity the day before the relief began
    regimes: [sii-2016]
    date: 2019-07-07
    source: "Regulation 2019/981 came into force on 8 July 2019: 44% x 1200 = 528; 54% x 600 = 324"
    given:
      symmetric-adjustment: 5%
      type-1-equity: 1000
      type-1-long-term-equity: 200
      type-2-equity: 500
      type-2-long-term-equity: 100
    expect: {type-1-loss: 528, type-2-loss: 324, findings: [note long-term-equity-not-available]}

  - name: Without long-term equity there is nothing to note
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 169: 44% x 1000 = 440; 54% x 500 = 270"
    given:
      symmetric-adjustment: 5%
      type-1-equity: 1000
      type-1-long-term-equity: 0
      type-2-equity: 500
      type-2-long-term-equity: 0
    expect: {type-1-loss: 440, type-2-loss: 270, findings: []}

  - name: The later regimes have the relief at any date
    regimes: [eiopa-2020, sii-2027]
    date: 2019-07-07
    source: >-
      Directive 2009/138/EC Art 105a; Delegated Regulation 2015/35 Art 171a: 440 + 22% x 200 = 484; 270 +
      22% x 100 = 292
    given:
      symmetric-adjustment: 5%
      type-1-equity: 1000
      type-1-long-term-equity: 200
      type-2-equity: 500
      type-2-long-term-equity: 100
    expect: {type-1-loss: 484, type-2-loss: 292, findings: []}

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
