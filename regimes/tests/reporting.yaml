# Whether a result may be filed under its regime, and on which templates.
date: 2026-12-31
tests:
  - name: The regime in force may be filed
    source: "Directive (EU) 2025/2 applies from 30 January 2027, so the 2016 rules hold at the end of 2026."
    given: {Standing: {regime: sii-2016, date: 2026-12-31, builtIn: yes, inForce: yes}}
    expect: {findings: []}

  - name: A regime not in force is for comparison
    source: "Directive (EU) 2025/2 applies from 30 January 2027."
    given: {Standing: {regime: sii-2027, date: 2026-12-31, builtIn: yes, inForce: no}}
    expect: {findings: [note regime-not-in-force pro-forma]}

  - name: A user's regime is for comparison within its dates
    source: "Only the Directive and the acts under it are the law."
    given: {Standing: {regime: what-if, date: 2026-12-31, builtIn: no, inForce: yes}}
    expect: {findings: [note regime-not-in-force pro-forma]}

  - name: A user's regime is for comparison outside its dates
    source: "Only the Directive and the acts under it are the law."
    given: {Standing: {regime: what-if, date: 2026-12-31, builtIn: no, inForce: no}}
    expect: {findings: [note regime-not-in-force pro-forma]}

  - name: The templates up to the end of 2026
    regimes: [sii-2016, eiopa-2020]
    source: "EIOPA's taxonomy 2.8.2 runs from the fourth quarter of 2024 to the end of 2026."
    given: {Filing: {date: 2026-12-31}}
    expect: {Taxonomy: {version: 2.8.2}}

  - name: The templates from 2027
    regimes: [sii-2027]
    date: 2027-03-31
    source: "EIOPA's taxonomy 2.10.0 starts with the first quarter of 2027."
    given: {Filing: {date: 2027-03-31}}
    expect: {Taxonomy: {version: 2.10.0}}

  - name: A head office in US
    source: "Directive 2009/138/EC Art 2(1)"
    given: {HeadOffice: {country: US, eea: no}}
    expect: {findings: [warning outside-eea pro-forma]}

  - name: A head office in IT
    source: "Directive 2009/138/EC Art 2(1)"
    given: {HeadOffice: {country: IT, eea: yes}}
    expect: {findings: []}

  - name: Illustrative market data bars filing
    source: "Directive 2009/138/EC Art 77e(3): EIOPA's own figures must be used"
    given: {MarketData: {publishedForRegime: yes, illustrative: yes}}
    expect: {findings: [warning market-illustrative pro-forma]}

  - name: Published market data does not
    source: "Directive 2009/138/EC Art 77e(3)"
    given: {MarketData: {publishedForRegime: yes, illustrative: no}}
    expect: {findings: []}
