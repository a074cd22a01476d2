# The interest rate charge from the loss in each currency and direction.
date: 2026-12-31
tests:
  - name: A gain in one currency offsets nothing
    source: >-
      Delegated Regulation 2015/35 Arts 165(1) and 83(5), read as flooring each currency: 60 + 0 + 0 + 0.01
    given:
      RateShock: {direction: down}
      RateLoss:
        [{currency: EUR, loss: 60}, {currency: USD, loss: -25}, {currency: CHF, loss: 0},
         {currency: GBP, loss: 0.01}]
    expect: {interest-direction-charge: 60.01}

  - name: A gain in every currency is no charge
    source: "Delegated Regulation 2015/35 Art 83(5)"
    given: {RateShock: {direction: up}, RateLoss: {currency: EUR, loss: -60}}
    expect: {interest-direction-charge: 0}

  - name: The upward shock binds
    source: "Delegated Regulation 2015/35 Art 165(1): max(60.01, 60)"
    given: {interest-up: 60.01, interest-down: 60, net-interest-up: 60.01, net-interest-down: 60}
    expect: {interest-charge: 60.01, net-charge: 60.01, BindingShock: {direction: up}}

  - name: A tie counts as down
    source: "Delegated Regulation 2015/35 Art 165(1): max(60, 60); the direction is Ballast's reading"
    given: {interest-up: 60, interest-down: 60, net-interest-up: 60, net-interest-down: 60}
    expect: {interest-charge: 60, net-charge: 60, BindingShock: {direction: down}}

  - name: The downward shock binds
    source: "Delegated Regulation 2015/35 Art 165(1): max(59.99, 60)"
    given: {interest-up: 59.99, interest-down: 60, net-interest-up: 59.99, net-interest-down: 60}
    expect: {interest-charge: 60, net-charge: 60, BindingShock: {direction: down}}

  - name: The net charges choose the upward shock, whose gross charge is the smaller
    source: "Delegated Regulation 2015/35 Art 165(2): max(30.01, 30)"
    given: {interest-up: 50, interest-down: 80, net-interest-up: 30.01, net-interest-down: 30}
    expect: {interest-charge: 50, net-charge: 30.01, BindingShock: {direction: up}}

  - name: The net charges choose the downward shock, whose gross charge is the smaller
    source: "Delegated Regulation 2015/35 Art 165(2): max(29.99, 30)"
    given: {interest-up: 80, interest-down: 50, net-interest-up: 29.99, net-interest-down: 30}
    expect: {interest-charge: 50, net-charge: 30, BindingShock: {direction: down}}

  - name: A net tie goes to the larger gross charge, upward
    source: "Delegated Regulation 2015/35 Art 165(2): max(30, 30); the tie is Ballast's reading"
    given: {interest-up: 60.01, interest-down: 60, net-interest-up: 30, net-interest-down: 30}
    expect: {interest-charge: 60.01, net-charge: 30, BindingShock: {direction: up}}

  - name: A net tie goes to the larger gross charge, downward
    source: "Delegated Regulation 2015/35 Art 165(2): max(30, 30); the tie is Ballast's reading"
    given: {interest-up: 59.99, interest-down: 60, net-interest-up: 30, net-interest-down: 30}
    expect: {interest-charge: 60, net-charge: 30, BindingShock: {direction: down}}

  - name: A gain in euros offsets a loss in kroner
    regimes: [sii-2027]
    source: "Recital 21 of Regulation 2026/269: (60 - 45) + 0 + 2"
    given:
      RateShock: {direction: down}
      RateLoss: [{currency: EUR, loss: -45}, {currency: DKK, loss: 60}, {currency: USD, loss: -25}, {currency: GBP, loss: 2}]
      JointRateShock: {homeCurrency: DKK}
    expect: {interest-direction-charge: 17}

  - name: Before 2027 it does not
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 165(1): 0 + 60 + 0 + 2"
    given:
      RateShock: {direction: down}
      RateLoss: [{currency: EUR, loss: -45}, {currency: DKK, loss: 60}, {currency: USD, loss: -25}, {currency: GBP, loss: 2}]
      JointRateShock: {homeCurrency: DKK}
    expect: {interest-direction-charge: 62, findings: [note joint-shock-not-in-regime]}

  - name: Nor for a home currency without a peg
    regimes: [sii-2027]
    source: "Recital 21 of Regulation 2026/269"
    given:
      RateShock: {direction: down}
      RateLoss: [{currency: EUR, loss: -45}, {currency: DKK, loss: 60}, {currency: USD, loss: -25}, {currency: GBP, loss: 2}]
      JointRateShock: {homeCurrency: SEK}
    refused: pegged to the euro
