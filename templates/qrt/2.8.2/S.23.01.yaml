totals: [R0290, R0400, R0540, R0550, R0580, R0600, R0620, R0640, R0760]
notes:
  - Ancillary own funds stand in R0390, less any row that the case states.
blocks:
  - columns: [C0010, C0020]
    rows:
      R0010: case.own-funds.share-capital
      R0030: case.own-funds.share-premium
      R0070: case.own-funds.surplus-funds
      R0130: with-va.own-funds.reconciliation-reserve
  - columns: [C0020]
    rows: [R0290, R0500, R0510, R0540, R0550]
    cell: with-va.own-funds.unrestricted-tier-1
  - columns: [C0020]
    rows:
      R0230: with-va.own-funds.participations.unrestricted-tier-1 | blank
  - columns: [C0030]
    rows:
      R0140: subordinated-debt.restricted-tier-1
      R0230: with-va.own-funds.participations.restricted-tier-1 | blank
      R0290: R0140 - with-va.own-funds.participations.restricted-tier-1 | R0140
      R0500: R0290
      R0510: R0290
      R0540: with-va.own-funds.eligible-scr.restricted-tier-1
      R0550: R0540
  - columns: [C0040]
    rows:
      R0140: subordinated-debt.tier-2
      R0230: with-va.own-funds.participations.tier-2 | blank
      R0290: R0140 - with-va.own-funds.participations.tier-2 | R0140
      R0390: R0400 - stated(R0300..R0370)
      R0400: case.own-funds.ancillary-tier-2
      R0500: R0290 + R0400
      R0510: R0290
      R0540: with-va.own-funds.eligible-scr.tier-2
      R0550: with-va.own-funds.eligible-mcr.tier-2
  - columns: [C0050]
    rows:
      R0140: subordinated-debt.tier-3
      R0160: with-va.balance-sheet.deferred-tax-assets
      R0290: with-va.own-funds.tier-3
      R0390: R0400 - stated(R0300..R0370)
      R0400: case.own-funds.ancillary-tier-3
      R0500: R0290 + R0400
      R0540: with-va.own-funds.eligible-scr.tier-3
  - columns: [C0010]
    rows: [R0300..R0390]
    cell: C0040 + C0050
  - columns: [C0010]
    rows:
      R0140: with-va.subordinated-debt
      R0160: C0050
      R0230: with-va.own-funds.participations | blank
      R0290: with-va.own-funds.basic
      R0400: with-va.own-funds.ancillary
      R0500: R0290 + R0400
      R0510: C0020 + C0030 + C0040
      R0540: with-va.own-funds.eligible-scr
      R0550: with-va.own-funds.eligible-mcr
      R0580: with-va.scr
      R0600: with-va.mcr
      R0620: with-va.ratio.scr
      R0640: with-va.ratio.mcr
  - columns: [C0060]
    rows:
      R0700: with-va.excess-of-assets
      R0710: case.own-funds.own-shares
      R0720: case.own-funds.foreseeable-dividends
      R0730: R0010 C0010 + R0030 C0010 + R0070 C0010 + R0160 C0010
      R0740: with-va.own-funds.ring-fenced
      R0760: with-va.own-funds.reconciliation-reserve
      R0770: life-business ? stated
      R0780: non-life-business ? stated
      R0790: R0770 + R0780
