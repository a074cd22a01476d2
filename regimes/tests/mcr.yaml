# The minimum capital requirement of a life, a non-life or a composite undertaking.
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
    expect: {floor: 50, cap: 90, combined: 50}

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
    given: {Licence: {authorisation: life}, euro-rate: 1}
    expect: {absolute-floor: 3700000}

  - name: The absolute floor from 19 October 2022
    date: 2022-10-19
    source: >-
      Directive 2009/138/EC Art 300; the notice in OJ C 423 of 19 October 2021: EUR 4.0m within twelve
      months
    given: {Licence: {authorisation: life}, euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The absolute floor in another currency
    source: "Directive 2009/138/EC Art 129(1)(d): 4,000,000 x 7.5"
    given: {Licence: {authorisation: life}, euro-rate: 7.5}
    expect: {absolute-floor: 30000000}

  - name: The absolute floor binds
    source: "Delegated Regulation 2015/35 Art 248(1): max(3,999,999, 4,000,000)"
    given: {Licence: {authorisation: life}, combined: 3999999, euro-rate: 1}
    expect: {mcr: 4000000}

  - name: The combined MCR equals the absolute floor
    source: "Delegated Regulation 2015/35 Art 248(1): max(4,000,000, 4,000,000)"
    given: {Licence: {authorisation: life}, combined: 4000000, euro-rate: 1}
    expect: {mcr: 4000000}

  - name: The combined MCR binds
    source: "Delegated Regulation 2015/35 Art 248(1): max(4,000,001, 4,000,000)"
    given: {Licence: {authorisation: life}, combined: 4000001, euro-rate: 1}
    expect: {mcr: 4000001}

  - name: The absolute floor overrides the cap of the corridor
    source: "Delegated Regulation 2015/35 Art 248(1): max(45% x 2,000,000, 4,000,000)"
    given: {Licence: {authorisation: life}, linear-mcr: 1000000, scr: 2000000, euro-rate: 1}
    expect: {combined: 900000, mcr: 4000000}

  - name: Segment 1, medical-expense, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 4.7% x 1000 + 4.7% x 100 = 51.7"
    given: {NonLifeSegment: {line: medical-expense}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 51.7}

  - name: Segment 1, medical-expense, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 5.4% x 1000 + 4.7% x 100 =
      58.7
    given: {NonLifeSegment: {line: medical-expense}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 58.7}

  - name: Segment 2, income-protection, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 13.1% x 1000 + 8.5% x 100 = 139.5"
    given: {NonLifeSegment: {line: income-protection}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 139.5}

  - name: Segment 2, income-protection, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 13.1% x 1000 + 8.0% x 100 =
      139
    given: {NonLifeSegment: {line: income-protection}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 139}

  - name: Segment 3, workers-compensation, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 10.7% x 1000 + 7.5% x 100 = 114.5"
    given: {NonLifeSegment: {line: workers-compensation}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 114.5}

  - name: Segment 3, workers-compensation, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 10.3% x 1000 + 9.0% x 100 =
      112
    given: {NonLifeSegment: {line: workers-compensation}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 112}

  - name: Segment 4, motor-liability
    source: "Delegated Regulation 2015/35 Annex XIX: 8.5% x 1000 + 9.4% x 100 = 94.4"
    given: {NonLifeSegment: {line: motor-liability}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 94.4}

  - name: Segment 5, other-motor
    source: "Delegated Regulation 2015/35 Annex XIX: 7.5% x 1000 + 7.5% x 100 = 82.5"
    given: {NonLifeSegment: {line: other-motor}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 82.5}

  - name: Segment 6, marine-aviation-transport
    source: "Delegated Regulation 2015/35 Annex XIX: 10.3% x 1000 + 14.0% x 100 = 117"
    given:
      NonLifeSegment: {line: marine-aviation-transport}
      segment-provisions: 1000
      segment-premiums: 100
    expect: {linear-mcr: 117}

  - name: Segment 7, fire-property
    source: "Delegated Regulation 2015/35 Annex XIX: 9.4% x 1000 + 7.5% x 100 = 101.5"
    given: {NonLifeSegment: {line: fire-property}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 101.5}

  - name: Segment 8, general-liability
    source: "Delegated Regulation 2015/35 Annex XIX: 10.3% x 1000 + 13.1% x 100 = 116.1"
    given: {NonLifeSegment: {line: general-liability}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 116.1}

  - name: Segment 9, credit-suretyship, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 17.7% x 1000 + 11.3% x 100 = 188.3"
    given: {NonLifeSegment: {line: credit-suretyship}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 188.3}

  - name: Segment 9, credit-suretyship, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 16.0% x 1000 + 17.7% x 100 =
      177.7
    given: {NonLifeSegment: {line: credit-suretyship}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 177.7}

  - name: Segment 10, legal-expenses, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 11.3% x 1000 + 6.6% x 100 = 119.6"
    given: {NonLifeSegment: {line: legal-expenses}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 119.6}

  - name: Segment 10, legal-expenses, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 5.2% x 1000 + 7.8% x 100 =
      59.8
    given: {NonLifeSegment: {line: legal-expenses}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 59.8}

  - name: Segment 11, assistance, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 8.5% x 100 = 194.5"
    given: {NonLifeSegment: {line: assistance}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 194.5}

  - name: Segment 11, assistance, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 20.3% x 1000 + 6.0% x 100 =
      209
    given: {NonLifeSegment: {line: assistance}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 209}

  - name: Segment 12, miscellaneous
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 12.2% x 100 = 198.2"
    given: {NonLifeSegment: {line: miscellaneous}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 198.2}

  - name: Segment 13, non-proportional-casualty
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 15.9% x 100 = 201.9"
    given:
      NonLifeSegment: {line: non-proportional-casualty}
      segment-provisions: 1000
      segment-premiums: 100
    expect: {linear-mcr: 201.9}

  - name: Segment 14, non-proportional-marine
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 15.9% x 100 = 201.9"
    given: {NonLifeSegment: {line: non-proportional-marine}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 201.9}

  - name: Segment 15, non-proportional-property
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 15.9% x 100 = 201.9"
    given:
      NonLifeSegment: {line: non-proportional-property}
      segment-provisions: 1000
      segment-premiums: 100
    expect: {linear-mcr: 201.9}

  - name: Segment 16, non-proportional-health, up to 2026
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Annex XIX: 18.6% x 1000 + 15.9% x 100 = 201.9"
    given: {NonLifeSegment: {line: non-proportional-health}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 201.9}

  - name: Segment 16, non-proportional-health, after the review
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Annex XIX, as replaced by Regulation 2026/269: 15.9% x 1000 + 15.9% x 100 =
      174.9
    given: {NonLifeSegment: {line: non-proportional-health}, segment-provisions: 1000, segment-premiums: 100}
    expect: {linear-mcr: 174.9}

  - name: A segment's provisions are floored at zero
    source: "Delegated Regulation 2015/35 Art 250(1)(b): 0 + 7.5% x 100"
    given: {NonLifeSegment: {line: fire-property}, segment-provisions: -1000, segment-premiums: 100}
    expect: {linear-mcr: 7.5}

  - name: A segment's premiums are floored at zero
    source: "Delegated Regulation 2015/35 Art 250(1)(c): 9.4% x 1000 + 0"
    given: {NonLifeSegment: {line: fire-property}, segment-provisions: 1000, segment-premiums: -100}
    expect: {linear-mcr: 94}

  - name: A composite's SCR is split by its linear MCRs
    source: "Delegated Regulation 2015/35 Art 252(6) and (11): 200 x 30 / 80 = 75"
    given: {own-linear-mcr: 30, whole-linear-mcr: 80, scr-before-add-on: 200}
    expect: {notional-scr: 75}

  - name: A linear MCR of zero splits nothing
    source: "Delegated Regulation 2015/35 Art 252(6) divides by the sum of both sides"
    given: {own-linear-mcr: 0, whole-linear-mcr: 0, scr-before-add-on: 200}
    refused: cannot split the SCR

  - name: The non-life floor up to 18 October 2022
    date: 2022-10-18
    source: "Directive 2009/138/EC Art 129(1)(d)(i): EUR 2.5m"
    given: {Licence: {authorisation: non-life, lines: [fire-property, other-motor]}, euro-rate: 1}
    expect: {absolute-floor: 2500000, life-floor: none}

  - name: The floor with liability business up to 18 October 2022
    date: 2022-10-18
    source: "Directive 2009/138/EC Art 129(1)(d)(i): EUR 3.7m"
    given: {Licence: {authorisation: non-life, lines: [fire-property, general-liability]}, euro-rate: 1}
    expect: {absolute-floor: 3700000}

  - name: The non-life floor from 19 October 2022
    date: 2022-10-19
    source: "Directive 2009/138/EC Arts 129(1)(d)(i) and 300; OJ C 423 of 19 October 2021: EUR 2.7m"
    given: {Licence: {authorisation: non-life, lines: [fire-property, other-motor]}, euro-rate: 1}
    expect: {absolute-floor: 2700000, life-floor: none}

  - name: The floor with liability business from 19 October 2022
    date: 2022-10-19
    source: "Directive 2009/138/EC Arts 129(1)(d)(i) and 300; OJ C 423 of 19 October 2021: EUR 4.0m"
    given: {Licence: {authorisation: non-life, lines: [fire-property, general-liability]}, euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The line motor-liability takes the higher floor
    source: "Directive 2009/138/EC Art 129(1)(d)(i) and Annex I, class 10"
    given: {Licence: {authorisation: non-life, lines: [motor-liability]}, euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The line marine-aviation-transport takes the higher floor
    source: "Directive 2009/138/EC Art 129(1)(d)(i) and Annex I, classes 11 and 12"
    given: {Licence: {authorisation: non-life, lines: [marine-aviation-transport]}, euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The line credit-suretyship takes the higher floor
    source: "Directive 2009/138/EC Art 129(1)(d)(i) and Annex I, classes 14 and 15"
    given: {Licence: {authorisation: non-life, lines: [credit-suretyship]}, euro-rate: 1}
    expect: {absolute-floor: 4000000}

  - name: The non-life floor in another currency
    source: "Directive 2009/138/EC Art 129(1)(d)(i): 2,700,000 x 7.5"
    given: {Licence: {authorisation: non-life, lines: [assistance]}, euro-rate: 7.5}
    expect: {absolute-floor: 20250000}

  - name: A composite has both floors
    source: "Delegated Regulation 2015/35 Art 253(1): 4.0m + 2.7m"
    given: {Licence: {authorisation: composite, lines: [medical-expense]}, euro-rate: 1}
    expect: {life-floor: 4000000, non-life-floor: 2700000, absolute-floor: 6700000}

  - name: A composite with liability business
    source: "Directive 2009/138/EC Art 129(1)(d): 4.0m + 4.0m"
    given: {Licence: {authorisation: composite, lines: [motor-liability]}, euro-rate: 1}
    expect: {absolute-floor: 8000000}

  - name: Accident and sickness of exactly 10% leave the life floor alone
    source: "Delegated Regulation 2015/35 Art 253(2): they do not exceed 10%"
    given:
      Licence: {authorisation: composite, lines: [medical-expense]}
      euro-rate: 1
      accident-sickness-share: 10%
    expect: {absolute-floor: 4000000}

  - name: Accident and sickness just over 10%
    source: "Delegated Regulation 2015/35 Art 253(1) and (2): 4.0m + 2.7m"
    given:
      Licence: {authorisation: composite, lines: [medical-expense]}
      euro-rate: 1
      accident-sickness-share: 10.001%
    expect: {absolute-floor: 6700000}

  - name: Little accident and sickness, beside motor business
    source: "Delegated Regulation 2015/35 Art 253(1): 4.0m + 4.0m"
    given:
      Licence: {authorisation: composite, lines: [medical-expense, motor-liability]}
      euro-rate: 1
      accident-sickness-share: 5%
    expect: {absolute-floor: 8000000}

  - name: A reinsurer in 2025
    date: 2025-12-31
    source: "Directive 2009/138/EC Art 129(1)(d)(iii)"
    given: {Licence: {authorisation: non-life, lines: [motor-liability]}, ReinsuranceLicence: {captive: no}, euro-rate: 1}
    expect: {absolute-floor: 3900000}

  - name: A captive reinsurer in 2025
    date: 2025-12-31
    source: "Directive 2009/138/EC Art 129(1)(d)(iii)"
    given:
      Licence: {authorisation: non-life, lines: [motor-liability]}
      ReinsuranceLicence: {captive: yes}
      euro-rate: 1
    expect: {absolute-floor: 1300000}

  - name: A reinsurer in 2021
    date: 2021-12-31
    source: "Directive 2009/138/EC Art 129(1)(d)(iii)"
    given: {Licence: {authorisation: non-life, lines: [motor-liability]}, ReinsuranceLicence: {captive: no}, euro-rate: 1}
    expect: {absolute-floor: 3600000}

  - name: A captive reinsurer in 2021
    date: 2021-12-31
    source: "Directive 2009/138/EC Art 129(1)(d)(iii)"
    given:
      Licence: {authorisation: non-life, lines: [motor-liability]}
      ReinsuranceLicence: {captive: yes}
      euro-rate: 1
    expect: {absolute-floor: 1200000}

  - name: A reinsurer is no composite
    source: "Directive 2009/138/EC Art 129(1)(d)(iii)"
    given: {Licence: {authorisation: composite}, ReinsuranceLicence: {}, euro-rate: 1}
    refused: one MCR

  - name: A floor at the closing rate that is the MCR
    source: "Directive 2009/138/EC Art 299"
    given: {ClosingEuroRate: {currency: SEK}, combined: 40, absolute-floor: 46}
    expect: {findings: [warning mcr-at-closing-rate pro-forma]}

  - name: One that is not
    source: "Directive 2009/138/EC Art 299"
    given: {ClosingEuroRate: {currency: SEK}, combined: 50, absolute-floor: 46}
    expect: {findings: [note mcr-floor-at-closing-rate]}
