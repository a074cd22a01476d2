due: measures
notes:
  - An impact is the amount without a measure less the amount with it. A measure that is not used repeats the column before.
  - {variant: S.22.01.01, text: 'The impacts on the ratios are differences, which EIOPA has not confirmed.'}
blocks:
  - cell: <column>
    rows:
      R0010: technical-provisions
      R0020: own-funds.basic
      R0030: excess-of-assets
      R0040: own-funds.ring-fenced
      R0050: own-funds.eligible-scr
      R0060: own-funds.eligible-scr.tier-1
      R0070: own-funds.eligible-scr.tier-2
      R0080: own-funds.eligible-scr.tier-3
      R0090: scr
      R0100: own-funds.eligible-mcr
      R0110: mcr
      R0120: ratio.scr
      R0130: ratio.mcr
    columns:
      C0010: with-va.<row>
      C0020: without-transitionals.with-va.<row> | C0010
      C0030: C0020 - C0010
      C0040: C0020
      C0050: C0040 - C0020
      C0060: without-transitionals.without-va.<row> | without-va.<row>
      C0070: C0060 - C0040
      C0080: without-measures.without-va.<row> | C0060
      C0090: C0080 - C0060
      C0100: C0080 - C0010
