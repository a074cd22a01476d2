# Which name an exposure belongs to, and the threshold and factor of each name.
date: 2026-12-31
tests:
  - name: Cash is left out
    source: "Delegated Regulation 2015/35 Art 184(2)"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: Covered bonds at step 0 are a name of their own
    source: "Delegated Regulation 2015/35 Art 187(1)"
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 0}}
    expect: {ConcentrationClass: {kind: covered-bond, step: 0}}

  - name: So are covered bonds at step 1
    source: "Delegated Regulation 2015/35 Art 187(1)"
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 1}}
    expect: {ConcentrationClass: {kind: covered-bond, step: 1}}

  - name: So are covered bonds at step 2
    source: "EIOPA Q&A 1506"
    given: {Bucket: {riskClass: covered-bond, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: covered-bond, step: 2}}

  - name: So are unrated covered bonds
    source: "EIOPA Q&A 1454"
    given: {Bucket: {riskClass: covered-bond, rated: no}}
    expect: {ConcentrationClass: {kind: covered-bond, step: 5}}

  - name: A rated bond keeps its step
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 3}}
    expect: {ConcentrationClass: {kind: corporate, step: 3}}

  - name: An unrated bond counts at step 5
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}}

  - name: Rated type 1 equity counts as unrated
    source: "EIOPA Q&A 2084"
    given: {Bucket: {riskClass: equity-type-1, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}, findings: [note equity-rating-unused]}

  - name: Unrated type 2 equity counts at step 5
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: equity-type-2, rated: no}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}}

  - name: A property is a name of its own
    source: "Delegated Regulation 2015/35 Art 187(2)"
    given: {Bucket: {riskClass: property, rated: no}}
    expect: {ConcentrationClass: {kind: property}}

  - name: An EEA government in its own currency is a name of its own
    source: "Delegated Regulation 2015/35 Art 187(3)"
    given: {Bucket: {riskClass: eea-sovereign, rated: yes, step: 3}}
    expect: {ConcentrationClass: {kind: eea-sovereign, step: 3}}

  - name: An unrated non-EEA government counts at step 5
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: other-sovereign, rated: no}}
    expect: {ConcentrationClass: {kind: other-sovereign, step: 5}}

  - name: A government in a foreign currency keeps its step
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: foreign-currency-sovereign, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: foreign-currency-sovereign, step: 2}}

  - name: A corporate name at step 0
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 0}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 12%}}

  - name: A corporate name at step 1
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 1}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 12%}}

  - name: A corporate name at step 2
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 2}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 21%}}

  - name: A corporate name at step 3
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 3}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 27%}}

  - name: A corporate name at step 4
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 4}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 73%}}

  - name: A corporate name at step 5
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 5}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 73%}}

  - name: A corporate name at step 6
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: corporate, averageStep: 6}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 73%}}

  - name: A non-EEA government in its own currency at step 0
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 0}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 0}}

  - name: A non-EEA government in its own currency at step 1
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 1}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 0}}

  - name: A non-EEA government in its own currency at step 2
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 2}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 12%}}

  - name: A non-EEA government in its own currency at step 3
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 3}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 21%}}

  - name: A non-EEA government in its own currency at step 4
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 4}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 27%}}

  - name: A non-EEA government in its own currency at step 5
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 5}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 73%}}

  - name: A non-EEA government in its own currency at step 6
    source: "Delegated Regulation 2015/35 Arts 185 and 187(4)"
    given: {SingleName: {kind: other-sovereign, averageStep: 6}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 73%}}

  - name: An average just under a step is rounded up to it
    source: "Delegated Regulation 2015/35 Art 182: 1.99 -> step 2"
    given: {SingleName: {kind: corporate, averageStep: 1.99}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 21%}}

  - name: An average just over a step is rounded up to the next
    source: "Delegated Regulation 2015/35 Art 182: 2.01 -> step 3"
    given: {SingleName: {kind: corporate, averageStep: 2.01}}
    expect: {ConcentrationLimit: {threshold: 1.5%, factor: 27%}}

  - name: A government's average is rounded up too
    source: "Delegated Regulation 2015/35 Arts 182 and 187(4): 1.01 -> step 2"
    given: {SingleName: {kind: other-sovereign, averageStep: 1.01}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 12%}}

  - name: A government in a foreign currency has the ordinary limit
    source: "Delegated Regulation 2015/35 Arts 185 and 186"
    given: {SingleName: {kind: foreign-currency-sovereign, averageStep: 1}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 12%}}

  - name: Covered bonds at an average step of 0
    source: "Delegated Regulation 2015/35 Arts 186 and 187(1)"
    given: {SingleName: {kind: covered-bond, averageStep: 0}}
    expect: {ConcentrationLimit: {threshold: 15%, factor: 12%}}

  - name: Covered bonds at an average step of 0.5
    source: "Delegated Regulation 2015/35 Arts 186 and 187(1)"
    given: {SingleName: {kind: covered-bond, averageStep: 0.5}}
    expect: {ConcentrationLimit: {threshold: 15%, factor: 12%}}

  - name: Covered bonds at an average step of 1
    source: "Delegated Regulation 2015/35 Arts 186 and 187(1)"
    given: {SingleName: {kind: covered-bond, averageStep: 1}}
    expect: {ConcentrationLimit: {threshold: 15%, factor: 12%}}

  - name: A single property
    source: "Delegated Regulation 2015/35 Art 187(2)"
    given: {SingleName: {kind: property, averageStep: 0}}
    expect: {ConcentrationLimit: {threshold: 10%, factor: 12%}}

  - name: An EEA government in its own currency has no charge
    source: "Delegated Regulation 2015/35 Art 187(3)"
    given: {SingleName: {kind: eea-sovereign, averageStep: 6}}
    expect: {ConcentrationLimit: {factor: 0}}

  - name: The class mortgage is left out
    source: "Delegated Regulation 2015/35 Art 184(2)(d)"
    given: {Bucket: {riskClass: mortgage, rated: no}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: The class receivable is left out
    source: "Delegated Regulation 2015/35 Art 184(2)(d)"
    given: {Bucket: {riskClass: receivable, rated: no}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: The class overdue-receivable is left out
    source: "Delegated Regulation 2015/35 Art 184(2)(d)"
    given: {Bucket: {riskClass: overdue-receivable, rated: no}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: The class intangible is left out
    source: "Delegated Regulation 2015/35 Art 184(2)(f)"
    given: {Bucket: {riskClass: intangible, rated: no}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: Exempt debt has no charge, as an EEA government has none
    source: "Delegated Regulation 2015/35 Art 187(3)"
    given: {Bucket: {riskClass: exempt, rated: yes, step: 3}}
    expect: {ConcentrationClass: {kind: eea-sovereign}}

  - name: The class infrastructure-debt joins its issuer's name
    source: "Delegated Regulation 2015/35 Art 182(1) and (5)"
    given: {Bucket: {riskClass: infrastructure-debt, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: corporate, step: 2}}

  - name: The class infrastructure-corporate-debt joins its issuer's name
    source: "Delegated Regulation 2015/35 Art 182(1) and (5)"
    given: {Bucket: {riskClass: infrastructure-corporate-debt, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: corporate, step: 2}}

  - name: The class senior-securitisation joins its issuer's name
    source: "Delegated Regulation 2015/35 Art 182(1) and (5)"
    given: {Bucket: {riskClass: senior-securitisation, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: corporate, step: 2}}

  - name: The class other-securitisation joins its issuer's name
    source: "Delegated Regulation 2015/35 Art 182(1) and (5)"
    given: {Bucket: {riskClass: other-securitisation, rated: yes, step: 2}}
    expect: {ConcentrationClass: {kind: corporate, step: 2}}

  - name: Unrated infrastructure-debt counts at step 5
    source: "Delegated Regulation 2015/35 Art 182(5)"
    given: {Bucket: {riskClass: infrastructure-debt, rated: no}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}}

  - name: Unrated infrastructure-equity counts at step 5
    source: "Delegated Regulation 2015/35 Art 182(5)"
    given: {Bucket: {riskClass: infrastructure-equity, rated: no}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}}

  - name: Unrated infrastructure-corporate-equity counts at step 5
    source: "Delegated Regulation 2015/35 Art 182(5)"
    given: {Bucket: {riskClass: infrastructure-corporate-equity, rated: no}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}}

  - name: A covered bond at step 2 has the ordinary threshold
    source: "EIOPA Q&A 1506; Arts 185 and 186"
    given: {SingleName: {kind: covered-bond, averageStep: 2}}
    expect: {ConcentrationLimit: {threshold: 3%, factor: 21%}}

  - name: A bank's equity counts as unrated too
    source: "EIOPA Q&A 2084"
    given: {Bucket: {riskClass: infrastructure-equity, rated: no}, Issuer: {type: bank}}
    expect: {ConcentrationClass: {kind: corporate, step: 5}, ConcentrationStep: none}

  - name: A deposit with an unrated bank
    source: "EIOPA Q&A 2230"
    given: {Bucket: {riskClass: bank-deposit, rated: no}}
    expect: {ConcentrationStep: {step: 3.82}, findings: [note unrated-bank-step]}

  - name: The same before July 2019
    date: 2019-06-30
    source: "Delegated Regulation 2015/35 Art 182(5), as first published"
    given: {Bucket: {riskClass: bank-deposit, rated: no}}
    expect: {ConcentrationClass: {step: 5}, ConcentrationStep: none}

  - name: A bond of an unrated bank
    source: "Delegated Regulation 2015/35 Art 182(10)"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: bank}}
    expect: {ConcentrationStep: {step: 3.82}}

  - name: A bond of another unrated company
    source: "Delegated Regulation 2015/35 Art 182(5)"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: other}}
    expect: {ConcentrationClass: {step: 5}, ConcentrationStep: none}

  - name: An unrated insurer at 90%
    source: "Delegated Regulation 2015/35 Art 182(6)"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 90%}}
    expect: {ConcentrationStep: {step: 5}}
    within: 1e-12

  - name: An unrated insurer at 111%
    source: "Delegated Regulation 2015/35 Art 182(6): half way from 3.82 to 3"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 111%}}
    expect: {ConcentrationStep: {step: 3.41}}
    within: 1e-12

  - name: An unrated insurer at 148.5%
    source: "Delegated Regulation 2015/35 Art 182(6): half way from 3 to 2"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 148.5%}}
    expect: {ConcentrationStep: {step: 2.5}}
    within: 1e-12

  - name: An unrated insurer at 250%
    source: "Delegated Regulation 2015/35 Art 182(6)"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, Issuer: {type: insurer, solvencyRatio: 250%}}
    expect: {ConcentrationStep: {step: 1}}
    within: 1e-12

  - name: Pooled loans to individuals are in the base, and bear no charge
    source: "Delegated Regulation 2015/35 Art 182(2)"
    given: {Bucket: {riskClass: bond-or-loan, rated: no}, NameRelief: {pooled: yes, relief: none}}
    expect: {ConcentrationClass: {kind: uncharged}, findings: [note loans-pooled]}

  - name: Pooled mortgages stay outside
    source: "Delegated Regulation 2015/35 Art 184(2)(d)"
    given: {Bucket: {riskClass: mortgage, rated: no}, NameRelief: {pooled: yes, relief: none}}
    expect: {ConcentrationClass: {kind: excluded}, findings: []}

  - name: A guaranteed deposit
    source: "Delegated Regulation 2015/35 Art 187(5)"
    given: {Bucket: {riskClass: bank-deposit, rated: yes, step: 3}, NameRelief: {relief: deposit-guarantee}}
    expect: {ConcentrationClass: {kind: uncharged}}

  - name: Shares in an insurer of the same group
    source: "Delegated Regulation 2015/35 Art 184(2)(b)"
    given: {Bucket: {riskClass: equity-type-2, rated: no}, NameRelief: {relief: intra-group}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: A name that bears no charge
    source: "Delegated Regulation 2015/35 Art 187(5)"
    given: {SingleName: {kind: uncharged}}
    expect: {ConcentrationLimit: {factor: 0}}

  - name: A defaulted loan is left out
    source: "Delegated Regulation 2015/35 Art 184(2)(d)"
    given: {Bucket: {riskClass: defaulted-loan, rated: no}}
    expect: {ConcentrationClass: {kind: excluded}}

  - name: An STS position joins its issuer
    source: "Delegated Regulation 2015/35 Art 182"
    given: {Bucket: {riskClass: senior-sts, rated: yes, step: 1}}
    expect: {ConcentrationClass: {kind: corporate, step: 1}}

  - name: A government outside the EEA is one name
    source: "Delegated Regulation 2015/35 Art 182(2)"
    given: {Bucket: {riskClass: other-sovereign, rated: yes, step: 3}}
    expect: {OneNamePerCountry: {}}
