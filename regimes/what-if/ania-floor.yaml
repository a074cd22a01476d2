# ANIA, "ANIA's views on the 2020 Solvency II Review" (2021). A proposal, never law.
id: ania-floor
title: EIOPA's 2020 Opinion with a floor on shocked rates that depends on the term
extends: eiopa-2020
parameters:
  rate-shock.down.floor:
    value:
      {1: -1.16%, 2: -0.99%, 3: -0.83%, 4: -0.74%, 5: -0.71%, 6: -0.67%, 7: -0.63%, 8: -0.62%, 9: -0.61%,
       10: -0.61%, 11: -0.60%, 12: -0.60%, 13: -0.59%, 14: -0.58%, 15: -0.57%, 16: -0.56%, 17: -0.55%,
       18: -0.54%, 19: -0.52%, 20: -0.50%, 60: 0}
    source: ANIA (2021), read as the shocked rate of a zero rate, which is minus the absolute fall
    mark: reading
