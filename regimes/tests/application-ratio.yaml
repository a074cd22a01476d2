# The undertaking's own ratios: the CSSR of 2027, and AR4 and AR5 of the 2020 advice. AR4 is the same
# calculation as the CSSR, and goes by that name.
regimes: [eiopa-2020, sii-2027]
date: 2026-12-31
tests:
  - name: Every undertaking has the same ratio
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(3): 65%"
    given: {VaCurrency: {currency: EUR}}
    expect: {application-ratio: 65%, Need: none}

  - name: The ratio waits for AR4 and AR5
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749"
    given: {VaCurrency: {currency: EUR}}
    expect: {Need: [{quantity: cssr}, {quantity: ar5}], application-ratio: none}

  - name: The ratio with AR4 and AR5
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: 85% x 0.8 x 83% = 56.44%"
    given: {VaCurrency: {currency: EUR}, cssr: 0.8, ar5: 83%}
    expect: {application-ratio: 56.44%}

  - name: The ratio waits for the CSSR
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {VaCurrency: {currency: EUR}}
    expect: {Need: {quantity: cssr}, application-ratio: none}

  - name: The ratio with the CSSR, and no illiquidity ratio
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3): 85% x 0.8 = 68%"
    given: {VaCurrency: {currency: EUR}, cssr: 0.8, ar5: 83%}
    expect: {application-ratio: 68%}

  - name: The notional VA is rounded up
    source: "Delegated Regulation 2015/35 Art 51a: 85% x 63 = 53.55 -> 54 bp"
    given: {VaCurrency: {currency: EUR}, currency-rcs: 63bp}
    expect: {notional-va: 54bp, findings: []}

  - name: The notional VA is rounded down
    source: "Delegated Regulation 2015/35 Art 51a: 85% x 64 = 54.4 -> 54 bp"
    given: {VaCurrency: {currency: EUR}, currency-rcs: 64bp}
    expect: {notional-va: 54bp, findings: []}

  - name: The notional VA is rounded away from zero at a half
    source: "Delegated Regulation 2015/35 Art 51a: 85% x 10 = 8.5 -> 9 bp"
    given: {VaCurrency: {currency: EUR}, currency-rcs: 10bp}
    expect: {notional-va: 9bp, findings: []}

  - name: The notional VA can be negative
    source: "Delegated Regulation 2015/35 Art 51a: 85% x -10 = -8.5 -> -9 bp"
    given: {VaCurrency: {currency: EUR}, currency-rcs: -10bp}
    expect: {notional-va: -9bp, findings: []}

  - name: The notional VA just rounds to one basis point
    source: "Delegated Regulation 2015/35 Art 51a: 85% x 0.59 = 0.5015 -> 1 bp"
    given: {VaCurrency: {currency: EUR}, currency-rcs: 0.59bp}
    expect: {notional-va: 1bp, findings: []}

  - name: The notional VA just rounds to zero, and has a stand-in
    source: >-
      Delegated Regulation 2015/35 Art 51a: 85% x 0.58 = 0.493 -> 0. The law has no rule for zero; Ballast's
      reading is a shift of 1 bp.
    given: {VaCurrency: {currency: EUR}, currency-rcs: 0.58bp}
    expect: {notional-va: 1bp, findings: [note cssr-stand-in-shift]}

  - name: The notional VA of zero has a stand-in
    source: >-
      Delegated Regulation 2015/35 Art 51a: 85% x 0 = 0. The law has no rule for zero; Ballast's reading is
      a shift of 1 bp.
    given: {VaCurrency: {currency: EUR}, currency-rcs: 0bp}
    expect: {notional-va: 1bp, findings: [note cssr-stand-in-shift]}

  - name: The notional VA just below zero has the same stand-in
    source: >-
      Delegated Regulation 2015/35 Art 51a: 85% x -0.58 = -0.493 -> 0. The law has no rule for zero;
      Ballast's reading is a shift of 1 bp.
    given: {VaCurrency: {currency: EUR}, currency-rcs: -0.58bp}
    expect: {notional-va: 1bp, findings: [note cssr-stand-in-shift]}

  - name: The CSSR from the four values
    source: >-
      Delegated Regulation 2015/35 Art 51a: (1000 - 970) / 0.5% = 6000; (900 - 860) / 0.5% = 8000; 6000 /
      8000
    given:
      notional-va: 50bp
      fixed-income: 1000
      fixed-income-at-notional-va: 970
      liabilities: 900
      liabilities-at-notional-va: 860
    expect: {pvbp-assets: 6000, pvbp-liabilities: 8000, cssr: 0.75}

  - name: A negative notional VA gives the same CSSR
    source: "Delegated Regulation 2015/35 Art 51a: -30 / -0.5% = 6000; -40 / -0.5% = 8000; 6000 / 8000"
    given:
      notional-va: -50bp
      fixed-income: 1000
      fixed-income-at-notional-va: 1030
      liabilities: 900
      liabilities-at-notional-va: 940
    expect: {pvbp-assets: 6000, pvbp-liabilities: 8000, cssr: 0.75}

  - name: The CSSR just under one
    source: "Delegated Regulation 2015/35 Art 51a: 999 / 1000"
    given: {pvbp-assets: 999, pvbp-liabilities: 1000}
    expect: {cssr: 0.999}

  - name: The CSSR of exactly one
    source: "Delegated Regulation 2015/35 Art 51a: 1000 / 1000"
    given: {pvbp-assets: 1000, pvbp-liabilities: 1000}
    expect: {cssr: 1}

  - name: The CSSR is capped at one
    source: "Delegated Regulation 2015/35 Art 51a: min(1.001, 1)"
    given: {pvbp-assets: 1001, pvbp-liabilities: 1000}
    expect: {cssr: 1}

  - name: The CSSR just above zero
    source: "Delegated Regulation 2015/35 Art 51a: 1 / 1000"
    given: {pvbp-assets: 1, pvbp-liabilities: 1000}
    expect: {cssr: 0.001}

  - name: The CSSR without fixed income
    source: "Delegated Regulation 2015/35 Art 51a: 0 / 1000"
    given: {pvbp-assets: 0, pvbp-liabilities: 1000}
    expect: {cssr: 0}

  - name: The CSSR is floored at zero
    source: "Delegated Regulation 2015/35 Art 51a: max(-0.001, 0)"
    given: {pvbp-assets: -1, pvbp-liabilities: 1000}
    expect: {cssr: 0}

  - name: The CSSR when the best estimate barely falls
    source: "Delegated Regulation 2015/35 Art 51a: 0 / 0.01"
    given: {pvbp-assets: 0, pvbp-liabilities: 0.01}
    expect: {cssr: 0}

  - name: The CSSR when the best estimate does not move
    source: "Delegated Regulation 2015/35 Art 51a: 1 if the PVBP of the best estimate is not positive"
    given: {pvbp-assets: 0, pvbp-liabilities: 0}
    expect: {cssr: 1}

  - name: The CSSR when the best estimate rises
    source: "Delegated Regulation 2015/35 Art 51a: 1 if the PVBP of the best estimate is not positive"
    given: {pvbp-assets: 500, pvbp-liabilities: -0.01}
    expect: {cssr: 1}

  - name: AR5 of a best estimate split 50, 20 and 30
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 50% x 100% + 20% x 75% + 30% x 60% = 83%"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 500, mortality: 0, lapseUp: 0, massLapse: 0}
        - {name: b, bestEstimate: 200, mortality: 0, lapseUp: 1, massLapse: 0}
        - {name: c, bestEstimate: 300, mortality: 100, lapseUp: 0, massLapse: 0}
    expect: {ar5: 83%}

  - name: Mortality risk just under 5% is low
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 5% of 1,000 is 50"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 49.99, lapseUp: 0, massLapse: 0}
    expect: {ar5: 100%}

  - name: Mortality risk of 5% is not
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 5% of 1,000 is 50"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 50, lapseUp: 0, massLapse: 0}
    expect: {ar5: 60%}

  - name: A cost of mass lapse alone gives category II
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 5% of 1,000 is 50"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 0, lapseUp: -1, massLapse: 0.01}
    expect: {ar5: 75%}

  - name: Lapse risk just under 5% is low
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 5% of 1,000 is 50"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 0, lapseUp: 49.99, massLapse: 0}
    expect: {ar5: 75%}

  - name: Lapse risk of 5% is not
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): 5% of 1,000 is 50"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 0, lapseUp: 50, massLapse: 0}
    expect: {ar5: 60%}

  - name: A negative best estimate cannot lift AR5 above 100%
    regimes: [eiopa-2020]
    source: "EIOPA Opinion BoS-20/749 (recalled): (1,000 - 60% x 500) / 500 = 140%, capped"
    given:
      Illiquidity: {currency: EUR}
      GroupLiquidity:
        - {name: a, bestEstimate: 1000, mortality: 0, lapseUp: 0, massLapse: 0}
        - {name: b, bestEstimate: -500, mortality: 0, lapseUp: 0, massLapse: 0}
    expect: {ar5: 100%}

  - name: Without a positive best estimate AR5 must be stated
    regimes: [eiopa-2020]
    source: The weights divide by the whole best estimate
    given: {Illiquidity: {currency: EUR}, GroupLiquidity: {name: a, bestEstimate: 0, mortality: 0, lapseUp: 0, massLapse: 0}}
    refused: State volatility-adjustment.ar5

  - name: Each currency has a CSSR of its own
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {CssrRequest: {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: no}, findings: []}

  - name: A Danish undertaking need not pool
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {CssrRequest: {currency: DKK, homeCurrency: DKK, joint: no, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: no}, findings: []}

  - name: A joint CSSR covers the euro
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3); Delegated Regulation 2015/35 Art 51b"
    given: {CssrRequest: {currency: EUR, homeCurrency: DKK, joint: yes, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: yes}, findings: []}

  - name: A joint CSSR covers the krone
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3); Delegated Regulation 2015/35 Art 51b"
    given: {CssrRequest: {currency: DKK, homeCurrency: DKK, joint: yes, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: yes}, findings: []}

  - name: A joint CSSR leaves a third currency apart
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3); Delegated Regulation 2015/35 Art 51b"
    given: {CssrRequest: {currency: USD, homeCurrency: DKK, joint: yes, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: no}, findings: []}

  - name: No joint CSSR with a home currency that floats
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {CssrRequest: {currency: EUR, homeCurrency: SEK, joint: yes, date: 2028-03-31}}
    refused: home currency is pegged to the euro

  - name: No joint CSSR with a head office in the euro area
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3)"
    given: {CssrRequest: {currency: EUR, homeCurrency: EUR, joint: yes, date: 2028-03-31}}
    refused: home currency is pegged to the euro

  - name: A CSSR of the last quarter is kept
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51a(4): it must be less than a year old"
    given:
      CssrRequest:
        {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31, earlier: 2027-12-31, reason: No
         material change}
    expect: {CssrScope: {reused: yes, pooled: no}, findings: [note cssr-reused]}

  - name: A CSSR a day under a year old is kept
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51a(4): it must be less than a year old"
    given:
      CssrRequest:
        {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31, earlier: 2027-04-01, reason: No
         material change}
    expect: {CssrScope: {reused: yes, pooled: no}, findings: [note cssr-reused]}

  - name: A CSSR exactly a year old is refused
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51a(4): it must be less than a year old"
    given:
      CssrRequest:
        {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31, earlier: 2027-03-31, reason: No
         material change}
    refused: is too old to keep

  - name: A CSSR of 29 February is a year old on the next 28th
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51a(4): it must be less than a year old"
    given:
      CssrRequest:
        {currency: EUR, homeCurrency: EUR, joint: no, date: 2029-02-28, earlier: 2028-02-29, reason: No
         material change}
    refused: is too old to keep

  - name: AR4 is calculated for each currency
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, read as having no joint or reused AR4"
    given: {CssrRequest: {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: no}, findings: []}

  - name: AR4 is not pooled
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, read as having no joint or reused AR4"
    given: {CssrRequest: {currency: DKK, homeCurrency: DKK, joint: yes, date: 2028-03-31}}
    expect: {CssrScope: {reused: no, pooled: no}, findings: [note cssr-not-in-regime]}

  - name: AR4 is not kept
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749, read as having no joint or reused AR4"
    given:
      CssrRequest:
        {currency: EUR, homeCurrency: EUR, joint: no, date: 2028-03-31, earlier: 2027-12-31, reason: No
         material change}
    expect: {CssrScope: {reused: no, pooled: no}, findings: [note cssr-not-in-regime]}

  - name: A notional VA of zero beside a positive one needs no stand-in
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51b"
    given: {VaCurrency: {currency: DKK}, currency-rcs: 0.2bp, JointSpread: {rcs: 40bp}}
    expect: {notional-va: 0}

  - name: Two notional VAs of zero do
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51b"
    given: {VaCurrency: {currency: DKK}, currency-rcs: 0.2bp, JointSpread: {rcs: 0.3bp}}
    expect: {notional-va: 1bp}

  - name: Opposite sensitivities are queried
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51b has no rule for them"
    given: {JointSensitivities: {first: 100, second: -30}}
    expect: {findings: [warning cssr-joint-opposed pro-forma]}

  - name: Like sensitivities are not
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51b"
    given: {JointSensitivities: {first: 100, second: 30}}
    expect: {findings: []}
