date: 2026-12-31
tests:
  - name: Motor liability without vehicles
    source: "Ballast's check on its inputs"
    given: {UndescribedRisk: {risk: motor, table: vehicles, lines: [motor-liability, assistance]}}
    expect: {Doubt: {code: exposure-missing, place: motor}}

  - name: Other lines need no vehicles
    source: "Ballast's check on its inputs"
    given: {UndescribedRisk: {risk: motor, table: vehicles, lines: [other-motor, assistance]}}
    expect: {Doubt: none}
