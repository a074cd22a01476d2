# The minimum capital requirement of a life undertaking.
date: 2026-12-31
tests:
  - name: Guaranteed with-profit provisions
    source: "Delegated Regulation 2015/35 Art 251: 3.7% x 1000"
    given:
      with-profit-guaranteed: 1000
      with-profit-discretionary: 0
      unit-linked-provisions: 0
      other-life-provisions: 0
      capital-at-risk: 0
    expect: {linear-mcr: 37}

  - name: Discretionary benefits are deducted, and the total is not floored
    source: "Delegated Regulation 2015/35 Art 251: -5.2% x 1000"
    given:
      with-profit-guaranteed: 0
      with-profit-discretionary: 1000
      unit-linked-provisions: 0
      other-life-provisions: 0
      capital-at-risk: 0
    expect: {linear-mcr: -52}

  - name: Unit-linked provisions
    source: "Delegated Regulation 2015/35 Art 251: 0.7% x 1000"
    given:
      with-profit-guaranteed: 0
      with-profit-discretionary: 0
      unit-linked-provisions: 1000
      other-life-provisions: 0
      capital-at-risk: 0
    expect: {linear-mcr: 7}

  - name: Other life provisions
    source: "Delegated Regulation 2015/35 Art 251: 2.1% x 1000"
    given:
      with-profit-guaranteed: 0
      with-profit-discretionary: 0
      unit-linked-provisions: 0
      other-life-provisions: 1000
      capital-at-risk: 0
    expect: {linear-mcr: 21}

  - name: Capital at risk
    source: "Delegated Regulation 2015/35 Art 251: 0.07% x 1000"
    given:
      with-profit-guaranteed: 0
      with-profit-discretionary: 0
      unit-linked-provisions: 0
      other-life-provisions: 0
      capital-at-risk: 1000
    expect: {linear-mcr: 0.7}

  - name: Each provision is floored at zero
    source: "Delegated Regulation 2015/35 Art 251: only 0.07% x 1000 is left."
    given:
      with-profit-guaranteed: -100
      with-profit-discretionary: -200
      unit-linked-provisions: -300
      other-life-provisions: -400
      capital-at-risk: 1000
    expect: {linear-mcr: 0.7}

  - name: Just under the corridor
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 49.99, scr: 200}
    expect: {combined: 50}

  - name: On the floor of the corridor
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 50, scr: 200}
    expect: {combined: 50}

  - name: Just above the floor
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 50.01, scr: 200}
    expect: {combined: 50.01}

  - name: Just below the cap
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 89.99, scr: 200}
    expect: {combined: 89.99}

  - name: On the cap of the corridor
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 90, scr: 200}
    expect: {combined: 90}

  - name: Just over the corridor
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: 90.01, scr: 200}
    expect: {combined: 90}

  - name: A negative linear MCR
    source: "Directive 2009/138/EC Art 129(3): between 25% x 200 = 50 and 45% x 200 = 90"
    given: {linear-mcr: -52, scr: 200}
    expect: {combined: 50}

  - name: The absolute floor up to 18 October 2022
    date: 2022-10-18
    source: "Directive 2009/138/EC Art 129(1)(d): EUR 3.7m"
    given: {euro-rate: 1}
    expect: {absolute-floor: 3700000}

  - name: The absolute floor from 19 October 2022
    date: 2022-10-19
    source: >-
      Directive 2009/138/EC Art 300; the notice in OJ C 423 of 19 October 2021: EUR 4.0m within twelve
      months
    given: {euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The absolute floor in another currency
    source: "Directive 2009/138/EC Art 129(1)(d): 4,000,000 x 7.5"
    given: {euro-rate: 7.5}
    expect: {absolute-floor: 30000000}

  - name: The absolute floor binds
    source: "Delegated Regulation 2015/35 Art 248(1): max(3,999,999, 4,000,000)"
    given: {combined: 3999999, euro-rate: 1}
    expect: {mcr: 4000000}

  - name: The combined MCR equals the absolute floor
    source: "Delegated Regulation 2015/35 Art 248(1): max(4,000,000, 4,000,000)"
    given: {combined: 4000000, euro-rate: 1}
    expect: {mcr: 4000000}

  - name: The combined MCR binds
    source: "Delegated Regulation 2015/35 Art 248(1): max(4,000,001, 4,000,000)"
    given: {combined: 4000001, euro-rate: 1}
    expect: {mcr: 4000001}

  - name: The absolute floor overrides the cap of the corridor
    source: "Delegated Regulation 2015/35 Art 248(1): max(45% x 2,000,000, 4,000,000)"
    given: {linear-mcr: 1000000, scr: 2000000, euro-rate: 1}
    expect: {combined: 900000, mcr: 4000000}
