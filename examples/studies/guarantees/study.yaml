# The model of Gambaro, Casalini, Fusai and Ghilarducci (2017) on their market data, with a made-up
# fund. docs/studies.md describes every key.

market:
  date: 2016-03-30
  swaps: eonia.csv
  cds: cds.csv
  yields: yields.csv
  recovery: 40%

# What is not stated is fitted. A curve barely identifies a volatility, so these are stated: the
# rate's is made up, and the others are the paper's.
model:
  rate: {volatility: 0.6%}
  issuers:
    DE:
      credit: {volatility: 7.42%}
      liquidity: {volatility: 0.21%}
    IT:
      credit: {volatility: 19.25%}
      liquidity: {volatility: 0.11%}
  correlations: {credit: 0.2463, liquidity: 0.3341}   # between the issuers

fund:
  reserve: 1000000000
  guarantee: 3%
  participation: 100%
  fee: 0.25%
  years: 20
  payouts: 9%                # of the reserve, each year
  bonds: bonds.csv
  reinvestment-years: 5
  # Every combination is valued. The first is the figure 'vog'.
  accounting: [book, market]
  strategy: [buy-and-hold, constant-mix]
  calibration: [z-spread, certainty-equivalent]

paths: 10000
seed: 1
