date: 2026-12-31
tests:
  - name: Last year's premium counts if it is the larger
    source: "Delegated Regulation 2015/35 Art 116(3): 120 + 10 + 5 + 30% x 20"
    given: {LinePremiums: {next: 100, last: 120, existing: 10, future: 5, futureMultiYear: 20}}
    expect: {premium-volume: 141}

  - name: Next year's premium counts if it is the larger
    source: "Delegated Regulation 2015/35 Art 116(3)"
    given: {LinePremiums: {next: 121, last: 120}}
    expect: {premium-volume: 121}

  - name: A cap by the board leaves last year's premium out
    source: "Delegated Regulation 2015/35 Art 116(4)"
    given: {LinePremiums: {next: 100, last: 120, capped: yes}}
    expect: {premium-volume: 100}

  - name: Multi-year contracts count in full up to July 2019
    date: 2019-07-07
    source: "Delegated Regulation 2015/35 Art 116(3), as first published"
    given: {LinePremiums: {next: 100, futureMultiYear: 20}}
    expect: {premium-volume: 120}

  - name: And at 30% from then
    date: 2019-07-08
    source: "Delegated Regulation (EU) 2019/981"
    given: {LinePremiums: {next: 100, futureMultiYear: 20}}
    expect: {premium-volume: 106}

  - name: A negative premium volume is 0
    source: "Ballast's reading"
    given: {LinePremiums: {next: -5, last: -8}}
    expect: {premium-volume: 0}

  - name: A positive claims provision is the reserve volume
    source: "Delegated Regulation 2015/35 Art 116(6)"
    given: {net-claims-provision: 1}
    expect: {reserve-volume: 1}

  - name: A negative one gives none
    source: "Delegated Regulation 2015/35 Art 116(6)"
    given: {net-claims-provision: -1}
    expect: {reserve-volume: 0}

  - name: Three regions
    source: "EIOPA Q&A 2467: (1700^2 + 1900^2 + 700^2) / 4300^2"
    within: 0.000000001
    given: {LineRegions: {line: fire-property, volumes: [1700, 1900, 700]}}
    expect: {geographical-factor: 0.378042185}

  - name: A line in one region has no diversification
    source: "Delegated Regulation 2015/35 Annex III(1)"
    given: {LineRegions: {line: fire-property}}
    expect: {geographical-factor: 1}

  - name: Nor has credit
    source: "Delegated Regulation 2015/35 Annex III(5)"
    given: {LineRegions: {line: credit-suretyship, volumes: [1, 1]}}
    expect: {geographical-factor: 1}

  - name: Nor has a line with its own sigma
    source: "Delegated Regulation 2015/35 Annex III(6)"
    given: {LineRegions: {line: fire-property, ownSigma: yes, volumes: [1, 1]}}
    expect: {geographical-factor: 1}

  - name: Non-proportional property has none before 2027
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Annex III(5)"
    given: {LineRegions: {line: non-proportional-property, volumes: [1, 1]}}
    expect: {geographical-factor: 1}

  - name: It has from 2027
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Annex III(5), as amended: (1 + 1) / 4"
    given: {LineRegions: {line: non-proportional-property, volumes: [1, 1]}}
    expect: {geographical-factor: 0.5}

  - name: Austria is in western Europe
    source: "Delegated Regulation 2015/35 Annex III(8)"
    given: {RiskLocation: {country: AT}}
    expect: {RiskRegions: {regions: [western-europe]}}

  - name: The United States has four regions
    source: "Delegated Regulation 2015/35 Annex III(8)"
    given: {RiskLocation: {country: US}}
    expect: {RiskRegions: {regions: [north-east-us, south-east-us, mid-west-us, western-us]}}

  - name: The volume of a line
    source: "Delegated Regulation 2015/35 Art 116(2): 400 x (0.75 + 0.25 x 0.6)"
    given: {premium-volume: 100, reserve-volume: 300, geographical-factor: 0.6}
    expect: {line-volume: 360}

  - name: Motor liability with non-proportional cover
    source: "Delegated Regulation 2015/35 Art 117(3) and Annex II: 80% x 10%"
    given: {LineTerms: {line: motor-liability, nonProportionalCover: yes, coverStated: yes}}
    expect: {premium-sigma: 8%, reserve-sigma: 9%, findings: []}

  - name: Before 2027 it needs no cover for that factor
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 117(3)"
    given: {LineTerms: {line: motor-liability}}
    expect: {premium-sigma: 8%, findings: []}

  - name: From 2027 it does
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 117(3), as amended"
    given: {LineTerms: {line: motor-liability, coverStated: yes}}
    expect: {premium-sigma: 10%, findings: []}

  - name: A case that does not say is warned
    regimes: [sii-2027]
    source: "Ballast's method"
    given: {LineTerms: {line: motor-liability}}
    expect: {premium-sigma: 10%, findings: [warning non-proportional-cover-unstated]}

  - name: Other motor has no such factor
    source: "Delegated Regulation 2015/35 Art 117(3)"
    given: {LineTerms: {line: other-motor, nonProportionalCover: yes}}
    expect: {premium-sigma: 8%, reserve-sigma: 8%}

  - name: Credit up to 2019
    date: 2019-12-31
    source: "Delegated Regulation 2015/35 Annex II, as first published"
    given: {LineTerms: {line: credit-suretyship}}
    expect: {premium-sigma: 12%, reserve-sigma: 19%}

  - name: Credit from 2020
    date: 2020-01-01
    source: "Delegated Regulation 2015/35 Annex II, as amended by 2019/981"
    given: {LineTerms: {line: credit-suretyship}}
    expect: {premium-sigma: 19%, reserve-sigma: 17.2%}

  - name: An own gross sigma keeps the standard factor
    source: "Delegated Regulation 2015/35 Art 218(1)(a)(ii) and (iv): 80% x 12%"
    given: {LineTerms: {line: general-liability, nonProportionalCover: yes, ownGrossSigma: 12%, ownReserveSigma: 7%}}
    expect: {premium-sigma: 9.6%, reserve-sigma: 7%}

  - name: An own factor keeps the standard gross sigma
    source: "Delegated Regulation 2015/35 Art 218(1)(a)(iii): 50% x 14%"
    given: {LineTerms: {line: general-liability, ownFactor: 50%}}
    expect: {premium-sigma: 7%, findings: []}

  - name: An own premium sigma replaces both
    source: "Delegated Regulation 2015/35 Art 218(1)(a)(i)"
    given: {LineTerms: {line: general-liability, ownPremiumSigma: 6%}}
    expect: {premium-sigma: 6%, findings: []}

  - name: The sigma of a line
    source: "Delegated Regulation 2015/35 Art 117(2): the root of 3 x 3 + 3 x 5 + 5 x 5, over 80"
    given: {premium-volume: 30, reserve-volume: 50, premium-sigma: 10%, reserve-sigma: 10%}
    expect: {line-sigma: 8.75%}

  - name: An adverse development cover lowers its reserve part
    source: "The same, as half of 20% is 10%"
    given: {premium-volume: 30, reserve-volume: 50, premium-sigma: 10%, reserve-sigma: 20%, cover-factor: 0.5}
    expect: {line-sigma: 8.75%}

  - name: A line with no volume
    source: "Ballast's method"
    given: {premium-volume: 0, reserve-volume: 0, premium-sigma: 10%, reserve-sigma: 10%}
    expect: {line-sigma: 0}

  - name: The charge
    source: "solvency2-python 0.5.0, nl-segment-one"
    given: {total-volume: 100, total-sigma: 8%}
    expect: {premium-reserve-charge: 24}

  - name: A line in run-off
    source: "3 x (0.75 + 0.25 x 0.6) x 7, and then x 2"
    given: {LineRunOff: {premiums: [30, 0], reserves: [50, 20], geographicalFactor: 0.6, premiumSigma: 10%, reserveSigma: 10%}}
    expect: {YearlyCharges: {at: {0: 18.9, 1: 5.4}}}
