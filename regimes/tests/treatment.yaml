# Holdings whose rows do not settle their treatment.
date: 2026-12-31
tests:
  - name: An unrated financial issuer of unknown kind
    source: "Delegated Regulation 2015/35 Art 180(8)"
    given: {HoldingKind: {assetClass: corporate, issuerType: unstated, financial: yes, ids: [A]}}
    expect: {findings: [warning unrated-financial-issuer]}

  - name: One that is known to be neither a bank nor an insurer
    source: "Delegated Regulation 2015/35 Art 176(4)"
    given: {HoldingKind: {assetClass: corporate, issuerType: other, financial: yes, ids: [A]}}
    expect: {findings: []}

  - name: A rated one
    source: "Delegated Regulation 2015/35 Art 176(3)"
    given: {HoldingKind: {assetClass: corporate, issuerType: unstated, financial: yes, rated: yes, ids: [A]}}
    expect: {findings: []}

  - name: An unrated insurer with no solvency ratio
    source: "Delegated Regulation 2015/35 Art 180(4)"
    given: {HoldingKind: {assetClass: corporate, issuerType: insurer, ids: [A]}}
    expect: {findings: [warning solvency-ratio-assumed]}

  - name: One with a ratio
    source: "Delegated Regulation 2015/35 Art 180(4)"
    given: {HoldingKind: {assetClass: corporate, issuerType: insurer, solvencyRatioStated: yes, ids: [A]}}
    expect: {findings: []}

  - name: A government bond with a corporate code
    source: "EIOPA's table of CIC codes"
    given: {HoldingKind: {assetClass: government, issuerType: unstated, category: "21", ids: [A]}}
    expect: {findings: [warning class-against-cic]}

  - name: Cash with the code of a term deposit
    source: "Delegated Regulation 2015/35 Art 176(1)"
    given: {HoldingKind: {assetClass: cash, issuerType: unstated, category: "74", ids: [A]}}
    expect: {findings: [warning class-against-cic]}

  - name: A listed region with the class government
    source: "Delegated Regulation 2015/35 Art 85"
    given: {HoldingKind: {assetClass: government, issuerType: unstated, category: "13", ids: [A]}}
    expect: {findings: []}

  - name: A convertible bond
    source: "EIOPA's Guideline 5"
    given: {HoldingKind: {assetClass: corporate, issuerType: unstated, category: "22", ids: [A]}}
    expect: {findings: [warning debt-with-other-risks]}

  - name: A note with only interest rate risk
    source: "EIOPA's Guideline 5"
    given: {HoldingKind: {assetClass: corporate, issuerType: unstated, category: "52", ids: [A]}}
    expect: {findings: []}

  - name: A supranational at step 2
    source: "Ballast's own plausibility limit"
    given: {HoldingKind: {assetClass: supranational, issuerType: unstated, rated: yes, step: 2, ids: [A]}}
    expect: {findings: [warning supranational-unlisted]}

  - name: One at step 1
    source: "Ballast's own plausibility limit"
    given: {HoldingKind: {assetClass: supranational, issuerType: unstated, rated: yes, step: 1, ids: [A]}}
    expect: {findings: []}

  - name: A mortgage on the limit
    source: "Delegated Regulation 2015/35 Art 191(4)"
    given: {LargestMortgage: {id: A, euros: 1000000}}
    expect: {findings: []}

  - name: One just above it
    source: "Delegated Regulation 2015/35 Art 191(4)"
    given: {LargestMortgage: {id: A, euros: 1000001}}
    expect: {findings: [note mortgage-above-limit]}

  - name: Equity that is listed in several countries
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {HoldingKind: {assetClass: equity-type-2, issuerType: unstated, listing: XV, category: "31", ids: [A]}}
    expect: {findings: [note classed-cautiously]}

  - name: Unlisted equity
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {HoldingKind: {assetClass: equity-type-2, issuerType: unstated, listing: XL, category: "31", ids: [A]}}
    expect: {findings: []}
