due: foreign-liabilities
totals: [R0200]
defaults:
  - The risk margin, deferred tax and the other liabilities count in the reporting currency.
notes:
  - Every other currency has a column of its own.
blocks:
  - columns: [C0020]
    cell: foreign-liabilities ? <row>
    rows:
      R0110: with-va.line.life-not-linked.technical-provisions + with-va.line.health-life.technical-provisions + with-va.line.non-life.technical-provisions
      R0120: with-va.line.unit-linked.technical-provisions
      R0130: with-va.by-currency.payables
      R0140: with-va.balance-sheet.derivative-liabilities
      R0150: with-va.by-currency.financial
      R0160: with-va.by-currency.contingent
      R0170: R0200 - R0110 - R0120 - R0130 - R0140 - R0150 - R0160
      R0200: with-va.balance-sheet.total-liabilities
  - columns: [C0030]
    rows: [R0130, R0150, R0160]
    cell: C0020
  - columns: [C0030]
    cell: C0020 - with-va.by-currency.<row>.foreign
    rows: &foreign {R0110: provisions, R0120: unit-linked, R0140: derivatives, R0170: debt}
  - columns: [C0030]
    rows:
      R0200: R0110 + R0120 + R0130 + R0140 + R0150 + R0160 + R0170
  - {each: &currencies {OC: foreign-currencies}, columns: [C0050], rows: *foreign, cell: with-va.by-currency.<row>.<OC>}
  - {each: *currencies, columns: [C0050], rows: [R0200], cell: with-va.by-currency.total.<OC>}
