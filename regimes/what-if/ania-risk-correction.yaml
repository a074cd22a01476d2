# ANIA, "ANIA's views on the 2020 Solvency II Review" (2021). A proposal, never law.
id: ania-risk-correction
title: EIOPA's 2020 Opinion with ANIA's risk correction
extends: eiopa-2020
parameters:
  risk-correction.eea-government.second-band: {value: 10%, source: ANIA (2021), mark: secondary}
  risk-correction.other.first-band: {value: 35%, source: ANIA (2021), mark: secondary}
  risk-correction.other.second-band: {value: 15%, source: ANIA (2021), mark: secondary}
