totals: [R0800]
notes:
  - Liabilities are net of reinsurance. Unit-linked assets and liabilities are on both sides, and fall by the same amount.
  - Both directions of the interest and currency shocks show every currency. A currency's charge stands under the direction that is worse for it.
  - Derivatives, unit-linked assets and the liabilities' response stand with the ordinary equity and bonds that the same shock moves.
blocks:
  - columns: [C0010]
    rows:
      R0012: default 9
      R0014: default s2c_AP:x34
      R0020: default s2c_AP:x34
      R0030: default s2c_AP:x34
      R0040: default s2c_AP:x34
  - cell: with-va.shock.<row>.<column>
    columns: {C0020: assets, C0040: assets-after}
    rows:
      R0110: interest-down
      R0120: interest-up
      R0210: equity-type-1
      R0221: equity-type-1.other
      R0230: equity-type-1.strategic
      R0231: equity-type-1.long-term
      R0250: equity-type-2
      R0261: equity-type-2.other
      R0270: equity-type-2.strategic
      R0271: equity-type-2.long-term
      R0291: infrastructure-corporate-equity
      R0292: infrastructure-equity
      R0293: infrastructure-corporate-equity.other
      R0294: infrastructure-corporate-equity.strategic
      R0295: infrastructure-corporate-equity.long-term
      R0296: infrastructure-equity.other
      R0297: infrastructure-equity.strategic
      R0298: infrastructure-equity.long-term
      R0300: property
      R0410: spread
      R0413: infrastructure-debt
      R0414: infrastructure-corporate-debt
      R0450: securitisation
      R0461: securitisation-senior-sts
      R0462: securitisation-other-sts
      R0480: securitisation-re
      R0481: securitisation-other
      R0610: currency-up
      R0620: currency-down
  - cell: with-va.shock.<row>.<column>
    columns: {C0030: liabilities, C0050: liabilities-after-net, C0070: liabilities-after}
    rows:
      R0110: interest-down
      R0120: interest-up
      R0210: equity-type-1
      R0250: equity-type-2
      R0300: property
      R0410: spread
      R0450: securitisation
      R0461: securitisation-senior-sts
      R0462: securitisation-other-sts
      R0480: securitisation-re
      R0481: securitisation-other
      R0610: currency-up
      R0620: currency-down
  - columns: [C0020..C0080]
    rows:
      R0412: R0410 - R0413 - R0414
  - columns: [C0020]
    rows:
      R0500: assets.concentration-base
  - columns: {C0060: -net, C0080: ''}
    rows:
      R0100: with-va.scr.market<column>.interest
      R0110: with-va.scr.market<column>.interest-down
      R0120: with-va.scr.market<column>.interest-up
      R0200: with-va.scr.market<column>.equity
      R0210: with-va.scr.market<column>.equity-type-1
      R0250: max(0, with-va.scr.market<column>.equity-type-2 - R0291 - R0292)
      R0291: with-va.shock.infrastructure-corporate-equity.charge
      R0292: with-va.shock.infrastructure-equity.charge
      R0300: with-va.scr.market<column>.property
      R0400: with-va.scr.market<column>.spread
      R0410: R0400 - R0450
      R0413: with-va.shock.infrastructure-debt.charge
      R0414: with-va.shock.infrastructure-corporate-debt.charge
      R0450: with-va.shock.securitisation.charge
      R0461: with-va.shock.securitisation-senior-sts.charge
      R0462: with-va.shock.securitisation-other-sts.charge
      R0480: with-va.shock.securitisation-re.charge
      R0481: with-va.shock.securitisation-other.charge
      R0500: with-va.scr.market<column>.concentration
      R0600: with-va.scr.market<column>.currency
      R0610: with-va.shock.currency-up.charge<column>
      R0620: with-va.shock.currency-down.charge<column>
      R0700: R0800 - R0100 - R0200 - R0300 - R0400 - R0500 - R0600
      R0800: with-va.scr.market<column>
