# The simplified calculations that a close relies on. Each keeps the result pro-forma until it is
# justified.
date: 2026-12-31
tests:
  - name: Any business has the run-off of the risk margin
    source: "Delegated Regulation 2015/35 Arts 56 and 58"
    given: {GroupData: {name: annuities, line: other-life}}
    expect: {findings: [warning risk-margin-run-off pro-forma]}

  - name: With-profit business, reported once for all its groups
    source: "Delegated Regulation 2015/35 Art 56; EIOPA Q&A 3349"
    given: {GroupData: [{name: savings, line: with-profit}, {name: pensions, line: with-profit}]}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-with-profit pro-forma]}

  - name: Discretionary benefits in another line
    source: "Delegated Regulation 2015/35 Art 56; EIOPA Q&A 3349"
    given: {GroupData: {name: annuities, line: other-life, discretionary: yes}}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-with-profit pro-forma]}

  - name: Unit-linked business
    source: "Delegated Regulation 2015/35 Art 56"
    given: {GroupData: {name: funds, line: unit-linked}}
    expect: {findings: [warning risk-margin-run-off pro-forma, warning static-unit-linked pro-forma]}

  - name: Missing life scenarios, reported once for all groups
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      GroupData:
        [{name: term, line: other-life, missingScenarios: [lapse-up, expense]},
         {name: annuities, line: other-life, missingScenarios: [longevity]}]
    expect: {findings: [warning risk-margin-run-off pro-forma, warning missing-life-scenarios pro-forma]}

  - name: A justification lifts only its own simplification
    source: "Delegated Regulation 2015/35 Art 56"
    given:
      GroupData: {name: funds, line: unit-linked}
      Justification: [{code: risk-margin-run-off, text: Shown to be immaterial}]
    expect: {findings: [note risk-margin-run-off, warning static-unit-linked pro-forma]}

  - name: With all four justified, nothing bars filing
    source: "Delegated Regulation 2015/35 Art 56"
    given:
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
      GroupData: {name: annuities, line: other-life}
      Justification:
        [{code: risk-margin-run-off, text: Shown to be immaterial},
         {code: static-unit-linked, text: Shown to be immaterial}]
    expect: {findings: [note risk-margin-run-off, warning justification-unused]}
