# How the parts of the SCR add up.
date: 2026-12-31
tests:
  - name: The charge on intangible assets is added outside the matrix
    source: "Delegated Regulation 2015/35 Art 87: 500 + 8"
    given: {BasicScrParts: {diversified: 500, intangible: 8}}
    expect: {scr-sum: 508}

  - name: The adjustments lower the SCR
    source: "Directive 2009/138/EC Art 103: 500 + 30 - 120 - 90"
    given: {ScrParts: {basic: 500, operational: 30, provisionsAdjustment: -120, taxAdjustment: -90}}
    expect: {scr-sum: 320}

  - name: An add-on raises the SCR
    source: "Directive 2009/138/EC Art 37: 320 + 25"
    given: {CapitalAddOn: {calculatedScr: 320, addOn: 25}}
    expect: {scr-sum: 345}
