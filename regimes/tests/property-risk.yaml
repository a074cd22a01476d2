# The charge on property.
date: 2026-12-31
tests:
  - name: Property loses a quarter
    source: "Delegated Regulation 2015/35 Art 174: 25% x 120 = 30"
    given: {property: 120}
    expect: {property-charge: 30}
