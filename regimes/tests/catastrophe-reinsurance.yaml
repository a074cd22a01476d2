date: 2026-12-31
tests:
  - name: Without a treaty the whole loss is kept
    source: "80 + 40"
    given: {CatastropheEvents: {losses: [80, 40], times: 1}}
    expect: {catastrophe-charge: 120}

  - name: A quota share comes before the layer
    source: "Half of 80 is 40, of which the layer pays 30"
    given: {CatastropheEvents: {losses: [80], times: 1, quotaShare: 50%}, ExcessLayer: {retention: 10, share: 1}}
    expect: {catastrophe-charge: 10}

  - name: A loss at the retention recovers nothing
    source: "Ballast's reading"
    given: {CatastropheEvents: {losses: [10], times: 1}, ExcessLayer: {retention: 10, limit: 50, reinstatements: 1, reinstatementPremium: 5, share: 1}}
    expect: {catastrophe-charge: 10}

  - name: Without a reinstatement the second event gets what the first left
    source: "Delegated Regulation 2015/35 Art 126: 120 - 50"
    given: {CatastropheEvents: {losses: [80, 40], times: 1}, ExcessLayer: {retention: 10, limit: 50, share: 1}}
    expect: {catastrophe-charge: 70}

  - name: One reinstatement covers both, and is paid for once
    source: "Delegated Regulation 2015/35 Art 126(2): 120 - 50 - 30 + 5"
    given: {CatastropheEvents: {losses: [80, 40], times: 1}, ExcessLayer: {retention: 10, limit: 50, reinstatements: 1, reinstatementPremium: 5, share: 1}}
    expect: {catastrophe-charge: 45}

  - name: Part of a limit costs part of the premium
    source: "30 - 20 + 5 x 20 / 50"
    given: {CatastropheEvents: {losses: [30], times: 1}, ExcessLayer: {retention: 10, limit: 50, reinstatements: 1, reinstatementPremium: 5, share: 1}}
    expect: {catastrophe-charge: 12}

  - name: Five equal claims exhaust a layer
    source: "5 x 30 - 3 x 20"
    given: {CatastropheEvents: {losses: [30], times: 5}, ExcessLayer: {retention: 10, limit: 20, reinstatements: 2, share: 1}}
    expect: {catastrophe-charge: 90}

  - name: Two layers, of which the upper is half placed
    source: "100 - 20 - 50% x 60"
    given:
      CatastropheEvents: {losses: [100], times: 1}
      ExcessLayer: [{retention: 10, limit: 20, share: 1}, {retention: 30, limit: 60, share: 50%}]
    expect: {catastrophe-charge: 50}
