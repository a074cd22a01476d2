# Inputs that are probably wrong. The limits are Ballast's own, under the duty of Delegated Regulation
# 2015/35 Art 19 to use accurate data.
date: 2026-12-31
tests:
  - name: Bond spreads just inside both limits
    source: "Ballast's limits for an implied spread: -5% and 25%"
    given: {BondPrices: {lowest: -4.999%, lowestAt: row 2, highest: 24.999%, highestAt: row 3}}
    expect: {findings: []}

  - name: Bond spreads exactly on both limits
    source: "Ballast's limits for an implied spread: -5% and 25%"
    given: {BondPrices: {lowest: -5%, lowestAt: row 2, highest: 25%, highestAt: row 3}}
    expect: {findings: []}

  - name: A bond spread just below -5%
    source: "Ballast's limits for an implied spread: -5% and 25%"
    given: {BondPrices: {lowest: -5.001%, lowestAt: row 2, highest: 2%, highestAt: row 3}}
    expect: {findings: [warning bond-price-implausible]}

  - name: A bond spread just above 25%
    source: "Ballast's limits for an implied spread: -5% and 25%"
    given: {BondPrices: {lowest: 0, lowestAt: row 2, highest: 25.001%, highestAt: row 3}}
    expect: {findings: [warning bond-price-implausible]}

  - name: Bond spreads beyond both limits
    source: "Ballast's limits for an implied spread: -5% and 25%"
    given: {BondPrices: {lowest: -40%, lowestAt: row 2, highest: 300%, highestAt: row 3}}
    expect: {findings: [warning bond-price-implausible, warning bond-price-implausible]}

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
