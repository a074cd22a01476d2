# Doubts about assets and derivatives. The limits are Ballast's own.
date: 2026-12-31
tests:
  - name: The usual spreads at step 2
    source: "Ballast's range: -1.5% to 5%"
    given: {BondGrade: {grade: 2}}
    expect: {SpreadRange: {lowest: -1.5%, highest: 5%}}

  - name: The usual spreads without a rating
    source: "Ballast's range: -1.5% to 25%"
    given: {BondGrade: {grade: unrated}}
    expect: {SpreadRange: {lowest: -1.5%, highest: 25%}}

  - name: A price beyond its range, just within the limit
    source: "One point beyond the range, at a duration of 5, is 5% of the price"
    given: {BondYield: {grade: 2, spread: 6%, limit: 5%, duration: 4.999}}
    expect: {findings: []}

  - name: A price beyond its range, just beyond it
    source: "One point beyond the range, at a duration of 5, is 5% of the price"
    given: {BondYield: {grade: 2, spread: 6%, limit: 5%, duration: 5.001}}
    expect: {findings: [warning bond-price-implausible]}

  - name: Prices that fit twice as well when exchanged, just within the limit
    source: "At least 5 bonds are needed"
    given: {ColumnFit: {bonds: 4, misfit: 0.1, misfitIfSwapped: 0.04}}
    expect: {findings: []}

  - name: Prices that fit twice as well when exchanged, just beyond it
    source: "At least 5 bonds are needed"
    given: {ColumnFit: {bonds: 5, misfit: 0.1, misfitIfSwapped: 0.04}}
    expect: {findings: [warning columns-swapped]}

  - name: Round values that fit a little better as nominals
    source: "6 of 10 values are the rounder number, and 1 nominal is"
    given: {ColumnFit: {bonds: 10, roundValues: 6, roundNominals: 1, misfit: 0.1, misfitIfSwapped: 0.09}}
    expect: {findings: [warning columns-swapped]}

  - name: Round values that fit worse as nominals
    source: "Round numbers alone prove nothing"
    given: {ColumnFit: {bonds: 10, roundValues: 10, misfit: 0.1, misfitIfSwapped: 0.11}}
    expect: {findings: []}

  - name: A stated duration against terms that give 8, just within the limit
    source: "1 + 8 / 4 = 3 years are allowed"
    given: {StatedDuration: {stated: 5.0005, implied: 8, fromTerms: true}}
    expect: {findings: []}

  - name: A stated duration against terms that give 8, just beyond it
    source: "1 + 8 / 4 = 3 years are allowed"
    given: {StatedDuration: {stated: 4.9995, implied: 8, fromTerms: true}}
    expect: {findings: [warning duration-differs]}

  - name: Spread durations that are estimated, just within the limit
    source: "The limit is 2% of the bonds"
    given: {StatedDuration: {stated: 0.25, implied: 3, share: 1.999%}}
    expect: {findings: []}

  - name: Spread durations that are estimated, just beyond it
    source: "The limit is 2% of the bonds"
    given: {StatedDuration: {stated: 0.25, implied: 3, share: 2.001%}}
    expect: {findings: [warning duration-differs]}

  - name: A row that is the sum of others, just within the limit
    source: "The limit is odds of 0.1%"
    given: {RowSum: {rows: 3, chance: 0.10005%}}
    expect: {findings: []}

  - name: A row that is the sum of others, just beyond it
    source: "The limit is odds of 0.1%"
    given: {RowSum: {rows: 3, chance: 0.09995%}}
    expect: {findings: [warning total-row]}

  - name: A row that is called a total
    source: "Its name is enough"
    given: {RowSum: {chance: 1, calledTotal: true}}
    expect: {findings: [warning total-row]}

  - name: Repeated rows, just within the limit
    source: "The limit is 10% of the amounts"
    given: {Repetition: {rows: 2, share: 9.999%}}
    expect: {findings: []}

  - name: Repeated rows, just beyond it
    source: "The limit is 10% of the amounts"
    given: {Repetition: {rows: 2, share: 10.001%}}
    expect: {findings: [warning rows-repeated]}

  - name: One repeated row in a series with one row for each time
    source: "Any repeat is out of place there"
    given: {Repetition: {rows: 1, share: 1%, oneRowEach: true}}
    expect: {findings: [warning rows-repeated]}

  - name: Typed values for another regime
    source: "They hold for one set of shocks"
    given: {ShockMismatch: {statedFor: a, usedOn: b}}
    expect: {findings: [warning shocked-values-differ]}

  - name: A swap against its terms, just within the limit
    source: "2% of 1,000 + 0.75 x 80 = 80"
    given: {DerivativeFit: {marketValue: 89.9, byTerms: 10, notional: 1000, perPoint: 80}}
    expect: {findings: []}

  - name: A swap against its terms, just beyond it
    source: "2% of 1,000 + 0.75 x 80 = 80"
    given: {DerivativeFit: {marketValue: 90.1, byTerms: 10, notional: 1000, perPoint: 80}}
    expect: {findings: [warning derivative-value-implausible]}

  - name: A future against its notional, just within the limit
    source: "30% of 1,000 + 4 x 50 = 500"
    given: {DerivativeFit: {marketValue: -499, lacksPrice: true, notional: 1000, perPoint: 50}}
    expect: {findings: []}

  - name: A future against its notional, just beyond it
    source: "30% of 1,000 + 4 x 50 = 500"
    given: {DerivativeFit: {marketValue: -501, lacksPrice: true, notional: 1000, perPoint: 50}}
    expect: {findings: [warning derivative-value-implausible]}

  - name: A look-through file of 45 days ago
    source: "The limit is 45 days"
    given: {FundFile: {daysAway: 45}}
    expect: {findings: []}

  - name: A look-through file of 46 days ago
    source: "The limit is 45 days"
    given: {FundFile: {daysAway: 46}}
    expect: {findings: [warning look-through-implausible]}

  - name: A holding a little above its fund
    source: "The limit is 1.25 times"
    given: {FundFile: {share: 1.2499}}
    expect: {findings: []}

  - name: A holding well above its fund
    source: "The limit is 1.25 times"
    given: {FundFile: {share: 1.2501}}
    expect: {findings: [warning look-through-implausible]}

  - name: A repeated holding just within the limit
    source: "The limit is 1% of the assets"
    given: {Repetition: {assetShare: 0.9999%}}
    expect: {findings: []}

  - name: A repeated holding just beyond it
    source: "The limit is 1% of the assets"
    given: {Repetition: {assetShare: 1.0001%}}
    expect: {findings: [warning rows-repeated]}

  - name: A small value of the opposite sign
    source: "0.3% of 1,000 + 0.1 x 80 = 11"
    given: {DerivativeFit: {marketValue: -10.9, byTerms: 10, notional: 1000, perPoint: 80}}
    expect: {findings: []}

  - name: A larger value of the opposite sign
    source: "0.3% of 1,000 + 0.1 x 80 = 11"
    given: {DerivativeFit: {marketValue: -11.1, byTerms: 10, notional: 1000, perPoint: 80}}
    expect: {findings: [warning derivative-value-implausible]}
