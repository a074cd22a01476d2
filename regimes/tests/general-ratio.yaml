# The share of the risk-corrected spread that the VA passes on.
date: 2026-12-31
tests:
  - name: The general ratio is 65%
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {VaCurrency: {currency: EUR}}
    expect: {general-ratio: 65%}

  - name: The general ratio is 85%
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(3) as amended; EIOPA-BoS-20/749"
    given: {VaCurrency: {currency: EUR}}
    expect: {general-ratio: 85%}
