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
    given: {interest-up: 60.01, interest-down: 60}
    expect: {interest-charge: 60.01, BindingShock: {direction: up}}

  - name: A tie counts as down
    source: "Delegated Regulation 2015/35 Art 165(1): max(60, 60); the direction is Ballast's reading"
    given: {interest-up: 60, interest-down: 60}
    expect: {interest-charge: 60, BindingShock: {direction: down}}

  - name: The downward shock binds
    source: "Delegated Regulation 2015/35 Art 165(1): max(59.99, 60)"
    given: {interest-up: 59.99, interest-down: 60}
    expect: {interest-charge: 60, BindingShock: {direction: down}}
