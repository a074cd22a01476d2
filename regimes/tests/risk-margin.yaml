# The cost of holding the SCR through each year of the run-off, as a share of that year's SCR.
date: 2026-12-31
tests:
  - name: Every year costs the same
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Art 39: 6%"
    given: {ProjectionYear: [{year: 0}, {year: 1}, {year: 30}, {year: 149}]}
    expect:
      CapitalCost: [{year: 0, rate: 6%}, {year: 1, rate: 6%}, {year: 30, rate: 6%}, {year: 149, rate: 6%}]

  - name: The cost tapers by 0.975 a year
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: 6% x 0.975^t"
    given: {ProjectionYear: [{year: 0}, {year: 1}, {year: 2}, {year: 10}]}
    expect:
      CapitalCost:
        [{year: 0, rate: 6%}, {year: 1, rate: 5.85%}, {year: 2, rate: 5.70375%},
         {year: 10, rate: 4.65797772514%}]

  - name: The floor bites from year 28
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: 6% x max(0.975^t, 50%); 0.975^27 = 0.5048 and 0.975^28 = 0.4922"
    given: {ProjectionYear: [{year: 27}, {year: 28}, {year: 149}]}
    expect: {CapitalCost: [{year: 27, rate: 3.02883680674%}, {year: 28, rate: 3%}, {year: 149, rate: 3%}]}

  - name: The cost tapers by 0.96 a year
    regimes: [sii-2027]
    source: >-
      Directive 2009/138/EC Art 77(5) and (6); Delegated Regulation 2015/35 Arts 37 and 39: 4.75% x 0.96^t
    given: {ProjectionYear: [{year: 0}, {year: 1}, {year: 2}, {year: 10}]}
    expect:
      CapitalCost:
        [{year: 0, rate: 4.75%}, {year: 1, rate: 4.56%}, {year: 2, rate: 4.3776%},
         {year: 10, rate: 3.15795502096%}]

  - name: The floor bites from year 17
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 37: 4.75% x max(0.96^t, 50%); 0.96^16 = 0.5204 and 0.96^17 = 0.4996
    given: {ProjectionYear: [{year: 16}, {year: 17}, {year: 149}]}
    expect:
      CapitalCost: [{year: 16, rate: 2.47191389217%}, {year: 17, rate: 2.375%}, {year: 149, rate: 2.375%}]
