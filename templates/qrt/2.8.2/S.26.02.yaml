totals: [R0400]
notes:
  - Single names are ranked by their loss given default. A name's LEI is for the case to state, if it has one.
blocks:
  - columns: [C0010]
    rows: [R0010]
    cell: default 9
  - columns: [C0010]
    rows: [R0020]
    cell: default s2c_AP:x34
  - cell: <column>
    columns:
      C0020: with-va.single-name.<row>.loss-given-default ? <single-name-<row>>
      C0050: with-va.single-name.<row>.loss-given-default
      C0060: with-va.single-name.<row>.probability
    rows:
      R0110: 1
      R0120: 2
      R0130: 3
      R0140: 4
      R0150: 5
      R0160: 6
      R0170: 7
      R0180: 8
      R0190: 9
      R0200: 10
  - columns: [C0050]
    cell: inside with-va.scr.default.type-2 ? <row>
    rows:
      R0310: assets.overdue-receivable
      R0315: assets.defaulted-loan-losses
      R0320: assets.type-2-losses
  - columns: [C0080]
    rows:
      R0100: with-va.scr.default.type-1
      R0300: with-va.scr.default.type-2
      R0330: R0400 - R0100 - R0300
  - columns: {C0070: -net, C0080: ''}
    rows:
      R0400: with-va.scr.default<column>
  - columns: [C0090]
    rows: [R0500, R0510]
    cell: mortgages ? stated
