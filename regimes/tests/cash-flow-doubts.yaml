# Doubts about the timing of cash flows. The limits are Ballast's own.
date: 2026-12-31
tests:
  - name: Late payments on fire insurance, just within the limit
    source: "The limit is 6 years"
    given: {FlowShape: {line: fire-property, meanTerm: 5.9}}
    expect: {findings: []}

  - name: Late payments on fire insurance, just beyond it
    source: "The limit is 6 years"
    given: {FlowShape: {line: fire-property, meanTerm: 6.1}}
    expect: {findings: [warning times-implausible]}

  - name: Late payments on life insurance, just within the limit
    source: "The limit is 45 years"
    given: {FlowShape: {line: other-life, meanTerm: 44.9}}
    expect: {findings: []}

  - name: Late payments on life insurance, just beyond it
    source: "The limit is 45 years"
    given: {FlowShape: {line: other-life, meanTerm: 45.1}}
    expect: {findings: [warning times-implausible]}

  - name: Times of 12, 24 and 36
    source: "Each is a multiple of twelve"
    given: {FlowShape: {line: fire-property, meanTerm: 24, wholeYearsOfMonths: true}}
    expect: {findings: [warning times-implausible]}

  - name: Annuities that are soon over, just within the limit
    source: "The limit is 1.5 years"
    given: {FlowShape: {line: other-life, lifelong: true, payments: 60, meanTerm: 1.501}}
    expect: {findings: []}

  - name: Annuities that are soon over, just beyond it
    source: "The limit is 1.5 years"
    given: {FlowShape: {line: other-life, lifelong: true, payments: 60, meanTerm: 1.499}}
    expect: {findings: [warning times-implausible]}

  - name: A last year that is still high, just within the limit
    source: "The limit is 25% of the highest year"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 24.99%, tailShare: 50%}}
    expect: {findings: []}

  - name: A last year that is still high, just beyond it
    source: "The limit is 25% of the highest year"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 25.01%, tailShare: 50%}}
    expect: {findings: [warning projection-cut-short]}

  - name: A tail that matters, just within the limit
    source: "The limit is 5% of the value"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 50%, tailShare: 4.999%}}
    expect: {findings: []}

  - name: A tail that matters, just beyond it
    source: "The limit is 5% of the value"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 50%, tailShare: 5.001%}}
    expect: {findings: [warning projection-cut-short]}

  - name: Level payments beside high net assets, just within the limit
    source: "The limit is 20% of assets of 1,000 above the 100 for tax"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 1, tailShare: 50%, level: true}, NetAssets: {excess: 299.9, taxBasis: 100, assets: 1000}}
    expect: {findings: []}

  - name: Level payments beside high net assets, just beyond it
    source: "The limit is 20% of assets of 1,000 above the 100 for tax"
    given: {FlowShape: {line: other-life, meanTerm: 8, lifelong: true, lastYearShare: 1, tailShare: 50%, level: true}, NetAssets: {excess: 300.1, taxBasis: 100, assets: 1000}}
    expect: {findings: [warning projection-cut-short]}

  - name: A gap in an even series
    source: "Any such gap is doubted"
    given: {TimeGap: {from: 3, to: 5}}
    expect: {findings: [warning rows-missing]}

  - name: Two runs that equal the base case
    source: "Only the revision run can honestly do so"
    given: {ScenarioCopy: [{scenario: lapse-mass, original: base}, {scenario: revision, original: base}]}
    expect: {findings: [warning scenario-copied]}

  - name: A group without the mass lapse run
    source: "It responds to lapse rates"
    given: {MassLapseGap: {group: g}}
    expect: {findings: [warning rows-missing]}
