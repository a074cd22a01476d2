# The stylised Italian insurer of Barucci, Marazzina and Rroji (2023): it holds Italy's reference
# portfolio, and owes as much. docs/studies.md describes every key.

history: history.csv
date: 2021-12-31
curves: curves-2021.csv        # without it, only the durations of the two portfolios are known

insurer:
  country: IT
  value: 100
  shape: 1.5                   # the liabilities' shape and duration are made up
  duration: 9
ar5: 69%                       # the paper's, for Italy

horizons: [1, 5]               # years
balance-sheet: run-off         # or constant
paths: 100000
seed: 1

# What is stated here is not fitted. factors.csv of a run lists the names.
# factors:
#   basic: {volatility: 0.6%}
#   IT: {speed: 0.2}

dynamic-va:
  confidence: 99.5%
