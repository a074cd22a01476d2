due: transitional
totals: [R0080]
notes:
  - The provisions are those of the groups that state a deduction, net of reinsurance.
blocks:
  - columns: [C0010]
    rows:
      R0010: stated
      R0030: with-va.subject-to-transitional.best-estimate
      R0040: with-va.subject-to-transitional.risk-margin
      R0050: stated
      R0060: stated
      R0070: with-va.transitional
      R0080: R0030 + R0040 - R0070
