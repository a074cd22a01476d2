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

  - name: A supranational, in any currency
    source: "Delegated Regulation 2015/35 Art 180(2)(a), (c) and (d)"
    given: {Exposure: {assetClass: supranational, currency: USD}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A supranational that is guaranteed too is classed once
    source: "Delegated Regulation 2015/35 Art 180(2)"
    given: {Exposure: {assetClass: supranational, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A corporate bond that a Member State guarantees in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given: {Exposure: {assetClass: corporate, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A covered bond that a Member State guarantees in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given: {Exposure: {assetClass: covered, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A loan that a Member State guarantees in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given: {Exposure: {assetClass: loan, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A deposit that a Member State guarantees in its own currency
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given: {Exposure: {assetClass: deposit, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A bond that a supranational guarantees
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given: {Exposure: {assetClass: corporate, currency: USD}, Guarantee: {supranational: yes}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A Member State's bond that a supranational guarantees
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given:
      Exposure: {assetClass: government, currency: EUR}
      Country: {code: DE, currency: EUR, eea: yes}
      Guarantee: {supranational: yes}
    expect: {Treatment: {riskClass: exempt}}

  - name: Another government's bond that a supranational guarantees
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given:
      Exposure: {assetClass: government, currency: USD}
      Country: {code: US, currency: USD, eea: no}
      Guarantee: {supranational: yes}
    expect: {Treatment: {riskClass: exempt}}

  - name: A government's foreign-currency bond that a supranational guarantees
    source: "Delegated Regulation 2015/35 Art 180(2), second subparagraph"
    given:
      Exposure: {assetClass: government, currency: EUR}
      Country: {code: US, currency: USD, eea: no}
      Guarantee: {supranational: yes}
    expect: {Treatment: {riskClass: exempt}}

  - name: A Member State's guarantee in a foreign currency exempts nothing
    source: "Delegated Regulation 2015/35 Art 180(2)(b) covers the domestic currency only"
    given: {Exposure: {assetClass: corporate, currency: USD}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: bond-or-loan}}

  - name: Another government's guarantee exempts nothing
    source: "Delegated Regulation 2015/35 Art 180(2) lists Member States only"
    given: {Exposure: {assetClass: corporate, currency: USD}, Guarantee: {eea: no, currency: USD}}
    expect: {Treatment: {riskClass: bond-or-loan}}

  - name: A guaranteed mortgage stays in default risk
    source: "Delegated Regulation 2015/35 Art 189(3)(c)"
    given: {Exposure: {assetClass: mortgage, currency: EUR}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: mortgage}}

  - name: A guaranteed securitisation stays one
    source: "Delegated Regulation 2015/35 Art 180(10) exempts STS positions only"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Guarantee: {supranational: yes}}
    expect: {Treatment: {riskClass: other-securitisation}, findings: [note securitisation-not-sts, note guarantee-not-recognised]}

  - name: A senior securitisation position
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Exposure: {assetClass: securitisation, currency: EUR, senior: yes}}
    expect: {Treatment: {riskClass: senior-securitisation}, findings: [note securitisation-not-sts]}

  - name: Another securitisation position
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Exposure: {assetClass: securitisation, currency: EUR}}
    expect: {Treatment: {riskClass: other-securitisation}, findings: [note securitisation-not-sts]}

  - name: A bank deposit that is not cash
    source: "Delegated Regulation 2015/35 Arts 176 and 189(2)(b)"
    given: {Exposure: {assetClass: deposit, currency: EUR}}
    expect: {Treatment: {riskClass: bank-deposit}}

  - name: A loan to an infrastructure project
    source: "Delegated Regulation 2015/35 Art 180(12)"
    given: {Exposure: {assetClass: loan, currency: EUR, project: yes}}
    expect: {Treatment: {riskClass: infrastructure-debt}}

  - name: A bond of an infrastructure corporate
    source: "Delegated Regulation 2015/35 Art 180(15)"
    given: {Exposure: {assetClass: corporate, currency: EUR, infrastructureCorporate: yes}}
    expect: {Treatment: {riskClass: infrastructure-corporate-debt}}

  - name: Type 1 equity in an infrastructure project
    source: "Delegated Regulation 2015/35 Art 168(3a)"
    given: {Exposure: {assetClass: equity-type-1, currency: EUR, project: yes}}
    expect: {Treatment: {riskClass: infrastructure-equity}}

  - name: Type 1 equity in an infrastructure corporate
    source: "Delegated Regulation 2015/35 Art 168(3b)"
    given: {Exposure: {assetClass: equity-type-1, currency: EUR, infrastructureCorporate: yes}}
    expect: {Treatment: {riskClass: infrastructure-corporate-equity}}

  - name: Type 2 equity in an infrastructure project
    source: "Delegated Regulation 2015/35 Art 168(3a)"
    given: {Exposure: {assetClass: equity-type-2, currency: EUR, project: yes}}
    expect: {Treatment: {riskClass: infrastructure-equity}}

  - name: Type 2 equity in an infrastructure corporate
    source: "Delegated Regulation 2015/35 Art 168(3b)"
    given: {Exposure: {assetClass: equity-type-2, currency: EUR, infrastructureCorporate: yes}}
    expect: {Treatment: {riskClass: infrastructure-corporate-equity}}

  - name: A fund that is not looked through
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Exposure: {assetClass: fund, currency: EUR}}
    expect: {Treatment: {riskClass: equity-type-2}}

  - name: A residential mortgage
    source: "Delegated Regulation 2015/35 Art 189(3)(c)"
    given: {Exposure: {assetClass: mortgage, currency: EUR}}
    expect: {Treatment: {riskClass: mortgage}}

  - name: A receivable
    source: "Delegated Regulation 2015/35 Art 189(3)(a) and (b)"
    given: {Exposure: {assetClass: receivable, currency: EUR}}
    expect: {Treatment: {riskClass: receivable}}

  - name: An overdue receivable
    source: "Delegated Regulation 2015/35 Art 202"
    given: {Exposure: {assetClass: overdue-receivable, currency: EUR}}
    expect: {Treatment: {riskClass: overdue-receivable}}

  - name: An intangible asset
    source: "Delegated Regulation 2015/35 Art 203"
    given: {Exposure: {assetClass: intangible, currency: EUR}}
    expect: {Treatment: {riskClass: intangible}}

  - name: An unlisted Italian region
    source: "EIOPA Q&A 2217"
    given: {Exposure: {assetClass: regional-government, currency: EUR}, Country: {code: IT, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: other-sovereign}, AssignedStep: {rated: yes, step: 2}}

  - name: The same before July 2019
    date: 2019-06-30
    source: "Delegated Regulation 2015/35 Art 180, as first published"
    given: {Exposure: {assetClass: regional-government, currency: EUR}, Country: {code: IT, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: bond-or-loan}, AssignedStep: none}

  - name: A Canadian province
    source: "Delegated Regulation 2015/35 Art 180(3a) is for Member States"
    given: {Exposure: {assetClass: regional-government, currency: CAD}, Country: {code: CA, currency: CAD, eea: no}}
    expect: {Treatment: {riskClass: bond-or-loan}, AssignedStep: none}

  - name: An Italian covered bond
    source: "EIOPA Q&A 3124"
    given: {Exposure: {assetClass: covered, currency: EUR}, Country: {code: IT, currency: EUR, eea: yes}}
    expect: {Treatment: {riskClass: covered-bond}}

  - name: A Canadian covered bond
    source: "EIOPA Q&A 3124"
    given: {Exposure: {assetClass: covered, currency: EUR}, Country: {code: CA, currency: CAD, eea: no}}
    expect: {Treatment: {riskClass: bond-or-loan}, findings: [note covered-bond-outside-eea]}

  - name: Cash with a central bank in its own currency
    source: "Delegated Regulation 2015/35 Art 199(8)"
    given: {Exposure: {assetClass: cash, currency: EUR}, PublicBody: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt-cash}}

  - name: Dollars with that central bank
    source: "Delegated Regulation 2015/35 Arts 180(2)(b) and 199(8)"
    given: {Exposure: {assetClass: cash, currency: USD}, PublicBody: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: cash-at-bank}}

  - name: A term deposit with a central bank
    source: "Delegated Regulation 2015/35 Art 180(2)(b)"
    given: {Exposure: {assetClass: deposit, currency: EUR}, PublicBody: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A deposit with a cedant
    source: "Delegated Regulation 2015/35 Art 189(2)(c)"
    given: {Exposure: {assetClass: cedant-deposit, currency: EUR}}
    expect: {Treatment: {riskClass: counterparty}}

  - name: A receivable that is not from insurance
    source: "Delegated Regulation 2015/35 Art 189(3)"
    given: {Exposure: {assetClass: other-receivable, currency: EUR}}
    expect: {Treatment: {riskClass: other-receivable}}

  - name: An insurer below its MCR
    source: "Delegated Regulation 2015/35 Art 180(5) has the row of steps 5 and 6"
    given: {Exposure: {assetClass: corporate, currency: EUR}, Issuer: {type: insurer-below-mcr}}
    expect: {AssignedStep: {rated: yes, step: 6}}

  - name: A defaulted loan before 2027
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Exposure: {assetClass: loan, currency: EUR}, Distress: {}}
    expect: {Treatment: {riskClass: bond-or-loan}}

  - name: A defaulted loan from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 192(4a)"
    given: {Exposure: {assetClass: loan, currency: EUR}, Distress: {}}
    expect: {Treatment: {riskClass: defaulted-loan}}

  - name: A forborne mortgage from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 192(4a)"
    given: {Exposure: {assetClass: mortgage, currency: EUR}, Distress: {}}
    expect: {Treatment: {riskClass: defaulted-loan}}

  - name: A defaulted loan that a state guarantees
    source: "Delegated Regulation 2015/35 Art 180(2)"
    given: {Exposure: {assetClass: loan, currency: EUR}, Distress: {}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: exempt}}

  - name: A guarantee in another currency is noted
    source: "EIOPA Q&A 2572"
    given: {Exposure: {assetClass: corporate, currency: PLN}, Guarantee: {eea: yes, currency: EUR}}
    expect: {Treatment: {riskClass: bond-or-loan}, findings: [note guarantee-not-recognised]}

  - name: A senior STS position
    source: "Delegated Regulation 2015/35 Art 178(3)"
    given: {Exposure: {assetClass: securitisation, currency: EUR, senior: yes}, Tranche: {type: sts, ratings: 2}}
    expect: {Treatment: {riskClass: senior-sts}, AssignedStep: none, findings: []}

  - name: An STS position before 2019
    date: 2018-12-31
    source: "Regulation 2018/1221 applies from 1 January 2019"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Tranche: {type: sts}}
    expect: {Treatment: {riskClass: other-securitisation}}

  - name: A resecuritisation
    source: "Delegated Regulation 2015/35 Art 178(7)"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Tranche: {type: resecuritisation}}
    expect: {Treatment: {riskClass: resecuritisation}}

  - name: A securitisation with one rating
    source: "Delegated Regulation 2015/35 Art 6"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Tranche: {type: other, ratings: 1}}
    expect: {AssignedStep: {rated: no}}

  - name: An STS position with one rating
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 6"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Tranche: {type: sts, ratings: 1}}
    expect: {AssignedStep: {rated: no}}

  - name: An STS position with one rating from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 6, as amended"
    given: {Exposure: {assetClass: securitisation, currency: EUR}, Tranche: {type: sts, ratings: 1}}
    expect: {Treatment: {riskClass: other-sts}, AssignedStep: none}

  - name: A rated securitisation that does not say by how many
    source: "Delegated Regulation 2015/35 Art 6"
    given: {HoldingKind: {assetClass: securitisation, issuerType: unstated, rated: yes, ids: [A]}}
    expect: {findings: [warning securitisation-ratings-unstated]}

  - name: One that says so
    source: "Delegated Regulation 2015/35 Art 6"
    given: {HoldingKind: {assetClass: securitisation, issuerType: unstated, rated: yes, ratings: 2, ids: [A]}}
    expect: {findings: []}

  - name: Type 1 equity of a Brazilian issuer
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {HoldingKind: {assetClass: equity-type-1, issuerType: unstated, listing: BR, ids: [A]}}
    expect: {findings: [warning type-1-equity-country]}

  - name: Type 1 equity that is not listed
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {HoldingKind: {assetClass: equity-type-1, issuerType: unstated, listing: XL, category: "31", ids: [A]}}
    expect: {findings: [warning type-1-equity-listing]}

  - name: Type 1 equity that is listed in Japan
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {HoldingKind: {assetClass: equity-type-1, issuerType: unstated, listing: JP, ids: [A]}}
    expect: {findings: []}
