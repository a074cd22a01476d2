date: 2026-12-31
tests:
  - name: Mortality counts only where the best estimate rises
    source: "Delegated Regulation 2015/35 Art 152(2)"
    given:
      HealthStress: {scenario: mortality}
      ScenarioEffect: [{guaranteed: 6, bestEstimate: 2, ceded: 1}, {guaranteed: -3, bestEstimate: -3}]
    expect: {gross-charge: 5, net-charge: 1}

  - name: A change in medical payments counts in every group
    source: "Delegated Regulation 2015/35 Art 155(2)"
    given:
      HealthStress: {scenario: medical-up}
      ScenarioEffect: [{guaranteed: 6, bestEstimate: 2}, {guaranteed: -3, bestEstimate: -3}]
    expect: {gross-charge: 3, net-charge: 0}

  - name: The net charge chooses the scenario
    source: "Delegated Regulation 2015/35 Art 159(7)"
    given:
      HealthAlternative: [{scenario: lapse-up, gross: 18, net: 7}, {scenario: lapse-down, gross: 14, net: 14}, {scenario: lapse-mass, gross: 55, net: 10}]
    expect: {gross-charge: 14, net-charge: 14}

  - name: A tie goes to the larger gross charge
    source: "Ballast's reading"
    given: {HealthAlternative: [{scenario: medical-up, gross: 3, net: 0}, {scenario: medical-down, gross: 4, net: 0}]}
    expect: {gross-charge: 4, net-charge: 0}

  - name: Medical expense and income protection are added
    source: "Delegated Regulation 2015/35 Art 154(1)"
    given: {HealthDisability: {medical: 21, income: 33}}
    expect: {gross-charge: 54, net-charge: 54}
