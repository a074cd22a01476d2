# Every cell on and above the diagonal of each correlation matrix. A matrix that is not symmetric is
# refused.
date: 2026-12-31
tests:
  - name: The modules of the basic SCR
    source: "Directive 2009/138/EC Annex IV"
    given: {Aggregation: {level: basic}}
    expect:
      Correlations:
        {between: {market: {market: 1, default: 0.25, life: 0.25, health: 0.25, non-life: 0.25},
         default: {default: 1, life: 0.25, health: 0.25, non-life: 0.5},
         life: {life: 1, health: 0.25, non-life: 0}, health: {health: 1, non-life: 0},
         non-life: {non-life: 1}}}

  - name: The life risks
    source: "Delegated Regulation 2015/35 Art 136"
    given: {Aggregation: {level: life}}
    expect:
      Correlations:
        {between: {mortality: {mortality: 1, longevity: -0.25, disability: 0.25, expense: 0.25, revision: 0, lapse: 0, catastrophe: 0.25},
         longevity: {longevity: 1, disability: 0, expense: 0.25, revision: 0.25, lapse: 0.25, catastrophe: 0},
         disability: {disability: 1, expense: 0.5, revision: 0, lapse: 0, catastrophe: 0.25},
         expense: {expense: 1, revision: 0.5, lapse: 0.5, catastrophe: 0.25},
         revision: {revision: 1, lapse: 0, catastrophe: 0}, lapse: {lapse: 1, catastrophe: 0.25},
         catastrophe: {catastrophe: 1}}}

  - name: The market risks when the upward shock binds
    source: >-
      Delegated Regulation 2015/35 Art 164: interest has no correlation with equity, property or spread.
    given: {Aggregation: {level: market}, BindingShock: {direction: up}}
    expect:
      Correlations:
        {between: {interest: {interest: 1, equity: 0, property: 0, spread: 0, concentration: 0, currency: 0.25},
         equity: {equity: 1, property: 0.75, spread: 0.75, concentration: 0, currency: 0.25},
         property: {property: 1, spread: 0.5, concentration: 0, currency: 0.25},
         spread: {spread: 1, concentration: 0, currency: 0.25},
         concentration: {concentration: 1, currency: 0}, currency: {currency: 1}}}

  - name: The market risks when the downward shock binds, 2016
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Art 164: interest has 0.5 with equity, property and spread."
    given: {Aggregation: {level: market}, BindingShock: {direction: down}}
    expect:
      Correlations:
        {between: {interest: {interest: 1, equity: 0.5, property: 0.5, spread: 0.5, concentration: 0, currency: 0.25},
         equity: {equity: 1, property: 0.75, spread: 0.75, concentration: 0, currency: 0.25},
         property: {property: 1, spread: 0.5, concentration: 0, currency: 0.25},
         spread: {spread: 1, concentration: 0, currency: 0.25},
         concentration: {concentration: 1, currency: 0}, currency: {currency: 1}}}

  - name: The market risks when the downward shock binds, 2020 and 2027
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 164 as amended; recital 20 of Regulation 2026/269: 0.25 with spread.
    given: {Aggregation: {level: market}, BindingShock: {direction: down}}
    expect:
      Correlations:
        {between: {interest: {interest: 1, equity: 0.5, property: 0.5, spread: 0.25, concentration: 0, currency: 0.25},
         equity: {equity: 1, property: 0.75, spread: 0.75, concentration: 0, currency: 0.25},
         property: {property: 1, spread: 0.5, concentration: 0, currency: 0.25},
         spread: {spread: 1, concentration: 0, currency: 0.25},
         concentration: {concentration: 1, currency: 0}, currency: {currency: 1}}}

  - name: The downward correlations hold both ways round
    source: "Delegated Regulation 2015/35 Art 164: the matrix is symmetric."
    given: {Aggregation: {level: market}, BindingShock: {direction: down}}
    expect: {Correlations: {between: {equity: {interest: 0.5}, property: {interest: 0.5}}}}
