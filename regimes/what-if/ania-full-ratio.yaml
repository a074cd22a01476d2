# ANIA, "ANIA's views on the 2020 Solvency II Review" (2021). A proposal, never law.
id: ania-full-ratio
title: EIOPA's 2020 Opinion with a general application ratio of 100%
extends: eiopa-2020
parameters:
  va.general-application-ratio: {value: 100%, source: ANIA (2021), mark: secondary}
