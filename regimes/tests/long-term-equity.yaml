# The conditions for long-term equity, and the life test of no forced sale.
date: 2026-12-31
tests:
  - name: EEA equity under a policy
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 171a(1) (recalled)"
    given: {LongTermEquity: {value: 100, allEquity: 1000, countries: [DE, IS], policy: yes}}
    expect: {findings: []}

  - name: An issuer in the OECD, outside the EEA
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 171a(1) (recalled)"
    given: {LongTermEquity: {value: 100, allEquity: 1000, countries: [DE, US], policy: yes}}
    expect: {findings: [warning long-term-equity-ineligible]}

  - name: No stated policy
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 171a(1) (recalled)"
    given: {LongTermEquity: {value: 100, allEquity: 1000, countries: [DE]}}
    expect: {findings: [note long-term-equity-unattested]}

  - name: From 2027 the OECD qualifies too
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 105a(1)"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE, LI, US], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered]}

  - name: An issuer outside the EEA and the OECD
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 105a(1)"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE, CN], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered, warning long-term-equity-ineligible]}

  - name: A participation cannot be long-term
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 105a(1)"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes, participations: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered, warning long-term-equity-ineligible]}

  - name: No stated policy of the board
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 105a(1)"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE]}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered, note long-term-equity-unattested]}

  - name: A duration of exactly 9.5 years
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: the duration must be above 9.5"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 9.5, mortality: 0, lapseUp: 0}
    expect: {findings: [warning long-term-equity-not-covered]}

  - name: A duration just over 9.5 years
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 9.501 > 9.5"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 9.501, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered]}

  - name: Mortality risk just under 5%
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 49.99 < 5% x 1000"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 49.99, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered]}

  - name: Mortality risk of exactly 5%
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 50 is not below 5% x 1000"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 50, lapseUp: 0}
    expect: {findings: [warning long-term-equity-not-covered]}

  - name: Lapse risk just under 5%
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 49.99 < 5% x 1000"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 49.99}
    expect: {findings: [note long-term-equity-covered]}

  - name: Lapse risk of exactly 5%
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 50 is not below 5% x 1000"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 0, lapseUp: 50}
    expect: {findings: [warning long-term-equity-not-covered]}

  - name: The two risks are tested apart
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 40 < 5% x 1000, for each"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 1000, duration: 12, mortality: 40, lapseUp: 40}
    expect: {findings: [note long-term-equity-covered]}

  - name: Illiquid business that only equals the equity
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 100 does not exceed 100"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 100, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [warning long-term-equity-not-covered]}

  - name: Illiquid business just over the equity
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 100.01 > 100"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm: {bestEstimate: 100.01, duration: 12, mortality: 0, lapseUp: 0}
    expect: {findings: [note long-term-equity-covered]}

  - name: The equity's share equals the illiquid share
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 100 / 1000 = (120 + 80) / 2000"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm:
        [{bestEstimate: 120, duration: 12, mortality: 0, lapseUp: 0}, {bestEstimate: 80, duration: 12,
         mortality: 0, lapseUp: 0}, {bestEstimate: 1800, duration: 5, mortality: 0, lapseUp: 0}]
    expect: {findings: [note long-term-equity-covered]}

  - name: The equity's share is just over the illiquid share
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 100 / 1000 > 200 / 2001"
    given:
      LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}
      GroupTerm:
        [{bestEstimate: 200, duration: 12, mortality: 0, lapseUp: 0}, {bestEstimate: 1801, duration: 5,
         mortality: 0, lapseUp: 0}]
    expect: {findings: [warning long-term-equity-not-covered]}

  - name: With no life business the life test is not met
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 171b: 0 does not exceed 100"
    given: {LongTermEquity: {value: 100, allEquity: 1000, countries: [DE], policy: yes}}
    expect: {findings: [warning long-term-equity-not-covered]}
