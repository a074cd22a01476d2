due: non-life-business
notes:
  - Every non-life line is included. Cash flows are undiscounted, and converted at today's exchange rates.
  - Each treaty's expected loss from default is spread over its cash flows in proportion.
blocks:
  - cell: with-va.cash-flows.non-life.<column>.<row>
    columns:
      C0010: premium.benefits
      C0020: premium.expenses
      C0030: premium.premiums
      C0050: claims.benefits
      C0060: claims.expenses
      C0070: claims.premiums
      C0090: recoverable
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
      R0310: 31-on
  - columns: [C1000]
    rows:
      R1000: <non-life-lines>
