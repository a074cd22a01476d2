# Counterparty default risk. For a single counterparty the variance is p x (1 - p) x
# loss^2, so a probability of 50% gives a deviation of half the loss; the tests of the limits use that.
date: 2026-12-31
tests:
  - name: The default probability at step 0
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 0}}
    expect: {DefaultProbability: {probability: 0.002%}}

  - name: The default probability at step 1
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 1}}
    expect: {DefaultProbability: {probability: 0.01%}}

  - name: The default probability at step 2
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 2}}
    expect: {DefaultProbability: {probability: 0.05%}}

  - name: The default probability at step 3
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 3}}
    expect: {DefaultProbability: {probability: 0.24%}}

  - name: The default probability at step 4
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 4}}
    expect: {DefaultProbability: {probability: 1.2%}}

  - name: The default probability at step 5
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 5}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: The default probability at step 6
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: yes, step: 6}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: The default probability of an unrated bank
    source: "Delegated Regulation 2015/35 Art 199"
    given: {Bucket: {riskClass: cash-at-bank, rated: no}}
    expect: {DefaultProbability: {probability: 0.5%}}

  - name: A bond has no default probability
    source: "Delegated Regulation 2015/35 Art 189: bonds are in spread risk."
    given: {Bucket: {riskClass: bond-or-loan, rated: yes, step: 2}}
    expect: {DefaultProbability: none}

  - name: One bank
    source: >-
      Delegated Regulation 2015/35 Arts 200(1) and 201: 100 x square root of (0.05% x 99.95%) = 2.2355,
      times 3
    given: {loss-given-default: 100, DefaultClass: [{probability: 0.05%, loss: 100, squares: 10000}]}
    expect: {loss-deviation: 2.2355088906108, default-charge: 6.7065266718324}

  - name: Three banks in two classes
    source: >-
      Delegated Regulation 2015/35 Arts 200(1) and 201, for losses of 60 and 40 at 0.05% and 50 at 1.2%.
      Between the classes, the sum of p(1 - p) q(1 - q) / (1.25 (p + q) - pq) x both losses is 17.5621.
      Within them, the sum of 1.5 p(1 - p) / (2.5 - p) x the squares is 19.4293. The root of the total is
      6.0821, which is under 7% x 150.
    given:
      loss-given-default: 150
      DefaultClass:
        [{probability: 0.05%, loss: 100, squares: 5200}, {probability: 1.2%, loss: 50, squares: 2500}]
    expect: {loss-deviation: 6.0820565454981, default-charge: 18.2461696364942}

  - name: A deviation just under 7%
    source: "Delegated Regulation 2015/35 Art 200(1): 3 x 6.999"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 13.998, squares: 195.944004}]}
    expect: {loss-deviation: 6.999, default-charge: 20.997}

  - name: A deviation of exactly 7%
    source: "Delegated Regulation 2015/35 Art 200(1): 3 x 7"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 14, squares: 196}]}
    expect: {loss-deviation: 7, default-charge: 21}

  - name: A deviation just over 7%
    source: "Delegated Regulation 2015/35 Art 200(2): 5 x 7.001"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 14.002, squares: 196.056004}]}
    expect: {loss-deviation: 7.001, default-charge: 35.005}

  - name: A deviation just under 20%
    source: "Delegated Regulation 2015/35 Art 200(2): 5 x 19.999"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 39.998, squares: 1599.840004}]}
    expect: {loss-deviation: 19.999, default-charge: 99.995}

  - name: A deviation of exactly 20%
    source: "Delegated Regulation 2015/35 Art 200(2): 5 x 20"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 40, squares: 1600}]}
    expect: {loss-deviation: 20, default-charge: 100}

  - name: A deviation just over 20%
    source: "Delegated Regulation 2015/35 Art 200(3): the whole loss"
    given: {loss-given-default: 100, DefaultClass: [{probability: 50%, loss: 40.002, squares: 1600.160004}]}
    expect: {loss-deviation: 20.001, default-charge: 100}

  - name: A counterparty that cannot default
    source: "Delegated Regulation 2015/35 Art 201: a probability of zero adds no variance."
    given: {loss-given-default: 100, DefaultClass: [{probability: 0%, loss: 100, squares: 10000}]}
    expect: {loss-deviation: 0, default-charge: 0}

  - name: No cash
    source: "Delegated Regulation 2015/35 Art 200(1): 3 x 0"
    given: {loss-given-default: 0}
    expect: {default-charge: 0}

  - name: The default probability of a reinsurer at step 0
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 0}}
    expect: {DefaultProbability: {probability: 0.002%}}

  - name: The default probability of a reinsurer at step 1
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 1}}
    expect: {DefaultProbability: {probability: 0.01%}}

  - name: The default probability of a reinsurer at step 2
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 2}}
    expect: {DefaultProbability: {probability: 0.05%}}

  - name: The default probability of a reinsurer at step 3
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 3}}
    expect: {DefaultProbability: {probability: 0.24%}}

  - name: The default probability of a reinsurer at step 4
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 4}}
    expect: {DefaultProbability: {probability: 1.2%}}

  - name: The default probability of a reinsurer at step 5
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 5}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: The default probability of a reinsurer at step 6
    source: "Delegated Regulation 2015/35 Art 199(2)"
    given: {Bucket: {riskClass: counterparty, rated: yes, step: 6}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: The default probability of another unrated counterparty
    source: "Delegated Regulation 2015/35 Art 199(9)"
    given: {Bucket: {riskClass: counterparty, rated: no}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: Recoverables lose their expected default
    source: >-
      Delegated Regulation 2015/35 Art 61 (recalled), at a duration of 5: 988 - 50% x 1.2% / 98.8% x 4940 =
      988 - 30
    given:
      DefaultProbability: {probability: 1.2%}
      recoverable-before-default: 988
      recoverable-rate-sensitivity: 4940
    expect: {recoverable: 958}

  - name: An amount owed to the reinsurer gains nothing from its default
    source: "Delegated Regulation 2015/35 Art 61 (recalled): -988 - max(-30, 0)"
    given:
      DefaultProbability: {probability: 1.2%}
      recoverable-before-default: -988
      recoverable-rate-sensitivity: -4940
    expect: {recoverable: -988}

  - name: The loss on a reinsurer without collateral
    source: >-
      Delegated Regulation 2015/35 Arts 192(2) and 197(7): max(50% x (100 + 50% x 40) - 50% x 0, 0) = 60
    given: {recoverable: 100, risk-mitigation: 40, collateral: 0}
    expect: {reinsurance-loss: 60}

  - name: The loss on a reinsurer with some collateral
    source: >-
      Delegated Regulation 2015/35 Arts 192(2) and 197(7): max(50% x (100 + 50% x 40) - 50% x 30, 0) = 45
    given: {recoverable: 100, risk-mitigation: 40, collateral: 30}
    expect: {reinsurance-loss: 45}

  - name: The loss on a reinsurer with collateral just under the exposure
    source: >-
      Delegated Regulation 2015/35 Arts 192(2) and 197(7): max(50% x (100 + 50% x 40) - 50% x 119, 0) = 0.5
    given: {recoverable: 100, risk-mitigation: 40, collateral: 119}
    expect: {reinsurance-loss: 0.5}

  - name: The loss on a reinsurer with collateral just over the exposure
    source: >-
      Delegated Regulation 2015/35 Arts 192(2) and 197(7): max(50% x (100 + 50% x 40) - 50% x 121, 0) = 0
    given: {recoverable: 100, risk-mitigation: 40, collateral: 121}
    expect: {reinsurance-loss: 0}

  - name: The loss on a mortgage
    regimes: [sii-2016, eiopa-2020]
    source: >-
      Delegated Regulation 2015/35 Art 192(4), for a loan of 100 at each value of the property: max(100 - 80%
      x value, 0)
    given: {Bucket: {riskClass: mortgage, rated: no}}
    expect: {MortgageLoss: {at: {100: {0: 100, 100: 20, 124: 0.8, 125: 0, 126: 0, 200: 0}}}}

  - name: From 2027 a mortgage loses at least 5%
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 192(4), as amended by Regulation 2026/269, for a loan of 100: max(100 -
      80% x value, 5% x 100)
    given: {Bucket: {riskClass: mortgage, rated: no}}
    expect: {MortgageLoss: {at: {100: {0: 100, 100: 20, 118: 5.6, 118.75: 5, 119: 5, 200: 5}}}}

  - name: Overdue receivables
    source: "Delegated Regulation 2015/35 Art 202: 90% x 100"
    given: {overdue-receivables: 100, other-type-2: 0}
    expect: {type-2-default: 90}

  - name: Overdue receivables and other type 2 losses
    source: "Delegated Regulation 2015/35 Art 202: 90% x 10 + 15% x 200 = 39"
    given: {overdue-receivables: 10, other-type-2: 200}
    expect: {type-2-default: 39}

  - name: The two types are correlated at 0.75
    source: >-
      Delegated Regulation 2015/35 Art 189(1): square root of (100^2 + 1.5 x 100 x 50 + 50^2) = square root of
      20,000
    given: {type-1-default: 100, type-2-default: 50}
    expect: {counterparty-charge: 141.4213562373095}

  - name: One type alone is its own charge
    source: "Delegated Regulation 2015/35 Art 189(1): square root of 50^2"
    given: {type-1-default: 0, type-2-default: 50}
    expect: {counterparty-charge: 50}

  - name: Cash with a central bank
    source: "Delegated Regulation 2015/35 Art 199(8)"
    given: {Bucket: {riskClass: exempt-cash, rated: no}}
    expect: {DefaultProbability: {probability: 0}}

  - name: An unrated reinsurer at 250%
    source: "Delegated Regulation 2015/35 Art 199(3)"
    given: {Bucket: {riskClass: counterparty, rated: no}, Issuer: {type: insurer, solvencyRatio: 250%}}
    expect: {DefaultProbability: {probability: 0.01%}, findings: []}
    within: 1e-12

  - name: An unrated reinsurer at 162.5%
    source: "Delegated Regulation 2015/35 Art 199(3): half way from 0.1% to 0.05%"
    given: {Bucket: {riskClass: counterparty, rated: no}, Issuer: {type: insurer, solvencyRatio: 162.5%}}
    expect: {DefaultProbability: {probability: 0.075%}, findings: []}
    within: 1e-12

  - name: An unrated reinsurer at 100%
    source: "Delegated Regulation 2015/35 Art 199(3)"
    given: {Bucket: {riskClass: counterparty, rated: no}, Issuer: {type: insurer, solvencyRatio: 100%}}
    expect: {DefaultProbability: {probability: 0.5%}, findings: []}
    within: 1e-12

  - name: An unrated reinsurer at 70%
    source: "Delegated Regulation 2015/35 Art 199(3)"
    given: {Bucket: {riskClass: counterparty, rated: no}, Issuer: {type: insurer, solvencyRatio: 70%}}
    expect: {DefaultProbability: {probability: 4.2%}, findings: []}
    within: 1e-12

  - name: An unrated reinsurer with no solvency ratio
    source: "Delegated Regulation 2015/35 Art 199(9)"
    given: {Bucket: {riskClass: counterparty, rated: no}, Issuer: {type: insurer}}
    expect: {DefaultProbability: {probability: 4.2%}}

  - name: A reinsurer whose assets are encumbered
    source: "Delegated Regulation 2015/35 Arts 192(2) and 197(7): 90% x (100 + 50% x 40) - 90% x 30 = 81"
    given: {recoverable: 100, risk-mitigation: 40, collateral: 30, Encumbered: {}}
    expect: {reinsurance-loss: 81}
    within: 1e-12

  - name: A guarantee on a mortgage
    source: "Delegated Regulation 2015/35 Art 192(4)"
    given: {Bucket: {riskClass: mortgage, rated: no}, Secured: {}}
    expect: {GuaranteeShare: {share: 100%}}

  - name: The same before July 2019
    date: 2019-06-30
    source: "Delegated Regulation 2015/35 Art 192(4), as first published"
    given: {Bucket: {riskClass: mortgage, rated: no}, Secured: {}}
    expect: {GuaranteeShare: {share: 0}}

  - name: The loss on a defaulted loan
    source: "Delegated Regulation 2015/35 Art 192(4a): max(100 - 30, 36) = 70; max(100 - 90, 36) = 36"
    given: {Bucket: {riskClass: defaulted-loan, rated: no}}
    expect: {DefaultedLoss: {at: {100: {30: 70, 90: 36}}}}

  - name: Type 2 with defaulted loans
    source: "Delegated Regulation 2015/35 Art 202: 90% x 10 + 15% x 100 + 100% x 36 = 60"
    given: {overdue-receivables: 10, other-type-2: 100, defaulted-loans: 36}
    expect: {type-2-default: 60}
