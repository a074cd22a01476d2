# Examples that run through several topics. The first ones take one market through all three regimes. Its
# euro portfolio is 30% government bonds (spread 50 bp, long-term average 40) and 40% corporate bonds (150
# and 120). Its country's is 50% (280 and 100) and 20% (260 and 120). The corrections are tested in risk-
# correction.yaml. The 2016 rules round only a published VA plus a change, so those examples give a
# published and an official VA of zero to leave the rounding alone.
date: 2026-12-31
tests:
  - name: The euro's spread, 2016
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Arts 50 and 51: (30% x 50 + 40% x 150) - (30% x 12 + 40% x 42) = 75 -
      20.4
    given:
      published-government-weight: 30%
      published-corporate-weight: 40%
      government-spread: 50bp
      corporate-spread: 150bp
      government-correction: 12bp
      corporate-correction: 42bp
    expect: {portfolio-spread: 75bp, portfolio-correction: 20.4bp, rcs: 54.6bp}

  - name: The country's spread, 2016
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Arts 50 and 51: (50% x 280 + 20% x 260) - (50% x 30 + 20% x 42) = 192 -
      23.4
    given:
      published-government-weight: 50%
      published-corporate-weight: 20%
      government-spread: 280bp
      corporate-spread: 260bp
      government-correction: 30bp
      corporate-correction: 42bp
    expect: {portfolio-spread: 192bp, portfolio-correction: 23.4bp, rcs: 168.6bp}

  - name: The euro VA of 35 bp, 2016
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(3): 65% x 54.6 = 35.49 -> 35 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      currency-rcs: 54.6bp
      published-va: 0
      official-calculated-va: 0
    expect: {calculated-va: 35.49bp, va: 35bp}

  - name: The country's VA of 74 bp, 2016
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4): 65% x (54.6 + 168.6 - 2 x 54.6) = 74.10 -> 74 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      currency-rcs: 54.6bp
      country-rcs: 168.6bp
      published-va: 0
      official-calculated-va: 0
    expect: {country-part: 38.61bp, calculated-va: 74.1bp, va: 74bp}

  - name: The euro's spread, 2020 and 2027
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Arts 50 and 51; EIOPA-BoS-20/749: (30% x (50 - 14) + 40% x (150 - 72)) /
      70% = 42 / 70% = 60 bp
    given:
      published-government-weight: 30%
      published-corporate-weight: 40%
      government-spread: 50bp
      corporate-spread: 150bp
      government-correction: 14bp
      corporate-correction: 72bp
    expect: {rcs: 60bp}

  - name: The country's spread, 2020
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: (50% x (280 - 66) + 20% x (260 - 116)) / 70% = 135.8 / 70% = 194 bp"
    given:
      published-government-weight: 50%
      published-corporate-weight: 20%
      government-spread: 280bp
      corporate-spread: 260bp
      government-correction: 66bp
      corporate-correction: 116bp
    expect: {rcs: 194bp}

  - name: The euro VA of 34 bp, 2020
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: AR5 = 50% x 100% + 20% x 75% + 30% x 60% = 83%; 85% x 0.8 x 83% x 60 = 33.864 -> 34
      bp
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      ar5: 83%
      currency-rcs: 60bp
    expect: {calculated-va: 33.864bp, va: 34bp}

  - name: The country's VA of 99 bp, 2020
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: 194 x 70% is over 90 bp, so omega is 1; 56.44% x (194 - 1.3 x 60) = 65.4704; 33.864
      + 65.4704 = 99.3344 -> 99 bp
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      ar5: 83%
      currency-rcs: 60bp
      country-rcs: 194bp
      debt-share: 70%
    expect: {omega: 1, country-part: 65.4704bp, calculated-va: 99.3344bp, va: 99bp}

  - name: The country's spread, 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Arts 50 and 51: (50% x (280 - 62) + 20% x (260 - 114)) / 70% = 138.2 /
      70%
    given:
      published-government-weight: 50%
      published-corporate-weight: 20%
      government-spread: 280bp
      corporate-spread: 260bp
      government-correction: 62bp
      corporate-correction: 114bp
    expect: {rcs: 197.42857143bp}

  - name: The euro VA of 41 bp, 2027
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(3): 85% x 0.8 x 60 = 40.8 -> 41 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      BraStatus: {state: none}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
    expect: {calculated-va: 40.8bp, va: 41bp}

  - name: The country's VA of 122 bp, 2027
    regimes: [sii-2027]
    source: >-
      Directive 2009/138/EC Art 77d(4): omega is 1; 68% x (197.43 - 1.3 x 60) = 81.2124; 40.8 + 81.2124 ->
      122 bp
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: none}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      country-rcs: 197.43bp
      debt-share: 70%
    expect: {omega: 1, country-part: 81.2124bp, va: 122bp}

  - name: The country's VA of 92 bp at a lower debt share, 2027
    regimes: [sii-2027]
    source: >-
      Directive 2009/138/EC Art 77d(4): omega = (197.43 x 40% - 60) / 30 = 0.6324; 81.2124 x 0.6324 =
      51.35872176; 40.8 + 51.36 -> 92 bp
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: none}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      country-rcs: 197.43bp
      debt-share: 40%
    expect: {omega: 0.6324, country-part: 51.35872176bp, va: 92bp}

  - name: The BRA lowers the VA to 31 bp
    regimes: [sii-2027]
    date: 2028-03-31
    source: "Directive 2009/138/EC Art 77d(1c): 45 / 60 = 75%; 85% x 0.8 x 75% x 60 = 30.6 -> 31 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter:
        [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 2, date: 2027-09-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 3, date: 2027-06-30, ownRcs: 50bp, referenceRcs: 60bp},
         {quartersAgo: 4, date: 2027-03-31, ownRcs: 50bp, referenceRcs: 60bp}]
      own-rcs: 45bp
    expect: {bra: 75%, country-part: 0, calculated-va: 30.6bp, va: 31bp}

  - name: The BRA at its cap raises the VA to 43 bp
    regimes: [sii-2027]
    date: 2028-03-31
    source: "Directive 2009/138/EC Art 77d(1c): min(70 / 60, 105%); 85% x 0.8 x 105% x 60 = 42.84 -> 43 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 45bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 70bp
    expect: {bra: 105%, country-part: 0, calculated-va: 42.84bp, va: 43bp}

  - name: The BRA stops and the VA is 41 bp
    regimes: [sii-2027]
    date: 2028-03-31
    source: "Directive 2009/138/EC Art 77d(1c): a second rise running; 85% x 0.8 x 60 = 40.8 -> 41 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 70bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 70bp
    expect: {bra: 1, va: 41bp, findings: [warning bra-stopped, warning no-country-portfolio]}

  - name: The BRA stops and the macro VA returns
    regimes: [sii-2027]
    date: 2028-03-31
    source: "Directive 2009/138/EC Art 77d(1c) and (4): 40.8 + 81.2124 -> 122 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      cssr: 0.8
      currency-rcs: 60bp
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 70bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 70bp
      country-rcs: 197.43bp
      debt-share: 70%
    expect: {bra: 1, country-part: 81.2124bp, va: 122bp}

  - name: A CSSR from a ten-year bond and a forty-year annuity
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 51a: 85% x 63 = 53.55 -> 54 bp; (1100 - 1044.48) / 0.54% = 10281.48;
      (1132.60 - 1053.44) / 0.54% = 14659.26
    given:
      VaCurrency: {currency: EUR}
      currency-rcs: 63bp
      fixed-income: 1100
      fixed-income-at-notional-va: 1044.48
      liabilities: 1132.60
      liabilities-at-notional-va: 1053.44
    expect: {pvbp-assets: 10281.48, pvbp-liabilities: 14659.26}
    within: 0.005

  - name: That CSSR gives a VA of 38 bp
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 51a, on the PVBPs of the unrounded values: 10281.04 / 14659.18 =
      0.701338; 85% x 0.701338 x 63 = 37.56 -> 38 bp
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      BraStatus: {state: none}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      currency-rcs: 63bp
      pvbp-assets: 10281.04
      pvbp-liabilities: 14659.18
    expect: {notional-va: 54bp, cssr: 0.701338, calculated-va: 37.56bp, va: 38bp}
    within: 0.0000005

  - name: EIOPA's workbook example gives a CSSR of 0.5 and 43 bp
    regimes: [sii-2027]
    source: >-
      EIOPA's VA workbook of May 2026: 10,000 / 20,000 = 0.5; 85% x 0.5 x 100 = 42.5 -> 43 bp. Rounding
      halves to even would give 42.
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      BraStatus: {state: none}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      currency-rcs: 100bp
      fixed-income: 500000
      fixed-income-at-notional-va: 490000
      liabilities: 870000
      liabilities-at-notional-va: 850000
    expect: {notional-va: 85bp, cssr: 0.5, calculated-va: 42.5bp, va: 43bp}

  - name: The same with a BRA of 80% gives 34 bp
    regimes: [sii-2027]
    date: 2028-03-31
    source: >-
      EIOPA's VA workbook of May 2026: 85% x 0.5 x 80% x 100 = 34 bp. The notional VA ignores the BRA.
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      VaRequest: {currency: EUR, country: DE, currencyCountry: yes, published: yes, portfolio: yes}
      currency-rcs: 100bp
      fixed-income: 500000
      fixed-income-at-notional-va: 490000
      liabilities: 870000
      liabilities-at-notional-va: 850000
      BraRequest: {currency: EUR, approved: yes}
      BraQuarter: [{quartersAgo: 1, date: 2027-12-31, ownRcs: 50bp, referenceRcs: 60bp, applied: yes, afterApproval: yes}]
      own-rcs: 80bp
    expect: {notional-va: 85bp, cssr: 0.5, bra: 80%, va: 34bp}

  - name: EIOPA's 2027 example, the euro
    regimes: [sii-2027]
    source: >-
      EIOPA-BoS-26/198, as reproduced to 0.01 bp: 38.915% x 100.28 + 61.085% x 102.34 = 101.54; 38.915% x
      19.70 + 61.085% x 50.13 = 38.29
    given:
      published-government-weight: 38.915%
      published-corporate-weight: 61.085%
      government-spread: 100.28bp
      corporate-spread: 102.34bp
      government-correction: 19.70bp
      corporate-correction: 50.13bp
    expect: {portfolio-spread: 101.54bp, portfolio-correction: 38.29bp, rcs: 63.25bp}
    within: 0.005bp

  - name: EIOPA's 2027 example, Italy
    regimes: [sii-2027]
    source: >-
      EIOPA-BoS-26/198, as reproduced to 0.01 bp: 60.668% x 81.15 + 39.332% x 129.50 = 100.17; 60.668% x
      22.10 + 39.332% x 63.39 = 38.34
    given:
      published-government-weight: 60.668%
      published-corporate-weight: 39.332%
      government-spread: 81.15bp
      corporate-spread: 129.50bp
      government-correction: 22.10bp
      corporate-correction: 63.39bp
    expect: {portfolio-spread: 100.17bp, portfolio-correction: 38.34bp, rcs: 61.83bp}
    within: 0.005bp

  - name: EIOPA's 2016 example, the spread
    regimes: [sii-2016]
    source: >-
      EIOPA's technical documentation, 13.1.6: 62% x (85 - 20) + 25.1% x (120 - 35) = 61.635 bp, printed as
      0.62%
    given:
      published-government-weight: 62%
      published-corporate-weight: 25.1%
      government-spread: 85bp
      corporate-spread: 120bp
      government-correction: 20bp
      corporate-correction: 35bp
    expect: {portfolio-spread: 82.82bp, portfolio-correction: 21.185bp, rcs: 61.635bp}

  - name: EIOPA's 2016 example, the VA of 40 bp
    regimes: [sii-2016]
    source: "EIOPA's technical documentation, 13.1.6: 65% x 61.635 = 40.06275 -> 40 bp"
    given:
      VaCurrency: {currency: EUR}
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: DE, currency: EUR, eea: yes}
      currency-rcs: 61.635bp
      published-va: 0
      official-calculated-va: 0
    expect: {calculated-va: 40.06275bp, va: 40bp}

  - name: The VA is rounded, not truncated
    regimes: [sii-2016]
    date: 2018-02-28
    source: "EIOPA Q&A 1545: the euro VA of February 2018 was 0.8383 bp, published as 1 bp."
    given: {calculated-va: 0.8383bp, published-va: 0, official-calculated-va: 0}
    expect: {va: 1bp}

  - name: From the basic SCR to the adjustments
    source: >-
      Delegated Regulation 2015/35 Arts 204, 206 and 207. Operational: max(4% x 300, 0.45% x 3000) + 25% x 8
      = 15.5. Provisions: -min(321.47 - 230, 300) = -91.47. Taxes: -min(25% x 245.5, 40) = -40. The SCR is
      then 205.50.
    given:
      basic-scr: 321.47
      earned-premium: 400
      earned-premium-unit-linked: 100
      previous-earned-premium: 400
      previous-earned-premium-unit-linked: 100
      earned-premium-non-life: 0
      previous-earned-premium-non-life: 0
      provisions-not-unit-linked: 3000
      provisions-non-life: 0
      expenses-unit-linked: 8
      net-basic-scr: 230
      discretionary-benefits: 300
      tax-rate: 25%
      deferred-tax: 40
      future-profit-relief: 0
    expect:
      premium-charge: 12
      provision-charge: 13.5
      operational-charge: 15.5
      provisions-adjustment: -91.47
      tax-adjustment: -40

  - name: From that SCR to the MCR and the eligible own funds
    source: >-
      Delegated Regulation 2015/35 Arts 82, 248 and 251, in millions of euros, so that one euro is 0.000001.
      MCR: 74 - 15.6 + 7 + 14.7 + 7 = 87.1, inside the corridor of 51.375 to 92.475. Restricted tier 1:
      min(80, 25% x 240) = 60. Tier 2: min(90 + 20, 50% x 205.5) = 102.75, which leaves no room for tier 3.
      So 402.75 covers the SCR, and 300 + 20% x 87.1 = 317.42 the MCR.
    given:
      scr: 205.5
      with-profit-guaranteed: 2000
      with-profit-discretionary: 300
      unit-linked-provisions: 1000
      other-life-provisions: 700
      capital-at-risk: 10000
      Licence: {authorisation: life}
      euro-rate: 0.000001
      unrestricted-tier-1: 240
      restricted-tier-1: 80
      tier-2: 90
      tier-3: 40
      ancillary-tier-2: 0
      ancillary-tier-3: 0
    expect:
      linear-mcr: 87.1
      absolute-floor: 4
      mcr: 87.1
      eligible-restricted-tier-1: 60
      eligible-tier-2: 102.75
      eligible-tier-3: 0
      mcr-tier-2: 17.42
