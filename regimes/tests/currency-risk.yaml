# The charge on one foreign currency.
date: 2026-12-31
tests:
  - name: More assets than liabilities
    source: "Delegated Regulation 2015/35 Art 188: 25% x |180 - 100| = 20"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 180
      foreign-liabilities: 100
      derivative-loss-up: 0
      derivative-loss-down: 0
    expect: {currency-charge: 20}

  - name: More liabilities than assets
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - 180| = 20"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 100
      foreign-liabilities: 180
      derivative-loss-up: 0
      derivative-loss-down: 0
    expect: {currency-charge: 20}

  - name: A matched currency
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - 100| = 0"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 100
      foreign-liabilities: 100
      derivative-loss-up: 0
      derivative-loss-down: 0
    expect: {currency-charge: 0}

  - name: A negative best estimate adds to the position
    source: "Delegated Regulation 2015/35 Art 188: 25% x |100 - (-20)| = 30"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 100
      foreign-liabilities: -20
      derivative-loss-up: 0
      derivative-loss-down: 0
    expect: {currency-charge: 30}

  - name: A forward hedges part of the position
    source: "Delegated Regulation 2015/35 Art 188(2) to (4): up -25% x 80 + 15 = -5; down 25% x 80 - 15 = 5"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 180
      foreign-liabilities: 100
      derivative-loss-up: 15
      derivative-loss-down: -15
    expect: {loss-up: -5, loss-down: 5, currency-charge: 5}

  - name: Too large a hedge makes the rise the worse
    source: "Delegated Regulation 2015/35 Art 188(2) to (4): up -20 + 32 = 12; down 20 - 32 = -12"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 180
      foreign-liabilities: 100
      derivative-loss-up: 32
      derivative-loss-down: -32
    expect: {loss-up: 12, loss-down: -12, currency-charge: 12}

  - name: A gain either way is no charge
    source: "Delegated Regulation 2015/35 Arts 83(5) and 188: up -20 + 2 = -18; down 20 - 23 = -3"
    given:
      ForeignCurrency: {currency: USD, reporting: EUR}
      foreign-assets: 180
      foreign-liabilities: 100
      derivative-loss-up: 2
      derivative-loss-down: -23
    expect: {loss-up: -18, loss-down: -3, currency-charge: 0}

  - name: The krone against the euro, where the peg is elected
    source: "Delegated Regulation 2015/35 Art 188(5); Implementing Regulation 2015/2017 (recalled)"
    given: {ForeignCurrency: {currency: DKK, reporting: EUR, pegElected: yes}}
    expect: {shock: 0.39%}

  - name: The euro against the krone, where the peg is elected
    source: "Delegated Regulation 2015/35 Art 188(5); Implementing Regulation 2015/2017 (recalled)"
    given: {ForeignCurrency: {currency: EUR, reporting: DKK, pegElected: yes}}
    expect: {shock: 0.39%}

  - name: The krone without the election
    source: "Delegated Regulation 2015/35 Art 188(3) and (4)"
    given: {ForeignCurrency: {currency: DKK, reporting: EUR, pegElected: no}}
    expect: {shock: 25%}

  - name: The election does nothing for a currency with no peg
    source: "Delegated Regulation 2015/35 Art 188(5)"
    given: {ForeignCurrency: {currency: USD, reporting: EUR, pegElected: yes}}
    expect: {shock: 25%}

  - name: Nor for the krone against a third currency
    source: "Delegated Regulation 2015/35 Art 188(5)"
    given: {ForeignCurrency: {currency: DKK, reporting: SEK, pegElected: yes}}
    expect: {shock: 25%}

  - name: Nor for a third currency against the krone
    source: "Delegated Regulation 2015/35 Art 188(5)"
    given: {ForeignCurrency: {currency: USD, reporting: DKK, pegElected: yes}}
    expect: {shock: 25%}

  - name: BGN against EUR
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: BGN, reporting: EUR, pegElected: yes}}
    expect: {shock: 1.81%}

  - name: EUR against BGN
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: EUR, reporting: BGN, pegElected: yes}}
    expect: {shock: 1.81%}

  - name: XOF against EUR
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: XOF, reporting: EUR, pegElected: yes}}
    expect: {shock: 2.18%}

  - name: XAF against EUR
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: XAF, reporting: EUR, pegElected: yes}}
    expect: {shock: 1.96%}

  - name: KMF against EUR
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: KMF, reporting: EUR, pegElected: yes}}
    expect: {shock: 2%}

  - name: BGN against DKK
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: BGN, reporting: DKK, pegElected: yes}}
    expect: {shock: 2.24%}

  - name: DKK against BGN
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: DKK, reporting: BGN, pegElected: yes}}
    expect: {shock: 2.24%}

  - name: XOF against DKK
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: XOF, reporting: DKK, pegElected: yes}}
    expect: {shock: 2.62%}

  - name: KMF against BGN
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: KMF, reporting: BGN, pegElected: yes}}
    expect: {shock: 3.89%}

  - name: USD against DKK
    source: "Implementing Regulation 2015/2017"
    given: {ForeignCurrency: {currency: USD, reporting: DKK, pegElected: yes}}
    expect: {shock: 25%}
