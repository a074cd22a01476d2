# ANIA, "ANIA's views on the 2020 Solvency II Review" (2021). A proposal, never law.
id: ania-alpha
title: EIOPA's 2020 Opinion with an alpha of 20%
extends: eiopa-2020
parameters:
  extrapolation.alpha: {value: 20%, source: ANIA (2021), mark: secondary}
