# Whether eligible own funds cover the SCR and the MCR. No shortfall bars filing.
date: 2026-12-31
tests:
  - name: The SCR is just covered on both bases
    source: "Directive 2009/138/EC Arts 100 and 138"
    given: {Coverage: {requirement: SCR, withVa: 100.01%, withoutVa: 100.01%}}
    expect: {findings: []}

  - name: The SCR is exactly covered on both bases
    source: "Directive 2009/138/EC Arts 100 and 138"
    given: {Coverage: {requirement: SCR, withVa: 100%, withoutVa: 100%}}
    expect: {findings: []}

  - name: The SCR is covered only with the VA
    source: "Directive 2009/138/EC Art 44(2a)"
    given: {Coverage: {requirement: SCR, withVa: 100%, withoutVa: 99.99%}}
    expect: {findings: [warning scr-not-covered-without-va]}

  - name: The SCR is not covered on either basis
    source: "Directive 2009/138/EC Arts 100 and 138"
    given: {Coverage: {requirement: SCR, withVa: 99.99%, withoutVa: 90%}}
    expect: {findings: [warning scr-not-covered]}

  - name: The SCR is not covered because of a negative VA
    source: "Directive 2009/138/EC Arts 100 and 138"
    given: {Coverage: {requirement: SCR, withVa: 99.99%, withoutVa: 101%}}
    expect: {findings: [warning scr-not-covered]}

  - name: The MCR is just covered on both bases
    source: "Directive 2009/138/EC Arts 128 and 139"
    given: {Coverage: {requirement: MCR, withVa: 100.01%, withoutVa: 100.01%}}
    expect: {findings: []}

  - name: The MCR is exactly covered on both bases
    source: "Directive 2009/138/EC Arts 128 and 139"
    given: {Coverage: {requirement: MCR, withVa: 100%, withoutVa: 100%}}
    expect: {findings: []}

  - name: The MCR is covered only with the VA
    source: "Directive 2009/138/EC Art 45(2a)"
    given: {Coverage: {requirement: MCR, withVa: 100%, withoutVa: 99.99%}}
    expect: {findings: [warning mcr-not-covered-without-va]}

  - name: The MCR is not covered on either basis
    source: "Directive 2009/138/EC Arts 128 and 139"
    given: {Coverage: {requirement: MCR, withVa: 99.99%, withoutVa: 90%}}
    expect: {findings: [warning mcr-not-covered]}

  - name: The MCR is not covered because of a negative VA
    source: "Directive 2009/138/EC Arts 128 and 139"
    given: {Coverage: {requirement: MCR, withVa: 99.99%, withoutVa: 101%}}
    expect: {findings: [warning mcr-not-covered]}
