date: 2026-12-31
tests:
  - name: Hail outside Europe
    source: "solvency2-python 0.5.0, future-natural-other-hail: 0.3 x (0.5 + 0.5 x 0.5) x 100"
    given: {PremiumCatastrophe: {risk: hail}, GrossPremium: [{region: oceania, amount: 50}, {region: eastern-asia, amount: 50}]}
    expect: {catastrophe-loss: 22.5}

  - name: A European region adds to a peril's premium, but does not diversify it
    source: "Delegated Regulation 2015/35 Art 122(6): 1.2 x 100"
    given: {PremiumCatastrophe: {risk: earthquake}, GrossPremium: [{region: southern-europe, amount: 50}, {region: eastern-asia, amount: 50}]}
    expect: {catastrophe-loss: 120}

  - name: It does diversify non-proportional property
    source: "Delegated Regulation 2015/35 Art 127(2): 2.5 x 0.75 x 100"
    given:
      PremiumCatastrophe: {risk: non-proportional-property}
      GrossPremium: [{region: southern-europe, amount: 50}, {region: eastern-asia, amount: 50}]
    expect: {catastrophe-loss: 187.5}

  - name: Employers' liability is not diversified
    source: "Delegated Regulation 2015/35 Annex XI: 160% x 100"
    given: {PremiumCatastrophe: {risk: liability-2}, GrossPremium: [{region: oceania, amount: 50}, {amount: 50}]}
    expect: {catastrophe-loss: 160}

  - name: A loss just short of two claims' worth is two claims
    source: "Delegated Regulation 2015/35 Art 133(3)(b): 229.99 / 115 is under 2"
    given: {LiabilityLoss: {loss: 229.99, largestLimit: 100}}
    expect: {claim-count: 2}

  - name: A loss of exactly two claims' worth is three
    source: "Delegated Regulation 2015/35 Art 133(3)(b): the lowest integer that exceeds 2"
    given: {LiabilityLoss: {loss: 230, largestLimit: 100}}
    expect: {claim-count: 3}

  - name: Unlimited cover has one claim
    source: "Delegated Regulation 2015/35 Art 133(3)(c)"
    given: {LiabilityLoss: {loss: 230}}
    expect: {claim-count: 1}
