# Operational risk of life and non-life business. Earned life premiums include the unit-linked ones.
date: 2026-12-31
tests:
  - name: Falling premiums
    source: "Delegated Regulation 2015/35 Art 204(3): 4% x 150 + 4% x max(150 - 1.2 x 200, 0) = 6"
    given:
      earned-premium: 250
      earned-premium-unit-linked: 100
      previous-earned-premium: 250
      previous-earned-premium-unit-linked: 50
      earned-premium-non-life: 0
      previous-earned-premium-non-life: 0
    expect: {premium-charge: 6}

  - name: Growth just under 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 4% x 239 + 4% x max(239 - 1.2 x 200, 0) = 9.56"
    given:
      earned-premium: 339
      earned-premium-unit-linked: 100
      previous-earned-premium: 250
      previous-earned-premium-unit-linked: 50
      earned-premium-non-life: 0
      previous-earned-premium-non-life: 0
    expect: {premium-charge: 9.56}

  - name: Growth of exactly 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 4% x 240 + 4% x max(240 - 1.2 x 200, 0) = 9.6"
    given:
      earned-premium: 340
      earned-premium-unit-linked: 100
      previous-earned-premium: 250
      previous-earned-premium-unit-linked: 50
      earned-premium-non-life: 0
      previous-earned-premium-non-life: 0
    expect: {premium-charge: 9.6}

  - name: Growth just over 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 4% x 241 + 4% x max(241 - 1.2 x 200, 0) = 9.68"
    given:
      earned-premium: 341
      earned-premium-unit-linked: 100
      previous-earned-premium: 250
      previous-earned-premium-unit-linked: 50
      earned-premium-non-life: 0
      previous-earned-premium-non-life: 0
    expect: {premium-charge: 9.68}

  - name: Positive provisions
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(3000, 0) = 13.5"
    given: {provisions-not-unit-linked: 3000, provisions-non-life: 0}
    expect: {provision-charge: 13.5}

  - name: No provisions
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(0, 0) = 0"
    given: {provisions-not-unit-linked: 0, provisions-non-life: 0}
    expect: {provision-charge: 0}

  - name: Negative provisions
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(-1, 0) = 0"
    given: {provisions-not-unit-linked: -1, provisions-non-life: 0}
    expect: {provision-charge: 0}

  - name: The premium charge is the larger
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(12, 10)) + 25% x 0 = 12"
    given: {basic-scr: 100, premium-charge: 12, provision-charge: 10, expenses-unit-linked: 0}
    expect: {operational-charge: 12}

  - name: The provision charge is the larger
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(10, 12)) + 25% x 0 = 12"
    given: {basic-scr: 100, premium-charge: 10, provision-charge: 12, expenses-unit-linked: 0}
    expect: {operational-charge: 12}

  - name: Just under the cap
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(29.99, 10)) + 25% x 0 = 29.99"
    given: {basic-scr: 100, premium-charge: 29.99, provision-charge: 10, expenses-unit-linked: 0}
    expect: {operational-charge: 29.99}

  - name: Exactly on the cap
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(30, 10)) + 25% x 0 = 30"
    given: {basic-scr: 100, premium-charge: 30, provision-charge: 10, expenses-unit-linked: 0}
    expect: {operational-charge: 30}

  - name: Just over the cap
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(30.01, 10)) + 25% x 0 = 30"
    given: {basic-scr: 100, premium-charge: 30.01, provision-charge: 10, expenses-unit-linked: 0}
    expect: {operational-charge: 30}

  - name: Unit-linked expenses are added after the cap
    source: "Delegated Regulation 2015/35 Art 204(1): min(30% x 100, max(10, 50)) + 25% x 8 = 32"
    given: {basic-scr: 100, premium-charge: 10, provision-charge: 50, expenses-unit-linked: 8}
    expect: {operational-charge: 32}

  - name: Non-life growth just under 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 3% x 239 + 3% x max(239 - 1.2 x 200, 0) = 7.17"
    given:
      earned-premium: 0
      earned-premium-unit-linked: 0
      previous-earned-premium: 0
      previous-earned-premium-unit-linked: 0
      earned-premium-non-life: 239
      previous-earned-premium-non-life: 200
    expect: {premium-charge: 7.17}

  - name: Non-life growth of exactly 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 3% x 240 + 3% x max(240 - 1.2 x 200, 0) = 7.2"
    given:
      earned-premium: 0
      earned-premium-unit-linked: 0
      previous-earned-premium: 0
      previous-earned-premium-unit-linked: 0
      earned-premium-non-life: 240
      previous-earned-premium-non-life: 200
    expect: {premium-charge: 7.2}

  - name: Non-life growth just over 20%
    source: "Delegated Regulation 2015/35 Art 204(3): 3% x 241 + 3% x max(241 - 1.2 x 200, 0) = 7.26"
    given:
      earned-premium: 0
      earned-premium-unit-linked: 0
      previous-earned-premium: 0
      previous-earned-premium-unit-linked: 0
      earned-premium-non-life: 241
      previous-earned-premium-non-life: 200
    expect: {premium-charge: 7.26}

  - name: A fall in life premiums does not offset non-life growth
    source: "Delegated Regulation 2015/35 Art 204(3): 4% x 100 + 0 + 3% x 300 + 3% x (300 - 240) = 14.8"
    given:
      earned-premium: 100
      earned-premium-unit-linked: 0
      previous-earned-premium: 500
      previous-earned-premium-unit-linked: 0
      earned-premium-non-life: 300
      previous-earned-premium-non-life: 200
    expect: {premium-charge: 14.8}

  - name: Life and non-life provisions
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(3000, 0) + 3% x max(500, 0) = 28.5"
    given: {provisions-not-unit-linked: 3000, provisions-non-life: 500}
    expect: {provision-charge: 28.5}

  - name: Negative non-life provisions offset nothing
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(3000, 0) + 3% x max(-500, 0) = 13.5"
    given: {provisions-not-unit-linked: 3000, provisions-non-life: -500}
    expect: {provision-charge: 13.5}

  - name: Negative life provisions offset nothing
    source: "Delegated Regulation 2015/35 Art 204(4): 0.45% x max(-3000, 0) + 3% x max(500, 0) = 15"
    given: {provisions-not-unit-linked: -3000, provisions-non-life: 500}
    expect: {provision-charge: 15}
