# Directive 2009/138/EC and Delegated Regulation (EU) 2015/35, with their dated amendments.
# docs/regimes.md explains the marks.
id: sii-2016
title: Solvency II as it has applied since 2016
in-force:
  from: 2016-01-01
  to: 2027-01-29

rules:
  countries: common/countries.drl
  extrapolation: sii-2016/extrapolation.drl
  reference-portfolio: common/reference-portfolio.drl
  risk-correction: sii-2016/risk-correction.drl
  scaling: sii-2016/scaling.drl
  risk-corrected-spread: sii-2016/risk-corrected-spread.drl
  general-ratio: common/general-ratio.drl
  application-ratio: sii-2016/application-ratio.drl
  bra: sii-2016/bra.drl
  country-part: sii-2016/country-part.drl
  va: common/va.drl
  risk-margin: sii-2016/risk-margin.drl
  risk-margin-sum: common/risk-margin-sum.drl
  asset-classes: common/asset-classes.drl
  treatment: common/treatment.drl
  life-risk: common/life-risk.drl
  correlations: common/correlations.drl
  underwriting-correlations: common/underwriting-correlations.drl
  premium-reserve: common/premium-reserve.drl
  adverse-development: sii-2016/adverse-development.drl
  own-parameters: common/own-parameters.drl
  non-life-lapse: common/non-life-lapse.drl
  natural-catastrophe: common/natural-catastrophe.drl
  premium-catastrophe: common/premium-catastrophe.drl
  man-made-catastrophe: common/man-made-catastrophe.drl
  catastrophe-reinsurance: common/catastrophe-reinsurance.drl
  health-life-risk: common/health-life-risk.drl
  health-catastrophe: common/health-catastrophe.drl
  interest-risk: common/interest-risk.drl
  rate-shocks: sii-2016/rate-shocks.drl
  symmetric-adjustment: common/symmetric-adjustment.drl
  equity-risk: common/equity-risk.drl
  long-term-equity: sii-2016/long-term-equity.drl
  property-risk: common/property-risk.drl
  spread-risk: common/spread-risk.drl
  concentration-risk: common/concentration-risk.drl
  concentration-charge: common/concentration-charge.drl
  currency-risk: common/currency-risk.drl
  default-risk: common/default-risk.drl
  derivatives: common/derivatives.drl
  intangible-risk: common/intangible-risk.drl
  operational-risk: common/operational-risk.drl
  loss-absorbency: common/loss-absorbency.drl
  scr-sum: common/scr-sum.drl
  mcr: common/mcr.drl
  own-funds: common/own-funds.drl
  participations: common/participations.drl
  measures: common/measures.drl
  coverage: common/coverage.drl
  approval: sii-2016/approval.drl
  simplifications: common/simplifications.drl
  data-quality: common/data-quality.drl
  asset-doubts: common/asset-doubts.drl
  cash-flow-doubts: common/cash-flow-doubts.drl
  amount-doubts: common/amount-doubts.drl
  exposure-doubts: common/exposure-doubts.drl
  reconciliation: common/reconciliation.drl
  reporting: common/reporting.drl
  templates-due: common/templates-due.drl
  balance-sheet-headings: common/balance-sheet-headings.drl

