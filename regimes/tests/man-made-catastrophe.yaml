date: 2026-12-31
tests:
  - name: The motor floor
    regimes: [sii-2016, eiopa-2020]
    source: "solvency2-python 0.5.0, motor-floor"
    given: {MotorLiability: {euroRate: 1}}
    expect: {catastrophe-loss: 6000000}

  - name: Vehicles above the limit count in full
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 129(1): 50,000 x the root of 250,000, at 2 to the euro"
    given: {MotorLiability: {euroRate: 2}, Vehicles: {limit: 24000001, count: 250000}}
    expect: {catastrophe-loss: 50000000}

  - name: Vehicles at the limit count in full up to 20,000
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 129(1): 50,000 x the root of 5% x 420,000 + 95% x 20,000"
    given: {MotorLiability: {euroRate: 1}, Vehicles: {limit: 24000000, count: 420000}}
    expect: {catastrophe-loss: 10000000}

  - name: The guessed motor floor of 2027
    regimes: [sii-2027]
    source: "Not confirmed: 6,000,000 x 1.35"
    given: {MotorLiability: {euroRate: 1}}
    expect: {catastrophe-loss: 8100000}

  - name: Vehicles above the limit of 2027
    regimes: [sii-2027]
    source: "Not confirmed: 67,500 x the root of 250,000"
    given: {MotorLiability: {euroRate: 1}, Vehicles: {limit: 32400001, count: 250000}}
    expect: {catastrophe-loss: 33750000}

  - name: Vehicles at the limit of 2027
    regimes: [sii-2027]
    source: "Not confirmed: 67,500 x the root of 40,000"
    given: {MotorLiability: {euroRate: 1}, Vehicles: {limit: 32400000, count: 420000}}
    expect: {catastrophe-loss: 13500000}

  - name: Up to July 2019 the largest fire is chosen before reinsurance
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 132, as first published"
    given: {LargestRiskKind: {risk: fire}}
    expect: {LargestRiskTerms: {count: 1, lossShare: 1, leastValue: 0, judgedNet: no}}

  - name: From then it is chosen after it
    date: 2019-07-08
    source: "Delegated Regulation (EU) 2019/981"
    given: {LargestRiskKind: {risk: fire}}
    expect: {LargestRiskTerms: {judgedNet: yes}}

  - name: Up to July 2019 a tanker of any value counts
    regimes: [sii-2016, eiopa-2020]
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 130(2), as first published"
    given: {LargestRiskKind: {risk: vessel}}
    expect: {LargestRiskTerms: {leastValue: 0}}

  - name: The least value of a vessel
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 130(2)(a)"
    given: {LargestRiskKind: {risk: vessel}}
    expect: {LargestRiskTerms: {count: 1, lossShare: 1, leastValue: 250000, judgedNet: yes}}

  - name: The least value of a vessel from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 130(2)(a), as amended"
    given: {LargestRiskKind: {risk: vessel}}
    expect: {LargestRiskTerms: {leastValue: 337500}}

  - name: Two credit exposures default, always chosen after reinsurance
    date: 2016-12-31
    source: "Delegated Regulation 2015/35 Art 134(2) and (3)"
    given: {LargestRiskKind: {risk: credit}}
    expect: {LargestRiskTerms: {count: 2, lossShare: 10%, judgedNet: yes}}
