# The corridor of the symmetric adjustment to the equity shock.
date: 2026-12-31
tests:
  - name: Just inside the top of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: 9.99%}
    expect: {symmetric-adjustment: 9.99%}

  - name: Exactly on the top of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: 10%}
    expect: {symmetric-adjustment: 10%}

  - name: Just beyond the top of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: 10.01%}
    expect: {symmetric-adjustment: 10%}

  - name: Just inside the bottom of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: -9.99%}
    expect: {symmetric-adjustment: -9.99%}

  - name: Exactly on the bottom of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: -10%}
    expect: {symmetric-adjustment: -10%}

  - name: Just beyond the bottom of the 10% corridor
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 106(3): from -10% to +10%"
    given: {stated-symmetric-adjustment: -10.01%}
    expect: {symmetric-adjustment: -10%}

  - name: Just inside the top of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: 16.99%}
    expect: {symmetric-adjustment: 16.99%}

  - name: Exactly on the top of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: 17%}
    expect: {symmetric-adjustment: 17%}

  - name: Just beyond the top of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: 17.01%}
    expect: {symmetric-adjustment: 17%}

  - name: Just inside the bottom of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: -16.99%}
    expect: {symmetric-adjustment: -16.99%}

  - name: Exactly on the bottom of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: -17%}
    expect: {symmetric-adjustment: -17%}

  - name: Just beyond the bottom of the 17% corridor
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled): from -17% to +17%"
    given: {stated-symmetric-adjustment: -17.01%}
    expect: {symmetric-adjustment: -17%}

  - name: Just inside the top of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: 12.99%}
    expect: {symmetric-adjustment: 12.99%}

  - name: Exactly on the top of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: 13%}
    expect: {symmetric-adjustment: 13%}

  - name: Just beyond the top of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: 13.01%}
    expect: {symmetric-adjustment: 13%}

  - name: Just inside the bottom of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: -12.99%}
    expect: {symmetric-adjustment: -12.99%}

  - name: Exactly on the bottom of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: -13%}
    expect: {symmetric-adjustment: -13%}

  - name: Just beyond the bottom of the 13% corridor
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 106(3) as amended: from -13% to +13%"
    given: {stated-symmetric-adjustment: -13.01%}
    expect: {symmetric-adjustment: -13%}
