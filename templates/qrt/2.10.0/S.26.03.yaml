due: life-risk
totals: [R0900]
notes:
  - Liabilities are those of the groups that count in the scenario, net of reinsurance and without unit values. No asset moves.
blocks:
  - columns: [C0010]
    rows: [R0010..R0077]
    cell: default s2c_AP:x34
  - columns: [C0010]
    rows:
      R0040: default 9
  - cell: <column>
    columns:
      C0030: with-va.shock.<row>.liabilities
      C0050: with-va.shock.<row>.liabilities-after-net
      C0060: with-va.scr.life-net.<row>
      C0070: with-va.shock.<row>.liabilities-after
      C0080: with-va.scr.life.<row>
    rows:
      R0100: mortality
      R0200: longevity
      R0300: disability
      R0400: lapse
      R0410: lapse-up
      R0420: lapse-down
      R0430: lapse-mass
      R0500: expense
      R0600: revision
      R0700: catastrophe
  - columns: {C0060: -net, C0080: ''}
    rows:
      R0800: R0900 - R0100 - R0200 - R0300 - R0400 - R0500 - R0600 - R0700
      R0900: with-va.scr.life<column>
