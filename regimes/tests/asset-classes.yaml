# The class in which the standard formula puts each asset. The country is the issuer's.
date: 2026-12-31
tests:
  - name: A Member State in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2)(b)"
    given: {Exposure: {assetClass: government, currency: EUR}, Country: {code: DE, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: eea-sovereign}}

  - name: An EEA state outside the Union in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2)(b), as extended to the EEA"
    given: {Exposure: {assetClass: government, currency: ISK}, Country: {code: IS, currency: ISK, eea: yes}}
    expect: {Treatment: {riskClass: eea-sovereign}}

  - name: A Member State in a foreign currency
    source: "Delegated Regulation 2015/35 Art 176: Art 180(2)(b) covers the domestic currency only"
    given: {Exposure: {assetClass: government, currency: EUR}, Country: {code: PL, currency: PLN, eea: yes}}
    expect: {Treatment: {riskClass: foreign-currency-sovereign}}

  - name: Another government in its own currency
    source: "Delegated Regulation 2015/35 Art 180(3)"
    given: {Exposure: {assetClass: government, currency: USD}, Country: {code: US, currency: USD, eea: no}}
    expect: {Treatment: {riskClass: other-sovereign}}

  - name: Another government in a foreign currency
    source: "Delegated Regulation 2015/35 Art 176: Art 180(3) covers the domestic currency only"
    given: {Exposure: {assetClass: government, currency: EUR}, Country: {code: US, currency: USD, eea: no}}
    expect: {Treatment: {riskClass: foreign-currency-sovereign}}

  - name: A covered bond
    source: "Delegated Regulation 2015/35 Art 180(1)"
    given: {Exposure: {assetClass: covered, currency: EUR}, Country: {code: DE, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: covered-bond}}

  - name: A corporate bond
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Exposure: {assetClass: corporate, currency: EUR}, Country: {code: DE, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: bond-or-loan}}

  - name: A loan
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Exposure: {assetClass: loan, currency: USD}, Country: {code: US, currency: USD, eea: no}}
    expect: {Treatment: {riskClass: bond-or-loan}}

  - name: Type 1 equity
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given:
      Exposure: {assetClass: equity-type-1, currency: EUR}
      Country: {code: DE, currency: EUR, eea: yes}
    expect: {Treatment: {riskClass: equity-type-1}}

  - name: Type 2 equity
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given:
      Exposure: {assetClass: equity-type-2, currency: EUR}
      Country: {code: DE, currency: EUR, eea: yes}
    expect: {Treatment: {riskClass: equity-type-2}}

  - name: Property
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Exposure: {assetClass: property, currency: EUR}, Country: {code: DE, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: property}}

  - name: Cash at bank
    source: "Delegated Regulation 2015/35 Art 189(2)"
    given: {Exposure: {assetClass: cash, currency: EUR}, Country: {code: DE, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: cash-at-bank}}

  - name: A rating of AAA is step 0
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: AAA}}
    expect: {CreditStep: {step: 0}, findings: [note ratings-mapped]}

  - name: A rating of AA is step 1
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: AA}}
    expect: {CreditStep: {step: 1}, findings: [note ratings-mapped]}

  - name: A rating of A is step 2
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: A}}
    expect: {CreditStep: {step: 2}, findings: [note ratings-mapped]}

  - name: A rating of BBB is step 3
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: BBB}}
    expect: {CreditStep: {step: 3}, findings: [note ratings-mapped]}

  - name: A rating of BAA is step 3
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: BAA}}
    expect: {CreditStep: {step: 3}, findings: [note ratings-mapped]}

  - name: A rating of BB is step 4
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: BB}}
    expect: {CreditStep: {step: 4}, findings: [note ratings-mapped]}

  - name: A rating of BA is step 4
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: BA}}
    expect: {CreditStep: {step: 4}, findings: [note ratings-mapped]}

  - name: A rating of B is step 5
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: B}}
    expect: {CreditStep: {step: 5}, findings: [note ratings-mapped]}

  - name: A rating of CCC is step 6
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: CCC}}
    expect: {CreditStep: {step: 6}, findings: [note ratings-mapped]}

  - name: A rating of CAA is step 6
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: CAA}}
    expect: {CreditStep: {step: 6}, findings: [note ratings-mapped]}

  - name: A rating of D is step 6
    source: "Implementing Regulation 2016/1800, long-term scales (recalled)"
    given: {Rating: {grade: D}}
    expect: {CreditStep: {step: 6}, findings: [note ratings-mapped]}
