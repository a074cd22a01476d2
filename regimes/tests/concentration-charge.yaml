# The charge for market risk concentration, from each name's threshold and factor.
date: 2026-12-31
tests:
  - name: A name above its threshold
    source: "Delegated Regulation 2015/35 Arts 183(2) and 184(1): 21% x (50 - 3% x 1,000) = 4.2"
    given: {NameExposure: {exposure: 50, assets: 1000, threshold: 3%, factor: 21%, averageStep: 2}}
    expect: {name-charge: 4.2}

  - name: A name below its threshold
    source: "Delegated Regulation 2015/35 Art 184(1): the excess exposure is never negative"
    given: {NameExposure: {exposure: 29, assets: 1000, threshold: 3%, factor: 21%, averageStep: 2}}
    expect: {name-charge: 0}

  - name: The names are independent
    source: "Delegated Regulation 2015/35 Art 183(1): the root of 3 x 3 + 4 x 4"
    given: {NameCharges: {charges: [3, 4]}}
    expect: {concentration-charge: 5}

  - name: No name is above its threshold
    source: "Delegated Regulation 2015/35 Art 183(1)"
    given: {NameCharges: {charges: []}}
    expect: {concentration-charge: 0}
