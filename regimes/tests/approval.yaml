# Whether the use of the VA has the approval that it needs.
date: 2026-12-31
tests:
  - name: An approval settles the matter in DE
    source: "Directive 2009/138/EC Art 77d(1)"
    given: {VaUse: {country: DE, approved: yes}}
    expect: {findings: []}

  - name: An approval settles the matter in ES
    source: "Directive 2009/138/EC Art 77d(1)"
    given: {VaUse: {country: ES, approved: yes}}
    expect: {findings: []}

  - name: An approved earlier user needs no excuse
    source: "Directive 2009/138/EC Art 77d(1)"
    given: {VaUse: {country: DE, approved: yes, inUseSince: 2016-01-01}}
    expect: {findings: []}

  - name: DE requires approval
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: DE, approved: no}}
    expect: {findings: [error va-approval-missing]}

  - name: GB required approval while it was in the EEA
    date: 2020-12-31
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: GB, approved: no}}
    expect: {findings: [error va-approval-missing]}

  - name: IE requires approval
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: IE, approved: no}}
    expect: {findings: [error va-approval-missing]}

  - name: FR does not require approval
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: FR, approved: no}}
    expect: {findings: []}

  - name: IT does not require approval
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: IT, approved: no}}
    expect: {findings: []}

  - name: NL does not require approval
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: NL, approved: no}}
    expect: {findings: []}

  - name: Stated use without a stated approval is a warning
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)"
    given: {VaUse: {country: IE, approved: no, inUseSince: 2016-01-01}}
    expect: {findings: [warning va-approval-missing]}

  - name: A state whose choice is not known
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(1) leaves the choice to each Member State."
    given: {VaUse: {country: ES, approved: no}}
    expect: {findings: [note va-approval-unconfirmed]}

  - name: A new user would have needed approval
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled)"
    given: {VaUse: {country: FR, approved: no}}
    expect: {findings: [warning va-approval-missing]}

  - name: An existing user would not
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749 (recalled)"
    given: {VaUse: {country: DE, approved: no, inUseSince: 2016-01-01}}
    expect: {findings: []}

  - name: Approval is needed in every state
    regimes: [sii-2027]
    date: 2027-03-31
    source: "Directive 2009/138/EC Art 77d(1) as amended"
    given: {VaUse: {country: FR, approved: no}}
    expect: {findings: [error va-approval-missing]}

  - name: Use from 28 January 2026 is excused
    regimes: [sii-2027]
    date: 2027-03-31
    source: "Directive 2009/138/EC Art 77d(1a): use before 29 January 2026"
    given: {VaUse: {country: FR, approved: no, inUseSince: 2026-01-28}}
    expect: {findings: [note va-approval-excused]}

  - name: Use from 29 January 2026 is not
    regimes: [sii-2027]
    date: 2027-03-31
    source: "Directive 2009/138/EC Art 77d(1a): use before 29 January 2026"
    given: {VaUse: {country: FR, approved: no, inUseSince: 2026-01-29}}
    expect: {findings: [error va-approval-missing]}

  - name: Nor is use from 30 January 2026
    regimes: [sii-2027]
    date: 2027-03-31
    source: "Directive 2009/138/EC Art 77d(1a): use before 29 January 2026"
    given: {VaUse: {country: FR, approved: no, inUseSince: 2026-01-30}}
    expect: {findings: [error va-approval-missing]}

  - name: The VA on all obligations in a currency
    source: "Directive 2009/138/EC Art 77d(1)"
    given: {VaScope: {currency: EUR, applied: [savings, annuities], notApplied: []}}
    expect: {findings: []}

  - name: The VA on only some obligations, before 2027
    regimes: [sii-2016, eiopa-2020]
    source: "Directive 2009/138/EC Art 77d(1), before its amendment by Directive (EU) 2025/2"
    given: {VaScope: {currency: EUR, applied: [savings], notApplied: [annuities]}}
    expect: {findings: [note va-off-for-groups]}

  - name: The VA on only some obligations, from 2027
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1)(a)"
    given: {VaScope: {currency: EUR, applied: [savings], notApplied: [annuities]}}
    expect: {findings: [error va-scope-incomplete]}

  - name: The VA on no obligation in a currency, from 2027
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1)(a) binds only a currency in which it is used"
    given: {VaScope: {currency: EUR, applied: [], notApplied: [annuities]}}
    expect: {findings: []}
