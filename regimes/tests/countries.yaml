# Which countries are in the euro area and the EEA at each date, and the currency of the others.
date: 2026-12-31
tests:
  - name: The EEA at the start of 2016
    date: 2016-01-01
    source: "Regulation (EC) No 974/98, Annex: 19 euro states. The EEA Agreement had 31 states."
    given:
      Place:
        [{code: AT}, {code: BE}, {code: CY}, {code: DE}, {code: EE}, {code: ES}, {code: FI}, {code: FR},
         {code: GR}, {code: IE}, {code: IT}, {code: LT}, {code: LU}, {code: LV}, {code: MT}, {code: NL},
         {code: PT}, {code: SI}, {code: SK}, {code: CZ}, {code: DK}, {code: HU}, {code: IS}, {code: LI},
         {code: "NO"}, {code: PL}, {code: RO}, {code: SE}, {code: BG}, {code: GB}, {code: HR}]
    expect:
      Country:
        [{code: AT, currency: EUR, eea: yes}, {code: BE, currency: EUR, eea: yes},
         {code: CY, currency: EUR, eea: yes}, {code: DE, currency: EUR, eea: yes},
         {code: EE, currency: EUR, eea: yes}, {code: ES, currency: EUR, eea: yes},
         {code: FI, currency: EUR, eea: yes}, {code: FR, currency: EUR, eea: yes},
         {code: GR, currency: EUR, eea: yes}, {code: IE, currency: EUR, eea: yes},
         {code: IT, currency: EUR, eea: yes}, {code: LT, currency: EUR, eea: yes},
         {code: LU, currency: EUR, eea: yes}, {code: LV, currency: EUR, eea: yes},
         {code: MT, currency: EUR, eea: yes}, {code: NL, currency: EUR, eea: yes},
         {code: PT, currency: EUR, eea: yes}, {code: SI, currency: EUR, eea: yes},
         {code: SK, currency: EUR, eea: yes}, {code: CZ, currency: CZK, eea: yes},
         {code: DK, currency: DKK, eea: yes}, {code: HU, currency: HUF, eea: yes},
         {code: IS, currency: ISK, eea: yes}, {code: LI, currency: CHF, eea: yes},
         {code: "NO", currency: NOK, eea: yes}, {code: PL, currency: PLN, eea: yes},
         {code: RO, currency: RON, eea: yes}, {code: SE, currency: SEK, eea: yes},
         {code: BG, currency: BGN, eea: yes}, {code: GB, currency: GBP, eea: yes},
         {code: HR, currency: HRK, eea: yes}]

  - name: The EEA at the start of 2023
    date: 2023-01-01
    source: "Croatia adopted the euro on 1 January 2023, as its twentieth state."
    given:
      Place:
        [{code: AT}, {code: BE}, {code: CY}, {code: DE}, {code: EE}, {code: ES}, {code: FI}, {code: FR},
         {code: GR}, {code: IE}, {code: IT}, {code: LT}, {code: LU}, {code: LV}, {code: MT}, {code: NL},
         {code: PT}, {code: SI}, {code: SK}, {code: CZ}, {code: DK}, {code: HU}, {code: IS}, {code: LI},
         {code: "NO"}, {code: PL}, {code: RO}, {code: SE}, {code: BG}, {code: HR}]
    expect:
      Country:
        [{code: AT, currency: EUR, eea: yes}, {code: BE, currency: EUR, eea: yes},
         {code: CY, currency: EUR, eea: yes}, {code: DE, currency: EUR, eea: yes},
         {code: EE, currency: EUR, eea: yes}, {code: ES, currency: EUR, eea: yes},
         {code: FI, currency: EUR, eea: yes}, {code: FR, currency: EUR, eea: yes},
         {code: GR, currency: EUR, eea: yes}, {code: IE, currency: EUR, eea: yes},
         {code: IT, currency: EUR, eea: yes}, {code: LT, currency: EUR, eea: yes},
         {code: LU, currency: EUR, eea: yes}, {code: LV, currency: EUR, eea: yes},
         {code: MT, currency: EUR, eea: yes}, {code: NL, currency: EUR, eea: yes},
         {code: PT, currency: EUR, eea: yes}, {code: SI, currency: EUR, eea: yes},
         {code: SK, currency: EUR, eea: yes}, {code: CZ, currency: CZK, eea: yes},
         {code: DK, currency: DKK, eea: yes}, {code: HU, currency: HUF, eea: yes},
         {code: IS, currency: ISK, eea: yes}, {code: LI, currency: CHF, eea: yes},
         {code: "NO", currency: NOK, eea: yes}, {code: PL, currency: PLN, eea: yes},
         {code: RO, currency: RON, eea: yes}, {code: SE, currency: SEK, eea: yes},
         {code: BG, currency: BGN, eea: yes}, {code: HR, currency: EUR, eea: yes}]

  - name: The EEA at the start of 2026
    date: 2026-01-01
    source: "Bulgaria adopted the euro on 1 January 2026, as its twenty-first state."
    given:
      Place:
        [{code: AT}, {code: BE}, {code: CY}, {code: DE}, {code: EE}, {code: ES}, {code: FI}, {code: FR},
         {code: GR}, {code: IE}, {code: IT}, {code: LT}, {code: LU}, {code: LV}, {code: MT}, {code: NL},
         {code: PT}, {code: SI}, {code: SK}, {code: CZ}, {code: DK}, {code: HU}, {code: IS}, {code: LI},
         {code: "NO"}, {code: PL}, {code: RO}, {code: SE}, {code: BG}, {code: HR}]
    expect:
      Country:
        [{code: AT, currency: EUR, eea: yes}, {code: BE, currency: EUR, eea: yes},
         {code: CY, currency: EUR, eea: yes}, {code: DE, currency: EUR, eea: yes},
         {code: EE, currency: EUR, eea: yes}, {code: ES, currency: EUR, eea: yes},
         {code: FI, currency: EUR, eea: yes}, {code: FR, currency: EUR, eea: yes},
         {code: GR, currency: EUR, eea: yes}, {code: IE, currency: EUR, eea: yes},
         {code: IT, currency: EUR, eea: yes}, {code: LT, currency: EUR, eea: yes},
         {code: LU, currency: EUR, eea: yes}, {code: LV, currency: EUR, eea: yes},
         {code: MT, currency: EUR, eea: yes}, {code: NL, currency: EUR, eea: yes},
         {code: PT, currency: EUR, eea: yes}, {code: SI, currency: EUR, eea: yes},
         {code: SK, currency: EUR, eea: yes}, {code: CZ, currency: CZK, eea: yes},
         {code: DK, currency: DKK, eea: yes}, {code: HU, currency: HUF, eea: yes},
         {code: IS, currency: ISK, eea: yes}, {code: LI, currency: CHF, eea: yes},
         {code: "NO", currency: NOK, eea: yes}, {code: PL, currency: PLN, eea: yes},
         {code: RO, currency: RON, eea: yes}, {code: SE, currency: SEK, eea: yes},
         {code: BG, currency: EUR, eea: yes}, {code: HR, currency: EUR, eea: yes}]

  - name: Croatia on its last day with the kuna
    date: 2022-12-31
    source: "Croatia adopted the euro on 1 January 2023."
    given: {Place: [{code: HR}]}
    expect: {Country: [{code: HR, currency: HRK, eea: yes}]}

  - name: Bulgaria on its last day with the lev
    date: 2025-12-31
    source: "Bulgaria adopted the euro on 1 January 2026."
    given: {Place: [{code: BG}]}
    expect: {Country: [{code: BG, currency: BGN, eea: yes}]}

  - name: The United Kingdom on the last day of its transition
    date: 2020-12-31
    source: "Withdrawal Agreement Art 126: the transition ended on 31 December 2020."
    given: {Place: [{code: GB}]}
    expect: {Country: [{code: GB, currency: GBP, eea: yes}]}

  - name: The United Kingdom after its transition
    date: 2021-01-01
    source: "Withdrawal Agreement Art 126: the transition ended on 31 December 2020."
    given: {Place: [{code: GB}]}
    expect: {Country: [{code: GB, currency: GBP, eea: no}]}

  - name: Countries outside the EEA
    source: "ISO 4217. Switzerland is not a party to the EEA Agreement."
    given:
      Place:
        [{code: AU}, {code: BR}, {code: CA}, {code: CH}, {code: CL}, {code: CN}, {code: CO}, {code: HK},
         {code: IN}, {code: JP}, {code: KR}, {code: MX}, {code: MY}, {code: NZ}, {code: RU}, {code: SG},
         {code: TH}, {code: TR}, {code: TW}, {code: US}, {code: ZA}]
    expect:
      Country:
        [{code: AU, currency: AUD, eea: no}, {code: BR, currency: BRL, eea: no},
         {code: CA, currency: CAD, eea: no}, {code: CH, currency: CHF, eea: no},
         {code: CL, currency: CLP, eea: no}, {code: CN, currency: CNY, eea: no},
         {code: CO, currency: COP, eea: no}, {code: HK, currency: HKD, eea: no},
         {code: IN, currency: INR, eea: no}, {code: JP, currency: JPY, eea: no},
         {code: KR, currency: KRW, eea: no}, {code: MX, currency: MXN, eea: no},
         {code: MY, currency: MYR, eea: no}, {code: NZ, currency: NZD, eea: no},
         {code: RU, currency: RUB, eea: no}, {code: SG, currency: SGD, eea: no},
         {code: TH, currency: THB, eea: no}, {code: TR, currency: TRY, eea: no},
         {code: TW, currency: TWD, eea: no}, {code: US, currency: USD, eea: no},
         {code: ZA, currency: ZAR, eea: no}]

  - name: An unknown country is refused
    source: "ISO 3166-1 assigns ZZ to no country."
    given: {Place: {code: ZZ}}
    refused: has no entry for ZZ
