# The weights of government and corporate bonds in a reference portfolio.
date: 2026-12-31
tests:
  - name: The weights stay as published
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 50: they are shares of the whole portfolio, equity and property
      included.
    given: {published-government-weight: 30%, published-corporate-weight: 50%}
    expect: {government-weight: 30%, corporate-weight: 50%}

  - name: The weights are scaled to sum to one
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Directive 2009/138/EC Art 77d(2) as amended; EIOPA-BoS-20/749: 30 / 80 = 37.5% and 50 / 80 = 62.5%
    given: {published-government-weight: 30%, published-corporate-weight: 50%}
    expect: {government-weight: 37.5%, corporate-weight: 62.5%}

  - name: Weights that sum to one are not scaled again
    source: "Delegated Regulation 2015/35 Art 50: 40 / 100 and 60 / 100"
    given: {published-government-weight: 40%, published-corporate-weight: 60%}
    expect: {government-weight: 40%, corporate-weight: 60%}

  - name: A portfolio without corporate bonds
    regimes: [eiopa-2020, sii-2027]
    source: "Delegated Regulation 2015/35 Art 50: 70 / 70 = 100%"
    given: {published-government-weight: 70%, published-corporate-weight: 0%}
    expect: {government-weight: 100%, corporate-weight: 0}
