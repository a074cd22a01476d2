# The spread of a reference portfolio less its risk correction, from the figures of its two classes.
date: 2026-12-31
tests:
  - name: A negative government class counts as zero
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Arts 50 and 51: 40% x 0 + 60% x 100 = 60; 40% x 0 + 60% x 30 = 18"
    given:
      government-weight: 40%
      corporate-weight: 60%
      government-spread: -20bp
      corporate-spread: 100bp
      government-correction: -5bp
      corporate-correction: 30bp
    expect: {portfolio-spread: 60bp, portfolio-correction: 18bp, rcs: 42bp}

  - name: A negative corporate class counts as zero
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Arts 50 and 51: 40% x 100 + 60% x 0 = 40; 40% x 30 + 60% x 0 = 12"
    given:
      government-weight: 40%
      corporate-weight: 60%
      government-spread: 100bp
      corporate-spread: -20bp
      government-correction: 30bp
      corporate-correction: -5bp
    expect: {portfolio-spread: 40bp, portfolio-correction: 12bp, rcs: 28bp}

  - name: A negative government class is not floored
    regimes: [sii-2027]
    source: "EIOPA-BoS-26/198, 9.2.5 and 9.2.6: 40% x -20 + 60% x 100 = 52; 40% x -5 + 60% x 30 = 16"
    given:
      government-weight: 40%
      corporate-weight: 60%
      government-spread: -20bp
      corporate-spread: 100bp
      government-correction: -5bp
      corporate-correction: 30bp
    expect: {portfolio-spread: 52bp, portfolio-correction: 16bp, rcs: 36bp}

  - name: A negative corporate class is not floored
    regimes: [sii-2027]
    source: "EIOPA-BoS-26/198, 9.2.5 and 9.2.6: 40% x 100 + 60% x -20 = 28; 40% x 30 + 60% x -5 = 9"
    given:
      government-weight: 40%
      corporate-weight: 60%
      government-spread: 100bp
      corporate-spread: -20bp
      government-correction: 30bp
      corporate-correction: -5bp
    expect: {portfolio-spread: 28bp, portfolio-correction: 9bp, rcs: 19bp}

  - name: The risk-corrected spread can be negative
    source: "Directive 2009/138/EC Art 77d(3): (40% x 0 + 60% x 20) - (40% x 10 + 60% x 40) = 12 - 28 = -16"
    given:
      government-weight: 40%
      corporate-weight: 60%
      government-spread: 0bp
      corporate-spread: 20bp
      government-correction: 10bp
      corporate-correction: 40bp
    expect: {portfolio-spread: 12bp, portfolio-correction: 28bp, rcs: -16bp}

  - name: Derived market data keeps a result pro-forma
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77e(3): the published figures must be used"
    given:
      MarketData: {publishedForRegime: no}
    expect: {findings: [note market-data-derived pro-forma]}

  - name: EIOPA's own figures do not
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      MarketData: {publishedForRegime: yes}
    expect: {findings: []}
