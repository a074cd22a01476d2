# The deduction for participations in financial and credit institutions.
date: 2026-12-31
tests:
  - name: One above a tenth of tier 1 is deducted in full
    source: "Delegated Regulation 2015/35 Art 68(1)"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 100.01, bank: yes}]}
    expect: {StakeDeduction: {name: A, share: 100%}, findings: [note participations-deducted]}

  - name: One of just a tenth is not
    source: "Delegated Regulation 2015/35 Art 68(1)"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 100, bank: yes}]}
    expect: {StakeDeduction: {name: A, share: 0}, findings: []}

  - name: The small ones share their excess
    source: "Delegated Regulation 2015/35 Art 68(2) and (4): (90 + 35 - 100) / 125 = 20%"
    given:
      StakeLimit: {tier1: 1000}
      Stake: [{name: A, value: 300, bank: yes}, {name: B, value: 90, bank: yes}, {name: C, value: 35, bank: yes}]
    expect: {StakeDeduction: [{name: A, share: 100%}, {name: B, share: 20%}, {name: C, share: 20%}]}

  - name: A consolidated strategic one is exempt
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 68(3)"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 300, bank: yes, consolidated: yes}]}
    expect: {StakeDeduction: none}

  - name: From 2027 that needs permission
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 68(3), as amended"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 300, bank: yes, consolidated: yes}]}
    expect: {StakeDeduction: {name: A, share: 100%}}

  - name: With permission it is exempt
    source: "Delegated Regulation 2015/35 Art 68(3), as amended"
    given: {StakeLimit: {tier1: 1000, permitted: yes}, Stake: [{name: A, value: 300, bank: yes, consolidated: yes}]}
    expect: {StakeDeduction: none}

  - name: A large one of unknown kind is queried
    source: "Delegated Regulation 2015/35 Art 68(2): 60 + 50 is above 100"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 60, bank: no}, {name: B, value: 50, bank: yes}]}
    expect: {findings: [warning participation-may-be-deductible pro-forma]}

  - name: A small one is not
    source: "Delegated Regulation 2015/35 Art 68(2)"
    given: {StakeLimit: {tier1: 1000}, Stake: [{name: A, value: 60, bank: no}]}
    expect: {findings: []}

  - name: Each tier bears its own instruments
    source: "Delegated Regulation 2015/35 Art 68(5)"
    given: {DeductedCapital: {common: 100, additional: 20, tier2: 30, ownRestricted: 50, ownTier2: 50}}
    expect: {deducted-from-tier-1: 100, deducted-from-restricted-tier-1: 20, deducted-from-tier-2: 30}

  - name: A shortfall moves up
    source: "Delegated Regulation 2015/35 Art 68(5): tier 2 bears 10 of 30, restricted tier 1 bears 25 of 20 + 20, and 15 is left"
    given: {DeductedCapital: {common: 100, additional: 20, tier2: 30, ownRestricted: 25, ownTier2: 10}}
    expect: {deducted-from-tier-1: 115, deducted-from-restricted-tier-1: 25, deducted-from-tier-2: 10}
