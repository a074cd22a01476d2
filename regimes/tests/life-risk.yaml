# Whose changes count in each life scenario. An effect is one group's rise in guaranteed value and in best
# estimate.
date: 2026-12-31
tests:
  - name: The mortality scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 137(2): gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: mortality}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The longevity scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 138(2): gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: longevity}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The catastrophe scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 143(2): gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: catastrophe}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The lapse-up scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 142: gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: lapse-up}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The lapse-down scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 142: gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: lapse-down}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The lapse-mass scenario counts only groups whose best estimate rises
    source: "Delegated Regulation 2015/35 Art 142: gross 100 + 20 = 120; net 60 + 20 = 80"
    given:
      LifeStress: {scenario: lapse-mass}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 120, net-charge: 80}

  - name: The disability scenario counts every group
    source: "Delegated Regulation 2015/35 Art 139: gross 100 + 20 - 50 = 70; net 60 + 20 - 30 = 50"
    given:
      LifeStress: {scenario: disability}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 70, net-charge: 50}

  - name: The expense scenario counts every group
    source: "Delegated Regulation 2015/35 Art 140: gross 100 + 20 - 50 = 70; net 60 + 20 - 30 = 50"
    given:
      LifeStress: {scenario: expense}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 70, net-charge: 50}

  - name: The revision scenario counts every group
    source: "Delegated Regulation 2015/35 Art 141: gross 100 + 20 - 50 = 70; net 60 + 20 - 30 = 50"
    given:
      LifeStress: {scenario: revision}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60}, {guaranteed: 20, bestEstimate: 20},
         {guaranteed: -50, bestEstimate: -30}]
    expect: {gross-charge: 70, net-charge: 50}

  - name: A best estimate must rise for its group to count
    source: "Delegated Regulation 2015/35 Art 137(2): only the first group counts."
    given:
      LifeStress: {scenario: mortality}
      ScenarioEffect:
        [{guaranteed: 10, bestEstimate: 0.01}, {guaranteed: 20, bestEstimate: 0},
         {guaranteed: 40, bestEstimate: -0.01}]
    expect: {gross-charge: 10, net-charge: 0.01}

  - name: A selective gross charge is not negative
    source: "Delegated Regulation 2015/35 Art 83(5): max(-10, 0) = 0"
    given: {LifeStress: {scenario: lapse-up}, ScenarioEffect: [{guaranteed: -10, bestEstimate: 5}]}
    expect: {gross-charge: 0, net-charge: 5}

  - name: A gain over all groups is no charge
    source: "Delegated Regulation 2015/35 Art 83(5): max(10 - 30, 0) = 0; max(10 - 20, 0) = 0"
    given:
      LifeStress: {scenario: expense}
      ScenarioEffect: [{guaranteed: 10, bestEstimate: 10}, {guaranteed: -30, bestEstimate: -20}]
    expect: {gross-charge: 0, net-charge: 0}

  - name: Two groups with the same effect both count
    source: "Delegated Regulation 2015/35 Art 138(2): 10 + 10 = 20; 5 + 5 = 10"
    given:
      LifeStress: {scenario: longevity}
      ScenarioEffect: [{guaranteed: 10, bestEstimate: 5}, {guaranteed: 10, bestEstimate: 5}]
    expect: {gross-charge: 20, net-charge: 10}

  - name: No group is exposed to mortality
    source: "Delegated Regulation 2015/35 Art 137: an empty sum"
    given: {LifeStress: {scenario: mortality}}
    expect: {gross-charge: 0, net-charge: 0}

  - name: No group is exposed to revision
    source: "Delegated Regulation 2015/35 Art 141: an empty sum"
    given: {LifeStress: {scenario: revision}}
    expect: {gross-charge: 0, net-charge: 0}

  - name: The lapse scenario is chosen on its net charge
    source: >-
      Delegated Regulation 2015/35 Art 142(7): 40.01 is the largest net charge, so its gross charge of 70 is
      used.
    given:
      LapseCharge:
        [{scenario: lapse-up, gross: 100, net: 40}, {scenario: lapse-down, gross: 70, net: 40.01},
         {scenario: lapse-mass, gross: 90, net: 10}]
    expect: {gross-charge: 70, net-charge: 40.01}

  - name: Equal net lapse charges go to the larger gross one
    source: >-
      Delegated Regulation 2015/35 Art 142(7) has no rule for a tie; Ballast's method takes the larger gross
      charge.
    given:
      LapseCharge:
        [{scenario: lapse-up, gross: 70, net: 40}, {scenario: lapse-down, gross: 100, net: 10},
         {scenario: lapse-mass, gross: 90, net: 40}]
    expect: {gross-charge: 90, net-charge: 40}

  - name: Three equal lapse charges give one answer
    source: "Delegated Regulation 2015/35 Art 142(1): the largest of three zeros"
    given:
      LapseCharge:
        [{scenario: lapse-up, gross: 0, net: 0}, {scenario: lapse-down, gross: 0, net: 0},
         {scenario: lapse-mass, gross: 0, net: 0}]
    expect: {gross-charge: 0, net-charge: 0}

  - name: Reinsurance lowers the charge of the groups that count
    source: "Delegated Regulation 2015/35 Arts 83 and 137(2): gross 100 - 25 = 75; net 60 - 25 = 35"
    given:
      LifeStress: {scenario: mortality}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60, ceded: 25}, {guaranteed: -50, bestEstimate: -30, ceded: -10}]
    expect: {gross-charge: 75, net-charge: 35}

  - name: Reinsurance counts both ways where every group counts
    source: >-
      Delegated Regulation 2015/35 Arts 83 and 140: gross 75 + (-50 + 10) = 35; net 35 + (-30 + 10) = 15
    given:
      LifeStress: {scenario: expense}
      ScenarioEffect:
        [{guaranteed: 100, bestEstimate: 60, ceded: 25}, {guaranteed: -50, bestEstimate: -30, ceded: -10}]
    expect: {gross-charge: 35, net-charge: 15}

  - name: Reinsurance cannot make the longevity charge negative
    source: "Delegated Regulation 2015/35 Art 83(5): gross 100 - 70 = 30; net max(60 - 70, 0) = 0"
    given: {LifeStress: {scenario: longevity}, ScenarioEffect: {guaranteed: 100, bestEstimate: 60, ceded: 70}}
    expect: {gross-charge: 30, net-charge: 0}

  - name: Reinsurance cannot make the expense charge negative
    source: "Delegated Regulation 2015/35 Art 83(5): gross 100 - 70 = 30; net max(60 - 70, 0) = 0"
    given: {LifeStress: {scenario: expense}, ScenarioEffect: {guaranteed: 100, bestEstimate: 60, ceded: 70}}
    expect: {gross-charge: 30, net-charge: 0}
