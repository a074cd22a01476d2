# Measures whose effect the case states as an amount.
date: 2026-12-31
tests:
  - name: An approved transitional
    source: "Directive 2009/138/EC Art 308d(1)"
    given: {CarriedMeasure: {kind: transitional, approved: yes, date: 2026-12-31}}
    expect: {findings: [note transitional-carried]}

  - name: A transitional without approval
    source: "Directive 2009/138/EC Art 308d(1)"
    given: {CarriedMeasure: {kind: transitional, approved: no, date: 2026-12-31}}
    expect: {findings: [note transitional-carried, error measure-approval-missing]}

  - name: The transitional's last day
    date: 2031-12-31
    source: "Directive 2009/138/EC Art 308d(2): it is nil on 1 January 2032"
    given: {CarriedMeasure: {kind: transitional, approved: yes, date: 2031-12-31}}
    expect: {findings: [note transitional-carried]}

  - name: The transitional has run out
    date: 2032-01-01
    source: "Directive 2009/138/EC Art 308d(2): it is nil on 1 January 2032"
    given: {CarriedMeasure: {kind: transitional, approved: yes, date: 2032-01-01}}
    expect: {findings: [note transitional-carried, error transitional-ended]}

  - name: A stated matching adjustment is a simplification, and does not run out
    date: 2032-01-01
    source: "Directive 2009/138/EC Art 77b; Delegated Regulation 2015/35 Art 56"
    given: {CarriedMeasure: {kind: matching-adjustment, approved: yes, date: 2032-01-01}}
    expect: {findings: [warning matching-adjustment-carried pro-forma]}

  - name: A matching adjustment without approval
    source: "Directive 2009/138/EC Art 77b(1)"
    given: {CarriedMeasure: {kind: matching-adjustment, approved: no, date: 2026-12-31}}
    expect: {findings: [warning matching-adjustment-carried pro-forma, error measure-approval-missing]}

  - name: Approved ancillary own funds
    source: "Directive 2009/138/EC Art 90(1)"
    given: {CarriedMeasure: {kind: ancillary-funds, approved: yes, date: 2026-12-31}}
    expect: {findings: []}

  - name: Ancillary own funds without approval
    source: "Directive 2009/138/EC Art 90(1)"
    given: {CarriedMeasure: {kind: ancillary-funds, approved: no, date: 2026-12-31}}
    expect: {findings: [error measure-approval-missing]}

  - name: The deduction above the risk margin lowers a volume
    source: "EIOPA's Guideline 9: 60% x (500 - 187) = 187.8"
    given: {TransitionalDeduction: {deduction: 500, riskMargin: 187, share: 60%}}
    expect: {volume-deduction: 187.8}
    within: 1e-12

  - name: A deduction within the risk margin lowers none
    source: "EIOPA's Guideline 9"
    given: {TransitionalDeduction: {deduction: 100, riskMargin: 187, share: 100%}}
    expect: {volume-deduction: 0}

  - name: An approval on the last free day
    source: "Directive 2009/138/EC Art 308d(1a)"
    given: {TransitionalApproval: {date: 2027-01-30}}
    expect: {findings: []}

  - name: An approval a day later
    source: "Directive 2009/138/EC Art 308d(1a)"
    given: {TransitionalApproval: {date: 2027-01-31}}
    expect: {findings: [warning transitional-approved-late]}
