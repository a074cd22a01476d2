totals: [R0100, R0220]
notes:
  - Diversification and both loss-absorbing capacities are negative.
blocks:
  - columns: {C0030: -net, C0040: '', C0110: ''}
    rows:
      R0010: with-va.scr.market<column>
      R0020: with-va.scr.default<column>
      R0030: with-va.scr.life<column>
      R0040: with-va.scr.health<column>
      R0050: with-va.scr.non-life<column>
      R0060: R0100 - R0010 - R0020 - R0030 - R0040 - R0050 - R0070
      R0070: with-va.scr.intangible
      R0100: with-va.scr.basic<column>
  - columns: [C0100]
    rows:
      R0130: with-va.scr.operational
      R0140: with-va.scr.lac-tp
      R0150: with-va.scr.lac-dt
      R0200: with-va.scr.before-add-on | R0220 - R0210
      R0210: with-va.scr.add-on
      R0220: with-va.scr
      R0450: s2c_AP:x38
      R0460: with-va.discretionary
  - columns: [C0100]
    rows: [R0211..R0214]
    cell: add-on ? stated
  - columns: [C0109]
    rows:
      R0590: default s2c_AP:x55
  - columns: [C0110]
    rows:
      R0600: with-va.balance-sheet.deferred-tax-assets
      R0610: stated
      R0620: stated
      R0630: with-va.balance-sheet.deferred-tax-liabilities
  - columns: [C0130]
    rows:
      R0640: with-va.scr.lac-dt
      R0650: with-va.scr.lac-dt.by-reversal
      R0660: with-va.scr.lac-dt.by-future-profit
      R0690: stated
  - variant: S.25.01.21
    columns: [C0090]
    rows:
      R0040: <own-health-parameters> | blank
      R0050: <own-non-life-parameters> | blank
