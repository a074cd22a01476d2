amount: 50000000
never-sell: [{class: property}]
never-buy: [{cqs: [4, 5, 6, unrated]}, {currency: USD}]
sell-at-most: [{class: equity-type-1, amount: 20000000}]
