# The country increase of 2016, and the macro VA of the 2020 advice and of 2027.
date: 2026-12-31
tests:
  - name: The increase needs the country's spread
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4)"
    given: {Sale: {currency: EUR, nationalPortfolio: yes}, Country: {code: IT, currency: EUR, eea: yes}}
    expect: {Need: {quantity: country-rcs}, country-part: none}

  - name: The increase is open to any national currency
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4), before its amendment"
    given: {Sale: {currency: SEK, nationalPortfolio: yes}, Country: {code: SE, currency: SEK, eea: yes}}
    expect: {Need: {quantity: country-rcs}, country-part: none}

  - name: The macro VA needs the country's spread and debt share
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4) as amended; EIOPA-BoS-20/749"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {Need: [{quantity: country-rcs}, {quantity: debt-share}], country-part: none}

  - name: The macro VA is for the euro only
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4) as amended; EIOPA-BoS-20/749"
    given:
      Sale: {currency: SEK, nationalPortfolio: yes}
      Country: {code: SE, currency: SEK, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for foreign-currency business sold in a euro country
    source: "Directive 2009/138/EC Art 77d(4); EIOPA Q&A 761"
    given:
      Sale: {currency: USD, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for euro business sold outside the euro area
    source: "Directive 2009/138/EC Art 77d(4); EIOPA Q&A 761"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: SE, currency: SEK, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for a country without a reference portfolio
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for EE, which has no government curve
    source: "EIOPA-BoS-25/599, table 12; EIOPA-BoS-26/198, 9.4.5"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: EE, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nor was there anything for EE before March 2026
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: EE, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for LU, which has no government curve
    source: "EIOPA-BoS-25/599, table 12; EIOPA-BoS-26/198, 9.4.5"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LU, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nor was there anything for LU before March 2026
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LU, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for LV, which has no government curve
    source: "EIOPA-BoS-25/599, table 12; EIOPA-BoS-26/198, 9.4.5"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LV, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nor was there anything for LV before March 2026
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LV, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: Nothing for Liechtenstein at 2026-02-28
    regimes: [sii-2016]
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given: {Sale: {currency: CHF, nationalPortfolio: yes}, Country: {code: LI, currency: CHF, eea: yes}}
    expect: {country-part: 0, Need: none}

  - name: Nothing for Liechtenstein at 2026-03-01
    regimes: [sii-2016]
    date: 2026-03-01
    source: "EIOPA-BoS-25/599, table 12"
    given: {Sale: {currency: CHF, nationalPortfolio: yes}, Country: {code: LI, currency: CHF, eea: yes}}
    expect: {country-part: 0, Need: none}

  - name: CY has no government curve up to February 2026
    regimes: [sii-2016, eiopa-2020]
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: CY, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: CY has a government curve from March 2026
    date: 2026-03-01
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: CY, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: none}

  - name: LT has no government curve up to February 2026
    regimes: [sii-2016, eiopa-2020]
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: LT has a government curve from March 2026
    date: 2026-03-01
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: LT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: none}

  - name: MT has no government curve up to February 2026
    regimes: [sii-2016, eiopa-2020]
    date: 2026-02-28
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: MT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: 0, Need: none}

  - name: MT has a government curve from March 2026
    date: 2026-03-01
    source: "EIOPA-BoS-25/599, table 12"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: MT, currency: EUR, eea: yes}
      BraStatus: {state: none}
    expect: {country-part: none}

  - name: Just under the threshold of 100 bp
    regimes: [sii-2016]
    date: 2019-12-30
    source: "Directive 2009/138/EC Art 77d(4): the spread must exceed 100 bp"
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 99.99bp}
    expect: {country-part: 0}

  - name: Exactly on the threshold of 100 bp
    regimes: [sii-2016]
    date: 2019-12-30
    source: "Directive 2009/138/EC Art 77d(4): the spread must exceed 100 bp"
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 100bp}
    expect: {country-part: 0}

  - name: Just over the threshold of 100 bp
    regimes: [sii-2016]
    date: 2019-12-30
    source: "Directive 2009/138/EC Art 77d(4): 65% x (100.01 - 2 x 30) = 26.0065 bp"
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 100.01bp}
    expect: {country-part: 26.0065bp}

  - name: Just under the threshold of 85 bp
    regimes: [sii-2016]
    date: 2019-12-31
    source: >-
      Directive 2009/138/EC Art 77d(4), as amended by Directive (EU) 2019/2177 and applied by EIOPA from 31
      December 2019: the spread must exceed 85 bp
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 84.99bp}
    expect: {country-part: 0}

  - name: Exactly on the threshold of 85 bp
    regimes: [sii-2016]
    date: 2019-12-31
    source: >-
      Directive 2009/138/EC Art 77d(4), as amended by Directive (EU) 2019/2177 and applied by EIOPA from 31
      December 2019: the spread must exceed 85 bp
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 85bp}
    expect: {country-part: 0}

  - name: Just over the threshold of 85 bp
    regimes: [sii-2016]
    date: 2019-12-31
    source: >-
      Directive 2009/138/EC Art 77d(4), as amended by Directive (EU) 2019/2177 and applied by EIOPA from 31
      December 2019: 65% x (85.01 - 2 x 30) = 16.2565 bp
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 85.01bp}
    expect: {country-part: 16.2565bp}

  - name: The lower threshold on the day by which every state had to apply it
    regimes: [sii-2016]
    date: 2020-07-01
    source: "Directive (EU) 2019/2177, applied by 1 July 2020: 65% x (90 - 2 x 30) = 19.5 bp"
    given: {application-ratio: 65%, currency-rcs: 30bp, country-rcs: 90bp}
    expect: {country-part: 19.5bp}

  - name: Just under twice the currency's spread
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4): 65% x max(119 - 2 x 60, 0) = 0 bp"
    given: {application-ratio: 65%, currency-rcs: 60bp, country-rcs: 119bp}
    expect: {country-part: 0bp}

  - name: Exactly twice the currency's spread
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4): 65% x max(120 - 2 x 60, 0) = 0 bp"
    given: {application-ratio: 65%, currency-rcs: 60bp, country-rcs: 120bp}
    expect: {country-part: 0bp}

  - name: Just over twice the currency's spread
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4): 65% x max(121 - 2 x 60, 0) = 0.65 bp"
    given: {application-ratio: 65%, currency-rcs: 60bp, country-rcs: 121bp}
    expect: {country-part: 0.65bp}

  - name: Omega just before the ramp
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (119.4 x 50% - 60) / 30, kept between 0 and 1, = 0"
    given: {country-rcs: 119.4bp, debt-share: 50%}
    expect: {omega: 0}

  - name: Omega at the foot of the ramp
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (120 x 50% - 60) / 30, kept between 0 and 1, = 0"
    given: {country-rcs: 120bp, debt-share: 50%}
    expect: {omega: 0}

  - name: Omega just on the ramp
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (120.6 x 50% - 60) / 30, kept between 0 and 1, = 0.01"
    given: {country-rcs: 120.6bp, debt-share: 50%}
    expect: {omega: 0.01}

  - name: Omega half way up the ramp
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (150 x 50% - 60) / 30, kept between 0 and 1, = 0.5"
    given: {country-rcs: 150bp, debt-share: 50%}
    expect: {omega: 0.5}

  - name: Omega just short of the top
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (179.4 x 50% - 60) / 30, kept between 0 and 1, = 0.99"
    given: {country-rcs: 179.4bp, debt-share: 50%}
    expect: {omega: 0.99}

  - name: Omega at the top of the ramp
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (180 x 50% - 60) / 30, kept between 0 and 1, = 1"
    given: {country-rcs: 180bp, debt-share: 50%}
    expect: {omega: 1}

  - name: Omega just past the top
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): (180.6 x 50% - 60) / 30, kept between 0 and 1, = 1"
    given: {country-rcs: 180.6bp, debt-share: 50%}
    expect: {omega: 1}

  - name: The macro VA just under 1.3 times the euro's spread
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): 68% x 1 x max(129 - 1.3 x 100, 0) = 0 bp"
    given: {application-ratio: 68%, currency-rcs: 100bp, country-rcs: 129bp, debt-share: 80%}
    expect: {omega: 1, country-part: 0bp}

  - name: The macro VA at exactly 1.3 times the euro's spread
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): 68% x 1 x max(130 - 1.3 x 100, 0) = 0 bp"
    given: {application-ratio: 68%, currency-rcs: 100bp, country-rcs: 130bp, debt-share: 80%}
    expect: {omega: 1, country-part: 0bp}

  - name: The macro VA just over 1.3 times the euro's spread
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): 68% x 1 x max(131 - 1.3 x 100, 0) = 0.68 bp"
    given: {application-ratio: 68%, currency-rcs: 100bp, country-rcs: 131bp, debt-share: 80%}
    expect: {omega: 1, country-part: 0.68bp}

  - name: The macro VA is weighted by omega
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): 68% x 0.5 x (150 - 1.3 x 60) = 24.48 bp"
    given: {application-ratio: 68%, currency-rcs: 60bp, country-rcs: 150bp, debt-share: 50%}
    expect: {country-part: 24.48bp}

  - name: No macro VA while the BRA is applied
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1c)"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: applied}
    expect: {country-part: 0, Need: none}

  - name: The BRA on other currencies gives one answer too
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(1c)"
    given:
      Sale: {currency: USD, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: applied}
    expect: {country-part: 0, Need: none}

  - name: The macro VA applies when the BRA is stopped
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): it is compulsory unless the BRA is used"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: stopped}
    expect: {Need: [{quantity: country-rcs}, {quantity: debt-share}], country-part: none}

  - name: The macro VA applies when the BRA is refused
    regimes: [sii-2027]
    source: "Directive 2009/138/EC Art 77d(4): it is compulsory unless the BRA is used"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
      BraStatus: {state: refused}
    expect: {Need: [{quantity: country-rcs}, {quantity: debt-share}], country-part: none}
