# How much of a hedge counts, and the loss given default on a derivative.
date: 2026-12-31
tests:
  - name: A hedge for exactly 12 months
    source: "Delegated Regulation 2015/35 Art 209(2)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 1, rated: yes, step: 2, secured: no, implied: no}}
    expect: {HedgeShare: {share: 100%}, findings: []}

  - name: A hedge for three months
    source: "Delegated Regulation 2015/35 Art 209(2)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 0.25, rated: yes, step: 2, secured: no, implied: no}}
    expect: {HedgeShare: {share: 25%}, findings: [note hedges-short]}

  - name: A hedge for three months that is rolled
    source: "Delegated Regulation 2015/35 Art 209(3)"
    given: {HedgeTerms: {id: D, hedge: rolled, years: 0.25, rated: yes, step: 2, secured: no, implied: no}}
    expect: {HedgeShare: {share: 100%}, findings: []}

  - name: A derivative that is not a hedge
    source: "Delegated Regulation 2015/35 Art 83(4)"
    given: {HedgeTerms: {id: D, hedge: "no", years: 2, rated: yes, step: 2, secured: no, implied: no}}
    expect: {HedgeShare: {share: 0}, findings: [note hedges-not-recognised]}

  - name: An unsecured hedge at step 3
    source: "Delegated Regulation 2015/35 Art 212(4)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 2, rated: yes, step: 3, secured: no, implied: no}}
    expect: {HedgeShare: {share: 100%}, findings: []}

  - name: An unsecured hedge at step 4
    source: "Delegated Regulation 2015/35 Art 212(4)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 2, rated: yes, step: 4, secured: no, implied: no}}
    expect: {HedgeShare: {share: 0}, findings: [note hedges-not-recognised]}

  - name: A secured hedge at step 4
    source: "Delegated Regulation 2015/35 Art 213"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 2, rated: yes, step: 4, secured: yes, implied: no}}
    expect: {HedgeShare: {share: 100%}, findings: []}

  - name: An unsecured hedge with no rating
    source: "Delegated Regulation 2015/35 Art 212(4)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 2, rated: no, step: -1, secured: no, implied: no}}
    expect: {HedgeShare: {share: 100%}, findings: [warning hedges-unrated]}

  - name: A swap whose rate is implied
    source: "Delegated Regulation 2015/35 Art 209(2)"
    given: {HedgeTerms: {id: D, hedge: "yes", years: 2, rated: yes, step: 2, secured: no, implied: yes}}
    expect: {HedgeShare: {share: 100%}, findings: [note derivative-terms-implied]}

  - name: Cleared under Article 192a(1)
    source: "Delegated Regulation 2015/35 Art 192; EIOPA Q&As 2007 and 2415"
    given: {DerivativeExposure: {clearing: cleared-protected}}
    expect: {DerivativeLoss: {lossRate: 18%, mitigationShare: 50%, collateralShare: 9%, probability: 0.002%}}

  - name: Cleared under Article 192a(2)
    source: "Delegated Regulation 2015/35 Art 192; EIOPA Q&As 2007 and 2415"
    given: {DerivativeExposure: {clearing: cleared}}
    expect: {DerivativeLoss: {lossRate: 16%, mitigationShare: 50%, collateralShare: 8%, probability: 0.01%}}

  - name: Margined
    source: "Delegated Regulation 2015/35 Art 192; EIOPA Q&As 2007 and 2415"
    given: {DerivativeExposure: {clearing: margined}}
    expect: {DerivativeLoss: {lossRate: 90%, mitigationShare: 50%, collateralShare: 45%, probability: 0}}

  - name: Neither cleared nor margined
    source: "Delegated Regulation 2015/35 Art 192; EIOPA Q&As 2007 and 2415"
    given: {DerivativeExposure: {clearing: none}}
    expect: {DerivativeLoss: {lossRate: 90%, mitigationShare: 100%, collateralShare: 90%, probability: 0}}

  - name: Cleared, before the amendment of 2019
    source: "Delegated Regulation 2015/35 Arts 192(3) and 197(7), as first published"
    date: 2019-06-30
    given: {DerivativeExposure: {clearing: cleared}}
    expect: {DerivativeLoss: {lossRate: 90%, mitigationShare: 100%, collateralShare: 90%, probability: 0}}
