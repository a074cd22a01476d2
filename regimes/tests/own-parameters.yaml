date: 2026-12-31
tests:
  - name: Own parameters need an approval
    source: "Directive 2009/138/EC Art 104(7)"
    given: {OwnParameterUse: {lines: [fire-property]}}
    expect: {findings: [warning own-parameters-not-approved pro-forma]}

  - name: With one there is no finding
    source: "Directive 2009/138/EC Art 104(7)"
    given: {OwnParameterUse: {lines: [fire-property], approved: yes}}
    expect: {findings: []}

  - name: Four years are too few
    source: "Delegated Regulation 2015/35 Annex XVII B(2)(b)"
    given: {ParameterEstimate: {line: fire-property, years: 4, estimate: 5%, standard: 10%}}
    refused: at least 5

  - name: Five are enough
    source: "Delegated Regulation 2015/35 Annex XVII G: 34% x 5% + 66% x 10%"
    given: {ParameterEstimate: {line: fire-property, years: 5, estimate: 5%, standard: 10%}}
    expect: {OwnParameter: {credibility: 34%, value: 8.3%}}

  - name: Fire is fully credible from ten years
    source: "Delegated Regulation 2015/35 Annex XVII G"
    given: {ParameterEstimate: {line: fire-property, years: 12, estimate: 5%, standard: 10%}}
    expect: {OwnParameter: {credibility: 1, value: 5%}}

  - name: Motor liability is not
    source: "Delegated Regulation 2015/35 Annex XVII G"
    given: {ParameterEstimate: {line: motor-liability, years: 12, estimate: 5%, standard: 10%}}
    expect: {OwnParameter: {credibility: 87%}}
