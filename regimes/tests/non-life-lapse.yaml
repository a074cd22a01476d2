date: 2026-12-31
tests:
  - name: Only the groups whose provision would rise count
    source: "Delegated Regulation 2015/35 Art 118(1): 40% x (100 + 50)"
    given: {Discontinuance: {rises: [100, -80, 50]}}
    expect: {discontinuance-charge: 60}
