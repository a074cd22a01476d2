# The adjustment of a currency's spread to the undertaking's own portfolio (BRA): entry, cap, stop and
# restart.
regimes: [sii-2027]
date: 2028-03-31
tests:
  - name: Earlier regimes have no BRA
    regimes: [sii-2016, eiopa-2020]
    source: "Directive 2009/138/EC Art 77d(1c) was added by Directive (EU) 2025/2."
    given: {BraRequest: {currency: EUR, approved: yes}, own-rcs: 45bp, currency-rcs: 60bp}
    expect: {BraStatus: {state: none}, bra: none, findings: [note bra-not-in-regime]}

  - name: No BRA without approval
    source: "Directive 2009/138/EC Art 77d(1c): prior approval"
    given:
      BraRequest: {currency: EUR, approved: no}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused], Need: none}

  - name: Use last quarter does not stand in for approval
    source: "Directive 2009/138/EC Art 77d(1c): prior approval"
    given:
      BraRequest: {currency: EUR, approved: no}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: Four quarters just below the reference allow entry
    source: "Directive 2009/138/EC Art 77d(1c)(a)"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 59.99bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 59.99bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 59.99bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 59.99bp, referenceRcs: 60bp}]
    expect: {BraEntry: {allowed: yes}, Need: [{quantity: own-rcs}, {quantity: currency-rcs}], findings: []}

  - name: Three quarters are too few
    source: "Directive 2009/138/EC Art 77d(1c)(a): four quarterly periods"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: A fifth quarter does not fill a gap
    source: "Directive 2009/138/EC Art 77d(1c)(a): the four periods before the reporting date"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 5, date: 2026-12-31, ownRcs: 50bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: A quarter equal to the reference bars entry
    source: "Directive 2009/138/EC Art 77d(1c)(a): the reference spread must have been higher"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 60bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: A quarter above the reference bars entry
    source: "Directive 2009/138/EC Art 77d(1c)(a)"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 60.01bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: Both faults of a history are reported
    source: "Directive 2009/138/EC Art 77d(1c)(a): too few quarters, and one not below"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 70bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused, warning bra-refused]}

  - name: A fifth quarter above the reference does not count
    source: "Directive 2009/138/EC Art 77d(1c)(a) looks back four quarters; 45 / 60 = 75%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 5, date: 2026-12-31, ownRcs: 70bp, referenceRcs: 60bp}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 75%, findings: [note bra-applied]}

  - name: The entry test is not repeated while the BRA is in use
    source: "Directive 2009/138/EC Art 77d(1c), read as testing (a) on entry only; 45 / 60 = 75%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 62bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 75%, findings: [note bra-applied]}

  - name: A factor just under the cap
    source: "Directive 2009/138/EC Art 77d(1c): 62.94 / 60 = 104.9%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 62.94bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 104.9%, findings: [note bra-applied]}

  - name: A factor exactly on the cap
    source: "Directive 2009/138/EC Art 77d(1c): 63 / 60 = 105%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 63bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 105%, findings: [note bra-applied]}

  - name: A factor just over the cap
    source: "Directive 2009/138/EC Art 77d(1c): min(63.06 / 60, 105%) = 105%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 63.06bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 105%, findings: [note bra-capped]}

  - name: The factor has no lower limit
    source: "Directive 2009/138/EC Art 77d(1c): -6 / 60 = -10%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: -6bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: -10%, findings: [note bra-applied]}

  - name: A second quarter above the reference stops the BRA
    source: "Directive 2009/138/EC Art 77d(1c): it may not raise the spread in two periods running"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 60.01bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 60.01bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: stopped}, bra: 1, findings: [warning bra-stopped]}

  - name: A factor of exactly one does not stop it
    source: "Directive 2009/138/EC Art 77d(1c): 60 / 60 does not raise the spread"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 62bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 60bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 1, findings: [note bra-applied]}

  - name: Nor does a factor of exactly one last quarter
    source: "Directive 2009/138/EC Art 77d(1c): this is the first rise; 61.2 / 60 = 102%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 60bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 61.2bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 102%, findings: [note bra-applied]}

  - name: Two rises that are not in a row do not stop it
    source: "Directive 2009/138/EC Art 77d(1c): 61.2 / 60 = 102%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 62bp, referenceRcs: 60bp, applied: yes}]
      own-rcs: 61.2bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 102%, findings: [note bra-applied]}

  - name: After a stop the entry test applies again
    source: "Directive 2009/138/EC Art 77d(1c)(a): the last two quarters were above the reference"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 62bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 62bp, referenceRcs: 60bp, applied: yes},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp, applied: yes},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused]}

  - name: A restart on the old approval is queried
    source: "Directive 2009/138/EC Art 77d(1c) has no rule for a restart; 45 / 60 = 75%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 5, date: 2026-12-31, ownRcs: 62bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 75%, findings: [note bra-applied, warning bra-restart]}

  - name: A restart on a new approval is not queried
    source: "Directive 2009/138/EC Art 77d(1c): the earlier use came before this approval"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 5, date: 2026-12-31, ownRcs: 62bp, referenceRcs: 60bp, applied: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 75%, findings: [note bra-applied]}

  - name: Unbroken use is no restart
    source: "Directive 2009/138/EC Art 77d(1c): 45 / 60 = 75%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 45bp
      currency-rcs: 60bp
    expect: {BraStatus: {state: applied}, bra: 75%, findings: [note bra-applied]}

  - name: A reference spread just above zero
    source: "Directive 2009/138/EC Art 77d(1c): 0.005 / 0.01 = 50%"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 0.005bp
      currency-rcs: 0.01bp
    expect: {BraStatus: {state: applied}, bra: 50%, findings: [note bra-applied]}

  - name: A reference spread of zero gives no BRA
    source: "Directive 2009/138/EC Art 77d(1c) has no rule for this; Ballast's reading is a factor of 1."
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: -5bp
      currency-rcs: 0bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused], own-to-reference: none}

  - name: A reference spread below zero gives no BRA
    source: "Directive 2009/138/EC Art 77d(1c) has no rule for this; Ballast's reading is a factor of 1."
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: -5bp
      currency-rcs: -0.01bp
    expect: {BraStatus: {state: refused}, bra: 1, findings: [warning bra-refused], own-to-reference: none}

  - name: A quarter applied before the approval is queried
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1c)"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        - {quartersAgo: 1, ownRcs: 30bp, referenceRcs: 40bp, applied: yes, afterApproval: no}
    expect: {findings: [warning bra-history-doubtful]}

  - name: Two quarters running above the reference are queried
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1c)"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        - {quartersAgo: 2, ownRcs: 41bp, referenceRcs: 40bp, applied: yes, afterApproval: yes}
        - {quartersAgo: 1, ownRcs: 41bp, referenceRcs: 40bp, applied: yes, afterApproval: yes}
    expect: {findings: [warning bra-history-doubtful]}

  - name: One above and one level are not
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1c)"
    given:
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        - {quartersAgo: 2, ownRcs: 40bp, referenceRcs: 40bp, applied: yes, afterApproval: yes}
        - {quartersAgo: 1, ownRcs: 41bp, referenceRcs: 40bp, applied: yes, afterApproval: yes}
    expect: {findings: []}

  - name: A given BRA has no effect before 2027
    regimes: [sii-2016, eiopa-2020]
    source: "Directive 2009/138/EC Art 77d(2), before its amendment by Directive (EU) 2025/2"
    given: {GivenBra: {currency: EUR, approved: yes, factor: 90%}}
    expect: {BraStatus: {state: none}}

  - name: A given BRA on the cap
    source: "Directive 2009/138/EC Art 77d(1c): at most 105%"
    given: {GivenBra: {currency: EUR, approved: yes, factor: 105%}}
    expect: {BraStatus: {state: applied}, findings: [warning bra-given]}

  - name: A given BRA just over the cap
    source: "Directive 2009/138/EC Art 77d(1c): at most 105%"
    given: {GivenBra: {currency: EUR, approved: yes, factor: 105.01%}}
    refused: can be given only from 0 to

  - name: A given BRA of zero
    source: "Directive 2009/138/EC Art 77d(1c) sets no lower limit; zero is Ballast's for a given factor"
    given: {GivenBra: {currency: EUR, approved: yes, factor: 0}}
    expect: {BraStatus: {state: applied}, findings: [warning bra-given]}

  - name: A given BRA below zero
    source: "Directive 2009/138/EC Art 77d(1c) sets no lower limit; zero is Ballast's for a given factor"
    given: {GivenBra: {currency: EUR, approved: yes, factor: -0.01%}}
    refused: can be given only from 0 to

  - name: A given BRA without approval
    source: "Directive 2009/138/EC Art 77d(1c)"
    given: {GivenBra: {currency: EUR, approved: no, factor: 90%}}
    refused: with the date of its approval
