# What discretionary benefits and deferred taxes absorb of the loss.
date: 2026-12-31
tests:
  - name: The benefits just cover the difference
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 230, 71), 0) = -70"
    given: {basic-scr: 300, net-basic-scr: 230, discretionary-benefits: 71}
    expect: {provisions-adjustment: -70}

  - name: The benefits equal the difference
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 230, 70), 0) = -70"
    given: {basic-scr: 300, net-basic-scr: 230, discretionary-benefits: 70}
    expect: {provisions-adjustment: -70}

  - name: The benefits cap the adjustment
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 230, 69), 0) = -69"
    given: {basic-scr: 300, net-basic-scr: 230, discretionary-benefits: 69}
    expect: {provisions-adjustment: -69}

  - name: Net and gross are equal
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 300, 70), 0) = 0"
    given: {basic-scr: 300, net-basic-scr: 300, discretionary-benefits: 70}
    expect: {provisions-adjustment: 0}

  - name: A higher net basic SCR gives no adjustment
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 301, 70), 0) = 0"
    given: {basic-scr: 300, net-basic-scr: 301, discretionary-benefits: 70}
    expect: {provisions-adjustment: 0}

  - name: Negative benefits give no adjustment
    source: "Delegated Regulation 2015/35 Art 206: -max(min(300 - 230, -1), 0) = 0"
    given: {basic-scr: 300, net-basic-scr: 230, discretionary-benefits: -1}
    expect: {provisions-adjustment: 0}

  - name: The tax liability just covers the tax on the loss
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(61, 0) + 0) = -60"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 61
      future-profit-relief: 0
    expect: {tax-adjustment: -60}

  - name: The tax liability equals the tax on the loss
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(60, 0) + 0) = -60"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 60
      future-profit-relief: 0
    expect: {tax-adjustment: -60}

  - name: The tax liability caps the adjustment
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(59, 0) + 0) = -59"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 59
      future-profit-relief: 0
    expect: {tax-adjustment: -59}

  - name: Future profits add to the cap
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(40, 0) + 15) = -55"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 40
      future-profit-relief: 15
    expect: {tax-adjustment: -55}

  - name: Future profits give no more than the tax on the loss
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(40, 0) + 25) = -60"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 40
      future-profit-relief: 25
    expect: {tax-adjustment: -60}

  - name: No tax liability and no future profits
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(0, 0) + 0) = 0"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: 0
      future-profit-relief: 0
    expect: {tax-adjustment: 0}

  - name: A tax asset does not eat into future profits
    source: "Delegated Regulation 2015/35 Art 207: -min(25% x (300 + 10 - 70), max(-10, 0) + 15) = -15"
    given:
      tax-rate: 25%
      basic-scr: 300
      operational-charge: 10
      provisions-adjustment: -70
      deferred-tax: -10
      future-profit-relief: 15
    expect: {tax-adjustment: -15}
