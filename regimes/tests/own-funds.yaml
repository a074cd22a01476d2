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
    given: {excess-of-assets: 300, foreseeable-dividends: 10, tier-3-debt: 5, deferred-tax: 40}
    expect: {unrestricted-tier-1: 290, tier-3: 5}

  - name: Nor does a deferred tax of zero
    source: "Delegated Regulation 2015/35 Arts 70 and 76: 300 - 10 - 0 = 290; 5 + 0 = 5"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, tier-3-debt: 5, deferred-tax: 0}
    expect: {unrestricted-tier-1: 290, tier-3: 5}

  - name: A tax asset moves from tier 1 to tier 3
    source: "Delegated Regulation 2015/35 Arts 70 and 76: 300 - 10 - 20 = 270; 5 + 20 = 25"
    given: {excess-of-assets: 300, foreseeable-dividends: 10, tier-3-debt: 5, deferred-tax: -20}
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
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 79, scr: 200}
    expect: {eligible-tier-2: 99}

  - name: Tier 2 on its limit for the SCR
    source: "Delegated Regulation 2015/35 Art 82(1): min(80 + the 20 that drops from tier 1, 50% x 200)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 80, scr: 200}
    expect: {eligible-tier-2: 100}

  - name: Tier 2 just over its limit for the SCR
    source: "Delegated Regulation 2015/35 Art 82(1): min(81 + the 20 that drops from tier 1, 50% x 200)"
    given: {unrestricted-tier-1: 240, restricted-tier-1: 80, tier-2: 81, scr: 200}
    expect: {eligible-tier-2: 100}

  - name: Tier 3 just under its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(29, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 29, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 29}

  - name: Tier 3 on its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(30, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 30, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 30}

  - name: Tier 3 just over its own limit
    source: "Delegated Regulation 2015/35 Art 82(1): min(31, 15% x 200, 50% x 200 - 10)"
    given: {tier-3: 31, eligible-tier-2: 10, scr: 200}
    expect: {eligible-tier-3: 30}

  - name: Tier 3 just under the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(9, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 9, eligible-tier-2: 90, scr: 200}
    expect: {eligible-tier-3: 9}

  - name: Tier 3 on the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(10, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 10, eligible-tier-2: 90, scr: 200}
    expect: {eligible-tier-3: 10}

  - name: Tier 3 just over the room that tier 2 leaves
    source: "Delegated Regulation 2015/35 Art 82(1): min(11, 15% x 200, 50% x 200 - 90)"
    given: {tier-3: 11, eligible-tier-2: 90, scr: 200}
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
