totals: [R0340]
notes:
  - Provisions are gross of reinsurance, and without the risk margin.
blocks:
  - columns: [C0020]
    rows: [R0010]
    cell: default s2c_AP:x34
  - columns: [C0020]
    cell: inside with-va.scr.operational.provision-charge ? <row>
    rows:
      R0100: with-va.provisions.not-unit-linked.after-transitional | inside with-va.scr.operational.provision-charge ? with-va.provisions.not-unit-linked
      R0110: with-va.line.unit-linked.best-estimate - with-va.line.unit-linked.transitional
      R0120: with-va.provisions.non-life.after-transitional | inside with-va.scr.operational.provision-charge ? with-va.provisions.non-life
  - columns: [C0020]
    cell: inside with-va.scr.operational.premium-charge ? <row>
    rows:
      R0200: case.operational.earned-premium-life - R0210
      R0210: case.operational.earned-premium-unit-linked
      R0220: case.operational.earned-premium-non-life
      R0230: case.operational.previous-earned-premium-life - R0240
      R0240: case.operational.previous-earned-premium-unit-linked
      R0250: case.operational.previous-earned-premium-non-life
  - columns: [C0020]
    rows:
      R0130: with-va.scr.operational.provision-charge
      R0260: with-va.scr.operational.premium-charge
      R0300: with-va.operational.uncapped
      R0310: with-va.operational.cap
      R0320: with-va.operational.capped
      R0330: inside with-va.scr.operational ? case.operational.expenses-unit-linked
      R0340: with-va.scr.operational
