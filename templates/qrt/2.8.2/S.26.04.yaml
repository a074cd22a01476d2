due: health-risk
totals: [R0800, R1400, R1540, R1700]
defaults:
  - Lapse risk counts as calculated policy by policy. If a row of the non-life-lapse table mixes policies whose provisions rise and fall, state the simplification in R0051.
notes:
  - Liabilities are those of the groups that count in the scenario, net of reinsurance. No asset moves.
blocks:
  - columns: [C0010]
    rows: [R0010..R0081]
    cell: default s2c_AP:x34
  - columns: [C0010]
    rows:
      R0050: default 9
  - cell: with-va.shock.health-<row>.<column>
    columns: {C0030: liabilities, C0050: liabilities-after-net, C0070: liabilities-after}
    rows:
      R0100: mortality
      R0200: longevity
      R0320: medical-up
      R0330: medical-down
      R0340: disability
      R0410: lapse-up
      R0420: lapse-down
      R0430: lapse-mass
      R0500: expense
      R0600: revision
  - cell: with-va.scr.health<column>.slt.<row>
    columns: &slt {C0060: -net, C0080: ''}
    rows:
      R0100: mortality
      R0200: longevity
      R0300: disability
      R0320: medical-up
      R0330: medical-down
      R0400: lapse
      R0410: lapse-up
      R0420: lapse-down
      R0430: lapse-mass
      R0500: expense
      R0600: revision
  - columns: *slt
    rows:
      R0310: inside with-va.scr.health<column>.slt.disability ? with-va.scr.health<column>.slt.medical
      R0340: inside with-va.scr.health<column>.slt.disability ? with-va.scr.health<column>.slt.income
      R0700: R0800 - R0100 - R0200 - R0300 - R0400 - R0500 - R0600
      R0800: with-va.scr.health<column>.slt
  - cell: <column>
    columns:
      C0100: "with-va.own-parameter.<row>.premium-sigma ? with-va.own-parameter.<row>.premium-sigma : with-va.own-parameter.<row>.gross-premium-sigma"
      C0110: "with-va.own-parameter.<row>.premium-sigma ? s2c_AP:x20 : with-va.own-parameter.<row>.gross-premium-sigma ? s2c_AP:x19"
      C0120: with-va.own-parameter.<row>.non-proportional-factor
      C0130: with-va.own-parameter.<row>.reserve-sigma
      C0140: inside with-va.scr.health.nslt.premium-reserve.<row>.volume ? with-va.scr.health.nslt.premium-reserve.<row>.premium-volume
      C0150: inside with-va.scr.health.nslt.premium-reserve.<row>.volume ? with-va.scr.health.nslt.premium-reserve.<row>.reserve-volume
      C0160: inside with-va.scr.health.nslt.premium-reserve.<row>.volume ? with-va.scr.health.nslt.premium-reserve.<row>.div
      C0170: inside with-va.scr.health.nslt.premium-reserve.volume ? with-va.scr.health.nslt.premium-reserve.<row>.volume
    rows:
      R1000: medical-expense
      R1010: income-protection
      R1020: workers-compensation
      R1030: non-proportional-health
  - columns: [C0170]
    rows:
      R1040: with-va.scr.health.nslt.premium-reserve.volume
  - columns: [C0100]
    rows:
      R1050: with-va.scr.health.nslt.premium-reserve.sigma
  - columns: [C0180]
    rows:
      R1100: with-va.scr.health.nslt.premium-reserve
  - rows: [R1200]
    cell: <column>
    columns:
      C0200: with-va.shock.nslt-lapse.liabilities
      C0220: with-va.shock.nslt-lapse.liabilities-after
      C0230: with-va.scr.health.nslt.lapse
  - columns: [C0240]
    rows:
      R1300: R1400 - R1100 C0180 - R1200 C0230
      R1400: with-va.scr.health.nslt
  - columns: {C0250: -net, C0260: ''}
    rows:
      R1500: inside with-va.scr.health<column>.catastrophe ? with-va.catastrophe.charge.mass-accident
      R1510: inside with-va.scr.health<column>.catastrophe ? with-va.catastrophe.charge.concentration
      R1520: inside with-va.scr.health<column>.catastrophe ? with-va.catastrophe.charge.pandemic
      R1530: R1540 - R1500 - R1510 - R1520
      R1540: with-va.scr.health<column>.catastrophe
  - columns: [C0270]
    rows:
      R1600: R1700 - R0800 C0060 - R1400 C0240 - R1540 C0250
      R1700: with-va.scr.health-net
  - columns: [C0280]
    rows:
      R1600: R1700 - R0800 C0080 - R1400 C0240 - R1540 C0260
      R1700: with-va.scr.health
