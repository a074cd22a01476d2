due: va
notes:
  - {variant: S.22.07.01, text: 'The two sensitivities are the numerator and the denominator of the CSSR, each a fall in value divided by the notional VA. Their scale and sign are not confirmed.'}
  - The home country is among the euro countries, as no other table holds its VA. EIOPA tags that table "other than home country".
blocks:
  - rows: [R0020]
    cell: <column>
    columns:
      C0040: with-va.subject-to-va.all.all.EUR
      C0042: cssr.EUR.pvbp-assets
      C0044: cssr.EUR.pvbp-liabilities
      C0046: case.volatility-adjustment.bra.EUR.own-rcs | own-rcs.EUR
  - each: {OC: non-euro-currencies}
    rows: [R0020]
    cell: <column>
    columns:
      C0050: with-va.subject-to-va.all.all.<OC>
      C0052: cssr.<OC>.pvbp-assets
      C0054: cssr.<OC>.pvbp-liabilities
      C0056: case.volatility-adjustment.bra.<OC>.own-rcs | own-rcs.<OC>
      C0058: with-va.subject-to-va.rate.<OC>
  - each: {LG: euro-countries}
    rows: [R0040]
    cell: <column>
    columns:
      C0040: with-va.subject-to-va.all.<LG>.EUR
      C0048: va.EUR.<LG>
