format: 1
date: 2027-03-31
method: smoothing-point
illustrative: yes
credit: The swap quotes are those of EIOPA's extrapolation workbook of 19 May 2026. The spreads are made up.
