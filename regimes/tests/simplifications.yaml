# The simplified calculations that a close relies on. Each keeps the result pro-forma until it is
# justified.
date: 2026-12-31
tests:
  - name: A calculated risk margin is run off in proportion
    source: "Delegated Regulation 2015/35 Arts 56 and 58"
    given: {RunOff: {}, GroupData: {name: annuities, line: other-life}}
    expect: {findings: [warning risk-margin-run-off pro-forma]}

  - name: With-profit business, reported once for all its groups
    source: "Delegated Regulation 2015/35 Art 56; EIOPA Q&A 3349"
    given: {RunOff: {}, GroupData: [{name: savings, line: with-profit}, {name: pensions, line: with-profit}]}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-with-profit pro-forma]}

  - name: Discretionary benefits in another line
    source: "Delegated Regulation 2015/35 Art 56; EIOPA Q&A 3349"
    given: {RunOff: {}, GroupData: {name: annuities, line: other-life, discretionary: yes}}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-with-profit pro-forma]}

  - name: Unit-linked business
    source: "Delegated Regulation 2015/35 Art 56"
    given: {RunOff: {}, GroupData: {name: funds, line: unit-linked}}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-unit-linked pro-forma]}

  - name: Missing life scenarios, reported once for all groups
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      RunOff: {}
      GroupData:
        [{name: term, line: other-life, missingScenarios: [lapse-up, expense]},
         {name: annuities, line: other-life, missingScenarios: [longevity]}]
    expect: {findings: [warning risk-margin-run-off pro-forma, warning missing-life-scenarios pro-forma]}

  - name: A justification lifts only its own simplification
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      RunOff: {}
      GroupData: {name: funds, line: unit-linked}
      Justification: [{code: risk-margin-run-off, text: Shown to be immaterial}]
    expect: {findings: [note risk-margin-run-off, warning static-unit-linked pro-forma]}

  - name: With all four justified, nothing bars filing
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      RunOff: {}
      GroupData: {name: funds, line: unit-linked, discretionary: yes, missingScenarios: [revision]}
      Justification:
        [{code: risk-margin-run-off, text: Shown to be immaterial},
         {code: static-with-profit, text: Shown to be immaterial},
         {code: static-unit-linked, text: Shown to be immaterial},
         {code: missing-life-scenarios, text: Shown to be immaterial}]
    expect:
      findings:
        [note risk-margin-run-off, note static-with-profit, note static-unit-linked,
         note missing-life-scenarios]

  - name: A justification of something that is not simplified
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      RunOff: {}
      GroupData: {name: annuities, line: other-life}
      Justification:
        [{code: risk-margin-run-off, text: Shown to be immaterial},
         {code: static-unit-linked, text: Shown to be immaterial}]
    expect: {findings: [note risk-margin-run-off, warning justification-unused]}

  - name: A risk margin that is not calculated is not simplified
    source: "Delegated Regulation 2015/35 Art 58"
    given: {GroupData: {name: annuities, line: other-life}}
    expect: {findings: []}

  - name: With-profit business that follows curves and markets
    source: "Delegated Regulation 2015/35 Art 56"
    given: {GroupData: {name: savings, line: with-profit, followsCurve: yes, followsMarkets: yes}}
    expect: {findings: []}

  - name: With-profit business that follows only the curves
    source: "Delegated Regulation 2015/35 Art 56"
    given: {GroupData: {name: savings, line: with-profit, followsCurve: yes, followsMarkets: no}}
    expect: {findings: [warning static-with-profit pro-forma]}

  - name: With-profit business that follows only the markets
    source: "Delegated Regulation 2015/35 Art 56"
    given: {GroupData: {name: savings, line: with-profit, followsCurve: no, followsMarkets: yes}}
    expect: {findings: [warning static-with-profit pro-forma]}

  - name: Unit-linked business that follows the markets
    source: "Delegated Regulation 2015/35 Art 56"
    given: {GroupData: {name: savings, line: unit-linked, followsCurve: no, followsMarkets: yes}}
    expect: {findings: []}

  - name: Reinsurance, reported once for all cessions
    source: "Delegated Regulation 2015/35 Arts 56 and 61"
    given: {CessionData: [{group: term, reinsurer: a}, {group: term, reinsurer: b}]}
    expect: {findings: [warning recoverables-default-by-duration pro-forma]}

  - name: Ceded cash flows with missing scenarios, reported once
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      CessionData:
        [{group: term, reinsurer: a, missingScenarios: [mortality]}, {group: term, reinsurer: b,
         missingScenarios: [expense]}]
    expect:
      findings:
        [warning recoverables-default-by-duration pro-forma, warning missing-ceded-scenarios pro-forma]

  - name: Bonds with only a duration
    source: "Delegated Regulation 2015/35 Art 88"
    given: {AssetData: {durationOnly: [bond-1, bond-2]}}
    expect: {findings: [warning duration-only pro-forma]}

  - name: A fund that is not looked through
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {AssetData: {opaqueFunds: 1}}
    expect: {findings: [note funds-not-looked-through]}

  - name: A remainder of under one unit is rounding
    source: "Ballast's check on its inputs"
    given: {AssetData: {opaqueFunds: 0.99}}
    expect: {findings: []}

  - name: A derivative with stated values
    source: "Delegated Regulation 2015/35 Arts 83 and 192(3)"
    given: {AssetData: {derivatives: 1}}
    expect: {findings: [note derivatives-as-stated]}

  - name: Other assets need a justification
    source: "Delegated Regulation 2015/35 Arts 168(3) and 189(3)"
    given: {OtherAssets: {amount: 1}}
    expect: {findings: [warning other-assets-uncharged pro-forma]}

  - name: No other assets need none
    source: "Delegated Regulation 2015/35 Arts 168(3) and 189(3)"
    given: {OtherAssets: {amount: 0}}
    expect: {findings: []}
