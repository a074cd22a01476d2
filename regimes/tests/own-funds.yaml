# Deferred tax, the tiers of own funds, and how much of each may cover the SCR and the MCR.
date: 2026-12-31
tests:
  - name: A deferred tax liability
    source: "Delegated Regulation 2015/35 Art 15: max(25% x (460 - 300), -20) = 40"
    given: {tax-rate: 25%, excess-before-tax: 460, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: 40}

  - name: No deferred tax
    source: "Delegated Regulation 2015/35 Art 15: max(25% x (300 - 300), -20) = 0"
    given: {tax-rate: 25%, excess-before-tax: 300, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: 0}

  - name: A tax asset just under its limit
    source: "Delegated Regulation 2015/35 Art 15: max(25% x (224 - 300), -20) = -19"
    given: {tax-rate: 25%, excess-before-tax: 224, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: -19}

  - name: A tax asset on its limit
    source: "Delegated Regulation 2015/35 Art 15: max(25% x (220 - 300), -20) = -20"
    given: {tax-rate: 25%, excess-before-tax: 220, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: -20}

  - name: A tax asset just over its limit
    source: "Delegated Regulation 2015/35 Art 15: max(25% x (216 - 300), -20) = -20"
    given: {tax-rate: 25%, excess-before-tax: 216, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: -20}

  - name: A tax liability moves nothing between tiers
    source: "Delegated Regulation 2015/35 Arts 70 and 76: 300 - 10 - 0 = 290; 5 + 0 = 5"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, own-shares: 0, ring-fenced: 0, tier-3-debt: 5, deferred-tax: 40}
    expect: {unrestricted-tier-1: 290, tier-3: 5}

  - name: Nor does a deferred tax of zero
    source: "Delegated Regulation 2015/35 Arts 70 and 76: 300 - 10 - 0 = 290; 5 + 0 = 5"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, own-shares: 0, ring-fenced: 0, tier-3-debt: 5, deferred-tax: 0}
    expect: {unrestricted-tier-1: 290, tier-3: 5}

  - name: A tax asset moves from tier 1 to tier 3
    source: "Delegated Regulation 2015/35 Arts 70 and 76: 300 - 10 - 20 = 270; 5 + 20 = 25"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, own-shares: 0, ring-fenced: 0, tier-3-debt: 5, deferred-tax: -20}
    expect: {unrestricted-tier-1: 270, tier-3: 25}

  - name: Restricted tier 1 just under its limit
    source: "Delegated Regulation 2015/35 Art 82(3): 20% of all tier 1 is 25% x 240 = 60"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 59}
    expect: {eligible-restricted-tier-1: 59}

  - name: Restricted tier 1 on its limit
    source: "Delegated Regulation 2015/35 Art 82(3): 20% of all tier 1 is 25% x 240 = 60"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 60}
    expect: {eligible-restricted-tier-1: 60}

  - name: Restricted tier 1 just over its limit
    source: "Delegated Regulation 2015/35 Art 82(3): 20% of all tier 1 is 25% x 240 = 60"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 61}
    expect: {eligible-restricted-tier-1: 60}

  - name: Negative unrestricted tier 1 admits no restricted tier 1
    source: "Delegated Regulation 2015/35 Art 82(3): 25% x max(-10, 0) = 0"
    given: {unrestricted-tier-1: -10, restricted-tier-1: 60}
    expect: {eligible-restricted-tier-1: 0}

  - name: Tier 2 just under its limit for the SCR
    source: "Delegated Regulation 2015/35 Art 82(1): min(79 + the 20 that drops from tier 1, 50% x 200)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 79, ancillary-tier-2: 0, scr: 200}
    expect: {eligible-tier-2: 99}

  - name: Tier 2 on its limit for the SCR
    source: "Delegated Regulation 2015/35 Art 82(1): min(80 + the 20 that drops from tier 1, 50% x 200)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 80, ancillary-tier-2: 0, scr: 200}
    expect: {eligible-tier-2: 100}

  - name: Tier 2 just over its limit for the SCR
    source: "Delegated Regulation 2015/35 Art 82(1): min(81 + the 20 that drops from tier 1, 50% x 200)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 81, ancillary-tier-2: 0, scr: 200}
    expect: {eligible-tier-2: 100}

  - name: Tier 3 just under its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(29, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 29, ancillary-tier-3: 0, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 29}

  - name: Tier 3 on its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(30, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 30, ancillary-tier-3: 0, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 30}

  - name: Tier 3 just over its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(31, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 31, ancillary-tier-3: 0, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 30}

  - name: Tier 3 just under the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(9, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 9, ancillary-tier-3: 0, eligible-tier-2: 90, scr: 200}
    expect: {eligible-tier-3: 9}

  - name: Tier 3 on the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(10, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 10, ancillary-tier-3: 0, eligible-tier-2: 90, scr: 200}
    expect: {eligible-tier-3: 10}

  - name: Tier 3 just over the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(11, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 11, ancillary-tier-3: 0, eligible-tier-2: 90, scr: 200}
    expect: {eligible-tier-3: 10}

  - name: Tier 2 just under its limit for the MCR
    source: "Delegated Regulation 2015/35 Art 82(2): min(10 + the 5 that drops from tier 1, 20% x 80)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 65, tier-2: 10, mcr: 80}
    expect: {mcr-tier-2: 15}

  - name: Tier 2 on its limit for the MCR
    source: "Delegated Regulation 2015/35 Art 82(2): min(11 + the 5 that drops from tier 1, 20% x 80)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 65, tier-2: 11, mcr: 80}
    expect: {mcr-tier-2: 16}

  - name: Tier 2 just over its limit for the MCR
    source: "Delegated Regulation 2015/35 Art 82(2): min(12 + the 5 that drops from tier 1, 20% x 80)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 65, tier-2: 12, mcr: 80}
    expect: {mcr-tier-2: 16}

  - name: A tax liability from the excess after tax
    source: >-
      Delegated Regulation 2015/35 Art 15: 460 before tax bears 25% x (460 - 300) = 40, which leaves 420
    given: {tax-rate: 25%, excess-after-tax: 420, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: 40}

  - name: A tax asset from the excess after tax, just under its limit
    source: >-
      Delegated Regulation 2015/35 Art 15: 224 before tax gives an asset of 25% x 76 = 19, which makes 243
    given: {tax-rate: 25%, excess-after-tax: 243, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: -19}

  - name: A tax asset from the excess after tax, just over its limit
    source: "Delegated Regulation 2015/35 Art 15: 216 before tax would give 21, is held to 20, and makes 236"
    given: {tax-rate: 25%, excess-after-tax: 236, tax-base-equity: 300, largest-tax-asset: 20}
    expect: {deferred-tax: -20}

  - name: Own shares are deducted
    source: "Delegated Regulation 2015/35 Art 70(1): 300 - 10 - 7 = 283"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, own-shares: 7, ring-fenced: 0, deferred-tax: 40}
    expect: {unrestricted-tier-1: 283}

  - name: Ancillary tier 2 just under the limit covers the SCR, and not the MCR
    source: >-
      Directive 2009/138/EC Art 98(4); Delegated Regulation 2015/35 Art 82: min(10 + 89, 50% x 200); min(10,
      20% x 80)
    given:
      unrestricted-tier-1: 240
      restricted-tier-1: 0
      tier-2: 10
      ancillary-tier-2: 89
      scr: 200
      mcr: 80
    expect: {eligible-tier-2: 99, mcr-tier-2: 10}

  - name: Ancillary tier 2 just over the limit covers the SCR, and not the MCR
    source: >-
      Directive 2009/138/EC Art 98(4); Delegated Regulation 2015/35 Art 82: min(10 + 91, 50% x 200); min(10,
      20% x 80)
    given:
      unrestricted-tier-1: 240
      restricted-tier-1: 0
      tier-2: 10
      ancillary-tier-2: 91
      scr: 200
      mcr: 80
    expect: {eligible-tier-2: 100, mcr-tier-2: 10}

  - name: Ancillary tier 3 just under the limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(10 + 19, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 10, ancillary-tier-3: 19, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 29}

  - name: Ancillary tier 3 just over the limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(10 + 21, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 10, ancillary-tier-3: 21, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 30}

  - name: Undated restricted tier 1
    source: "Delegated Regulation 2015/35 Art 71(1)(f)"
    given: {DebtIssue: {id: note, tier: restricted-tier-1, undated: yes}}
    expect: {findings: []}

  - name: Dated restricted tier 1, however long
    source: "Delegated Regulation 2015/35 Art 71(1)(f)"
    given: {DebtIssue: {id: note, tier: restricted-tier-1, term: 50}}
    expect: {findings: [warning debt-term-too-short]}

  - name: Tier 2 debt of 9 years
    source: "Delegated Regulation 2015/35 Art 73(1)(c): undated, or at least 10 years"
    given: {DebtIssue: {id: note, tier: tier-2, term: 9}}
    expect: {findings: [warning debt-term-too-short]}

  - name: Tier 2 debt of 10 years
    source: "Delegated Regulation 2015/35 Art 73(1)(c): undated, or at least 10 years"
    given: {DebtIssue: {id: note, tier: tier-2, term: 10}}
    expect: {findings: []}

  - name: Undated tier 2 debt
    source: "Delegated Regulation 2015/35 Art 73(1)(c): undated, or at least 10 years"
    given: {DebtIssue: {id: note, tier: tier-2, undated: yes}}
    expect: {findings: []}

  - name: Tier 3 debt of 4 years
    source: "Delegated Regulation 2015/35 Art 77(1)(c) (recalled): undated, or at least 5 years"
    given: {DebtIssue: {id: note, tier: tier-3, term: 4}}
    expect: {findings: [warning debt-term-too-short]}

  - name: Tier 3 debt of 5 years
    source: "Delegated Regulation 2015/35 Art 77(1)(c) (recalled): undated, or at least 5 years"
    given: {DebtIssue: {id: note, tier: tier-3, term: 5}}
    expect: {findings: []}

  - name: Undated tier 3 debt
    source: "Delegated Regulation 2015/35 Art 77(1)(c) (recalled): undated, or at least 5 years"
    given: {DebtIssue: {id: note, tier: tier-3, undated: yes}}
    expect: {findings: []}

  - name: A term that is not known is not queried
    source: "Delegated Regulation 2015/35 Art 73(1)(c) goes by the original maturity"
    given: {DebtIssue: {id: note, tier: tier-2, term: -1}}
    expect: {findings: []}

  - name: Restricted items of a ring-fenced fund are deducted
    source: "Delegated Regulation 2015/35 Art 70(1)(e): 1000 - 60"
    given:
      excess-of-assets: 1000
      foreseeable-dividends: 0
      own-shares: 0
      ring-fenced: 60
      deferred-tax: 0
    expect: {unrestricted-tier-1: 940}
