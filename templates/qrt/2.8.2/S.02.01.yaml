totals: [R0500, R0900, R1000]
defaults:
  - Other assets stand in R0420 and other liabilities in R0880, less any row that the case states. Deferred tax is shown net.
  - Without a CIC code, type 1 equity counts as listed and type 2 as unlisted. Strategic equity counts as a participation, and receivables as R0360.
  - {if: transitional, text: The transitional deduction is taken off the best estimate.}
blocks:
  - columns: [C0010]
    rows:
      R0030: with-va.balance-sheet.intangible
      R0040: with-va.balance-sheet.deferred-tax-assets
      R0060: with-va.balance-sheet.own-use-property
      R0070: R0080 + R0090 + R0100 + R0130 + R0180 + R0190 + R0200 + R0210
      R0080: with-va.balance-sheet.property
      R0090: with-va.balance-sheet.participations
      R0100: R0110 + R0120
      R0110: with-va.balance-sheet.listed-equity
      R0120: with-va.balance-sheet.unlisted-equity
      R0130: R0140 + R0150 + R0160 + R0170
      R0140: with-va.balance-sheet.government-bonds
      R0150: with-va.balance-sheet.corporate-bonds
      R0160: with-va.balance-sheet.structured-notes
      R0170: with-va.balance-sheet.collateralised
      R0180: with-va.balance-sheet.funds
      R0190: with-va.balance-sheet.derivative-assets
      R0200: with-va.balance-sheet.deposits
      R0220: with-va.balance-sheet.unit-linked
      R0230: R0240 + R0250 + R0260
      R0240: with-va.balance-sheet.policy-loans
      R0250: with-va.balance-sheet.loans-to-individuals
      R0260: with-va.balance-sheet.other-loans
      R0270: with-va.recoverables | R0280 + R0310 + R0340
      R0280: with-va.line.non-life.recoverables
      R0290: with-va.line.non-life-not-health.recoverables
      R0300: with-va.line.health-non-life.recoverables
      R0310: R0320 + R0330
      R0320: with-va.line.health-life.recoverables
      R0330: with-va.line.life-not-linked.recoverables
      R0340: with-va.line.unit-linked.recoverables
      R0350: with-va.balance-sheet.deposits-to-cedants
      R0360: with-va.balance-sheet.receivables
      R0380: with-va.balance-sheet.other-receivables | blank
      R0410: with-va.balance-sheet.cash
      R0420: case.balance-sheet.other-assets - stated(R0050..R0060) - stated(R0210) - stated(R0240..R0260) - stated(R0350..R0410)
      R0500: with-va.balance-sheet.total-assets
      R0510: with-va.line.non-life.technical-provisions
      R0520: with-va.line.non-life-not-health.technical-provisions
      R0540: with-va.line.non-life-not-health.best-estimate - with-va.line.non-life-not-health.transitional
      R0550: with-va.line.non-life-not-health.risk-margin
      R0560: with-va.line.health-non-life.technical-provisions
      R0580: with-va.line.health-non-life.best-estimate - with-va.line.health-non-life.transitional
      R0590: with-va.line.health-non-life.risk-margin
      R0600: R0610 + R0650
      R0610: with-va.line.health-life.technical-provisions
      R0630: with-va.line.health-life.best-estimate - with-va.line.health-life.transitional
      R0640: with-va.line.health-life.risk-margin
      R0650: with-va.line.life-not-linked.technical-provisions
      R0670: with-va.line.life-not-linked.best-estimate - with-va.line.life-not-linked.transitional
      R0680: with-va.line.life-not-linked.risk-margin
      R0690: with-va.line.unit-linked.technical-provisions
      R0710: with-va.line.unit-linked.best-estimate - with-va.line.unit-linked.transitional
      R0720: with-va.line.unit-linked.risk-margin
      R0780: with-va.balance-sheet.deferred-tax-liabilities
      R0790: with-va.balance-sheet.derivative-liabilities
      R0800: with-va.balance-sheet.overdrafts | blank
      R0850: R0860 + R0870
      R0860: with-va.balance-sheet.other-subordinated-debt
      R0870: with-va.subordinated-debt
      R0880: case.balance-sheet.other-liabilities - stated(R0740..R0770) - stated(R0800..R0840)
      R0900: with-va.balance-sheet.total-liabilities
      R1000: with-va.excess-of-assets
  - columns: [C0020]
    rows: [R0010..R1000]
    cell: stated