parameters:
  # Countries
  countries.euro-area:
    about: The Member States whose currency is the euro
    values:
      - value: [AT, BE, CY, DE, EE, ES, FI, FR, GR, IE, IT, LT, LU, LV, MT, NL, PT, SI, SK]
        source: Regulation (EC) No 974/98, as borne out by EIOPA's curves since 2015
        mark: secondary
      - from: 2023-01-01
        value: [AT, BE, CY, DE, EE, ES, FI, FR, GR, HR, IE, IT, LT, LU, LV, MT, NL, PT, SI, SK]
        source: Croatia is on the euro curve from EIOPA's publication of January 2023
        mark: secondary
      - from: 2026-01-01
        value: [AT, BE, BG, CY, DE, EE, ES, FI, FR, GR, HR, IE, IT, LT, LU, LV, MT, NL, PT, SI, SK]
        source: Bulgaria is on the euro curve from EIOPA's publication of January 2026
        mark: secondary
  countries.eea:
    about: The states of the European Economic Area
    values:
      - value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV,
                MT, NL, NO, PL, PT, RO, SE, SI, SK]
        source: EEA Agreement, as borne out by EIOPA's fundamental spreads
        mark: secondary
      - from: 2021-01-01
        value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV,
                MT, NL, NO, PL, PT, RO, SE, SI, SK]
        source: The end of the United Kingdom's transition period
        mark: secondary
  countries.currency:
    about: The domestic currency of each country while it is outside the euro area
    value:
      {AD: EUR, AE: AED, AF: AFN, AG: XCD, AI: XCD, AL: ALL, AM: AMD, AO: AOA, AR: ARS, AS: USD,
       AU: AUD, AW: AWG, AX: EUR, AZ: AZN, BA: BAM, BB: BBD, BD: BDT, BF: XOF, BG: BGN, BH: BHD,
       BI: BIF, BJ: XOF, BL: EUR, BM: BMD, BN: BND, BO: BOB, BQ: USD, BR: BRL, BS: BSD, BT: BTN,
       BV: NOK, BW: BWP, BY: BYN, BZ: BZD, CA: CAD, CC: AUD, CD: CDF, CF: XAF, CG: XAF, CH: CHF,
       CI: XOF, CK: NZD, CL: CLP, CM: XAF, CN: CNY, CO: COP, CR: CRC, CU: CUP, CV: CVE, CW: XCG,
       CX: AUD, CZ: CZK, DJ: DJF, DK: DKK, DM: XCD, DO: DOP, DZ: DZD, EC: USD, EG: EGP, EH: MAD,
       ER: ERN, ET: ETB, FJ: FJD, FK: FKP, FM: USD, FO: DKK, GA: XAF, GB: GBP, GD: XCD, GE: GEL,
       GF: EUR, GG: GBP, GH: GHS, GI: GIP, GL: DKK, GM: GMD, GN: GNF, GP: EUR, GQ: XAF, GS: GBP,
       GT: GTQ, GU: USD, GW: XOF, GY: GYD, HK: HKD, HM: AUD, HN: HNL, HR: HRK, HT: HTG, HU: HUF,
       ID: IDR, IL: ILS, IM: GBP, IN: INR, IO: USD, IQ: IQD, IR: IRR, IS: ISK, JE: GBP, JM: JMD,
       JO: JOD, JP: JPY, KE: KES, KG: KGS, KH: KHR, KI: AUD, KM: KMF, KN: XCD, KP: KPW, KR: KRW,
       KW: KWD, KY: KYD, KZ: KZT, LA: LAK, LB: LBP, LC: XCD, LI: CHF, LK: LKR, LR: LRD, LS: LSL,
       LY: LYD, MA: MAD, MC: EUR, MD: MDL, ME: EUR, MF: EUR, MG: MGA, MH: USD, MK: MKD, ML: XOF,
       MM: MMK, MN: MNT, MO: MOP, MP: USD, MQ: EUR, MR: MRU, MS: XCD, MU: MUR, MV: MVR, MW: MWK,
       MX: MXN, MY: MYR, MZ: MZN, NA: NAD, NC: XPF, NE: XOF, NF: AUD, NG: NGN, NI: NIO, "NO": NOK,
       NP: NPR, NR: AUD, NU: NZD, NZ: NZD, OM: OMR, PA: PAB, PE: PEN, PF: XPF, PG: PGK, PH: PHP,
       PK: PKR, PL: PLN, PM: EUR, PN: NZD, PR: USD, PS: ILS, PW: USD, PY: PYG, QA: QAR, RE: EUR,
       RO: RON, RS: RSD, RU: RUB, RW: RWF, SA: SAR, SB: SBD, SC: SCR, SD: SDG, SE: SEK, SG: SGD,
       SH: SHP, SJ: NOK, SL: SLE, SM: EUR, SN: XOF, SO: SOS, SR: SRD, SS: SSP, ST: STN, SV: SVC,
       SX: XCG, SY: SYP, SZ: SZL, TC: USD, TD: XAF, TF: EUR, TG: XOF, TH: THB, TJ: TJS, TK: NZD,
       TL: USD, TM: TMT, TN: TND, TO: TOP, TR: TRY, TT: TTD, TV: AUD, TW: TWD, TZ: TZS, UA: UAH,
       UG: UGX, UM: USD, US: USD, UY: UYU, UZ: UZS, VA: EUR, VC: XCD, VE: VES, VG: USD, VI: USD,
       VN: VND, VU: VUV, WF: XPF, WS: WST, YE: YER, YT: EUR, ZA: ZAR, ZM: ZMW, ZW: ZWG}
    source: ISO 4217
    mark: secondary

  # Extrapolation
  extrapolation.lowest-alpha:
    about: The lowest speed of convergence
    value: 0.05
    source: EIOPA's technical documentation of the risk-free rates
    mark: secondary
  extrapolation.convergence-tolerance:
    about: How near the UFR the forward rate must be at the convergence point
    value: 1bp
    source: EIOPA's technical documentation of the risk-free rates; Q&A 262
    mark: secondary

  # The VA
  reference-portfolio.indexed:
    about: The currencies, and single classes, that have corporate bond indices of their own
    value: [EUR, GBP, USD, DKK_Finan_0]
    source: EIOPA's technical documentation of the risk-free rates
    mark: text
  reference-portfolio.rate-gap-share:
    about: For any other class, the share of the gap to the euro's basic rate that is added to the euro's spread
    value: 50%
    source: EIOPA's technical documentation of the risk-free rates
    mark: text
  reference-portfolio.ltas-days:
    about: The days over which the long-term average spread is taken
    value: 7800
    source: EIOPA BoS-25/599, 12.3.10
    mark: text
  reference-portfolio.ltas-start:
    about: The day whose long-term average fills the days before the records began
    value: 2015-12-31
    source: EIOPA BoS-25/599, 12.3.10
    mark: text
  reference-portfolio.spread-topics:
    about: The topics that a regime cannot change and still take a published risk-corrected spread
    value: [countries, reference-portfolio, risk-correction, scaling, risk-corrected-spread]
    source: Ballast's method for what-ifs
    mark: reading
  reference-portfolio.government-codes:
    about: The CIC categories that join the class government in the undertaking's own portfolio
    value: [16, 19]
    source: EIOPA BoS-26/198, table 9
    mark: text
  reference-portfolio.other-codes:
    about: The categories of structured notes and securitisations that are left out of that portfolio
    value: [51, 53, 55, 56, 57, 58, 59, 61, 63, 65, 66, 67, 68, 69]
    source: EIOPA BoS-26/198, table 9
    mark: text
  risk-correction.eea-government.ltas-share:
    about: The correction of an EEA central government, as a share of its long-term average spread
    value: 30%
    source: Directive 2009/138/EC Art 77c(2)(b); EIOPA Q&A 308
    mark: secondary
  risk-correction.other-government.ltas-share:
    about: The same for any other government
    value: 35%
    source: Directive 2009/138/EC Art 77c(2)(c); EIOPA Q&A 308
    mark: secondary
  va.general-application-ratio:
    about: The share of the risk-corrected spread that the VA passes on
    value: 65%
    source: Directive 2009/138/EC Art 77d(3)
    mark: text
  country-part.threshold:
    about: The risk-corrected country spread above which the increase can apply
    values:
      - value: 100bp
        source: Directive 2009/138/EC Art 77d(4)
        mark: text
      - from: 2019-12-31
        value: 85bp
        source: >-
          Directive 2009/138/EC Art 77d(4), amended by Directive (EU) 2019/2177. The date is the one from which
          EIOPA applied it; Member States had until 1 July 2020
        mark: text
  country-part.currency-multiple:
    about: The multiple of the currency's spread that the country's must exceed
    value: 2
    source: Directive 2009/138/EC Art 77d(4)
    mark: text
  country-part.no-government-curve:
    about: The countries that borrow another's government curve, and so get no country part
    values:
      - value: [CY, EE, LI, LT, LU, LV, MT]
        source: EIOPA BoS-25/599, table 12
        mark: text
      - from: 2026-03-01
        value: [EE, LI, LU, LV]
        source: EIOPA BoS-25/599, table 12
        mark: text
  va.source:
    about: Whether the VA is the published one or is calculated from the case's spreads
    value: published
    source: Directive 2009/138/EC Art 77e(1)(c) and (3)
    mark: text
  va.rounding-step:
    about: The step to which the total VA is rounded, halves away from zero
    value: 1bp
    source: EIOPA's monthly publications
    mark: secondary
  va.unrelated-topics:
    about: The topics that a regime can change and still take the published VA as it stands
    value: [extrapolation, risk-margin, asset-classes, life-risk, correlations, interest-risk, rate-shocks,
            symmetric-adjustment, equity-risk, property-risk, spread-risk, concentration-risk, currency-risk,
            default-risk, operational-risk, loss-absorbency, mcr, own-funds, coverage, approval,
            simplifications, data-quality, reporting, long-term-equity, intangible-risk, measures,
            scr-sum, concentration-charge, risk-margin-sum, balance-sheet-headings,
            treatment, participations, derivatives, asset-doubts, cash-flow-doubts, amount-doubts, reconciliation,
            underwriting-correlations, premium-reserve, adverse-development, own-parameters, non-life-lapse,
            natural-catastrophe, premium-catastrophe, man-made-catastrophe, catastrophe-reinsurance, health-life-risk,
            health-catastrophe, exposure-doubts, templates-due]
    source: Ballast's method for what-ifs
    mark: reading

  # Risk margin
  risk-margin.cost-of-capital:
    about: The yearly cost of holding capital
    value: 6%
    source: Delegated Regulation 2015/35 Art 39
    mark: text

  # Classes and ratings
  cic.class:
    about: The class of each CIC category. Regional and local governments count as unlisted, because a code
      cannot tell the listed ones; a structured note needs a class of its own
    value:
      {11: government, 15: government, 17: government, 18: government,
       12: supranational,
       13: regional-government, 14: regional-government,
       16: corporate, 19: corporate, 21: corporate, 22: corporate, 23: corporate,
       24: corporate, 25: corporate, 26: corporate, 28: corporate, 29: corporate,
       27: covered,
       41: fund, 42: fund, 43: fund, 44: fund, 45: fund, 46: fund, 47: fund,
       48: fund, 49: fund,
       61: securitisation, 62: securitisation, 63: securitisation, 64: securitisation, 65: securitisation,
       66: securitisation, 67: securitisation, 68: securitisation, 69: securitisation,
       71: cash, 72: cash,
       73: deposit, 74: deposit, 79: deposit,
       75: cedant-deposit,
       81: loan, 82: loan, 84: loan, 85: loan, 86: loan, 87: loan, 88: loan,
       89: loan,
       91: property, 92: property, 93: property, 94: property, 96: property, 99: property,
       09: equity-type-2, 95: equity-type-2}
    source: EIOPA's table of CIC codes; Delegated Regulation 2015/35 Arts 168, 174, 176, 180 and 189
    mark: reading
  cic.type-1-listings:
    about: The states of the EEA and of the OECD today, whose listed equity is type 1
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, NO,
            PL, PT, RO, SE, SI, SK, AU, CA, CH, CL, CO, CR, GB, IL, JP, KR, MX, NZ, TR, US]
    source: Delegated Regulation 2015/35 Art 168(2); the OECD's members are recalled
    mark: recalled
  rating.step:
    about: The credit quality step of each long-term rating grade, without its notch
    value: {AAA: 0, AA: 1, A: 2, BBB: 3, BAA: 3, BB: 4, BA: 4, B: 5, CCC: 6, CAA: 6, CC: 6, CA: 6, C: 6, D: 6,
            RD: 6, SD: 6}
    source: Implementing Regulation 2016/1800, for S&P, Fitch and Moody's
    mark: recalled
  regional-government.relief:
    about: Whether an EEA state's unlisted regional and local governments have shocks of their own
    values:
      - value: no
        source: Delegated Regulation 2015/35 Art 180, as first published
        mark: text
      - from: 2019-07-08
        value: yes
        source: Delegated Regulation 2015/35 Art 180(3a), from the entry into force of Regulation 2019/981
        mark: secondary
  regional-government.step:
    about: The step of the governments' tables that they take
    value: 2
    source: Delegated Regulation 2015/35 Arts 180(3a) and 187(4a); EIOPA Q&A 2217
    mark: text
  insurer-below-mcr.step:
    about: The step whose shocks and default probability an insurer takes if it does not meet its MCR
    value: 6
    source: Delegated Regulation 2015/35 Arts 180(5), 182(7) and 199(4)
    mark: text
  securitisation.sts.available:
    about: Whether simple, transparent and standardised (STS) securitisations have shocks of their own
    values:
      - value: no
        source: Delegated Regulation 2015/35 Art 178, as first published
        mark: text
      - from: 2019-01-01
        value: yes
        source: Delegated Regulation 2015/35 Art 178, as replaced by Regulation 2018/1221
        mark: text
  securitisation.sts.needs-two-ratings:
    about: Whether an STS position with a single rating counts as unrated, as any other securitisation does
    value: yes
    source: Delegated Regulation 2015/35 Art 6
    mark: text
  default.defaulted-loans.apart:
    about: Whether defaulted and forborne loans are charged for default risk, with factors of their own
    value: no
    source: Delegated Regulation 2015/35 Arts 176 and 189
    mark: text
  treatment.fitting-codes:
    about: For each class, a pattern of the CIC categories that go with it. A class that is not listed goes with any
    value:
      {government: "1.|7[349]|8[1259]", supranational: "1.|7[349]|8[1259]", regional-government: "[128].",
       corporate: "[1258].|09", covered: "16|2[67]", loan: "[28].|09", deposit: "7[349]", mortgage: "8[4789]",
       equity-type-1: "[345].|2[25]", property: "9.", cash: "7[129]", cedant-deposit: "75",
       receivable: "7[59]|09", overdue-receivable: "7[59]|09", other-receivable: "7[59]|09"}
    source: EIOPA's table of CIC codes
    mark: reading
  treatment.mixed-codes:
    about: The CIC categories of convertible bonds, and of structured notes with more than interest rate and credit risk
    value: [22, 51, 53, 55, 56, 57, 58, 59]
    source: EIOPA's table of CIC codes
    mark: reading
  treatment.supranational.worst-step:
    about: The step below which a supranational issuer is queried
    value: 1
    source: Ballast's own plausibility limit
    mark: reading
  treatment.mortgage-limit:
    about: The most that one borrower may owe on a mortgage that bears default risk, in euros
    value: 1000000
    source: Delegated Regulation 2015/35 Art 191(4), as first published
    mark: text

  # Correlations
  correlation.basic:
    about: Between the modules of the basic SCR
    value:
      columns:  [market, default, life, health, non-life]
      market:   [1,    0.25, 0.25, 0.25, 0.25]
      default:  [0.25, 1,    0.25, 0.25, 0.5]
      life:     [0.25, 0.25, 1,    0.25, 0]
      health:   [0.25, 0.25, 0.25, 1,    0]
      non-life: [0.25, 0.5,  0,    0,    1]
    source: Directive 2009/138/EC Annex IV
    mark: text
  correlation.life:
    about: Between the life underwriting risks
    value:
      columns:     [mortality, longevity, disability, expense, revision, lapse, catastrophe]
      mortality:   [1,     -0.25, 0.25, 0.25, 0,    0,    0.25]
      longevity:   [-0.25, 1,     0,    0.25, 0.25, 0.25, 0]
      disability:  [0.25,  0,     1,    0.5,  0,    0,    0.25]
      expense:     [0.25,  0.25,  0.5,  1,    0.5,  0.5,  0.25]
      revision:    [0,     0.25,  0,    0.5,  1,    0,    0]
      lapse:       [0,     0.25,  0,    0.5,  0,    1,    0.25]
      catastrophe: [0.25,  0,     0.25, 0.25, 0,    0.25, 1]
    source: Delegated Regulation 2015/35 Art 136
    mark: text
  correlation.market:
    about: Between the market risks, when the upward interest rate shock binds
    value:
      columns:       [interest, equity, property, spread, concentration, currency]
      interest:      [1,    0,    0,    0,    0, 0.25]
      equity:        [0,    1,    0.75, 0.75, 0, 0.25]
      property:      [0,    0.75, 1,    0.5,  0, 0.25]
      spread:        [0,    0.75, 0.5,  1,    0, 0.25]
      concentration: [0,    0,    0,    0,    1, 0]
      currency:      [0.25, 0.25, 0.25, 0.25, 0, 1]
    source: Delegated Regulation 2015/35 Art 164
    mark: text
  correlation.interest-down.equity-and-property:
    about: Of interest rate risk with equity and with property, when the downward shock binds
    value: 0.5
    source: Delegated Regulation 2015/35 Art 164
    mark: text
  correlation.interest-down.spread:
    about: Of interest rate risk with spread risk, when the downward shock binds
    value: 0.5
    source: Delegated Regulation 2015/35 Art 164
    mark: text

  # Correlations of non-life and health underwriting risk
  correlation.non-life:
    about: Between the sub-modules of non-life underwriting risk
    value:
      columns:         [premium-reserve, catastrophe, lapse]
      premium-reserve: [1, 0.25, 0]
      catastrophe:     [0.25, 1, 0]
      lapse:           [0, 0, 1]
    source: Delegated Regulation 2015/35 Art 114(3)
    mark: text
  correlation.non-life-lines:
    about: Between the premium and reserve risks of the non-life lines
    value:
      columns:                   [motor-liability, other-motor, marine-aviation-transport, fire-property, general-liability, credit-suretyship, legal-expenses, assistance, miscellaneous, non-proportional-casualty, non-proportional-marine, non-proportional-property]
      motor-liability:           [1, 0.5, 0.5, 0.25, 0.5, 0.25, 0.5, 0.25, 0.5, 0.25, 0.25, 0.25]
      other-motor:               [0.5, 1, 0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25]
      marine-aviation-transport: [0.5, 0.25, 1, 0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.25, 0.5, 0.25]
      fire-property:             [0.25, 0.25, 0.25, 1, 0.25, 0.25, 0.25, 0.5, 0.5, 0.25, 0.5, 0.5]
      general-liability:         [0.5, 0.25, 0.25, 0.25, 1, 0.5, 0.5, 0.25, 0.5, 0.5, 0.25, 0.25]
      credit-suretyship:         [0.25, 0.25, 0.25, 0.25, 0.5, 1, 0.5, 0.25, 0.5, 0.5, 0.25, 0.25]
      legal-expenses:            [0.5, 0.5, 0.25, 0.25, 0.5, 0.5, 1, 0.25, 0.5, 0.5, 0.25, 0.25]
      assistance:                [0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 1, 0.5, 0.25, 0.25, 0.5]
      miscellaneous:             [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1, 0.25, 0.5, 0.25]
      non-proportional-casualty: [0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 1, 0.25, 0.25]
      non-proportional-marine:   [0.25, 0.25, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25, 0.5, 0.25, 1, 0.25]
      non-proportional-property: [0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 1]
    source: Delegated Regulation 2015/35 Annex IV
    mark: text
  correlation.liability:
    about: Between the groups of liability catastrophes
    value:
      columns:     [liability-1, liability-2, liability-3, liability-4, liability-5]
      liability-1: [1, 0, 0.5, 0.25, 0.5]
      liability-2: [0, 1, 0, 0.25, 0.5]
      liability-3: [0.5, 0, 1, 0.25, 0.5]
      liability-4: [0.25, 0.25, 0.25, 1, 0.5]
      liability-5: [0.5, 0.5, 0.5, 0.5, 1]
    source: Delegated Regulation 2015/35 Annex XI
    mark: text
  correlation.health:
    about: Between the sub-modules of health underwriting risk
    value:
      columns:     [nslt, slt, catastrophe]
      nslt:        [1, 0.5, 0.25]
      slt:         [0.5, 1, 0.25]
      catastrophe: [0.25, 0.25, 1]
    source: Delegated Regulation 2015/35 Art 144(3)
    mark: text
  correlation.health-lines:
    about: Between the premium and reserve risks of the health lines
    value:
      columns:                 [medical-expense, income-protection, workers-compensation, non-proportional-health]
      medical-expense:         [1, 0.5, 0.5, 0.5]
      income-protection:       [0.5, 1, 0.5, 0.5]
      workers-compensation:    [0.5, 0.5, 1, 0.5]
      non-proportional-health: [0.5, 0.5, 0.5, 1]
    source: Delegated Regulation 2015/35 Annex XV
    mark: text
  correlation.health-life:
    about: Between the risks of health business that is similar to life
    value:
      columns:    [mortality, longevity, disability, expense, revision, lapse]
      mortality:  [1, -0.25, 0.25, 0.25, 0, 0]
      longevity:  [-0.25, 1, 0, 0.25, 0.25, 0.25]
      disability: [0.25, 0, 1, 0.5, 0, 0]
      expense:    [0.25, 0.25, 0.5, 1, 0.5, 0.5]
      revision:   [0, 0.25, 0, 0.5, 1, 0]
      lapse:      [0, 0.25, 0, 0.5, 0, 1]
    source: Delegated Regulation 2015/35 Art 151(3)
    mark: text

  # Premium, reserve and lapse risk
  premium-reserve.multiplier:
    about: The number of standard deviations in the charge
    value: 3
    source: Delegated Regulation 2015/35 Arts 115 and 146
    mark: text
  premium-reserve.multi-year-weight:
    about: The weight of the later premiums of next year's multi-year contracts
    values:
      - value: 100%
        source: Delegated Regulation 2015/35 Arts 116(3) and 147(3)
        mark: text
      - from: 2019-07-08
        value: 30%
        source: Delegated Regulation 2015/35 Arts 116(3)(d) and 147(3)(d), as amended by 2019/981, from another implementation
        mark: secondary
  premium-reserve.geographical-weight:
    about: The part of a line's volume that geographical diversification can lower
    value: 25%
    source: Delegated Regulation 2015/35 Arts 116(2) and 147(2)
    mark: text
  premium-reserve.undiversified-lines:
    about: The lines that get no geographical diversification
    value:
      [credit-suretyship, non-proportional-casualty, non-proportional-marine, non-proportional-property,
       non-proportional-health]
    source: Delegated Regulation 2015/35 Annex III(5)
    mark: text
  premium-reserve.regions:
    about: The countries of each region. Parts of a country that the annex does not name go with that country
    value:
      northern-europe: DK EE FI GG IS IE IM JE LV LT NO SE GB AX FO SJ
      western-europe: AT BE FR DE LI LU MC NL CH
      eastern-europe: BY BG CZ HU MD PL RO RU SK UA
      southern-europe: AL AD BA HR CY MK GI GR IT MT ME PT SM RS SI ES VA
      central-western-asia: AM AZ BH GE IQ IL JO KZ KW KG LB OM QA SA SY TJ TR TM AE UZ YE
      eastern-asia: CN JP MN KP KR TW HK MO
      south-asia: AF BD BT BN MM KH IN ID IR LA MY MV NP PK PH SG LK TH TL VN
      oceania: AS AU CK FJ PF GU KI MH FM NR NC NZ NU MP PW PG PN WS SB TO TV VU WF
      northern-africa: DZ BJ BF CM CV CF TD CI EG GM GH GN GW LR LY ML MR MA NE NG SH SN SL SS SD TG TN
      southern-africa: AO BW BI KM CD DJ GQ ER ET GA KE LS MG MW MU YT MZ NA CG RE RW ST SC SO ZA SZ UG TZ ZM ZW
      northern-america: BM CA GL PM
      caribbean-central-america: AI AG AW BS BB BZ BQ VG KY CR CU CW DM DO SV GD GP GT HT HN JM MQ MX MS NI PA PR BL KN LC MF VC SX TT TC VI
      eastern-south-america: BR FK GF GY PY SR UY
      other-south-america: AR BO CL CO EC PE VE
      north-east-us: US
      south-east-us: US PR
      mid-west-us: US
      western-us: US
    source: Delegated Regulation 2015/35 Annex III(8), as first published
    mark: reading
  premium-reserve.sigmas:
    about: The standard deviations of gross premium risk and of reserve risk
    values:
      - value:
          columns:                   [premium, reserve]
          motor-liability:           [10%, 9%]
          other-motor:               [8%, 8%]
          marine-aviation-transport: [15%, 11%]
          fire-property:             [8%, 10%]
          general-liability:         [14%, 11%]
          credit-suretyship:         [12%, 19%]
          legal-expenses:            [7%, 12%]
          assistance:                [9%, 20%]
          miscellaneous:             [13%, 20%]
          non-proportional-casualty: [17%, 20%]
          non-proportional-marine:   [17%, 20%]
          non-proportional-property: [17%, 20%]
          medical-expense:           [5%, 5%]
          income-protection:         [8.5%, 14%]
          workers-compensation:      [8%, 11%]
          non-proportional-health:   [17%, 20%]
        source: Delegated Regulation 2015/35 Annexes II and XIV
        mark: text
      - from: 2020-01-01
        value:
          columns:                   [premium, reserve]
          motor-liability:           [10%, 9%]
          other-motor:               [8%, 8%]
          marine-aviation-transport: [15%, 11%]
          fire-property:             [8%, 10%]
          general-liability:         [14%, 11%]
          credit-suretyship:         [19%, 17.2%]
          legal-expenses:            [8.3%, 5.5%]
          assistance:                [6.4%, 22%]
          miscellaneous:             [13%, 20%]
          non-proportional-casualty: [17%, 20%]
          non-proportional-marine:   [17%, 20%]
          non-proportional-property: [17%, 20%]
          medical-expense:           [5%, 5.7%]
          income-protection:         [8.5%, 14%]
          workers-compensation:      [9.6%, 11%]
          non-proportional-health:   [17%, 17%]
        source: Delegated Regulation 2015/35 Annex II as amended by 2019/981, and the amended Annex XIV from two other implementations
        mark: secondary
  premium-reserve.reduction:
    about: The adjustment factor for non-proportional reinsurance
    value: 80%
    source: Delegated Regulation 2015/35 Art 117(3)
    mark: text
  premium-reserve.reduced-lines:
    about: The lines that have that factor
    value: [motor-liability, fire-property, general-liability]
    source: Delegated Regulation 2015/35 Art 117(3)
    mark: text
  premium-reserve.reduction-needs-cover:
    about: Whether a line has that factor only if it has non-proportional reinsurance
    value: no
    source: Delegated Regulation 2015/35 Art 117(3)
    mark: text
  own-parameters.fewest-years:
    about: The years of data that an undertaking-specific parameter needs
    value: 5
    source: Delegated Regulation 2015/35 Annex XVII
    mark: text
  own-parameters.long-tailed-lines:
    about: The lines whose data gain credibility more slowly
    value: [motor-liability, general-liability, credit-suretyship]
    source: Delegated Regulation 2015/35 Annex XVII G
    mark: text
  own-parameters.long-tailed-credibility:
    about: The credibility of their data, by its length in years
    value:
      {5: 34%, 6: 43%, 7: 51%, 8: 59%, 9: 67%, 10: 74%, 11: 81%, 12: 87%, 13: 92%, 14: 96%, 15: 100%}
    source: Delegated Regulation 2015/35 Annex XVII G
    mark: text
  own-parameters.credibility:
    about: The credibility of the other lines' data, by its length in years
    value:
      {5: 34%, 6: 51%, 7: 67%, 8: 81%, 9: 92%, 10: 100%}
    source: Delegated Regulation 2015/35 Annex XVII G
    mark: text
  non-life-lapse.share:
    about: The share of the policies that end at once
    value: 40%
    source: Delegated Regulation 2015/35 Arts 118(1) and 150(1)
    mark: text

  # Natural catastrophes
  natural.country-factors:
    about: The risk factor of each peril in each country
    values:
      - value:
          {windstorm-AT: 0.08%, windstorm-BE: 0.16%, windstorm-CH: 0.08%, windstorm-CZ: 0.03%, windstorm-DE: 0.09%,
           windstorm-DK: 0.25%, windstorm-ES: 0.03%, windstorm-FR: 0.12%, windstorm-GB: 0.17%, windstorm-GP: 2.74%,
           windstorm-IE: 0.2%, windstorm-IS: 0.03%, windstorm-LU: 0.1%, windstorm-MF: 5.16%, windstorm-MQ: 3.19%,
           windstorm-NL: 0.18%, windstorm-NO: 0.08%, windstorm-PL: 0.04%, windstorm-RE: 2.5%, windstorm-SE: 0.09%,
           earthquake-AT: 0.1%, earthquake-BE: 0.02%, earthquake-BG: 1.6%, earthquake-CH: 0.25%, earthquake-CY: 2.12%,
           earthquake-CZ: 0.1%, earthquake-DE: 0.1%, earthquake-FR: 0.06%, earthquake-GP: 4.09%, earthquake-GR: 1.85%,
           earthquake-HR: 1.6%, earthquake-HU: 0.2%, earthquake-IT: 0.8%, earthquake-MF: 5%, earthquake-MQ: 4.71%,
           earthquake-MT: 1%, earthquake-PT: 1.2%, earthquake-RO: 1.7%, earthquake-SI: 1%, earthquake-SK: 0.15%,
           flood-AT: 0.13%, flood-BE: 0.1%, flood-BG: 0.15%, flood-CH: 0.15%, flood-CZ: 0.3%, flood-DE: 0.2%,
           flood-FR: 0.1%, flood-GB: 0.1%, flood-HU: 0.4%, flood-IT: 0.1%, flood-PL: 0.16%, flood-RO: 0.4%,
           flood-SI: 0.3%, flood-SK: 0.45%, hail-AT: 0.08%, hail-BE: 0.03%, hail-CH: 0.06%, hail-DE: 0.02%,
           hail-ES: 0.01%, hail-FR: 0.01%, hail-IT: 0.05%, hail-LU: 0.03%, hail-NL: 0.02%, subsidence-FR: 0.05%}
        source: Delegated Regulation 2015/35 Annexes V to VIII and Art 125
        mark: text
      - from: 2019-07-08
        value:
          {windstorm-AT: 0.06%, windstorm-BE: 0.16%, windstorm-CH: 0.09%, windstorm-CZ: 0.04%, windstorm-DE: 0.07%,
           windstorm-DK: 0.25%, windstorm-ES: 0.01%, windstorm-FI: 0.04%, windstorm-FR: 0.12%, windstorm-GB: 0.17%,
           windstorm-GP: 2.74%, windstorm-HU: 0.02%, windstorm-IE: 0.22%, windstorm-IS: 0.03%, windstorm-LU: 0.12%,
           windstorm-MF: 5.16%, windstorm-MQ: 3.19%, windstorm-NL: 0.18%, windstorm-NO: 0.08%, windstorm-PL: 0.04%,
           windstorm-RE: 2.5%, windstorm-SE: 0.085%, windstorm-SI: 0.04%, earthquake-AT: 0.1%, earthquake-BE: 0.02%,
           earthquake-BG: 1.6%, earthquake-CH: 0.25%, earthquake-CY: 2.12%, earthquake-CZ: 0.1%, earthquake-DE: 0.1%,
           earthquake-FR: 0.06%, earthquake-GP: 4.09%, earthquake-GR: 1.75%, earthquake-HR: 1.6%, earthquake-HU: 0.2%,
           earthquake-IT: 0.77%, earthquake-MF: 5%, earthquake-MQ: 4.71%, earthquake-MT: 1%, earthquake-PT: 1.2%,
           earthquake-RO: 1.7%, earthquake-SI: 1%, earthquake-SK: 0.16%, flood-AT: 0.13%, flood-BE: 0.1%,
           flood-BG: 0.15%, flood-CH: 0.3%, flood-CZ: 0.3%, flood-DE: 0.2%, flood-FR: 0.12%, flood-GB: 0.12%,
           flood-HU: 0.25%, flood-IT: 0.15%, flood-PL: 0.16%, flood-RO: 0.3%, flood-SI: 0.3%, flood-SK: 0.35%,
           hail-AT: 0.08%, hail-BE: 0.03%, hail-CH: 0.06%, hail-CZ: 0.045%, hail-DE: 0.02%, hail-ES: 0.01%,
           hail-FR: 0.01%, hail-IT: 0.05%, hail-LU: 0.03%, hail-NL: 0.02%, hail-SI: 0.08%, subsidence-FR: 0.05%}
        source: Delegated Regulation 2015/35 Annexes V to VIII, as amended by 2019/981, from two other implementations
        mark: secondary
  natural.country-correlations:
    about: The correlations between the countries of a peril. A pair that is not listed has none
    values:
      - value:
          {windstorm-AT-BE: 0.25, windstorm-AT-CH: 0.5, windstorm-AT-CZ: 0.25, windstorm-AT-DE: 0.25,
           windstorm-AT-FR: 0.25, windstorm-AT-LU: 0.25, windstorm-AT-NL: 0.25, windstorm-BE-CH: 0.25,
           windstorm-BE-CZ: 0.25, windstorm-BE-DE: 0.5, windstorm-BE-DK: 0.25, windstorm-BE-FR: 0.5,
           windstorm-BE-GB: 0.5, windstorm-BE-IE: 0.25, windstorm-BE-LU: 0.75, windstorm-BE-NL: 0.75,
           windstorm-BE-PL: 0.25, windstorm-CH-CZ: 0.25, windstorm-CH-DE: 0.25, windstorm-CH-ES: 0.25,
           windstorm-CH-FR: 0.5, windstorm-CH-LU: 0.25, windstorm-CH-NL: 0.25, windstorm-CZ-DE: 0.25,
           windstorm-CZ-FR: 0.25, windstorm-CZ-LU: 0.25, windstorm-CZ-NL: 0.25, windstorm-CZ-PL: 0.25,
           windstorm-DE-DK: 0.5, windstorm-DE-FR: 0.5, windstorm-DE-GB: 0.25, windstorm-DE-IE: 0.25,
           windstorm-DE-LU: 0.5, windstorm-DE-NL: 0.5, windstorm-DE-NO: 0.25, windstorm-DE-PL: 0.5,
           windstorm-DK-FR: 0.25, windstorm-DK-GB: 0.25, windstorm-DK-LU: 0.25, windstorm-DK-NL: 0.5,
           windstorm-DK-NO: 0.5, windstorm-DK-PL: 0.25, windstorm-DK-SE: 0.5, windstorm-ES-FR: 0.25,
           windstorm-FR-GB: 0.25, windstorm-FR-LU: 0.5, windstorm-FR-NL: 0.5, windstorm-GB-IE: 0.5,
           windstorm-GB-LU: 0.25, windstorm-GB-NL: 0.5, windstorm-GB-NO: 0.25, windstorm-GP-MF: 1, windstorm-GP-MQ: 1,
           windstorm-IE-LU: 0.25, windstorm-IE-NL: 0.25, windstorm-LU-NL: 0.5, windstorm-LU-NO: 0.25,
           windstorm-LU-PL: 0.25, windstorm-MF-MQ: 1, windstorm-NL-NO: 0.25, windstorm-NL-PL: 0.25,
           windstorm-NO-SE: 0.5, earthquake-AT-SK: 0.25, earthquake-BE-DE: 0.25, earthquake-BG-GR: 0.25,
           earthquake-CH-DE: 0.25, earthquake-CH-FR: 0.25, earthquake-GP-MF: 0.75, earthquake-GP-MQ: 0.75,
           earthquake-HR-SI: 0.25, earthquake-IT-SI: 0.25, earthquake-MF-MQ: 0.75, flood-AT-BG: 0.25,
           flood-AT-CH: 0.25, flood-AT-CZ: 0.5, flood-AT-DE: 0.75, flood-AT-HU: 0.5, flood-AT-PL: 0.25,
           flood-AT-RO: 0.25, flood-AT-SK: 0.5, flood-BE-DE: 0.25, flood-BE-FR: 0.25, flood-BG-HU: 0.25,
           flood-BG-RO: 0.5, flood-CH-DE: 0.25, flood-CH-FR: 0.25, flood-CH-IT: 0.25, flood-CZ-DE: 0.5,
           flood-CZ-HU: 0.25, flood-CZ-PL: 0.75, flood-CZ-RO: 0.25, flood-CZ-SK: 0.75, flood-DE-FR: 0.25,
           flood-DE-HU: 0.25, flood-DE-PL: 0.75, flood-DE-RO: 0.25, flood-DE-SK: 0.25, flood-HU-PL: 0.25,
           flood-HU-RO: 0.5, flood-HU-SK: 0.25, flood-IT-SI: 0.25, flood-PL-RO: 0.25, flood-PL-SK: 0.25,
           flood-RO-SK: 0.25, flood-SI-SK: 0.25, hail-BE-LU: 0.25, hail-BE-NL: 0.25, hail-LU-NL: 0.25}
        source: Delegated Regulation 2015/35 Annexes V to VIII
        mark: text
      - from: 2019-07-08
        value:
          {windstorm-AT-BE: 0.25, windstorm-AT-CH: 0.5, windstorm-AT-CZ: 0.25, windstorm-AT-DE: 0.25,
           windstorm-AT-FR: 0.25, windstorm-AT-HU: 0.5, windstorm-AT-LU: 0.25, windstorm-AT-NL: 0.25,
           windstorm-AT-SI: 0.5, windstorm-BE-CH: 0.25, windstorm-BE-CZ: 0.25, windstorm-BE-DE: 0.5,
           windstorm-BE-DK: 0.25, windstorm-BE-FR: 0.5, windstorm-BE-GB: 0.5, windstorm-BE-IE: 0.25,
           windstorm-BE-LU: 0.75, windstorm-BE-NL: 0.75, windstorm-BE-PL: 0.25, windstorm-CH-CZ: 0.25,
           windstorm-CH-DE: 0.25, windstorm-CH-ES: 0.25, windstorm-CH-FR: 0.5, windstorm-CH-HU: 0.25,
           windstorm-CH-LU: 0.25, windstorm-CH-NL: 0.25, windstorm-CH-SI: 0.25, windstorm-CZ-DE: 0.25,
           windstorm-CZ-FR: 0.25, windstorm-CZ-HU: 0.25, windstorm-CZ-LU: 0.25, windstorm-CZ-NL: 0.25,
           windstorm-CZ-PL: 0.25, windstorm-CZ-SI: 0.25, windstorm-DE-DK: 0.5, windstorm-DE-FR: 0.5,
           windstorm-DE-GB: 0.25, windstorm-DE-IE: 0.25, windstorm-DE-LU: 0.5, windstorm-DE-NL: 0.5,
           windstorm-DE-NO: 0.25, windstorm-DE-PL: 0.5, windstorm-DK-FR: 0.25, windstorm-DK-GB: 0.25,
           windstorm-DK-LU: 0.25, windstorm-DK-NL: 0.5, windstorm-DK-NO: 0.5, windstorm-DK-PL: 0.25,
           windstorm-DK-SE: 0.5, windstorm-ES-FR: 0.25, windstorm-FI-NO: 0.25, windstorm-FI-SE: 0.25,
           windstorm-FR-GB: 0.25, windstorm-FR-LU: 0.5, windstorm-FR-NL: 0.5, windstorm-GB-IE: 0.5,
           windstorm-GB-LU: 0.25, windstorm-GB-NL: 0.5, windstorm-GB-NO: 0.25, windstorm-GP-MF: 1, windstorm-GP-MQ: 1,
           windstorm-HU-SI: 0.5, windstorm-IE-LU: 0.25, windstorm-IE-NL: 0.25, windstorm-LU-NL: 0.5,
           windstorm-LU-NO: 0.25, windstorm-LU-PL: 0.25, windstorm-MF-MQ: 1, windstorm-NL-NO: 0.25,
           windstorm-NL-PL: 0.25, windstorm-NO-SE: 0.5, earthquake-AT-SK: 0.25, earthquake-BE-DE: 0.25,
           earthquake-BG-GR: 0.25, earthquake-CH-DE: 0.25, earthquake-CH-FR: 0.25, earthquake-GP-MF: 0.75,
           earthquake-GP-MQ: 0.75, earthquake-HR-SI: 0.25, earthquake-IT-SI: 0.25, earthquake-MF-MQ: 0.75,
           flood-AT-BG: 0.25, flood-AT-CH: 0.25, flood-AT-CZ: 0.5, flood-AT-DE: 0.75, flood-AT-HU: 0.5,
           flood-AT-PL: 0.25, flood-AT-RO: 0.25, flood-AT-SK: 0.5, flood-BE-DE: 0.25, flood-BE-FR: 0.25,
           flood-BG-HU: 0.25, flood-BG-RO: 0.5, flood-CH-DE: 0.25, flood-CH-FR: 0.25, flood-CH-IT: 0.25,
           flood-CZ-DE: 0.5, flood-CZ-HU: 0.25, flood-CZ-PL: 0.75, flood-CZ-RO: 0.25, flood-CZ-SK: 0.75,
           flood-DE-FR: 0.25, flood-DE-HU: 0.25, flood-DE-PL: 0.75, flood-DE-RO: 0.25, flood-DE-SK: 0.25,
           flood-HU-PL: 0.25, flood-HU-RO: 0.5, flood-HU-SK: 0.25, flood-IT-SI: 0.25, flood-PL-RO: 0.25,
           flood-PL-SK: 0.25, flood-RO-SK: 0.25, flood-SI-SK: 0.25, hail-BE-LU: 0.25, hail-BE-NL: 0.25,
           hail-LU-NL: 0.25}
        source: Delegated Regulation 2015/35 Annexes V to VIII, as amended by 2019/981, from two other implementations
        mark: secondary
  natural.zones:
    about: For each peril and country, a file with the zones' weights and correlations
    values:
      - value:
          [zones/windstorm-AT.csv, zones/windstorm-BE.csv, zones/windstorm-CH.csv, zones/windstorm-CZ.csv,
           zones/windstorm-DE.csv, zones/windstorm-DK.csv, zones/windstorm-ES.csv, zones/windstorm-FR.csv,
           zones/windstorm-GB.csv, zones/windstorm-GP.csv, zones/windstorm-IE.csv, zones/windstorm-IS.csv,
           zones/windstorm-LU.csv, zones/windstorm-MF.csv, zones/windstorm-MQ.csv, zones/windstorm-NL.csv,
           zones/windstorm-NO.csv, zones/windstorm-PL.csv, zones/windstorm-RE.csv, zones/earthquake-AT.csv,
           zones/earthquake-BE.csv, zones/earthquake-BG.csv, zones/earthquake-CH.csv, zones/earthquake-CY.csv,
           zones/earthquake-CZ.csv, zones/earthquake-DE.csv, zones/earthquake-FR.csv, zones/earthquake-GP.csv,
           zones/earthquake-HR.csv, zones/earthquake-HU.csv, zones/earthquake-IT.csv, zones/earthquake-MF.csv,
           zones/earthquake-MQ.csv, zones/earthquake-MT.csv, zones/earthquake-PT.csv, zones/earthquake-SI.csv,
           zones/flood-AT.csv, zones/flood-BE.csv, zones/flood-BG.csv, zones/flood-CH.csv, zones/flood-CZ.csv,
           zones/flood-DE.csv, zones/flood-FR.csv, zones/flood-GB.csv, zones/flood-IT.csv, zones/flood-PL.csv,
           zones/flood-RO.csv, zones/flood-SI.csv, zones/flood-SK.csv, zones/hail-AT.csv, zones/hail-BE.csv,
           zones/hail-CH.csv, zones/hail-DE.csv, zones/hail-ES.csv, zones/hail-FR.csv, zones/hail-IT.csv,
           zones/hail-LU.csv, zones/hail-NL.csv, zones/subsidence-FR.csv]
        source: Delegated Regulation 2015/35 Annexes X and XXII to XXVI, without five tables that later changed
        mark: text
      - from: 2019-07-08
        value:
          [zones/windstorm-AT.csv, zones/windstorm-BE.csv, zones/windstorm-CH.csv, zones/windstorm-CZ.csv,
           zones/windstorm-DE.csv, zones/windstorm-DK.csv, zones/windstorm-ES.csv, zones/windstorm-FI.csv,
           zones/windstorm-FR.csv, zones/windstorm-GB.csv, zones/windstorm-GP.csv, zones/windstorm-HU.csv,
           zones/windstorm-IE.csv, zones/windstorm-IS.csv, zones/windstorm-LU.csv, zones/windstorm-MF.csv,
           zones/windstorm-MQ.csv, zones/windstorm-NL.csv, zones/windstorm-NO.csv, zones/windstorm-PL.csv,
           zones/windstorm-RE.csv, zones/windstorm-SE.csv, zones/windstorm-SI.csv, zones/earthquake-AT.csv,
           zones/earthquake-BE.csv, zones/earthquake-BG.csv, zones/earthquake-CH.csv, zones/earthquake-CY.csv,
           zones/earthquake-CZ.csv, zones/earthquake-DE.csv, zones/earthquake-FR.csv, zones/earthquake-GP.csv,
           zones/earthquake-GR.csv, zones/earthquake-HR.csv, zones/earthquake-HU.csv, zones/earthquake-IT.csv,
           zones/earthquake-MF.csv, zones/earthquake-MQ.csv, zones/earthquake-MT.csv, zones/earthquake-PT.csv,
           zones/earthquake-RO.csv, zones/earthquake-SI.csv, zones/earthquake-SK.csv, zones/flood-AT.csv,
           zones/flood-BE.csv, zones/flood-BG.csv, zones/flood-CH.csv, zones/flood-CZ.csv, zones/flood-DE.csv,
           zones/flood-FR.csv, zones/flood-GB.csv, zones/flood-HU.csv, zones/flood-IT.csv, zones/flood-PL.csv,
           zones/flood-RO.csv, zones/flood-SI.csv, zones/flood-SK.csv, zones/hail-AT.csv, zones/hail-BE.csv,
           zones/hail-CH.csv, zones/hail-CZ.csv, zones/hail-DE.csv, zones/hail-ES.csv, zones/hail-FR.csv,
           zones/hail-IT.csv, zones/hail-LU.csv, zones/hail-NL.csv, zones/hail-SI.csv, zones/subsidence-FR.csv]
        source: Delegated Regulation 2015/35 Annexes X and XXII to XXVI. The tables that 2019/981 added or changed are from another implementation
        mark: secondary
  natural.unconfirmed-zones:
    about: The tables whose correlations the sources disagree on, or may not have kept up to date
    value: [earthquake-RO, earthquake-SK]
    source: A comparison of another implementation with the Official Journal
    mark: reading
  natural.joined-countries:
    about: The small states that count with a neighbour
    value: {AD: FR, MC: FR, LI: CH, SM: IT, VA: IT}
    source: Delegated Regulation 2015/35 Annexes V to IX
    mark: text
  natural.other-zoned-countries:
    about: Where else than in the EEA states a peril is never charged on premiums. The list has the overseas parts of the EU
    value: [CH, AD, MC, SM, VA, AX, GF, GP, MF, MQ, RE, YT]
    source: Delegated Regulation 2015/35 Annex XIII
    mark: text
  natural.onshore-perils:
    about: The perils that also hit the onshore property of marine, aviation and transport insurance
    value: [windstorm, earthquake, flood, hail]
    source: Delegated Regulation 2015/35 Arts 121(7), 122(4), 123(7), 124(7) and 125(2)
    mark: text
  natural.motor-weights:
    about: What the sums insured for motor are multiplied by
    value: {flood: 1.5, hail: 5}
    source: Delegated Regulation 2015/35 Arts 123(7) and 124(7)
    mark: text
  natural.capped-by-policy-terms:
    about: Whether a zone's loss may be limited to the most that its policies can pay
    values:
      - value: no
        source: Delegated Regulation 2015/35 Arts 121 to 125
        mark: text
      - from: 2019-07-08
        value: yes
        source: Delegated Regulation 2015/35 Arts 121 to 125, as amended by 2019/981, from another implementation
        mark: secondary
  natural.events:
    about: The two events of each scenario, as shares of the specified loss. Any other peril has one event of 100%
    value:
      columns:   [a-first, a-second, b-first, b-second]
      windstorm: [80%, 40%, 100%, 20%]
      flood:     [65%, 45%, 100%, 10%]
      hail:      [70%, 50%, 100%, 20%]
    source: Delegated Regulation 2015/35 Arts 121, 123 and 124, paragraphs 3 and 4
    mark: text

  # Other non-life catastrophes
  premium-catastrophe.factors:
    about: The loss as a multiple of the gross premium
    value:
      {windstorm: 1.75, earthquake: 1.2, flood: 1.1, hail: 0.3, non-proportional-property: 2.5, liability-1: 1,
       liability-2: 1.6, liability-3: 1.6, liability-4: 1, liability-5: 2.1, recession: 1, other-1: 1, other-2: 2.5,
       other-3: 0.4, other-4: 2.5, other-5: 2.5}
    source: Delegated Regulation 2015/35 Arts 121 to 124, 127 and 134(4), and Annexes XI and XII
    mark: text
  premium-catastrophe.geographical-weight:
    about: The part of such a loss that geographical diversification can lower
    value: 50%
    source: Delegated Regulation 2015/35 Arts 121(9), 122(6), 123(9), 124(9) and 127(2)
    mark: text
  premium-catastrophe.european-regions:
    about: The regions that are left out of a peril's diversification
    value: [northern-europe, western-europe, eastern-europe, southern-europe]
    source: Delegated Regulation 2015/35 Arts 121(9), 122(6), 123(9) and 124(9)
    mark: text
  premium-catastrophe.limit-multiplier:
    about: The multiple of the largest limit that sets the number of liability claims
    value: 1.15
    source: Delegated Regulation 2015/35 Art 133(3)
    mark: text
  motor.floor:
    about: The least motor liability loss, in euros
    value: 6000000
    source: Delegated Regulation 2015/35 Art 129(1)
    mark: text
  motor.multiplier:
    about: The euros of loss for each unit of the square root of the number of vehicles
    value: 50000
    source: Delegated Regulation 2015/35 Art 129(1)
    mark: text
  motor.high-limit:
    about: The policy limit above which every vehicle counts in full, in euros
    value: 24000000
    source: Delegated Regulation 2015/35 Art 129(1)
    mark: text
  motor.low-limit-count:
    about: How many of the other vehicles count in full
    value: 20000
    source: Delegated Regulation 2015/35 Art 129(1)
    mark: text
  motor.low-limit-weight:
    about: The weight of the rest of them
    value: 5%
    source: Delegated Regulation 2015/35 Art 129(1)
    mark: text
  largest-risk.judged-net:
    about: Whether the largest fire, marine and aviation risks are chosen after reinsurance
    values:
      - value: no
        source: Delegated Regulation 2015/35 Arts 130 to 132
        mark: text
      - from: 2019-07-08
        value: yes
        source: Delegated Regulation 2015/35 Art 130 as amended by 2019/981, and Arts 131 and 132 from another implementation
        mark: secondary
  largest-risk.least-vessel-value:
    about: The insured value from which a vessel counts, in euros. Before July 2019 only tankers count
    values:
      - value: 0
        source: Delegated Regulation 2015/35 Art 130(2)
        mark: text
      - from: 2019-07-08
        value: 250000
        source: Delegated Regulation 2015/35 Art 130(2)(a), as amended by 2019/981
        mark: text
  largest-risk.credit-defaults:
    about: How many credit exposures default together
    value: 2
    source: Delegated Regulation 2015/35 Art 134(2)
    mark: text
  largest-risk.credit-loss:
    about: The part of the sum insured that each default costs
    value: 10%
    source: Delegated Regulation 2015/35 Art 134(2)
    mark: text

  # Health catastrophes
  accident.countries:
    about: The share of the inhabitants whom a mass accident affects
    value:
      {AT: 0.3%, BE: 0.25%, BG: 0.3%, HR: 0.4%, CY: 1.3%, CZ: 0.1%, DK: 0.35%, EE: 0.45%, FI: 0.35%, FR: 0.05%,
       GR: 0.3%, DE: 0.05%, HU: 0.15%, IS: 2.45%, IE: 0.95%, IT: 0.05%, LV: 0.2%, LT: 0.2%, LU: 1.05%, MT: 2.15%,
       NL: 0.15%, "NO": 0.25%, PL: 0.1%, PT: 0.3%, RO: 0.15%, SK: 0.3%, SI: 0.4%, ES: 0.1%, SE: 0.25%, CH: 0.25%,
       GB: 0.05%}
    source: Delegated Regulation 2015/35 Annex XVI
    mark: text
  accident.joined-countries:
    about: The small states that count with a neighbour
    value: {AD: FR, MC: FR, SM: IT, VA: IT}
    source: Delegated Regulation 2015/35 Annex XVI
    mark: text
  accident.events:
    about: The share of the persons in an accident who suffer each event
    values:
      - value:
          {death: 10%, permanent-disability: 1.5%, disability-10-years: 5%, disability-12-months: 13.5%,
           medical-treatment: 30%}
        source: Delegated Regulation 2015/35 Annex XVI
        mark: text
      - from: 2019-07-08
        value: {death: 10%, permanent-disability: 3.5%, disability-12-months: 16.5%, medical-treatment: 30%}
        source: Delegated Regulation 2015/35 Annex XVI, as amended by 2019/981, from another implementation
        mark: secondary
  pandemic.disabled:
    about: The share of the insured whom a pandemic disables for good
    value: 0.0075%
    source: Delegated Regulation 2015/35 Art 163(1)
    mark: text
  pandemic.symptomatic:
    about: The share of the insured who have symptoms
    value: 40%
    source: Delegated Regulation 2015/35 Art 163(1)
    mark: text
  pandemic.care:
    about: The share of those who need each kind of care
    value: {hospitalisation: 1%, consultation: 20%, no-formal-care: 79%}
    source: Delegated Regulation 2015/35 Annex XVI
    mark: text

  # Interest rate shocks
  rate-shock.up.relative:
    about: The relative rise, by maturity
    value: {1: 70%, 2: 70%, 3: 64%, 4: 59%, 5: 55%, 6: 52%, 7: 49%, 8: 47%, 9: 44%, 10: 42%, 11: 39%,
            12: 37%, 13: 35%, 14: 34%, 15: 33%, 16: 31%, 17: 30%, 18: 29%, 19: 27%, 20: 26%, 90: 20%}
    source: Delegated Regulation 2015/35 Art 166(1)
    mark: text
  rate-shock.up.least-rise:
    about: The least rise at any maturity
    value: 1%
    source: Delegated Regulation 2015/35 Art 166(2)
    mark: text
  rate-shock.down.relative:
    about: The relative fall, by maturity
    value: {1: 75%, 2: 65%, 3: 56%, 4: 50%, 5: 46%, 6: 42%, 7: 39%, 8: 36%, 9: 33%, 10: 31%, 11: 30%,
            12: 29%, 13: 28%, 14: 28%, 15: 27%, 16: 28%, 17: 28%, 18: 28%, 19: 29%, 20: 29%, 90: 20%}
    source: Delegated Regulation 2015/35 Art 167(1)
    mark: text
  interest-risk.joint-shock:
    about: Whether the euro and a home currency that is pegged to it may be shocked together
    value: no
    source: Delegated Regulation 2015/35 Art 165(1)
    mark: text
  interest-risk.pegged-currencies:
    about: The currencies of Member States for which that is so, where the regime allows it
    value: [DKK]
    source: Recital 21 of Regulation 2026/269; that only the krone qualifies is a reading
    mark: reading

  # Equity, property and currency
  symmetric-adjustment.corridor:
    about: How far the symmetric adjustment can move the equity shock, either way
    value: 10%
    source: Directive 2009/138/EC Art 106(3)
    mark: text
  equity.type-1:
    about: The fall in equity listed in the EEA or OECD
    value: 39%
    source: Delegated Regulation 2015/35 Art 169(1)
    mark: text
  equity.type-2:
    about: The fall in other equity
    value: 49%
    source: Delegated Regulation 2015/35 Art 169(2)
    mark: text
  equity.infrastructure.shock:
    about: The fall in qualifying infrastructure equity
    value: 30%
    source: Delegated Regulation 2015/35 Art 169(3)
    mark: text
  equity.infrastructure.adjustment-share:
    about: Its share of the symmetric adjustment
    value: 77%
    source: Delegated Regulation 2015/35 Art 169(3)
    mark: text
  equity.infrastructure-corporate.shock:
    about: The fall in qualifying infrastructure corporate equity
    value: 36%
    source: Delegated Regulation 2015/35 Art 169(4)
    mark: text
  equity.infrastructure-corporate.adjustment-share:
    about: Its share of the symmetric adjustment
    value: 92%
    source: Delegated Regulation 2015/35 Art 169(4)
    mark: text
  equity.strategic.shock:
    about: The fall in a strategic participation
    value: 22%
    source: Delegated Regulation 2015/35 Art 169
    mark: text
  equity.long-term.available:
    about: Whether long-term equity has a shock of its own
    values:
      - value: no
        source: Delegated Regulation 2015/35 Art 171a was added by Regulation 2019/981
        mark: secondary
      - from: 2019-07-08
        value: yes
        source: Delegated Regulation 2015/35 Art 171a, from the entry into force of Regulation 2019/981
        mark: secondary
  equity.long-term.shock:
    about: The fall in long-term equity
    value: 22%
    source: Delegated Regulation 2015/35 Arts 169 and 171a
    mark: secondary
  equity.correlation:
    about: Between the two types of equity
    value: 0.75
    source: Delegated Regulation 2015/35 Art 168(4)
    mark: text
  long-term-equity.countries:
    about: The states whose equity can be long-term
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IS, IT, LI, LT, LU, LV, MT, NL, NO,
            PL, PT, RO, SE, SI, SK]
    source: Delegated Regulation 2015/35 Art 171a(1); recital 27 of Regulation 2019/981
    mark: text
  property.shock:
    about: The fall in property
    value: 25%
    source: Delegated Regulation 2015/35 Art 174
    mark: text
  currency.shock:
    about: The rise or fall in each foreign currency
    value: 25%
    source: Delegated Regulation 2015/35 Art 188
    mark: text
  currency.pegged-shock:
    about: The same between the euro and a currency pegged to it, where the undertaking elects it
    value: {DKK: 0.39%, BGN: 1.81%, XOF: 2.18%, XAF: 1.96%, KMF: 2.00%}
    source: Delegated Regulation 2015/35 Art 188(5); Implementing Regulation 2015/2017, Art 1
    mark: text
  currency.between-pegs:
    about: The same between two such currencies, in alphabetical order
    value:
      {BGN-DKK: 2.24%, DKK-XOF: 2.62%, DKK-XAF: 2.40%, DKK-KMF: 2.44%, BGN-XOF: 4.06%, BGN-XAF: 3.85%,
       BGN-KMF: 3.89%, XAF-XOF: 4.23%, KMF-XOF: 4.27%, KMF-XAF: 4.04%}
    source: Implementing Regulation 2015/2017
    mark: text
  intangible.shock:
    about: The charge on intangible assets
    value: 80%
    source: Delegated Regulation 2015/35 Art 203
    mark: secondary

  # Spread risk. Rows are credit quality steps, and columns the lower edges of the duration bands.
  spread.least-duration:
    about: The least modified duration, in years
    value: 1
    source: Delegated Regulation 2015/35 Art 176(2)
    mark: text
  spread.cap:
    about: The most that a bond can lose
    value: 100%
    source: Delegated Regulation 2015/35 Art 176(3)
    mark: text
  spread.rated.base:
    about: The loss of a rated bond or loan at the lower edge of each band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 4.5%,  7.0%,  9.5%,  12.0%]
      1: [0, 5.5%,  8.5%,  11.0%, 13.5%]
      2: [0, 7.0%,  10.5%, 13.0%, 15.5%]
      3: [0, 12.5%, 20.0%, 25.0%, 30.0%]
      4: [0, 22.5%, 35.0%, 44.0%, 46.6%]
      5: [0, 37.5%, 58.5%, 61.0%, 63.5%]
      6: [0, 37.5%, 58.5%, 61.0%, 63.5%]
    source: Delegated Regulation 2015/35 Art 176(3), as replaced by Regulation 2016/467
    mark: text
  spread.rated.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0.9%, 0.5%, 0.5%, 0.5%, 0.5%]
      1: [1.1%, 0.6%, 0.5%, 0.5%, 0.5%]
      2: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]
      3: [2.5%, 1.5%, 1.0%, 1.0%, 0.5%]
      4: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]
      5: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]
      6: [7.5%, 4.2%, 0.5%, 0.5%, 0.5%]
    source: Delegated Regulation 2015/35 Art 176(3), as replaced by Regulation 2016/467
    mark: text
  spread.unrated:
    about: The same two rows for an unrated bond or loan without collateral
    value:
      columns: [0, 5, 10, 20]
      base:  [0,  15%,  23.5%, 35.5%]
      slope: [3%, 1.7%, 1.2%,  0.5%]
    source: Delegated Regulation 2015/35 Art 176(4)
    mark: text
  spread.unrated-bank.solvency-ratios:
    about: The two steps between which an unrated bank lies, each with the solvency ratio that stands for it
    value: {3: 1.22, 4: 0.95}
    source: Delegated Regulation 2015/35 Art 180(4) and (8)
    mark: text
  spread.unrated-insurer.step:
    about: The step of an unrated insurer, by its solvency ratio in percent. The shock is interpolated between them
    value: {75: 5, 95: 4, 122: 3, 175: 2, 196: 1}
    source: Delegated Regulation 2015/35 Art 180(4)
    mark: text
  spread.collateral-weight:
    about: The weight of an unrated loan's uncovered share, in its average with the ordinary shock
    value: 50%
    source: Delegated Regulation 2015/35 Art 176(5)
    mark: text
  spread.covered.base:
    about: The loss of a covered bond at the lower edge of each band. Other steps take the main table
    value:
      columns: [0, 5]
      0: [0, 3.5%]
      1: [0, 4.5%]
    source: Delegated Regulation 2015/35 Art 180(1)
    mark: text
  spread.covered.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5]
      0: [0.7%, 0.5%]
      1: [0.9%, 0.5%]
    source: Delegated Regulation 2015/35 Art 180(1)
    mark: text
  spread.sovereign.base:
    about: The loss of a non-EEA government's debt in its own currency. It keeps the first table's 8.4, 10.9, 13.4 and 46.5
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 0,     0,     0,     0]
      1: [0, 0,     0,     0,     0]
      2: [0, 5.5%,  8.4%,  10.9%, 13.4%]
      3: [0, 7.0%,  10.5%, 13.0%, 15.5%]
      4: [0, 12.5%, 20.0%, 25.0%, 30.0%]
      5: [0, 22.5%, 35.0%, 44.0%, 46.5%]
      6: [0, 22.5%, 35.0%, 44.0%, 46.5%]
    source: Delegated Regulation 2015/35 Art 180(3)
    mark: text
  spread.sovereign.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0,    0,    0,    0,    0]
      1: [0,    0,    0,    0,    0]
      2: [1.1%, 0.6%, 0.5%, 0.5%, 0.5%]
      3: [1.4%, 0.7%, 0.5%, 0.5%, 0.5%]
      4: [2.5%, 1.5%, 1.0%, 1.0%, 0.5%]
      5: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]
      6: [4.5%, 2.5%, 1.8%, 0.5%, 0.5%]
    source: Delegated Regulation 2015/35 Art 180(3)
    mark: text
  spread.infrastructure.base:
    about: The loss of qualifying infrastructure debt at the lower edge of each band. Other steps take the main table
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 3.2%, 5.0%, 6.8%, 8.6%]
      1: [0, 3.9%, 6.05%, 7.85%, 9.65%]
      2: [0, 5.0%, 7.5%, 9.3%, 11.1%]
      3: [0, 8.35%, 13.35%, 16.7%, 20.05%]
    source: Delegated Regulation 2015/35 Art 180(11)
    mark: text
  spread.infrastructure.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0.64%, 0.36%, 0.36%, 0.36%, 0.36%]
      1: [0.78%, 0.43%, 0.36%, 0.36%, 0.36%]
      2: [1.0%, 0.5%, 0.36%, 0.36%, 0.36%]
      3: [1.67%, 1.0%, 0.67%, 0.67%, 0.36%]
    source: Delegated Regulation 2015/35 Art 180(11)
    mark: text
  spread.infrastructure-corporate.base:
    about: The same for qualifying infrastructure corporate debt
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 3.38%, 5.25%, 7.13%, 9.0%]
      1: [0, 4.13%, 6.38%, 8.25%, 10.13%]
      2: [0, 5.25%, 7.88%, 9.75%, 11.63%]
      3: [0, 9.38%, 15.0%, 18.75%, 22.5%]
    source: Delegated Regulation 2015/35 Art 180(14)
    mark: text
  spread.infrastructure-corporate.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0.68%, 0.38%, 0.38%, 0.38%, 0.38%]
      1: [0.83%, 0.45%, 0.38%, 0.38%, 0.38%]
      2: [1.05%, 0.53%, 0.38%, 0.38%, 0.38%]
      3: [1.88%, 1.13%, 0.75%, 0.75%, 0.38%]
    source: Delegated Regulation 2015/35 Art 180(14)
    mark: text
  spread.infrastructure.unrated-step:
    about: The step at which unrated debt of either kind counts
    value: 3
    source: Delegated Regulation 2015/35 Art 180(13) and (16)
    mark: text
  spread.securitisation.senior:
    about: The loss of a senior position that is not STS, for each year of duration
    value: {0: 12.5%, 1: 13.4%, 2: 16.6%, 3: 19.7%, 4: 82%, 5: 100%, 6: 100%}
    source: Delegated Regulation 2015/35 Art 178
    mark: text
  spread.securitisation.other:
    about: The same for any other position that is not STS
    value: {0: 12.5%, 1: 13.4%, 2: 16.6%, 3: 19.7%, 4: 82%, 5: 100%, 6: 100%}
    source: Delegated Regulation 2015/35 Art 178
    mark: text
  spread.securitisation.unrated:
    about: The loss of an unrated position
    value: 100%
    source: Delegated Regulation 2015/35 Art 178(9)
    mark: text
  spread.resecuritisation:
    about: The loss of a rated resecuritisation, for each year of duration
    value: {0: 33%, 1: 40%, 2: 51%, 3: 91%, 4: 100%, 5: 100%, 6: 100%}
    source: Delegated Regulation 2015/35 Art 178(7)
    mark: secondary
  spread.sts.senior.base:
    about: The loss of a senior STS position at the lower edge of each band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 5.0%, 8.0%, 11.0%, 14.0%]
      1: [0, 6.0%, 9.5%, 12.0%, 14.5%]
      2: [0, 8.0%, 12.0%, 15.0%, 18.0%]
      3: [0, 14.0%, 22.5%, 28.0%, 33.5%]
      4: [0, 28.0%, 43.5%, 54.5%, 57.5%]
      5: [0, 47.0%, 73.5%, 76.5%, 79.5%]
      6: [0, 47.0%, 73.5%, 76.5%, 79.5%]
    source: Delegated Regulation 2015/35 Art 178(3), as replaced by Regulation 2018/1221
    mark: text
  spread.sts.senior.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [1.0%, 0.6%, 0.6%, 0.6%, 0.6%]
      1: [1.2%, 0.7%, 0.5%, 0.5%, 0.5%]
      2: [1.6%, 0.8%, 0.6%, 0.6%, 0.6%]
      3: [2.8%, 1.7%, 1.1%, 1.1%, 0.6%]
      4: [5.6%, 3.1%, 2.2%, 0.6%, 0.6%]
      5: [9.4%, 5.3%, 0.6%, 0.6%, 0.6%]
      6: [9.4%, 5.3%, 0.6%, 0.6%, 0.6%]
    source: Delegated Regulation 2015/35 Art 178(3), as replaced by Regulation 2018/1221
    mark: text
  spread.sts.senior.unrated:
    about: The same two rows for an unrated senior STS position
    value:
      columns: [0, 5, 10, 15, 20]
      base: [0, 23.0%, 35.5%, 44.5%, 47.0%]
      slope: [4.6%, 2.5%, 1.8%, 0.5%, 0.5%]
    source: Delegated Regulation 2015/35 Art 178(5), in its version of 2027; that it was the same before is recalled
    mark: recalled
  spread.sts.other.base:
    about: The loss of any other STS position at the lower edge of each band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [0, 14.0%, 22.0%, 30.0%, 38.0%]
      1: [0, 17.0%, 26.5%, 34.0%, 41.5%]
      2: [0, 23.0%, 34.5%, 42.5%, 50.5%]
      3: [0, 39.5%, 63.0%, 79.0%, 95.0%]
      4: [0, 79.0%, 100%, 100%, 100%]
      5: [0, 100%, 100%, 100%, 100%]
      6: [0, 100%, 100%, 100%, 100%]
    source: Delegated Regulation 2015/35 Art 178(4), as replaced by Regulation 2018/1221; the bands above five years are recalled
    mark: recalled
  spread.sts.other.slope:
    about: Its further loss for each year of duration in the band
    value:
      columns: [0, 5, 10, 15, 20]
      0: [2.8%, 1.6%, 1.6%, 1.6%, 1.6%]
      1: [3.4%, 1.9%, 1.5%, 1.5%, 1.5%]
      2: [4.6%, 2.3%, 1.6%, 1.6%, 1.6%]
      3: [7.9%, 4.7%, 3.2%, 3.2%, 1.6%]
      4: [15.8%, 8.8%, 0, 0, 0]
      5: [26.7%, 0, 0, 0, 0]
      6: [26.7%, 0, 0, 0, 0]
    source: Delegated Regulation 2015/35 Art 178(4), as replaced by Regulation 2018/1221; the bands above five years are recalled
    mark: recalled
  spread.sts.other.unrated:
    about: The loss of such a position if it is unrated, for each year of duration. It is that of step 5
    value: 26.7%
    source: Delegated Regulation 2015/35 Art 178(6)
    mark: recalled

  # Concentration. Keys are credit quality steps.
  concentration.unrated-step:
    about: The step at which an unrated exposure counts
    value: 5
    source: Delegated Regulation 2015/35 Art 182
    mark: text
  concentration.unrated-financial.relief:
    about: Whether unrated banks and insurers count at steps of their own
    values:
      - value: no
        source: Delegated Regulation 2015/35 Art 182(5), as first published
        mark: text
      - from: 2019-07-08
        value: yes
        source: Delegated Regulation 2015/35 Art 182(6) to (10), from the entry into force of Regulation 2019/981
        mark: secondary
  concentration.unrated-bank.step:
    about: The step of an unrated bank, and of an unrated insurer whose solvency ratio is not known
    value: 3.82
    source: Delegated Regulation 2015/35 Art 182(8) to (10); EIOPA Q&A 2230
    mark: text
  concentration.unrated-insurer.step:
    about: The step of an unrated insurer, by its solvency ratio in percent
    value: {95: 5, 100: 3.82, 122: 3, 175: 2, 196: 1}
    source: Delegated Regulation 2015/35 Art 182(6)
    mark: text
  concentration.threshold:
    about: The share of the assets that a name may hold free of charge
    value: {0: 3%, 1: 3%, 2: 3%, 3: 1.5%, 4: 1.5%, 5: 1.5%, 6: 1.5%}
    source: Delegated Regulation 2015/35 Art 185
    mark: text
  concentration.factor:
    about: The charge on the excess
    value: {0: 12%, 1: 12%, 2: 21%, 3: 27%, 4: 73%, 5: 73%, 6: 73%}
    source: Delegated Regulation 2015/35 Art 186
    mark: text
  concentration.covered.worst-step:
    about: The worst step at which a covered bond has the higher threshold
    value: 1
    source: Delegated Regulation 2015/35 Art 187(1)
    mark: text
  concentration.covered.threshold:
    about: The threshold of such covered bonds
    value: 15%
    source: Delegated Regulation 2015/35 Art 187(1)
    mark: text
  concentration.property.threshold:
    about: The threshold of a single property
    value: 10%
    source: Delegated Regulation 2015/35 Art 187(2)
    mark: text
  concentration.property.factor:
    about: The charge on its excess
    value: 12%
    source: Delegated Regulation 2015/35 Art 187(2)
    mark: text
  concentration.sovereign.factor:
    about: The charge on the excess of a non-EEA government in its own currency
    value: {0: 0, 1: 0, 2: 12%, 3: 21%, 4: 27%, 5: 73%, 6: 73%}
    source: Delegated Regulation 2015/35 Art 187(4)
    mark: text

  # Counterparty default
  default.probability:
    about: The default probability, by credit quality step
    value: {0: 0.002%, 1: 0.01%, 2: 0.05%, 3: 0.24%, 4: 1.2%, 5: 4.2%, 6: 4.2%}
    source: Delegated Regulation 2015/35 Art 199
    mark: text
  default.unrated-bank:
    about: That of an unrated bank which meets its own capital requirements
    value: 0.5%
    source: Delegated Regulation 2015/35 Art 199
    mark: text
  default.unrated-insurer:
    about: That of an unrated insurer, by its solvency ratio in percent
    value: {75: 4.2%, 95: 1.2%, 100: 0.5%, 122: 0.24%, 125: 0.2%, 150: 0.1%, 175: 0.05%, 196: 0.01%}
    source: Delegated Regulation 2015/35 Art 199(3)
    mark: text
  default.unrated:
    about: That of any other unrated counterparty
    value: 4.2%
    source: Delegated Regulation 2015/35 Art 199(9)
    mark: text
  default.recoverables.loss-rate:
    about: The share of recoverables that is lost on a reinsurer's default, for their expected loss
    value: 50%
    source: Delegated Regulation 2015/35 Arts 42(4) and 61
    mark: text
  default.reinsurance.loss-rate:
    about: The same share in the loss given default
    value: 50%
    source: Delegated Regulation 2015/35 Art 192(2)
    mark: text
  default.reinsurance.mitigation-share:
    about: The share of the risk-mitigating effect that counts in it
    value: 50%
    source: Delegated Regulation 2015/35 Art 192(2)
    mark: text
  default.reinsurance.collateral-share:
    about: The share of the collateral that lowers it
    value: 50%
    source: Delegated Regulation 2015/35 Arts 192(2) and 197(7)
    mark: text
  default.encumbered.loss-rate:
    about: The loss rate if 60% or more of the reinsurer's assets are under collateral arrangements
    value: 90%
    source: Delegated Regulation 2015/35 Art 192(2)
    mark: text
  default.encumbered.collateral-share:
    about: The share of the collateral that lowers that loss
    value: 90%
    source: Delegated Regulation 2015/35 Arts 192(2) and 197(7), as first published and as from 2027. In between, the formula points to a factor for derivatives
    mark: reading
  default.variance-gamma:
    about: Gives the constants of the variance, 1.25 = 1 + gamma, 1.5 = 1 + 2 gamma and 2.5 = 2 + 2 gamma
    value: 0.25
    source: Delegated Regulation 2015/35 Art 201
    mark: secondary
  default.low.limit:
    about: The standard deviation, as a share of the whole loss, up to which the low multiple applies
    value: 7%
    source: Delegated Regulation 2015/35 Art 200(1)
    mark: text
  default.low.multiple:
    about: The low multiple of the standard deviation
    value: 3
    source: Delegated Regulation 2015/35 Art 200(1)
    mark: text
  default.high.limit:
    about: The same limit for the high multiple. Beyond it the charge is the whole loss
    value: 20%
    source: Delegated Regulation 2015/35 Art 200(2)
    mark: text
  default.high.multiple:
    about: The high multiple of the standard deviation
    value: 5
    source: Delegated Regulation 2015/35 Art 200(2)
    mark: text
  default.mortgage.collateral-share:
    about: The share of a mortgaged property's risk-adjusted value that lowers the loss
    value: 80%
    source: Delegated Regulation 2015/35 Art 192(4)
    mark: text
  default.mortgage.least-loss:
    about: The least loss given default, as a share of the loan
    value: 0
    source: Delegated Regulation 2015/35 Art 192(4)
    mark: text
  default.mortgage.guarantee-share:
    about: The share of a mortgage's public guarantee that lowers the loss
    values:
      - value: 0
        source: Delegated Regulation 2015/35 Art 192(4), as first published
        mark: text
      - from: 2019-07-08
        value: 100%
        source: Delegated Regulation 2015/35 Art 192(4), from the entry into force of Regulation 2019/981
        mark: secondary
  default.defaulted-loans.least-loss:
    about: The least loss given default on a defaulted or forborne loan, where those are charged apart
    value: 36%
    source: Delegated Regulation 2015/35 Art 192(4a), from 2027
    mark: secondary
  default.type-2.defaulted:
    about: The charge on that loss
    value: 100%
    source: Delegated Regulation 2015/35 Art 202, from 2027
    mark: secondary
  default.type-2.overdue:
    about: The charge on receivables from intermediaries that are due for over three months
    value: 90%
    source: Delegated Regulation 2015/35 Art 202
    mark: text
  default.type-2.other:
    about: The charge on other type 2 losses
    value: 15%
    source: Delegated Regulation 2015/35 Art 202
    mark: text
  default.correlation:
    about: Between the two types
    value: 0.75
    source: Delegated Regulation 2015/35 Art 189(1)
    mark: text

  # Derivatives. The keys are the values of the derivatives table's column 'clearing'.
  derivatives.loss-rate:
    about: The share of a derivative's value and risk-mitigating effect that is lost on default
    values:
      - value: {none: 90%, margined: 90%, cleared: 90%, cleared-protected: 90%}
        source: Delegated Regulation 2015/35 Art 192(3), as first published
        mark: text
      - from: 2019-07-08
        value: {none: 90%, margined: 90%, cleared: 16%, cleared-protected: 18%}
        source: Delegated Regulation 2015/35 Art 192(3) to (3c), as EIOPA's Q&As 2007 and 2415 give them
        mark: secondary
  derivatives.mitigation-share:
    about: The share of the risk-mitigating effect that counts in that loss
    values:
      - value: {none: 100%, margined: 100%, cleared: 100%, cleared-protected: 100%}
        source: Delegated Regulation 2015/35 Art 192(3), as first published
        mark: text
      - from: 2019-07-08
        value: {none: 100%, margined: 50%, cleared: 50%, cleared-protected: 50%}
        source: Delegated Regulation 2015/35 Art 192(3) to (3c). Paragraph 3c is taken to keep the whole effect, as first published
        mark: recalled
  derivatives.collateral-share:
    about: The share of the collateral that lowers that loss
    values:
      - value: {none: 90%, margined: 90%, cleared: 90%, cleared-protected: 90%}
        source: Delegated Regulation 2015/35 Arts 192(3) and 197(7), as first published
        mark: text
      - from: 2019-07-08
        value: {none: 90%, margined: 45%, cleared: 8%, cleared-protected: 9%}
        source: Delegated Regulation 2015/35 Arts 192(3) to (3c) and 197(7), as the example in EIOPA's Q&A 2415 gives them
        mark: secondary
  derivatives.probability:
    about: The default probability of a cleared derivative. Where it is 0, that of the counterparty applies
    values:
      - value: {none: 0, margined: 0, cleared: 0, cleared-protected: 0}
        source: Delegated Regulation 2015/35 Art 199, as first published
        mark: text
      - from: 2019-07-08
        value: {none: 0, margined: 0, cleared: 0.01%, cleared-protected: 0.002%}
        source: Delegated Regulation 2015/35 Art 199(12) and (13), as EIOPA's Q&A 2007 gives them
        mark: secondary
  derivatives.hedge.full-years:
    about: The time for which a hedge must be in force to count in full
    value: 1
    source: Delegated Regulation 2015/35 Art 209(2)
    mark: text
  derivatives.hedge.worst-step:
    about: The worst credit quality step at which an unsecured hedge counts
    value: 3
    source: Delegated Regulation 2015/35 Art 212(4)
    mark: text

  # Operational risk
  operational.life-premium:
    about: The charge on earned life premiums
    value: 4%
    source: Delegated Regulation 2015/35 Art 204(3)
    mark: text
  operational.growth-allowance:
    about: The multiple of last year's premiums beyond which growth is charged again
    value: 1.2
    source: Delegated Regulation 2015/35 Art 204(3)
    mark: text
  operational.life-provisions:
    about: The charge on life provisions
    value: 0.45%
    source: Delegated Regulation 2015/35 Art 204(4)
    mark: text
  operational.non-life-premium:
    about: The charge on earned non-life premiums
    value: 3%
    source: Delegated Regulation 2015/35 Art 204(3)
    mark: text
  operational.non-life-provisions:
    about: The charge on non-life provisions
    value: 3%
    source: Delegated Regulation 2015/35 Art 204(4)
    mark: text
  operational.cap:
    about: The cap on those charges, as a share of the basic SCR
    value: 30%
    source: Delegated Regulation 2015/35 Art 204(1)
    mark: text
  operational.unit-linked-expenses:
    about: The charge on a year's unit-linked expenses
    value: 25%
    source: Delegated Regulation 2015/35 Art 204(1)
    mark: text

  # MCR
  mcr.with-profit-guaranteed:
    about: The factor on guaranteed with-profit provisions
    value: 3.7%
    source: Delegated Regulation 2015/35 Art 251
    mark: text
  mcr.with-profit-discretionary:
    about: The factor on future discretionary benefits, which is deducted
    value: 5.2%
    source: Delegated Regulation 2015/35 Art 251
    mark: text
  mcr.unit-linked:
    about: The factor on unit-linked provisions
    value: 0.7%
    source: Delegated Regulation 2015/35 Art 251
    mark: text
  mcr.other-life:
    about: The factor on other life provisions
    value: 2.1%
    source: Delegated Regulation 2015/35 Art 251
    mark: text
  mcr.capital-at-risk:
    about: The factor on capital at risk
    value: 0.07%
    source: Delegated Regulation 2015/35 Art 251
    mark: text
  mcr.non-life:
    about: The factors on each non-life line's provisions and written premiums
    value:
      columns: [provisions, premiums]
      medical-expense: [4.7%, 4.7%]
      income-protection: [13.1%, 8.5%]
      workers-compensation: [10.7%, 7.5%]
      motor-liability: [8.5%, 9.4%]
      other-motor: [7.5%, 7.5%]
      marine-aviation-transport: [10.3%, 14.0%]
      fire-property: [9.4%, 7.5%]
      general-liability: [10.3%, 13.1%]
      credit-suretyship: [17.7%, 11.3%]
      legal-expenses: [11.3%, 6.6%]
      assistance: [18.6%, 8.5%]
      miscellaneous: [18.6%, 12.2%]
      non-proportional-casualty: [18.6%, 15.9%]
      non-proportional-marine: [18.6%, 15.9%]
      non-proportional-property: [18.6%, 15.9%]
      non-proportional-health: [18.6%, 15.9%]
    source: Delegated Regulation 2015/35 Art 250 and Annex XIX
    mark: text
  mcr.corridor.floor:
    about: The least MCR, as a share of the SCR
    value: 25%
    source: Directive 2009/138/EC Art 129(3)
    mark: text
  mcr.corridor.cap:
    about: The greatest MCR, as a share of the SCR
    value: 45%
    source: Directive 2009/138/EC Art 129(3)
    mark: text
  mcr.absolute-floor.life:
    about: The absolute floor of a life undertaking, in euros
    values:
      - value: 3700000
        source: Directive 2009/138/EC Art 129(1)(d)
        mark: text
      - from: 2022-10-19
        value: 4000000
        source: >-
          Directive 2009/138/EC Arts 129(1)(d) and 300; notice in OJ C 423 of 19 October 2021. The date is the
          latest allowed, and a Member State could move earlier
        mark: text
  mcr.absolute-floor.non-life:
    about: That of a non-life undertaking
    values:
      - value: 2500000
        source: Directive 2009/138/EC Art 129(1)(d)(i)
        mark: text
      - from: 2022-10-19
        value: 2700000
        source: Directive 2009/138/EC Arts 129(1)(d)(i) and 300; notice in OJ C 423 of 19 October 2021
        mark: text
  mcr.absolute-floor.liability:
    about: That of one which covers any of the classes 10 to 15
    values:
      - value: 3700000
        source: Directive 2009/138/EC Art 129(1)(d)(i)
        mark: text
      - from: 2022-10-19
        value: 4000000
        source: Directive 2009/138/EC Arts 129(1)(d)(i) and 300; notice in OJ C 423 of 19 October 2021
        mark: text
  mcr.absolute-floor.reinsurer:
    about: That of a reinsurer
    values:
      - value: 3600000
        source: Directive 2009/138/EC Art 129(1)(d)(iii)
        mark: recalled
      - from: 2022-10-19
        value: 3900000
        source: Directive 2009/138/EC Arts 129(1)(d)(iii) and 300; notice in OJ C 423 of 19 October 2021
        mark: text
  mcr.absolute-floor.captive-reinsurer:
    about: That of a captive reinsurer
    values:
      - value: 1200000
        source: Directive 2009/138/EC Art 129(1)(d)(iii)
        mark: recalled
      - from: 2022-10-19
        value: 1300000
        source: Directive 2009/138/EC Arts 129(1)(d)(iii) and 300; notice in OJ C 423 of 19 October 2021
        mark: text
  mcr.liability-lines:
    about: The lines that can hold those classes
    value: [motor-liability, marine-aviation-transport, general-liability, credit-suretyship]
    source: Directive 2009/138/EC Annex I
    mark: reading
  mcr.accident-lines:
    about: The lines that hold the classes of accident and sickness
    value: [medical-expense, income-protection, workers-compensation]
    source: Directive 2009/138/EC Annex I
    mark: reading
  mcr.small-accident-share:
    about: The share of accident and sickness in a composite's gross written premiums up to which the life floor alone applies
    value: 10%
    source: Delegated Regulation 2015/35 Art 253(2)
    mark: text

  # Own funds
  own-funds.restricted-tier-1-share:
    about: The most of all tier 1 that may be restricted
    value: 20%
    source: Delegated Regulation 2015/35 Art 82(3)
    mark: text
  own-funds.scr.tiers-2-and-3:
    about: The most of the SCR that tiers 2 and 3 may cover together
    value: 50%
    source: Delegated Regulation 2015/35 Art 82(1)
    mark: text
  own-funds.scr.tier-3:
    about: The most of the SCR that tier 3 may cover
    value: 15%
    source: Delegated Regulation 2015/35 Art 82(1)
    mark: text
  own-funds.mcr.tier-2:
    about: The most of the MCR that tier 2 may cover
    value: 20%
    source: Delegated Regulation 2015/35 Art 82(2)
    mark: text
  own-funds.least-term:
    about: The least original maturity of dated debt in each tier, in years
    value: {tier-2: 10, tier-3: 5}
    source: Delegated Regulation 2015/35 Arts 73(1)(c) and 77(1)(c)
    mark: text
  participations.limit:
    about: The share of unrestricted tier 1 above which participations in financial and credit institutions are deducted
    value: 10%
    source: Delegated Regulation 2015/35 Art 68(1) and (2)
    mark: text
  participations.exemption-needs-permission:
    about: Whether not deducting a consolidated strategic participation needs the supervisor's permission
    value: no
    source: Delegated Regulation 2015/35 Art 68(3)
    mark: text
  measures.transitional-ends:
    about: The day on which the transitional on technical provisions has run off
    value: 2032-01-01
    source: Directive 2009/138/EC Art 308d(2)
    mark: text
  measures.transitional-restricted-after:
    about: The day after which it can be newly approved in two cases only
    value: 2027-01-30
    source: Directive 2009/138/EC Art 308d(1a)
    mark: text
  measures.matching-notional-scr:
    about: Whether a portfolio with a matching adjustment needs a notional SCR even if it is not ring-fenced
    value: yes
    source: Delegated Regulation 2015/35 Art 217
    mark: text

  # Findings and reporting
  approval.required-in:
    about: The states known to require approval of the VA. Seven more do, and are not identified
    values:
      - value: [DE, GB, IE]
        source: Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)
        mark: secondary
      - from: 2021-01-01
        value: [DE, IE]
        source: The same, after the end of the United Kingdom's transition period
        mark: secondary
  approval.not-required-in:
    about: The states known not to require it
    value: [FR, IT, NL]
    source: Directive 2009/138/EC Art 77d(1); Milliman, Solvency II under review, Part 2 (2019)
    mark: secondary
  data-quality.lowest-bond-spread:
    about: The implied spread below which a bond's price is doubted
    value: -1.5%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.highest-bond-spread:
    about: The implied spread above which the price of a bond at step 5, or without a rating, is doubted
    value: 25%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.unit-mismatch:
    about: How far unit-linked assets and unit values may differ unqueried, as a share of the larger
    value: 1%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.least-scenario-share:
    about: The share of the base outgo, or of its term, below which a life scenario is queried
    value: 50%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.least-lapse-share:
    about: The share of the base outgo below which a lapse scenario is queried
    value: 20%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.least-outgo-share:
    about: The share of the assets below which the sum of all base benefits and expenses is queried
    value: 1.5%
    source: Ballast's own plausibility limit
    mark: reading
  data-quality.spread-multiple:
    about: How many times above or below their long-term average the corporate spreads may lie unqueried
    value: 8
    source: Ballast's own plausibility limit
    mark: reading

  # Doubts about the inputs
  doubts.highest-bond-spreads:
    about: The implied spread above which a bond's price is doubted, by credit quality step. Others take data-quality.highest-bond-spread
    value: {0: 3%, 1: 4%, 2: 5%, 3: 8%, 4: 15%}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.price-allowance:
    about: How far a bond's price may lie beyond its usual range, as a share of the price
    value: 5%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.fewest-bonds-to-compare:
    about: The fewest bonds from which exchanged columns can be told
    value: 5
    source: Ballast's own plausibility limit
    mark: reading
  doubts.duration-allowance:
    about: By how many years, beyond a quarter of it, a stated duration may differ from that of the bond's terms
    value: 1
    source: Ballast's own plausibility limit
    mark: reading
  doubts.floater-share:
    about: The share of the bonds and loans above which estimated spread durations are doubted
    value: 2%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.coincidence:
    about: The odds below which a row that equals the sum of others is no coincidence
    value: 0.1%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.repeated-share:
    about: The share of the assets or of a projection above which repeated rows are doubted
    value: 10%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.repeated-assets-share:
    about: The share of the assets above which repeated positions in the same asset are doubted
    value: 1%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.overdraft-share:
    about: The share of the assets above which an overdraft is doubted
    value: 2%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.look-through-days:
    about: How many days a fund's look-through file may lie from the reference date
    value: 45
    source: Ballast's own plausibility limit
    mark: reading
  doubts.greatest-fund-share:
    about: How many times its fund's net asset value a holding may be, given that the two are valued on different days
    value: 1.25
    source: Ballast's own plausibility limit
    mark: reading
  doubts.derivative-gap-of-notional:
    about: How far a derivative's market value may lie from the value of its terms, as a share of its notional. Less is allowed if the two are opposite
    value: {priced: 2%, unpriced: 30%, opposite: 0.3%}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.derivative-gap-in-points:
    about: What is allowed on top of that, as a move in interest rates in percentage points
    value: {priced: 0.75, unpriced: 4, opposite: 0.1}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.unit-mismatch:
    about: How far unit-linked assets and unit values may differ undoubted, as a share of the larger
    value: 5%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.greatest-scenario-multiple:
    about: How many times the base case's benefits, expenses and premiums a scenario may pay
    value: 20
    source: Ballast's own plausibility limit
    mark: reading
  doubts.longest-mean-term:
    about: The longest average time of payment that is not doubted, in years, by line of business
    value:
      {medical-expense: 6, other-motor: 6, marine-aviation-transport: 10, fire-property: 6,
       credit-suretyship: 10, legal-expenses: 10, assistance: 6, miscellaneous: 10,
       non-proportional-marine: 12, non-proportional-property: 10, general-liability: 20,
       motor-liability: 20, other: 45}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.shortest-lifelong-term:
    about: The shortest average time of payment, in years, for annuities and with-profit business
    value: 1.5
    source: Ballast's own plausibility limit
    mark: reading
  doubts.last-year-share:
    about: The share of its highest year above which the last year of a lifelong projection has not run off
    value: 25%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.tail-share:
    about: The share of a group's value above which ten more years of cash flows would matter
    value: 5%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.raised-net-assets:
    about: The excess over the net assets for tax, as a share of the assets, that supports a doubt about a level projection
    value: 20%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.net-assets-gap:
    about: How far the excess of assets may lie from the net assets for tax, as a share of the assets
    value: 35%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.explained-gap:
    about: The same distance, where rows of an outlying size would explain it
    value: 5%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.exposed-lines:
    about: For each risk, the lines that are normally exposed to it
    value:
      natural: fire-property other-motor
      fire: fire-property
      motor: motor-liability
      marine-aviation-transport: marine-aviation-transport
      liability: general-liability
      credit: credit-suretyship
      recession: credit-suretyship
      non-proportional-property: non-proportional-property
      non-proportional-casualty: non-proportional-casualty
      other-2: non-proportional-marine
      other-3: miscellaneous
      mass-accident: medical-expense income-protection health-life non-proportional-health
      concentration: workers-compensation
      pandemic: medical-expense income-protection health-life non-proportional-health
      lapse: motor-liability other-motor marine-aviation-transport fire-property general-liability credit-suretyship legal-expenses assistance miscellaneous medical-expense income-protection workers-compensation
    source: Ballast's check on its inputs
    mark: reading
  doubts.least-proportions:
    about: The lowest ratio of an amount to the one that shows its scale. docs/doubts.md lists the pairs
    value:
      {balance-sheet-item: 0.005%, tax-equity: 0.05%, tax-rate: 1%, symmetric-adjustment: 0.2%,
       earned-premium: 0.02%,
       premium-growth: 2%, written-to-earned: 1%, unit-expenses: 0.005%, underwriting-charge: 1%,
       main-figure: 0.2%, charge: 0.002%, written-premium: 0.5%, capital-at-risk: 0, mortality-cover: 100%,
       measure: 0.05%, future-premiums: 0, discretionary: 0, expenses: 0, unit-charges: 0.1%,
       debt-price: 25%, treaty: 0, derivative-size: 0, derivative-value: 0, derivative-loss: 0,
       line-premium: 10%, line-growth: 2%, stated-claims: 80%, sums-insured: 3, catastrophe-premium: 20%,
       premium-per-vehicle: 5, fire-concentration: 0.05%, lapse-provision: 0.2%, reserve-driver: 50%, health-benefits: 1,
       underwriting-claims: 1%, line-claims: 0.2%, own-sigma: 0.5%, own-factor: 10%, cover-reserves: 50%,
       peril-sums: 0.3%, greatest-loss: 0.05%, layer: 0.02%, vessel-value: 0.1%, policy-limit: 5%,
       driver-decline: 1%, premium-driver: 0.5%}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.greatest-proportions:
    about: The highest such ratio
    value:
      {balance-sheet-item: 100%, tax-equity: 1000%, tax-rate: 60%, earned-premium: 1000%,
       premium-growth: 50, written-to-earned: 10, unit-expenses: 20%, underwriting-charge: 5,
       main-figure: 5, charge: 2, written-premium: 100, capital-at-risk: 50000, measure: 100%,
       future-premiums: 10, discretionary: 5, expenses: 3, unit-charges: 10, debt-price: 2, treaty: 10,
       derivative-size: 50%, derivative-value: 100, derivative-loss: 100,
       line-premium: 10, line-growth: 50, stated-claims: 125%, sums-insured: 100000, catastrophe-premium: 50,
       premium-per-vehicle: 30000, fire-concentration: 10000, lapse-provision: 50, reserve-driver: 2,
       underwriting-claims: 2, cover-reserves: 3}
    source: Ballast's own plausibility limit
    mark: reading
  doubts.highest-risk-corrected-spreads:
    about: The size beyond which a typed risk-corrected spread is doubted
    value: {EUR: 120bp, other: 250bp, country: 400bp}
    source: Over one and a half times the highest that EIOPA's published VAs imply since 2016, which are 71 bp for the euro and 154 bp for the dollar
    mark: reading
  doubts.exchange-rate-factor:
    about: By what factor an exchange rate may differ from that of the nearest year-end
    value: 1.5
    source: Ballast's own plausibility limit
    mark: reading
  doubts.inverted-rate-gap:
    about: The least difference from that rate at which an exchange rate can be told from its reciprocal
    value: 10%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.euro-rates-until:
    about: The last year-end that doubts.euro-rates has
    value: 2025-12-31
    source: The European Central Bank's euro reference rates
    mark: text
  doubts.euro-rates:
    about: Units of each currency for one euro at the nearest year-end, to four figures
    values:
      - value:
          {EUR: 1, AUD: 1.49, BGN: 1.956, BRL: 4.312, CAD: 1.512, CHF: 1.083, CNY: 7.061, CZK: 27.02,
           DKK: 7.463, GBP: 0.7339, HKD: 8.438, HRK: 7.638, HUF: 316, IDR: 15040, ILS: 4.248, INR: 72.02,
           JPY: 131.1, KRW: 1281, MXN: 18.91, MYR: 4.696, NOK: 9.603, NZD: 1.592, PHP: 51, PLN: 4.264,
           RON: 4.524, RUB: 80.67, SEK: 9.19, SGD: 1.542, THB: 39.25, TRY: 3.176, USD: 1.089, ZAR: 16.95}
        source: The European Central Bank's euro reference rates of 2015-12-31
        mark: text
      - from: 2016-07-01
        value:
          {EUR: 1, AUD: 1.46, BGN: 1.956, BRL: 3.43, CAD: 1.419, CHF: 1.074, CNY: 7.32, CZK: 27.02,
           DKK: 7.434, GBP: 0.8562, HKD: 8.175, HRK: 7.56, HUF: 309.8, IDR: 14170, ILS: 4.048, INR: 71.59,
           JPY: 123.4, KRW: 1269, MXN: 21.77, MYR: 4.729, NOK: 9.086, NZD: 1.516, PHP: 52.27, PLN: 4.41,
           RON: 4.539, RUB: 64.3, SEK: 9.553, SGD: 1.523, THB: 37.73, TRY: 3.707, USD: 1.054, ZAR: 14.46}
        source: The European Central Bank's euro reference rates of 2016-12-30
        mark: text
      - from: 2017-07-01
        value:
          {EUR: 1, AUD: 1.535, BGN: 1.956, BRL: 3.973, CAD: 1.504, CHF: 1.17, CNY: 7.804, CZK: 25.54,
           DKK: 7.445, GBP: 0.8872, HKD: 9.372, HRK: 7.44, HUF: 310.3, IDR: 16240, ILS: 4.163, INR: 76.61,
           JPY: 135, KRW: 1280, MXN: 23.66, MYR: 4.854, NOK: 9.84, NZD: 1.685, PHP: 59.8, PLN: 4.177,
           RON: 4.659, RUB: 69.39, SEK: 9.844, SGD: 1.602, THB: 39.12, TRY: 4.546, USD: 1.199, ZAR: 14.81}
        source: The European Central Bank's euro reference rates of 2017-12-29
        mark: text
      - from: 2018-07-01
        value:
          {EUR: 1, AUD: 1.622, BGN: 1.956, BRL: 4.444, CAD: 1.56, CHF: 1.127, CNY: 7.875, CZK: 25.72,
           DKK: 7.467, GBP: 0.8945, HKD: 8.967, HRK: 7.412, HUF: 321, IDR: 16500, ILS: 4.297, INR: 79.73,
           ISK: 133.2, JPY: 125.8, KRW: 1278, MXN: 22.49, MYR: 4.732, NOK: 9.948, NZD: 1.706, PHP: 60.11,
           PLN: 4.301, RON: 4.663, RUB: 79.72, SEK: 10.25, SGD: 1.559, THB: 37.05, TRY: 6.059, USD: 1.145,
           ZAR: 16.46}
        source: The European Central Bank's euro reference rates of 2018-12-31
        mark: text
      - from: 2019-07-01
        value:
          {EUR: 1, AUD: 1.599, BGN: 1.956, BRL: 4.516, CAD: 1.46, CHF: 1.085, CNY: 7.821, CZK: 25.41,
           DKK: 7.471, GBP: 0.8508, HKD: 8.747, HRK: 7.439, HUF: 330.5, IDR: 15600, ILS: 3.885, INR: 80.19,
           ISK: 135.8, JPY: 121.9, KRW: 1296, MXN: 21.22, MYR: 4.595, NOK: 9.864, NZD: 1.665, PHP: 56.9,
           PLN: 4.257, RON: 4.783, RUB: 69.96, SEK: 10.45, SGD: 1.511, THB: 33.41, TRY: 6.684, USD: 1.123,
           ZAR: 15.78}
        source: The European Central Bank's euro reference rates of 2019-12-31
        mark: text
      - from: 2020-07-01
        value:
          {EUR: 1, AUD: 1.59, BGN: 1.956, BRL: 6.373, CAD: 1.563, CHF: 1.08, CNY: 8.023, CZK: 26.24,
           DKK: 7.441, GBP: 0.899, HKD: 9.514, HRK: 7.552, HUF: 363.9, IDR: 17240, ILS: 3.945, INR: 89.66,
           ISK: 156.1, JPY: 126.5, KRW: 1336, MXN: 24.42, MYR: 4.934, NOK: 10.47, NZD: 1.698, PHP: 59.12,
           PLN: 4.56, RON: 4.868, RUB: 91.47, SEK: 10.03, SGD: 1.622, THB: 36.73, TRY: 9.113, USD: 1.227,
           ZAR: 18.02}
        source: The European Central Bank's euro reference rates of 2020-12-31
        mark: text
      - from: 2021-07-01
        value:
          {EUR: 1, AUD: 1.562, BGN: 1.956, BRL: 6.31, CAD: 1.439, CHF: 1.033, CNY: 7.195, CZK: 24.86,
           DKK: 7.436, GBP: 0.8403, HKD: 8.833, HRK: 7.516, HUF: 369.2, IDR: 16100, ILS: 3.516, INR: 84.23,
           ISK: 147.6, JPY: 130.4, KRW: 1346, MXN: 23.14, MYR: 4.718, NOK: 9.989, NZD: 1.658, PHP: 57.76,
           PLN: 4.597, RON: 4.949, RUB: 85.3, SEK: 10.25, SGD: 1.528, THB: 37.65, TRY: 15.23, USD: 1.133,
           ZAR: 18.06}
        source: The European Central Bank's euro reference rates of 2021-12-31
        mark: text
      - from: 2022-07-01
        value:
          {EUR: 1, AUD: 1.569, BGN: 1.956, BRL: 5.639, CAD: 1.444, CHF: 0.9847, CNY: 7.358, CZK: 24.12,
           DKK: 7.436, GBP: 0.8869, HKD: 8.316, HRK: 7.537, HUF: 400.9, IDR: 16520, ILS: 3.755, INR: 88.17,
           ISK: 151.5, JPY: 140.7, KRW: 1344, MXN: 20.86, MYR: 4.698, NOK: 10.51, NZD: 1.68, PHP: 59.32,
           PLN: 4.681, RON: 4.949, SEK: 11.12, SGD: 1.43, THB: 36.84, TRY: 19.96, USD: 1.067, ZAR: 18.1}
        source: The European Central Bank's euro reference rates of 2022-12-30
        mark: text
      - from: 2023-07-01
        value:
          {EUR: 1, AUD: 1.626, BGN: 1.956, BRL: 5.362, CAD: 1.464, CHF: 0.926, CNY: 7.851, CZK: 24.72,
           DKK: 7.453, GBP: 0.869, HKD: 8.631, HUF: 382.8, IDR: 17080, ILS: 3.999, INR: 91.9, ISK: 150.5,
           JPY: 156.3, KRW: 1434, MXN: 18.72, MYR: 5.077, NOK: 11.24, NZD: 1.75, PHP: 61.28, PLN: 4.34,
           RON: 4.976, SEK: 11.1, SGD: 1.459, THB: 37.97, TRY: 32.65, USD: 1.105, ZAR: 20.35}
        source: The European Central Bank's euro reference rates of 2023-12-29
        mark: text
      - from: 2024-07-01
        value:
          {EUR: 1, AUD: 1.677, BGN: 1.956, BRL: 6.425, CAD: 1.495, CHF: 0.9412, CNY: 7.583, CZK: 25.18,
           DKK: 7.458, GBP: 0.8292, HKD: 8.069, HUF: 411.4, IDR: 16820, ILS: 3.788, INR: 88.93, ISK: 143.9,
           JPY: 163.1, KRW: 1532, MXN: 21.55, MYR: 4.645, NOK: 11.79, NZD: 1.853, PHP: 60.3, PLN: 4.275,
           RON: 4.974, SEK: 11.46, SGD: 1.416, THB: 35.68, TRY: 36.74, USD: 1.039, ZAR: 19.62}
        source: The European Central Bank's euro reference rates of 2024-12-31
        mark: text
      - from: 2025-07-01
        value:
          {EUR: 1, AUD: 1.758, BGN: 1.956, BRL: 6.436, CAD: 1.609, CHF: 0.9314, CNY: 8.226, CZK: 24.24,
           DKK: 7.469, GBP: 0.8726, HKD: 9.146, HUF: 385.1, IDR: 19640, ILS: 3.747, INR: 105.6, ISK: 147.2,
           JPY: 184.1, KRW: 1697, MXN: 21.12, MYR: 4.768, NOK: 11.84, NZD: 2.038, PHP: 69.27, PLN: 4.221,
           RON: 5.097, SEK: 10.82, SGD: 1.51, THB: 37.22, TRY: 50.48, USD: 1.175, ZAR: 19.44}
        source: The European Central Bank's euro reference rates of 2025-12-31
        mark: text
  doubts.control-tolerance:
    about: How far a column's sum may lie from its control total, as a share of it
    value: 0.01%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.provisions-tolerance:
    about: How far the best estimate may lie from its control total, as a share of it
    value: 0.25%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.symmetric-adjustment-swing:
    about: The size above which a symmetric adjustment is doubted if it has changed sign within a quarter
    value: 2%
    source: Ballast's own plausibility limit
    mark: reading
  doubts.quarter-move-factors:
    about: By what factor an input may grow or shrink since the last approved close
    value:
      {assets.market_value: 1.25, assets.rows: 2, cashflows.benefits: 1.25, cashflows.discretionary: 3,
       cashflows.expenses: 1.5, cashflows.premiums: 2, cashflows.rows: 2, ceded.benefits: 3,
       model-results.guaranteed: 1.5, liabilities.written_premium: 1.5, liabilities.unit_value: 1.5,
       liabilities.capital_at_risk: 1.5, subordinated-debt.nominal: 3, given.value: 1.5, market.fx: 1.25,
       balance-sheet.other-assets: 10, balance-sheet.other-liabilities: 10, own-funds.restricted-tier-1: 3,
       own-funds.tier-2: 3, own-funds.tier-3: 3, tax.rate: 1.5, tax.base-equity: 2,
       operational.earned-premium-life: 1.5, operational.earned-premium-non-life: 1.5}
    source: Ballast's own plausibility limit
    mark: reading

  # Reporting
  reporting.funds:
    about: Funds above this share of the investments are looked through each quarter, in S.06.03
    value: 30%
    source: Implementing Regulation (EU) 2023/894, Article 5(1)(f)
    mark: text
  reporting.funds-identified:
    about: The share of all funds for which S.06.03 must name the countries and currencies of what they hold
    value: 90%
    source: Implementing Regulation (EU) 2023/894, Annex II, S.06.03
    mark: text
  reporting.structured-products:
    about: Structured products above this share of the investments are listed in S.07.01
    value: 5%
    source: Implementing Regulation (EU) 2023/894, Article 12(d)
    mark: text
  reporting.largest-currency:
    about: S.02.02 is not due if one currency has more than this share of the liabilities
    value: 80%
    source: Implementing Regulation (EU) 2023/894, Article 9(b)
    mark: text
  reporting.off-balance-sheet:
    about: Guarantees, collateral and contingent liabilities above this share of the assets make S.03.01 due
    value: 2%
    source: Implementing Regulation (EU) 2023/894, Article 9(c)
    mark: text
  reporting.securities-lent:
    about: Securities lent or under repos above this share of the investments make S.10.01 due
    value: 5%
    source: Implementing Regulation (EU) 2023/894, Article 12(g)
    mark: text
  reporting.collateral-held:
    about: Collateral held above this share of the assets makes S.11.01 due
    value: 10%
    source: Implementing Regulation (EU) 2023/894, Article 12(h)
    mark: text
  reporting.tier-movement:
    about: A tier of own funds that moves by more than this in a year makes S.23.03 and S.23.04 due
    value: 5%
    source: Implementing Regulation (EU) 2023/894, Article 17(c) and (d)
    mark: text
  reporting.recoverables:
    about: Recoverables above this share of the life or the non-life best estimate make S.30 due
    value: 10%
    source: Implementing Regulation (EU) 2023/894, Article 23(a) to (d)
    mark: text
  reporting.mostly-at-home:
    about: Above this share of the provisions at home, S.12.02 and S.17.03 have no rows for single countries
    value: 90%
    source: Implementing Regulation (EU) 2023/894, Annex II, S.12.02 and S.17.03
    mark: text
  reporting.taxonomy:
    about: The version of EIOPA's templates. Earlier dates get its layout too
    value: 2.8.2
    source: EIOPA's taxonomy for reference dates from the fourth quarter of 2024 to the end of 2026
    mark: text
