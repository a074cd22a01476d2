# The risk margin, from the reference undertaking's SCR.
date: 2026-12-31
tests:
  - name: The reference undertaking has no relief from deferred taxes
    source: "Delegated Regulation 2015/35 Art 38: 200 + 15 - 40"
    given: {ReferenceScrParts: {basic: 200, operational: 15, provisionsAdjustment: -40}}
    expect: {reference-scr: 175}

  - name: Each year's cost is paid at its end
    source: "Delegated Regulation 2015/35 Art 37(1): 6% x 100 x 0.98 + 5% x 60 x 0.95 = 8.73"
    given: {ScrRunOff: {scr: [100, 60], costOfCapital: [6%, 5%], discountFactors: [1, 0.98, 0.95]}}
    expect: {risk-margin: 8.73}
