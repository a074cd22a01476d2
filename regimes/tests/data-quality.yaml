# Inputs that are probably wrong. The limits are Ballast's own.
date: 2026-12-31
tests:
  - name: Assets just within 1% of the units
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 990.01, units: 1000}}
    expect: {findings: []}

  - name: Assets exactly 1% short of the units
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 990, units: 1000}}
    expect: {findings: []}

  - name: Assets just over 1% short of the units
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 989.99, units: 1000}}
    expect: {findings: [warning unit-linked-mismatch]}

  - name: Units exactly 1% short of the assets
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 1000, units: 990}}
    expect: {findings: []}

  - name: Units just over 1% short of the assets
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 1000, units: 989.99}}
    expect: {findings: [warning unit-linked-mismatch]}

  - name: No unit-linked business
    source: "Ballast's limit: a difference of more than 1% of the larger amount"
    given: {UnitCover: {assets: 0, units: 0}}
    expect: {findings: []}

  - name: Cash flows that add up to nothing
    source: "Zero has no sign"
    given:
      ColumnTotal: {group: g, column: benefits, total: 0}
    expect: {findings: []}

  - name: Negative benefits
    source: "Outgo is written positive"
    given:
      ColumnTotal: {group: g, column: benefits, total: -1}
    expect: {findings: [warning cash-flow-signs]}

  - name: Negative premiums
    source: "Premiums are written positive"
    given:
      ColumnTotal: {group: g, column: premiums, total: -1}
    expect: {findings: [warning cash-flow-signs]}

  - name: A scenario of exactly half the outgo and term
    source: "Ballast's limit: half of an outgo of 1,000 is 500, and half of 40 years 20"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 0, term: 40}
        - {group: g, scenario: longevity, outgo: 500, premiums: 0, term: 20}
    expect: {findings: []}

  - name: A scenario of less than half the outgo
    source: "Ballast's limit: half of an outgo of 1,000 is 500, and half of 40 years 20"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 0, term: 40}
        - {group: g, scenario: longevity, outgo: 499.9, premiums: 0, term: 40}
    expect: {findings: [warning scenario-incomplete]}

  - name: A scenario that ends before half the term
    source: "Ballast's limit: half of an outgo of 1,000 is 500, and half of 40 years 20"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 0, term: 40}
        - {group: g, scenario: longevity, outgo: 1000, premiums: 0, term: 19.9}
    expect: {findings: [warning scenario-incomplete]}

  - name: A mass lapse may end early, with a fifth of the outgo
    source: "Ballast's limit: a fifth of an outgo of 1,000 is 200"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 0, term: 40}
        - {group: g, scenario: lapse-mass, outgo: 200, premiums: 0, term: 1}
    expect: {findings: []}

  - name: A mass lapse of less than a fifth of the outgo
    source: "Ballast's limit: a fifth of an outgo of 1,000 is 200"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 0, term: 40}
        - {group: g, scenario: lapse-mass, outgo: 199.9, premiums: 0, term: 40}
    expect: {findings: [warning scenario-incomplete]}

  - name: Spreads of an eighth of their average
    source: "Ballast's limits: 100 / 8 = 12.5 bp and 100 x 8 = 800 bp"
    given:
      SpreadLevel: {spread: 12.5bp, ltas: 100bp}
    expect: {findings: []}

  - name: Spreads of under an eighth of their average
    source: "Ballast's limits: 100 / 8 = 12.5 bp and 100 x 8 = 800 bp"
    given:
      SpreadLevel: {spread: 12.49bp, ltas: 100bp}
    expect: {findings: [warning spreads-implausible]}

  - name: Spreads of eight times their average
    source: "Ballast's limits: 100 / 8 = 12.5 bp and 100 x 8 = 800 bp"
    given:
      SpreadLevel: {spread: 800bp, ltas: 100bp}
    expect: {findings: []}

  - name: Spreads of over eight times their average
    source: "Ballast's limits: 100 / 8 = 12.5 bp and 100 x 8 = 800 bp"
    given:
      SpreadLevel: {spread: 800.1bp, ltas: 100bp}
    expect: {findings: [warning spreads-implausible]}

  - name: One issuer under two names
    source: "Delegated Regulation 2015/35 Art 182(1): a group is a single name"
    given:
      SplitName: {variants: [Acme AG, ACME AG], at: row 2}
    expect: {findings: [warning issuer-names-differ]}

  - name: Outgo of 15 against assets of 1,000
    source: "Ballast's limit: 1.5% of 1,000 is 15"
    given:
      Scale: {outgo: 15, assets: 1000}
    expect: {findings: []}

  - name: Outgo of 14.999 against assets of 1,000
    source: "Ballast's limit: 1.5% of 1,000 is 15"
    given:
      Scale: {outgo: 14.999, assets: 1000}
    expect: {findings: [warning cash-flows-implausible]}

  - name: One basis's benefits just under half of the shared ones
    source: "Ballast's check on its inputs: 499.9 < 50% x 1000"
    given: {BasisRows: {group: savings, basis: with-va, sharedBenefits: 1000, ownBenefits: 499.9}}
    expect: {findings: []}

  - name: One basis's benefits at half of the shared ones
    source: "Ballast's check on its inputs: 500 = 50% x 1000"
    given: {BasisRows: {group: savings, basis: with-va, sharedBenefits: 1000, ownBenefits: 500}}
    expect: {findings: [warning basis-rows-doubled pro-forma]}

  - name: With no shared benefits nothing is doubled
    source: "Ballast's check on its inputs"
    given: {BasisRows: {group: savings, basis: with-va, sharedBenefits: 0, ownBenefits: 500}}
    expect: {findings: []}

  - name: Base cash flows for one basis, and a scenario with none for it
    source: "Ballast's check on its inputs"
    given:
      BasisRows:
        {group: savings, basis: with-va, sharedBenefits: 1000, ownBenefits: 10, unmatched: [mortality]}
    expect: {findings: [warning basis-rows-unmatched pro-forma]}

  - name: An amount at its ceiling
    source: "A part may equal its whole"
    given:
      Ceiling: {what: A, amount: 100, limitName: B, limit: 100}
    expect: {findings: []}

  - name: An amount above its ceiling
    source: "A part cannot exceed its whole"
    given:
      Ceiling: {what: A, amount: 101, limitName: B, limit: 100}
    expect: {findings: [warning amount-implausible]}

  - name: A base run within half the size
    source: "Ballast's limit: half of a size of 1,000 is 500"
    given:
      ModelValue: {group: g, run: r, scenario: base, value: 1400, expected: 900, size: 1000}
    expect: {findings: []}

  - name: A base run further off
    source: "Ballast's limit: half of a size of 1,000 is 500"
    given:
      ModelValue: {group: g, run: r, scenario: base, value: 1401, expected: 900, size: 1000}
    expect: {findings: [warning model-result-implausible]}

  - name: A stressed run that falls by half the size
    source: "Ballast's limit: half of a size of 1,000 is 500"
    given:
      ModelValue: {group: g, run: r, scenario: lapse-mass, value: 400, expected: 900, size: 1000}
    expect: {findings: []}

  - name: A stressed run that falls further
    source: "Ballast's limit: half of a size of 1,000 is 500"
    given:
      ModelValue: {group: g, run: r, scenario: lapse-mass, value: 399, expected: 900, size: 1000}
    expect: {findings: [warning model-result-implausible]}

  - name: A scenario without its premiums
    source: "Ballast's limit: half of premiums of 800 is 400"
    given:
      ProjectionData:
        - {group: g, scenario: base, outgo: 1000, premiums: 800, term: 40}
        - {group: g, scenario: longevity, outgo: 1000, premiums: 399, term: 40}
    expect: {findings: [warning scenario-incomplete]}

  - name: Assets just within 5% of the units
    source: "A warning, but no doubt, up to 5% of the larger amount"
    given: {UnitCover: {assets: 1000, units: 950.01}}
    expect: {Doubt: none, findings: [warning unit-linked-mismatch]}

  - name: Assets just beyond 5% of the units
    source: "A doubt from 5% of the larger amount"
    given: {UnitCover: {assets: 1000, units: 949.99}}
    expect: {Doubt: {code: unit-linked-mismatch}}

  - name: A scenario far above the base case, just within the limit
    source: "The limit is 20 x (60 + 40)"
    given: {ProjectionData: [{group: g, scenario: base, outgo: 60, premiums: 40}, {group: g, scenario: mortality, outgo: 1999, premiums: 40}]}
    expect: {findings: []}

  - name: A scenario far above the base case, just beyond it
    source: "The limit is 20 x (60 + 40)"
    given: {ProjectionData: [{group: g, scenario: base, outgo: 60, premiums: 40}, {group: g, scenario: mortality, outgo: 2001, premiums: 40}]}
    expect: {findings: [warning amount-implausible]}
