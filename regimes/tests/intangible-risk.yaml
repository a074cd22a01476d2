# The charge on intangible assets.
date: 2026-12-31
tests:
  - name: Intangible assets
    source: "Delegated Regulation 2015/35 Art 203: 80% x 50"
    given: {intangibles: 50}
    expect: {intangible-charge: 40}
