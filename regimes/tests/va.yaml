# The VA from its parts, its rounding, and whether it is calculated or taken as published.
date: 2026-12-31
tests:
  - name: The currency part
    source: "Directive 2009/138/EC Art 77d(3): 68% x 60 = 40.8 bp"
    given: {Sale: {currency: EUR, nationalPortfolio: yes}, application-ratio: 68%, currency-rcs: 60bp}
    expect: {currency-part: 40.8bp}

  - name: The currency part with a BRA factor
    source: "Directive 2009/138/EC Art 77d(1c): 68% x 75% x 60 = 30.6 bp"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      application-ratio: 68%
      bra: 75%
      currency-rcs: 60bp
    expect: {currency-part: 30.6bp}

  - name: The two parts are added unrounded
    source: "Directive 2009/138/EC Art 77d(3) and (4): 40.4 + 10.4 = 50.8 bp"
    given: {currency-part: 40.4bp, country-part: 10.4bp}
    expect: {calculated-va: 50.8bp}

  - name: The total is rounded once
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, 9.3.6: 40.4 + 10.4 = 50.8 -> 51 bp, where rounding each part gives 50"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      currency-part: 40.4bp
      country-part: 10.4bp
    expect: {va: 51bp}

  - name: The VA is to be calculated
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77e(1)(c) as amended: EIOPA publishes no VA."
    given: {VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}}
    expect: {Need: {quantity: calculated-va}, va: none, findings: []}

  - name: A published VA is not used where the VA is calculated
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(3) as amended"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      calculated-va: 40.8bp
    expect: {va: 41bp}

  - name: A portfolio is enough to calculate from
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77e(3) as amended"
    given: {VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: no, portfolio: yes}}
    expect: {Need: {quantity: calculated-va}, va: none, findings: []}

  - name: Just under a half is rounded down
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, 9.3.6 and 10.1.3: 42.49 -> 42 bp"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      calculated-va: 42.49bp
    expect: {va: 42bp}

  - name: A half is rounded up
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, 9.3.6 and 10.1.3: 42.5 -> 43 bp"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      calculated-va: 42.5bp
    expect: {va: 43bp}

  - name: A negative half is rounded away from zero
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, 9.3.6 and 10.1.3: -2.5 -> -3 bp"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      calculated-va: -2.5bp
    expect: {va: -3bp}

  - name: Just short of a negative half is rounded towards zero
    regimes: [eiopa-2020, sii-2027]
    source: "EIOPA-BoS-26/198, 9.3.6 and 10.1.3: -2.49 -> -2 bp"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      calculated-va: -2.49bp
    expect: {va: -2bp}

  - name: A missing reference portfolio is refused
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77e(1): the VA cannot be calculated without one."
    given: {VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: no}}
    refused: holds no reference portfolio

  - name: The published VA is asked for
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(1)(c) and (3)"
    given: {VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}}
    expect: {Need: {quantity: published-va}, va: none, findings: []}

  - name: The published VA stands
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(3). EIOPA's euro VA at the end of 2025 was 14 bp."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      calculated-va: 16.2bp
    expect: {va: 14bp}

  - name: The published VA needs no reference portfolio
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: no}
      published-va: 14bp
    expect: {va: 14bp, findings: []}

  - name: Edits to other topics leave the published VA
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: none of these topics enters the VA."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic:
        [{name: extrapolation}, {name: risk-margin}, {name: asset-classes}, {name: life-risk},
         {name: correlations}, {name: interest-risk}, {name: rate-shocks}, {name: symmetric-adjustment},
         {name: equity-risk}, {name: property-risk}, {name: spread-risk}, {name: concentration-risk},
         {name: currency-risk}, {name: default-risk}, {name: operational-risk}, {name: loss-absorbency},
         {name: mcr}, {name: own-funds}, {name: coverage}, {name: approval}, {name: simplifications},
         {name: data-quality}, {name: reporting}]
    expect: {va: 14bp, Need: {quantity: published-va}}

  - name: An edit to the topic countries has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: countries}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic reference-portfolio has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: reference-portfolio}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic risk-correction has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: risk-correction}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic scaling has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: scaling}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic risk-corrected-spread has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: risk-corrected-spread}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic general-ratio has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: general-ratio}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic application-ratio has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: application-ratio}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic bra has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: bra}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic country-part has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: country-part}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit to the topic va has the VA calculated twice
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: no edit to the VA is ignored."
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      published-va: 14bp
      ChangedTopic: {name: va}
    expect:
      va: none
      Need: [{quantity: published-va}, {quantity: calculated-va}, {quantity: official-calculated-va}]

  - name: An edit moves the published VA by the change in the calculated one
    source: "Ballast's method for what-ifs: 14 + 20.3 - 15.8 = 18.5 -> 19 bp"
    given: {published-va: 14bp, calculated-va: 20.3bp, official-calculated-va: 15.8bp}
    expect: {va: 19bp}

  - name: An edit without effect leaves the VA where it was
    regimes: [sii-2016]
    source: "Ballast's method for what-ifs: 14 + 15.8 - 15.8 = 14 bp"
    given:
      VaRequest: {currency: EUR, country: IT, currencyCountry: yes, published: yes, portfolio: yes}
      ChangedTopic: {name: scaling}
      published-va: 14bp
      calculated-va: 15.8bp
      official-calculated-va: 15.8bp
    expect: {va: 14bp}

  - name: A national currency sold abroad is queried
    regimes: [sii-2016]
    source: >-
      Directive 2009/138/EC Art 77d(4); EIOPA Q&A 761: the published VA holds any increase for the home
      country.
    given:
      VaRequest:
        {currency: SEK, country: FI, currencyCountry: no, published: yes, portfolio: yes,
         homePortfolio: yes}
    expect: {findings: [warning va-may-include-increase]}

  - name: A national currency sold at home is not
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4)"
    given:
      VaRequest:
        {currency: SEK, country: SE, currencyCountry: yes, published: yes, portfolio: yes,
         homePortfolio: yes}
    expect: {findings: []}

  - name: Nor is a currency whose home has no portfolio
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4): without one there is no increase."
    given: {VaRequest: {currency: JPY, country: FI, currencyCountry: no, published: yes, portfolio: yes}}
    expect: {findings: []}

  - name: Nor is a VA that is calculated
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4) as amended: only the euro has a country part."
    given:
      VaRequest:
        {currency: SEK, country: FI, currencyCountry: no, published: yes, portfolio: yes,
         homePortfolio: yes}
    expect: {findings: []}

  - name: A currency without a VA
    source: "Directive 2009/138/EC Art 77e(3)"
    given: {VaRequest: {currency: BRL, country: BR, currencyCountry: yes, published: no, portfolio: no}}
    expect: {va: 0, Need: none, findings: [note no-va-for-currency]}

  - name: A portfolio without a published VA gives none
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(3)"
    given: {VaRequest: {currency: BRL, country: BR, currencyCountry: yes, published: no, portfolio: yes}}
    expect: {va: 0, Need: none, findings: [note no-va-for-currency]}

  - name: An EEA country without a portfolio is queried
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {findings: [warning no-country-portfolio]}

  - name: So is one outside the euro area, while it can have an increase
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77d(4)"
    given:
      Sale: {currency: DKK, nationalPortfolio: no}
      Country: {code: DK, currency: DKK, eea: yes}
    expect: {findings: [warning no-country-portfolio]}

  - name: The macro VA needs no portfolio from outside the euro area
    regimes: [eiopa-2020, sii-2027]
    source: "Directive 2009/138/EC Art 77d(4), as amended, is for the euro only"
    given:
      Sale: {currency: DKK, nationalPortfolio: no}
      Country: {code: DK, currency: DKK, eea: yes}
    expect: {findings: []}

  - name: One with a portfolio is not
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      Sale: {currency: EUR, nationalPortfolio: yes}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {findings: []}

  - name: Nor is a country outside the EEA
    source: "Directive 2009/138/EC Art 77e(3)"
    given:
      Sale: {currency: EUR, nationalPortfolio: no}
      Country: {code: MC, currency: EUR, eea: no}
    expect: {findings: []}
