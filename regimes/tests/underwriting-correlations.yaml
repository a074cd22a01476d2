# The alpina and borealis cases of the test suite exercise the cells of the larger matrices.
date: 2026-12-31
tests:
  - name: The non-life sub-modules
    source: "Delegated Regulation 2015/35 Art 114(3)"
    given: {SubModule: {kind: non-life}}
    expect:
      Correlations: {between: {premium-reserve: {premium-reserve: 1, catastrophe: 0.25, lapse: 0}, catastrophe: {lapse: 0}}}

  - name: Motor liability with each other non-life line
    source: "Delegated Regulation 2015/35 Annex IV, first row"
    given: {SubModule: {kind: non-life-lines}}
    expect:
      Correlations:
        {between: {motor-liability: {other-motor: 0.5, marine-aviation-transport: 0.5, fire-property: 0.25, general-liability: 0.5,
         credit-suretyship: 0.25, legal-expenses: 0.5, assistance: 0.25, miscellaneous: 0.5, non-proportional-casualty: 0.25,
         non-proportional-marine: 0.25, non-proportional-property: 0.25}}}

  - name: Only natural and non-proportional catastrophes are added
    source: "Delegated Regulation 2015/35 Art 119(2)"
    given: {SubModule: {kind: non-life-catastrophe}}
    expect:
      Correlations: {between: {natural: {natural: 1, non-proportional: 1, man-made: 0, other: 0}, man-made: {other: 0}}}

  - name: The liability groups
    source: "Delegated Regulation 2015/35 Annex XI"
    given: {SubModule: {kind: liability}}
    expect:
      Correlations:
        {between: {liability-1: {liability-2: 0, liability-3: 0.5, liability-4: 0.25, liability-5: 0.5},
         liability-2: {liability-3: 0, liability-4: 0.25, liability-5: 0.5}, liability-3: {liability-4: 0.25, liability-5: 0.5},
         liability-4: {liability-5: 0.5}}}

  - name: Only the first two other catastrophes are added
    source: "Delegated Regulation 2015/35 Art 135"
    given: {SubModule: {kind: other-catastrophe}}
    expect: {Correlations: {between: {other-1: {other-2: 1, other-3: 0}, other-4: {other-5: 0}}}}

  - name: Natural perils are independent
    source: "Delegated Regulation 2015/35 Art 120(2)"
    given: {SubModule: {kind: natural}}
    expect: {Correlations: {between: {flood: {flood: 1, hail: 0}}}}

  - name: The health sub-modules
    source: "Delegated Regulation 2015/35 Art 144(3)"
    given: {SubModule: {kind: health}}
    expect: {Correlations: {between: {nslt: {slt: 0.5, catastrophe: 0.25}, slt: {catastrophe: 0.25}}}}

  - name: The health lines
    source: "Delegated Regulation 2015/35 Annex XV"
    given: {SubModule: {kind: health-lines}}
    expect:
      Correlations:
        {between: {medical-expense: {income-protection: 0.5, workers-compensation: 0.5, non-proportional-health: 0.5},
         income-protection: {workers-compensation: 0.5, non-proportional-health: 0.5}, workers-compensation: {non-proportional-health: 0.5}}}

  - name: The health risks that are similar to life
    source: "Delegated Regulation 2015/35 Art 151(3)"
    given: {SubModule: {kind: slt}}
    expect:
      Correlations:
        {between: {mortality: {longevity: -0.25, disability: 0.25, expense: 0.25, revision: 0, lapse: 0},
         longevity: {disability: 0, expense: 0.25, revision: 0.25, lapse: 0.25}, disability: {expense: 0.5, revision: 0, lapse: 0},
         expense: {revision: 0.5, lapse: 0.5}, revision: {lapse: 0}}}

  - name: Mass accidents in two countries are independent
    source: "Delegated Regulation 2015/35 Art 161(1)"
    given: {SubModule: {kind: mass-accident}}
    expect: {Correlations: {between: {AT: {AT: 1, DE: 0}}}}
