date: 2027-03-31
regimes: [sii-2027]
tests:
  - name: Before 2027 a cover has no effect
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 117(2)"
    given: {reserve-sigma: 10%, ReserveCover: {reserves: 100, attachment: 100, size: 20, share: 1}}
    expect: {cover-factor: none, findings: [note cover-not-in-regime]}

  - name: A cover that attaches at one standard deviation
    source: "Delegated Regulation 2015/35 Art 117(4), as amended: 1 - (50% x (1300 - 1100) - 10) / 300"
    given: {reserve-sigma: 10%, ReserveCover: {reserves: 1000, attachment: 1100, size: 500, share: 50%, premium: 10}}
    expect: {cover-factor: 0.7, findings: [note cover-conditions-unchecked]}

  - name: One that attaches above it is not recognised
    source: "Delegated Regulation 2015/35 Art 117(4)(f), as amended"
    given: {reserve-sigma: 10%, ReserveCover: {reserves: 1000, attachment: 1100.01, size: 500, share: 50%}}
    expect: {cover-factor: none, findings: [warning cover-attaches-too-high]}

  - name: The recovery stops at the size of the cover, and a negative premium is ignored
    source: "1 - 60 / 300"
    given: {reserve-sigma: 10%, ReserveCover: {reserves: 1000, attachment: 1000, size: 60, share: 1, premium: -30}}
    expect: {cover-factor: 0.8}

  - name: The factor is not negative
    source: "A recovery of 400 against a stress of 300"
    given: {reserve-sigma: 10%, ReserveCover: {reserves: 1000, attachment: 900, size: 500, share: 1}}
    expect: {cover-factor: 0}

  - name: It can exceed 1
    source: "solvency2-python 0.5.0, nonlife-2027-adc-factor-no-upper-cap"
    given: {reserve-sigma: 9%, ReserveCover: {reserves: 100, attachment: 100, size: 0, share: 1, premium: 2.7}}
    expect: {cover-factor: 1.1}
