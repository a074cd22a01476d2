date: 2026-12-31
tests:
  - name: Windstorm in Germany
    source: "solvency2-python 0.5.0, simpl-close-baseline-group-single: 100 x 0.07% x 0.8 is 0.056"
    given: {PerilCountry: {peril: windstorm, country: DE, eea: yes}}
    expect:
      PerilTerms: {country: DE, factor: 0.07%, weight: {2: 0.8}, zoneCount: 95, onshoreWeight: 1, motorWeight: 0, capped: yes, hasCorrelations: yes}
      findings: []

  - name: Up to July 2019 the factor is higher, and no policy limit counts
    regimes: [sii-2016, eiopa-2020]
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Annex V, as first published"
    given: {PerilCountry: {peril: windstorm, country: DE, eea: yes}}
    expect: {PerilTerms: {factor: 0.09%, capped: no}}

  - name: Zones that were later replaced are not known
    regimes: [sii-2016, eiopa-2020]
    date: 2019-07-07
    source: "Ballast's method"
    given: {PerilCountry: {peril: earthquake, country: GR, eea: yes}}
    refused: lacks the earthquake zones of GR

  - name: Monaco counts with France, and motor counts in a flood
    source: "Delegated Regulation 2015/35 Art 123(7) and Annex VII"
    given: {PerilCountry: {peril: flood, country: MC}}
    expect: {PerilTerms: {country: FR, motorWeight: 1.5}}

  - name: Motor counts five times in hail
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 124(7)"
    given: {PerilCountry: {peril: hail, country: AT, eea: yes}}
    expect: {PerilTerms: {motorWeight: 5}}

  - name: And ten times from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation (EU) 2026/269, point 32"
    given: {PerilCountry: {peril: hail, country: AT, eea: yes}}
    expect: {PerilTerms: {motorWeight: 10}}

  - name: Subsidence hits no marine property
    source: "Delegated Regulation 2015/35 Art 125(2)"
    given: {PerilCountry: {peril: subsidence, country: FR, eea: yes}}
    expect: {PerilTerms: {onshoreWeight: 0, motorWeight: 0}}

  - name: Italy has no windstorm
    source: "Delegated Regulation 2015/35 Annexes V and XIII"
    given: {PerilCountry: {peril: windstorm, country: IT, eea: yes}}
    expect: {PerilTerms: none, findings: [note peril-not-charged]}

  - name: Nor has San Marino
    source: "Delegated Regulation 2015/35 Annex XIII"
    given: {PerilCountry: {peril: windstorm, country: SM}}
    expect: {PerilTerms: none, findings: [note peril-not-charged]}

  - name: Japan has no zones
    source: "Delegated Regulation 2015/35 Art 122(5) and Annex XIII"
    given: {PerilCountry: {peril: earthquake, country: JP}}
    refused: catastrophe-premiums

  - name: Denmark has no flood before 2027
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Annex VII"
    given: {PerilCountry: {peril: flood, country: DK, eea: yes}}
    expect: {PerilTerms: none}

  - name: From 2027 it has, with correlations that are not known
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Annex VII, as amended"
    given: {PerilCountry: {peril: flood, country: DK, eea: yes}}
    expect: {PerilTerms: {zoneCount: 11, hasCorrelations: no}}

  - name: The Slovak earthquake table is unconfirmed
    source: "Ballast's sources"
    given: {PerilCountry: {peril: earthquake, country: SK, eea: yes}}
    expect: {findings: [warning zone-correlations-unconfirmed]}

  - name: The events of a windstorm
    source: "Delegated Regulation 2015/35 Art 121(3) and (4), and Annex V"
    given: {Peril: {peril: windstorm}}
    expect:
      PerilEvents: {inA: {0: 80%, 1: 40%}, inB: {0: 100%, 1: 20%}}
      Correlations: {between: {AT: {AT: 1, CH: 0.5, BE: 0.25, DK: 0, other: 0}, CH: {AT: 0.5}}}

  - name: The events of a flood
    source: "Delegated Regulation 2015/35 Art 123(3) and (4)"
    given: {Peril: {peril: flood}}
    expect: {PerilEvents: {inA: {0: 65%, 1: 45%}, inB: {0: 100%, 1: 10%}}}

  - name: The events of hail
    source: "Delegated Regulation 2015/35 Art 124(3) and (4); solvency2-python 0.5.0, future-natural-event-hail-0"
    given: {Peril: {peril: hail}}
    expect: {PerilEvents: {inA: {0: 70%, 1: 50%}, inB: {0: 100%, 1: 20%}}}

  - name: An earthquake is one event
    source: "Delegated Regulation 2015/35 Art 122(2)"
    given: {Peril: {peril: earthquake}}
    expect: {PerilEvents: {inA: {0: 1}, scenarioB: []}}

  - name: Scenario A can be the worse
    source: "Delegated Regulation 2015/35 Art 121(2)"
    given: {PerilScenarios: {scenarioA: 5, scenarioB: 4}}
    expect: {catastrophe-charge: 5}

  - name: So can scenario B
    source: "Delegated Regulation 2015/35 Art 121(2)"
    given: {PerilScenarios: {scenarioA: 4, scenarioB: 5}}
    expect: {catastrophe-charge: 5}
