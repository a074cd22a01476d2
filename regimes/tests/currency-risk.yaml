# The charge on one foreign currency.
date: 2026-12-31
tests:
  - name: More assets than liabilities
    source: "Delegated Regulation 2015/35 Art 188: 25% x |180 - 100| = 20"
    given: {foreign-assets: 180, foreign-liabilities: 100}
    expect: {currency-charge: 20}

  - name: More liabilities than assets
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - 180| = 20"
    given: {foreign-assets: 100, foreign-liabilities: 180}
    expect: {currency-charge: 20}

  - name: A matched currency
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - 100| = 0"
    given: {foreign-assets: 100, foreign-liabilities: 100}
    expect: {currency-charge: 0}

  - name: A negative best estimate adds to the position
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - (-20)| = 30"
    given: {foreign-assets: 100, foreign-liabilities: -20}
    expect: {currency-charge: 30}
