due: life-business
defaults:
  - Unit-linked business shows its non-unit cash flows only, with charges as premiums, because the case does not project the units.
notes:
  - Cash flows are undiscounted, and converted at today's exchange rates. Inflows and outflows are both positive.
blocks:
  - cell: with-va.cash-flows.<column>.<row>
    columns:
      C0011: with-profit.benefits
      C0015: with-profit.discretionary
      C0020: with-profit.expenses
      C0030: with-profit.premiums
      C0045: with-profit.recoverable
      C0051: unit-linked.benefits
      C0055: unit-linked.discretionary
      C0060: unit-linked.expenses
      C0070: unit-linked.premiums
      C0085: unit-linked.recoverable
      C0091: other-life.benefits
      C0095: other-life.discretionary
      C0100: other-life.expenses
      C0110: other-life.premiums
      C0125: other-life.recoverable
      C0211: health-life.benefits
      C0215: health-life.discretionary
      C0220: health-life.expenses
      C0230: health-life.premiums
      C0245: health-life.recoverable
    rows:
      R0010: 1
      R0020: 2
      R0030: 3
      R0040: 4
      R0050: 5
      R0060: 6
      R0070: 7
      R0080: 8
      R0090: 9
      R0100: 10
      R0110: 11
      R0120: 12
      R0130: 13
      R0140: 14
      R0150: 15
      R0160: 16
      R0170: 17
      R0180: 18
      R0190: 19
      R0200: 20
      R0210: 21
      R0220: 22
      R0230: 23
      R0240: 24
      R0250: 25
      R0260: 26
      R0270: 27
      R0280: 28
      R0290: 29
      R0300: 30
      R0310: 31-40
      R0320: 41-50
      R0330: 51-on
  - columns: [C0290]
    rows: [R0010..R0330]
    cell: C0045 + C0085 + C0125 + C0245
