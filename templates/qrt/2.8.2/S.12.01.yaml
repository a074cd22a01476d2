due: life-business
totals: [R0200]
defaults:
  - {unless: options-stated, text: 'Every group counts as having options or guarantees, as filing.without-options names none.'}
  - All business counts as direct, and all cessions as ordinary reinsurance.
notes:
  - Lines share the risk margin in proportion to their own underwriting charges.
  - {variant: S.12.01.01, text: 'R0230 to R0280 are present values, and benefits take in the unit values. R0340 and R0360 are those of the whole line.'}
  - {variant: S.12.01.02, if: transitional, text: R0030 is after the transitional deduction.}
blocks:
  - columns: &by-options
      C0020: with-profit
      C0040: unit-linked-without-options
      C0050: unit-linked-with-options
      C0070: other-life-without-options
      C0080: other-life-with-options
      C0150: life
      C0170: health-life-without-options
      C0180: health-life-with-options
      C0210: health-life
    rows:
      R0030: with-va.line.<column>.best-estimate
      R0040: with-va.line.<column>.ceded
      R0050: with-va.line.<column>.ceded
      R0080: with-va.line.<column>.recoverables
      R0090: R0030 - R0080
      R0120: "- with-va.line.<column>.transitional"
  - variant: S.12.01.02
    columns: *by-options
    rows:
      R0030: with-va.line.<column>.best-estimate - with-va.line.<column>.transitional
  - columns: {C0020: with-profit, C0030: unit-linked, C0060: other-life, C0150: life, C0160: health-life, C0210: health-life}
    rows:
      R0100: with-va.line.<column>.risk-margin
      R0200: with-va.line.<column>.technical-provisions
      R0210: R0200 - with-va.line.<column>.recoverables
      R0220: with-va.line.<column>.best-estimate ? stated
      R0230: with-va.line.<column>.benefits + with-va.line.<column>.discretionary
      R0240: with-va.line.with-profit.benefits
      R0250: with-va.line.with-profit.discretionary
      R0260: with-va.line.<column>.expenses
      R0270: with-va.line.<column>.premiums
      R0300: with-va.line.<column>.best-estimate ? stated
      R0330: with-va.line.<column>.subject-to-va
      R0340: with-va.line.<column>.without-va
      R0350: with-va.line.<column>.subject-to-matching-adjustment
      R0360: with-va.line.<column>.without-matching-adjustment
      R0370: with-va.line.<column>.best-estimate ? stated
