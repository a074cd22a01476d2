# The example insurer, with the application ratios that its close finds under each regime.

history: history.csv
case: ../life-2025

dynamic-va:
  confidence: 99.5%
