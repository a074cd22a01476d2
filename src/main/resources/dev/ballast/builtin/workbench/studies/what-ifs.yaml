what-ifs:
  longer:
    title: Longer government bonds
    sell:
      - {class: government, term: {to: 5}, amount: 200000000}
    buy:
      - {id: BUND-2054, class: government, currency: EUR, country: DE, issuer: Germany, cqs: 0,
         market_value: 200000000, nominal: 240000000, coupon: 2.5%, frequency: 1, maturity: 2054-08-15}
  swap:
    title: A receiver swap of 300 million
    hedge:
      - {id: SWAP-2045, type: interest-rate-swap, direction: receive-fixed, notional: 300000000, currency: EUR,
         fixed_rate: 3.2%, frequency: 1, maturity: 2045-12-31, market_value: 0, counterparty: Bank One, cqs: A}
  tier-2:
    title: 75 million of tier 2 debt
    debt:
      - {id: T2-2036, tier: tier-2, currency: EUR, nominal: 75000000, coupon: 5%, frequency: 1, maturity: 2036-06-30}
  annuities:
    title: A quota share of 20% on the annuities
    quota-share:
      - {group: annuities, reinsurer: Alpha Re, cqs: AA, share: 20%}
    sell:
      - {class: government, amount: 250000000}
