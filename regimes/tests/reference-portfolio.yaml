# Which market series prices each model bond of a reference portfolio.
date: 2026-12-31
tests:
  - name: A euro-area government in the euro portfolio
    source: "EIOPA's technical documentation: every euro-area issuer takes the ECB's all-issuers curve."
    given:
      ReferenceBond: {kind: central-government, name: IT, currency: EUR, national: no}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {SpreadSource: {series: EUR, rateGapShare: 0}}

  - name: The same government in a national portfolio
    source: "EIOPA's technical documentation: national portfolios take the curve of each issuer."
    given:
      ReferenceBond: {kind: central-government, name: IT, currency: EUR, national: yes}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {SpreadSource: {series: IT, rateGapShare: 0}}

  - name: A government from outside the euro area in the euro portfolio
    source: "EIOPA's technical documentation: such an issuer keeps its own curve."
    given:
      ReferenceBond: {kind: central-government, name: PL, currency: EUR, national: no}
      Country: {code: PL, currency: PLN, eea: yes}
    expect: {SpreadSource: {series: PL, rateGapShare: 0}}

  - name: A euro-area government in another currency's portfolio
    source: "EIOPA's technical documentation: the ECB's curve serves the euro portfolio only."
    given:
      ReferenceBond: {kind: central-government, name: DE, currency: DKK, national: no}
      Country: {code: DE, currency: EUR, eea: yes}
    expect: {SpreadSource: {series: DE, rateGapShare: 0}}

  - name: A regional government in the euro portfolio
    source: "EIOPA's technical documentation: the ECB's curve covers central governments only."
    given:
      ReferenceBond: {kind: regional-government, name: DE, currency: EUR, national: no}
      Country: {code: DE, currency: EUR, eea: yes}
    expect: {SpreadSource: {series: DE, rateGapShare: 0}}

  - name: A corporate class in EUR has its own index
    source: "EIOPA's technical documentation: there are indices in EUR, GBP and USD."
    given: {ReferenceBond: {kind: corporate, name: Nonfinan_2, currency: EUR, national: no}}
    expect: {SpreadSource: {series: EUR_Nonfinan_2, rateGapShare: 0}}

  - name: A corporate class in GBP has its own index
    source: "EIOPA's technical documentation: there are indices in EUR, GBP and USD."
    given: {ReferenceBond: {kind: corporate, name: Nonfinan_2, currency: GBP, national: no}}
    expect: {SpreadSource: {series: GBP_Nonfinan_2, rateGapShare: 0}}

  - name: A corporate class in USD has its own index
    source: "EIOPA's technical documentation: there are indices in EUR, GBP and USD."
    given: {ReferenceBond: {kind: corporate, name: Nonfinan_2, currency: USD, national: no}}
    expect: {SpreadSource: {series: USD_Nonfinan_2, rateGapShare: 0}}

  - name: Danish financials at step 0 have their own index
    source: "EIOPA's technical documentation: they take the Nykredit covered bond index."
    given: {ReferenceBond: {kind: corporate, name: Finan_0, currency: DKK, national: no}}
    expect: {SpreadSource: {series: DKK_Finan_0, rateGapShare: 0}}

  - name: Other Danish classes are derived from the euro's
    source: "EIOPA's technical documentation: the euro's spread plus 50% of the gap in basic rates."
    given: {ReferenceBond: {kind: corporate, name: Finan_1, currency: DKK, national: no}}
    expect: {SpreadSource: {series: EUR_Finan_1, rateGapShare: 50%}}

  - name: A currency without indices is derived from the euro's
    source: "EIOPA's technical documentation: the euro's spread plus 50% of the gap in basic rates."
    given: {ReferenceBond: {kind: corporate, name: Finan_0, currency: SEK, national: no}}
    expect: {SpreadSource: {series: EUR_Finan_0, rateGapShare: 50%}}

  - name: A spread is backed out of its long-term average
    source: "EIOPA BoS-25/599, 12.3.10: 100 + (98.9 - 99) x 7,800 / 20 = 61 bp"
    given:
      SpreadEstimate: {start: 2015-12-31, weekdays: 20}
      ltas-at-start: 100bp
      ltas-before: 99bp
      ltas-now: 98.9bp
    expect: {estimated-spread: 61bp, findings: [warning spreads-estimated pro-forma]}

  - name: Only the set of December 2015 serves as the start
    source: EIOPA BoS-25/599, 12.3.10
    given: {SpreadEstimate: {start: 2016-01-31, weekdays: 20}}
    refused: must be EIOPA's set of 2015-12-31

  - name: Spreads scaled to the published VA bar filing
    source: "Ballast's method for a case with no spreads"
    given: {SpreadScaling: {portfolio: EUR, scale: 0.8}}
    expect: {findings: [warning spreads-scaled pro-forma]}

  - name: The published spread is taken
    source: "Directive 2009/138/EC Art 77e(1)(c) and (3)"
    given: {SpreadRequest: {portfolio: EUR}}
    expect: {Need: {quantity: published-rcs}, findings: []}

  - name: An edit that cannot move the spread leaves it published
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: risk-margin}}
    expect: {Need: {quantity: published-rcs}, findings: []}

  - name: An edit to countries has the spread calculated
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: countries}}
    expect: {Need: {quantity: calculated-rcs}, findings: [note rcs-calculated pro-forma]}

  - name: An edit to reference-portfolio has the spread calculated
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: reference-portfolio}}
    expect: {Need: {quantity: calculated-rcs}, findings: [note rcs-calculated pro-forma]}

  - name: An edit to risk-correction has the spread calculated
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: risk-correction}}
    expect: {Need: {quantity: calculated-rcs}, findings: [note rcs-calculated pro-forma]}

  - name: An edit to scaling has the spread calculated
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: scaling}}
    expect: {Need: {quantity: calculated-rcs}, findings: [note rcs-calculated pro-forma]}

  - name: An edit to risk-corrected-spread has the spread calculated
    source: "Ballast's method for what-ifs"
    given: {SpreadRequest: {portfolio: EUR}, ChangedTopic: {name: risk-corrected-spread}}
    expect: {Need: {quantity: calculated-rcs}, findings: [note rcs-calculated pro-forma]}

  - name: The spread as published
    source: "Directive 2009/138/EC Art 77e(1)(c) and (3)"
    given: {published-rcs: 63bp}
    expect: {rcs: 63bp}

  - name: The spread as calculated
    source: "Ballast's method for what-ifs"
    given: {calculated-rcs: 58bp}
    expect: {rcs: 58bp}

  - name: A bank deposit
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: deposit, category: "74"}}
    expect: {DebtPlace: {part: none, inCssr: no}}

  - name: A government bond with no code
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: government, category: ""}}
    expect: {DebtPlace: {part: government, inCssr: yes}}

  - name: A government's covered bond
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: corporate, category: "16"}}
    expect: {DebtPlace: {part: government, inCssr: yes}}

  - name: Another government bond
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: corporate, category: "19"}}
    expect: {DebtPlace: {part: government, inCssr: yes}}

  - name: A supranational bond
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: supranational, category: "12"}}
    expect: {DebtPlace: {part: corporate, inCssr: yes}}

  - name: An unlisted region
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: regional-government, category: "13"}}
    expect: {DebtPlace: {part: corporate, inCssr: yes}}

  - name: A securitisation of credit risk
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: securitisation, category: "64"}}
    expect: {DebtPlace: {part: corporate, inCssr: yes}}

  - name: A securitisation of equity risk
    source: "EIOPA BoS-26/198, table 9"
    given: {DebtHolding: {assetClass: securitisation, category: "61"}}
    expect: {DebtPlace: {part: none, inCssr: yes}}
