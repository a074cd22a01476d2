# ANIA's alternative risk correction (2021), on EIOPA's 2020 formula. ANIA takes AR4 x AR5 as 70%:
# add --ar5 70% to a backtest.
id: ania
title: EIOPA's 2020 Opinion with ANIA's risk correction
extends: eiopa-2020

parameters:
  risk-correction.eea-government.second-band:
    value: 10%
    source: ANIA (2021), the alternative risk correction
  risk-correction.other.first-band:
    value: 35%
    source: ANIA (2021), the alternative risk correction
  risk-correction.other.second-band:
    value: 15%
    source: ANIA (2021), the alternative risk correction
