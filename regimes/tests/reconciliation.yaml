# Doubts that come from the undertaking's other records. The limits are Ballast's own.
date: 2026-12-31
tests:
  - name: A column against its control total, just within the limit
    source: "0.01% of 100,000,000, and 1 for rounding"
    given: {ControlTotal: {key: assets.market_value, stated: 100000000, found: 100010000}}
    expect: {findings: [note control-totals-met]}

  - name: A column against its control total, just beyond it
    source: "0.01% of 100,000,000, and 1 for rounding"
    given: {ControlTotal: {key: assets.market_value, stated: 100000000, found: 100010002}}
    expect: {findings: [warning control-total-differs]}

  - name: The best estimate against its control total, just within the limit
    source: "0.25% of 100,000,000, and 1 for rounding"
    given: {ControlTotal: {key: provisions, valued: true, stated: 100000000, found: 100250000}}
    expect: {findings: [note control-totals-met]}

  - name: The best estimate against its control total, just beyond it
    source: "0.25% of 100,000,000, and 1 for rounding"
    given: {ControlTotal: {key: provisions, valued: true, stated: 100000000, found: 100250002}}
    expect: {findings: [warning control-total-differs]}

  - name: A count of rows, just within the limit
    source: "It must be exact"
    given: {ControlTotal: {key: assets.rows, stated: 50000, found: 50000}}
    expect: {findings: [note control-totals-met]}

  - name: A count of rows, just beyond it
    source: "It must be exact"
    given: {ControlTotal: {key: assets.rows, stated: 50000, found: 50001}}
    expect: {findings: [warning control-total-differs]}

  - name: A total of amounts in their own currencies
    source: "A source system may add up a column as it stands"
    given: {ControlTotal: {key: cashflows.benefits, stated: 1000, found: 900, unconverted: 1000}}
    expect: {findings: [note control-totals-met]}

  - name: An unchanged table
    source: "A table of market values changes in every quarter"
    given: {QuarterMove: {since: 2026-09-30, what: assets.market_value, before: 100, now: 100, unchanged: true}}
    expect: {findings: [warning input-unchanged]}

  - name: Assets that shrink, just within the limit
    source: "The limit is a factor of 1.25"
    given: {QuarterMove: {since: 2026-09-30, what: assets.market_value, before: 100, now: 80.1}}
    expect: {findings: []}

  - name: Assets that shrink, just beyond it
    source: "The limit is a factor of 1.25"
    given: {QuarterMove: {since: 2026-09-30, what: assets.market_value, before: 100, now: 79.9}}
    expect: {findings: [warning input-moved]}

  - name: An exchange rate that rises, just within the limit
    source: "The limit is a factor of 1.25"
    given: {QuarterMove: {since: 2026-09-30, what: market.fx.USD, before: 0.8, now: 0.999}}
    expect: {findings: []}

  - name: An exchange rate that rises, just beyond it
    source: "The limit is a factor of 1.25"
    given: {QuarterMove: {since: 2026-09-30, what: market.fx.USD, before: 0.8, now: 1.001}}
    expect: {findings: [warning input-moved]}

  - name: A symmetric adjustment that changes sign, just within the limit
    source: "The limit is 2% on each side"
    given: {QuarterMove: {since: 2026-09-30, what: market.symmetric-adjustment, before: 5%, now: -1.999%}}
    expect: {findings: []}

  - name: A symmetric adjustment that changes sign, just beyond it
    source: "The limit is 2% on each side"
    given: {QuarterMove: {since: 2026-09-30, what: market.symmetric-adjustment, before: 5%, now: -2.001%}}
    expect: {findings: [warning input-moved]}

  - name: A table that is gone
    source: "It had rows last quarter"
    given: {QuarterMove: {since: 2026-09-30, what: derivatives.rows, before: 3, now: 0}}
    expect: {findings: [warning input-moved]}

  - name: Unread files
    source: "Only one that seems to be a table of the case is doubted"
    given: {UnreadInput: [{at: a.csv, resembles: derivatives}, {at: b.csv}]}
    expect: {findings: [warning table-not-read, note files-not-read]}

  - name: An unread column
    source: "It seems to be one that the table lacks"
    given: {UnreadInput: {resembles: in_fund, column: true}}
    expect: {findings: [warning column-not-read]}
