# Doubts about the size of amounts and rates. The limits are Ballast's own.
date: 2026-12-31
tests:
  - name: A small underwriting charge, just within the limit
    source: "The limit is 1% of premiums and claims"
    given: {Proportion: {kind: underwriting-charge, amount: 10.1, baseName: b, base: 1000}}
    expect: {findings: []}

  - name: A small underwriting charge, just beyond it
    source: "The limit is 1% of premiums and claims"
    given: {Proportion: {kind: underwriting-charge, amount: 9.9, baseName: b, base: 1000}}
    expect: {findings: [warning amount-implausible]}

  - name: Debt far above its nominal, just within the limit
    source: "The limit is twice the nominal"
    given: {Proportion: {kind: debt-price, amount: 199, baseName: b, base: 100}}
    expect: {findings: []}

  - name: Debt far above its nominal, just beyond it
    source: "The limit is twice the nominal"
    given: {Proportion: {kind: debt-price, amount: 201, baseName: b, base: 100}}
    expect: {findings: [warning amount-implausible]}

  - name: Net assets below those for tax, just within the limit
    source: "The limit is 35% of the assets"
    given: {NetAssets: {excess: 50.1, taxBasis: 400, assets: 1000}}
    expect: {findings: []}

  - name: Net assets below those for tax, just beyond it
    source: "The limit is 35% of the assets"
    given: {NetAssets: {excess: 49.9, taxBasis: 400, assets: 1000}}
    expect: {findings: [warning net-assets-implausible]}

  - name: Net assets for tax with the opposite sign
    source: "The excess is over half their size"
    given: {NetAssets: {excess: 60, taxBasis: -100, assets: 1000}}
    expect: {findings: [warning net-assets-implausible]}

  - name: A gap that an outlier explains, just within the limit
    source: "The limit is 5% of the assets"
    given: {NetAssets: {excess: 149.99, taxBasis: 100, assets: 1000}, Outlier: {effect: 60}}
    expect: {findings: []}

  - name: A gap that an outlier explains, just beyond it
    source: "The limit is 5% of the assets"
    given: {NetAssets: {excess: 150.01, taxBasis: 100, assets: 1000}, Outlier: {effect: 60}}
    expect: {findings: [warning amount-implausible]}

  - name: A gap that an outlier does not explain
    source: "It must leave less than half of the gap of 100"
    given: {NetAssets: {excess: 200, taxBasis: 100, assets: 1000}, Outlier: {effect: 160}}
    expect: {findings: []}

  - name: The dollar upside down
    source: "A euro cost 1.175 dollars at the end of 2025"
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2026, rate: 1.175}}
    expect: {findings: [warning exchange-rate-implausible]}

  - name: A low dollar, just within the limit
    source: "1 / 1.175 / 1.5 = 0.567376"
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2026, rate: 0.5675}}
    expect: {findings: []}

  - name: A low dollar, just beyond it
    source: "1 / 1.175 / 1.5 = 0.567376"
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2026, rate: 0.5672}}
    expect: {findings: [warning exchange-rate-implausible]}

  - name: A low dollar two years later
    source: "1 / 1.175 / 1.5 / 1.5 / 1.5 = 0.252"
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2028, rate: 0.4}}
    expect: {findings: []}

  - name: The dollar near parity, just within the limit
    source: "At the end of 2024 the rate was 1 / 1.039, and exp(10%) / 1.039 = 1.063687"
    date: 2024-12-31
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2026, rate: 1.06365}}
    expect: {findings: []}

  - name: The dollar near parity, just beyond it
    source: "At the end of 2024 the rate was 1 / 1.039, and exp(10%) / 1.039 = 1.063687"
    date: 2024-12-31
    given: {ExchangeRate: {currency: USD, reporting: EUR, year: 2026, rate: 1.06372}}
    expect: {findings: [warning exchange-rate-implausible]}

  - name: Dollars in Swedish kronor
    source: "10.82 / 1.175 = 9.21"
    given: {ExchangeRate: {currency: USD, reporting: SEK, year: 2025, rate: 9.2}}
    expect: {findings: []}

  - name: A currency without a history
    source: "The ECB has no rate for it"
    given: {ExchangeRate: {currency: CLP, reporting: EUR, year: 2025, rate: 1000}}
    expect: {findings: []}

  - name: The euro's typed spread, just within the limit
    source: "The limit is 120 bp"
    given: {StatedSpread: {area: EUR, spread: 119bp}}
    expect: {findings: []}

  - name: The euro's typed spread, just beyond it
    source: "The limit is 120 bp"
    given: {StatedSpread: {area: EUR, spread: 121bp}}
    expect: {findings: [warning spreads-implausible]}

  - name: A country's typed spread, just within the limit
    source: "The limit is 400 bp"
    given: {StatedSpread: {area: IT, country: true, spread: 399bp}}
    expect: {findings: []}

  - name: A country's typed spread, just beyond it
    source: "The limit is 400 bp"
    given: {StatedSpread: {area: IT, country: true, spread: 401bp}}
    expect: {findings: [warning spreads-implausible]}

  - name: An overdraft, just within the limit
    source: "The limit is 2% of the assets"
    given: {Overdraft: {share: 1.999%}}
    expect: {findings: []}

  - name: An overdraft, just beyond it
    source: "The limit is 2% of the assets"
    given: {Overdraft: {share: 2.001%}}
    expect: {findings: [warning sign-implausible]}
