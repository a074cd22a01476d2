date: 2026-12-31
tests:
  - name: San Marino counts with Italy
    source: "Delegated Regulation 2015/35 Annex XVI"
    given: {AccidentCountry: {country: SM}}
    expect: {AccidentRatio: {country: IT, ratio: 0.05%}, findings: []}

  - name: Japan has no mass accident
    source: "Delegated Regulation 2015/35 Art 161(1)"
    given: {AccidentCountry: {country: JP}}
    expect: {AccidentRatio: none, findings: [warning accident-not-charged]}

  - name: A mass accident
    source: "Delegated Regulation 2015/35 Art 161(2): 1% x (10% x 1,000 + 3.5% x 2,000 + 16.5% x 4,000 + 30% x 100)"
    given:
      HealthCatastrophe: {risk: mass-accident}
      AccidentRatio: {ratio: 1%}
      HealthEvent: [{event: death, benefits: 1000}, {event: permanent-disability, benefits: 2000},
                    {event: disability-12-months, benefits: 4000}, {event: medical-treatment, benefits: 100}]
    expect: {catastrophe-loss: 8.6}

  - name: Up to July 2019 there is a ten-year disability
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Annex XVI, as first published: 1.5% x 2,000 + 5% x 1,000 + 13.5% x 4,000"
    given:
      HealthCatastrophe: {risk: mass-accident}
      AccidentRatio: {ratio: 1}
      HealthEvent: [{event: permanent-disability, benefits: 2000}, {event: disability-10-years, benefits: 1000},
                    {event: disability-12-months, benefits: 4000}]
    expect: {catastrophe-loss: 620}

  - name: From then there is none
    date: 2019-07-08
    source: "Delegated Regulation (EU) 2019/981, recital 40"
    given: {HealthCatastrophe: {risk: concentration}, HealthEvent: {event: disability-10-years, persons: 1, benefits: 1000}}
    refused: no event disability-10-years

  - name: Everyone in the building counts, at the mean benefit of those who have it
    source: "Delegated Regulation 2015/35 Art 162(2) and (4): 200 x (10% x 50 + 30% x 10)"
    given:
      HealthCatastrophe: {risk: concentration}
      HealthEvent: [{event: death, persons: 200, benefits: 10000}, {event: medical-treatment, persons: 100, benefits: 1000}]
    expect: {catastrophe-loss: 1600}

  - name: A pandemic
    source: "Delegated Regulation 2015/35 Art 163: 0.0075% x 1,000,000 + 40% x (1% x 10,000 + 20% x 1,000 + 79% x 100)"
    within: 0.000000001
    given:
      HealthCatastrophe: {risk: pandemic}
      HealthEvent: [{event: permanent-disability, benefits: 1000000}, {event: hospitalisation, benefits: 10000},
                    {event: consultation, benefits: 1000}, {event: no-formal-care, benefits: 100}]
    expect: {catastrophe-loss: 226.6}
