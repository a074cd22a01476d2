# A made-up business plan for examples/life-2025. docs/projection.md describes every key.
stresses:
  crisis:
    title: Italy +150 bp and equity −25%
    government-spread-of: {IT: 150bp}
    equity-change: -25%

business-plan:
  risk-appetite: 140%
  stresses: [crisis]
  new-business:
    savings: {volume: 9%, profit: 5000000}
    protection: {volume: 12%, profit: 3000000}
  dividends: [20000000, 25000000, 30000000, 30000000, 30000000]
  debt-interest: 5%
  debt:
    - {year: 2, tier: tier-3, repaid: 20700000}
    - {year: 3, tier: tier-2, issued: 30000000, coupon: 5.5%}
  risk-premium: 3%
  reinvestment:
    - {share: 65%, class: government, country: IT, cqs: 3, term: 12, spread: 70bp}
    - {share: 35%, class: corporate, country: FR, cqs: 2, term: 7, spread: 80bp}
