# The heading of the balance sheet that each asset stands under.
date: 2026-12-31
tests:
  - name: A unit-linked bond
    source: "Template S.02.01, row R0220"
    given: {ReportedAsset: {assetClass: corporate, unitLinked: yes}}
    expect: {BalanceSheetPlace: {heading: unit-linked}}

  - name: A government bond
    source: "Template S.02.01, row R0140"
    given: {ReportedAsset: {assetClass: government}}
    expect: {BalanceSheetPlace: {heading: government-bonds}}

  - name: A regional government's bond that is charged as a corporate one
    source: "Template S.02.01, row R0140"
    given: {ReportedAsset: {assetClass: corporate, listing: DE, category: "13"}}
    expect: {BalanceSheetPlace: {heading: government-bonds}}

  - name: A corporate bond
    source: "Template S.02.01, row R0150"
    given: {ReportedAsset: {assetClass: corporate, listing: DE, category: "21"}}
    expect: {BalanceSheetPlace: {heading: corporate-bonds}}

  - name: A covered bond without a code
    source: "Template S.02.01, row R0150"
    given: {ReportedAsset: {assetClass: covered}}
    expect: {BalanceSheetPlace: {heading: corporate-bonds}}

  - name: A structured note
    source: "Template S.02.01, row R0160"
    given: {ReportedAsset: {assetClass: corporate, listing: DE, category: "52"}}
    expect: {BalanceSheetPlace: {heading: structured-notes}}

  - name: A securitisation
    source: "Template S.02.01, row R0170"
    given: {ReportedAsset: {assetClass: securitisation}}
    expect: {BalanceSheetPlace: {heading: collateralised}}

  - name: A loan on a policy
    source: "Template S.02.01, row R0240"
    given: {ReportedAsset: {assetClass: loan, listing: XT, category: "86"}}
    expect: {BalanceSheetPlace: {heading: policy-loans}}

  - name: Another loan
    source: "Template S.02.01, row R0260"
    given: {ReportedAsset: {assetClass: loan, listing: XT, category: "81"}}
    expect: {BalanceSheetPlace: {heading: other-loans}}

  - name: A mortgage
    source: "Template S.02.01, row R0250"
    given: {ReportedAsset: {assetClass: mortgage}}
    expect: {BalanceSheetPlace: {heading: loans-to-individuals}}

  - name: A deposit to a cedant
    source: "Template S.02.01, row R0350"
    given: {ReportedAsset: {assetClass: deposit, listing: XT, category: "75"}}
    expect: {BalanceSheetPlace: {heading: deposits-to-cedants}}

  - name: A bank deposit
    source: "Template S.02.01, row R0200"
    given: {ReportedAsset: {assetClass: deposit, listing: XT, category: "74"}}
    expect: {BalanceSheetPlace: {heading: deposits}}

  - name: A strategic holding
    source: "Template S.02.01, row R0090"
    given: {ReportedAsset: {assetClass: equity-type-1, strategic: yes}}
    expect: {BalanceSheetPlace: {heading: participations}}

  - name: A fund
    source: "Template S.02.01, row R0180"
    given: {ReportedAsset: {assetClass: fund}}
    expect: {BalanceSheetPlace: {heading: funds}}

  - name: A fund that is a participation
    source: "Article 5(2) of Implementing Regulation (EU) 2023/894, and EIOPA's validation BV364"
    given: {ReportedAsset: {assetClass: fund, strategic: yes}}
    expect: {BalanceSheetPlace: {heading: participations}}

  - name: A fund that is charged as equity
    source: "Template S.02.01, row R0180"
    given: {ReportedAsset: {assetClass: equity-type-1, listing: LU, category: "41"}}
    expect: {BalanceSheetPlace: {heading: funds}}

  - name: Type 1 equity without a code
    source: "Template S.02.01, row R0110"
    given: {ReportedAsset: {assetClass: equity-type-1}}
    expect: {BalanceSheetPlace: {heading: listed-equity}}

  - name: Type 2 equity that is listed outside the OECD
    source: "Template S.02.01, row R0110"
    given: {ReportedAsset: {assetClass: equity-type-2, listing: BR, category: "31"}}
    expect: {BalanceSheetPlace: {heading: listed-equity}}

  - name: Type 2 equity without a code
    source: "Template S.02.01, row R0120"
    given: {ReportedAsset: {assetClass: equity-type-2}}
    expect: {BalanceSheetPlace: {heading: unlisted-equity}}

  - name: Equity whose code says that it is not listed
    source: "Template S.02.01, row R0120"
    given: {ReportedAsset: {assetClass: equity-type-1, listing: XL, category: "31"}}
    expect: {BalanceSheetPlace: {heading: unlisted-equity}}

  - name: An office that the undertaking uses
    source: "Template S.02.01, row R0060"
    given: {ReportedAsset: {assetClass: property, listing: XT, category: "93"}}
    expect: {BalanceSheetPlace: {heading: own-use-property}}

  - name: An office that it lets
    source: "Template S.02.01, row R0080"
    given: {ReportedAsset: {assetClass: property, listing: XT, category: "91"}}
    expect: {BalanceSheetPlace: {heading: property}}

  - name: Cash
    source: "Template S.02.01, row R0410"
    given: {ReportedAsset: {assetClass: cash}}
    expect: {BalanceSheetPlace: {heading: cash}}

  - name: An overdue receivable
    source: "Template S.02.01, row R0360"
    given: {ReportedAsset: {assetClass: overdue-receivable}}
    expect: {BalanceSheetPlace: {heading: receivables}}

  - name: An intangible asset
    source: "Template S.02.01, row R0030"
    given: {ReportedAsset: {assetClass: intangible}}
    expect: {BalanceSheetPlace: {heading: intangible}}

  - name: A regional government
    source: "Template S.02.01, row R0140"
    given: {ReportedAsset: {assetClass: regional-government, listing: "", category: ""}}
    expect: {BalanceSheetPlace: {heading: government-bonds}}

  - name: A bond that it guarantees
    source: "Template S.02.01, row R0150"
    given: {ReportedAsset: {assetClass: regional-government, listing: "XT", category: "21"}}
    expect: {BalanceSheetPlace: {heading: corporate-bonds}}

  - name: A loan to it
    source: "Template S.02.01, row R0260"
    given: {ReportedAsset: {assetClass: regional-government, listing: "XT", category: "81"}}
    expect: {BalanceSheetPlace: {heading: other-loans}}

  - name: Loans to natural persons
    source: "Template S.02.01, row R0250"
    given: {ReportedAsset: {assetClass: loan, listing: "XT", category: "88"}}
    expect: {BalanceSheetPlace: {heading: loans-to-individuals}}

  - name: Plant and equipment
    source: "Template S.02.01, row R0060"
    given: {ReportedAsset: {assetClass: equity-type-2, listing: "XT", category: "95"}}
    expect: {BalanceSheetPlace: {heading: own-use-property}}

  - name: The class of deposits with cedants
    source: "Template S.02.01, row R0350"
    given: {ReportedAsset: {assetClass: cedant-deposit, listing: "", category: ""}}
    expect: {BalanceSheetPlace: {heading: deposits-to-cedants}}

  - name: A trade receivable
    source: "Template S.02.01, row R0380"
    given: {ReportedAsset: {assetClass: other-receivable, listing: "", category: ""}}
    expect: {BalanceSheetPlace: {heading: other-receivables}}
