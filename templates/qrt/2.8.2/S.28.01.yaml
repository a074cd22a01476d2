due: single-activity
totals: [R0400]
blocks:
  - columns: [C0010]
    rows:
      R0010: with-va.mcr.linear.non-life
  - cell: max(0, with-va.<column>.<row>)
    columns: {C0020: provisions, C0030: written-premium}
    rows:
      R0020: medical-expense
      R0030: income-protection
      R0040: workers-compensation
      R0050: motor-liability
      R0060: other-motor
      R0070: marine-aviation-transport
      R0080: fire-property
      R0090: general-liability
      R0100: credit-suretyship
      R0110: legal-expenses
      R0120: assistance
      R0130: miscellaneous
      R0140: non-proportional-health
      R0150: non-proportional-casualty
      R0160: non-proportional-marine
      R0170: non-proportional-property
  - columns: [C0040]
    rows:
      R0200: with-va.mcr.linear.life
  - columns: [C0050, C0060]
    rows:
      R0210: max(0, with-va.provisions.with-profit-guaranteed)
      R0220: max(0, with-va.provisions.with-profit-discretionary)
      R0230: max(0, with-va.provisions.unit-linked)
      R0240: max(0, with-va.provisions.other-life)
      R0250: with-va.capital-at-risk
  - columns: [C0070]
    rows:
      R0300: with-va.mcr.linear
      R0310: with-va.scr
      R0320: with-va.mcr.cap
      R0330: with-va.mcr.floor
      R0340: with-va.mcr.combined
      R0350: with-va.mcr.absolute-floor
      R0400: with-va.mcr
