# How other systems name sheets, headings and labels. These only make suggestions, which a user confirms.
# Each is a pattern that must match the whole name, in small letters and without spaces or punctuation.
sheets:
  assets: .*(asset|holding|portfolio|investment|s0602).*
  derivatives: .*(deriv|s0801).*
  liabilities: .*(liabilit|group|hrg).*
  cashflows: .*(cashflow|flow|prophet|projection).*
  ceded: .*ceded.*
  reinsurance: .*(reins|treat).*
  subordinated-debt: .*(subdebt|subordinated).*
  premium-reserve: .*(volume|premiumreserve).*
  model-results: .*(modelresult|runs).*
  premiums-claims-expenses: .*(s0501|accounts).*

# A column has the same synonyms in every table that has it.
columns:
  id: isin|assetid|securityid|instrumentid|identifier|code|assetidcode|contractid
  currency: ccy|cur|curr|currencycode
  country: issuercountry|ctry|countrycode|countryofrisk
  issuer: issuername|obligor
  issuer_group: ultimateparent|parent
  cqs: rating|externalrating|creditqualitystep|creditrating
  market_value: mv|mktval|mktvalue|dirtyvalue|dirtymv|fairvalue|solvencyiivalue|siivalue
  class: assetclass|assettype|category
  cic: ciccode
  nominal: par|paramount|facevalue|nominalvalue|nominalamount
  coupon: couponrate|cpn
  frequency: couponfrequency|freq
  maturity: maturitydate|matdate|redemptiondate
  duration: modifiedduration|moddur
  counterparty: counterpartyname|cpty
  group: product|prod|prodname|productcode|hrg|riskgroup|lob|segment
  line: lob|lineofbusiness|segment
  scenario: run|runname|stress|shock|scen
  time: t|year|years|month|months|period|projyear|projmonth|projectionyear|projectionmonth
  premium_next_12m: pnext|premiumnext|nextpremium
  premium_last_12m: plast|premiumlast|lastpremium
  claims_provision: pco|claimsreserve|outstandingclaims
  capital_at_risk: car|sumatrisk
  written_premium: gwp|writtenpremiums

# Models split a cash flow by cause. Of each kind, the total is taken if the file has it, and else all the parts.
flows:
  benefits:
    - total: (tot|total)?(benefits?|claims?|claimspaid)
      parts: (death|surr|surrender|mat|maturity|ann|annuity|dis)(outgo|benefits?|claims)|deaths|surrenders|maturities|annuities
  discretionary:
    - total: discretionary|fdb|bonus|bonuses|bonusoutgo|profitsharing|discretionarybenefits
  expenses:
    - total: (tot|total)?(exp|expenses?)
      parts: (ren|init|renewal|initial|admin|claims)(exp|expenses)
    - total: (tot|total)?(comm|commissions?)
      parts: (ren|init|renewal|initial)(comm|commissions?)
  premiums:
    - total: prem|premiums?|preminc|premiumincome|grosspremiums?

labels:
  base: be|central|bestestimate|baseline
  mortality: mort|mortup
  longevity: long|mortdown|mortdn
  disability: dis|disab|morbidity
  expense: exp|expup|expenses
  revision: rev
  lapse-up: lapup
  lapse-down: lapsedn|lapdn|lapdown
  lapse-mass: masslapse|mass|lapmass
  catastrophe: cat|lifecat|mortcat
  interest-up: irup|intup|rateup
  interest-down: irdn|irdown|intdn|intdown|ratedown
  motor-liability: mtpl|tpl
  other-motor: casco|mod|motorother
  fire-property: fire|property
  general-liability: gl|gtpl|liability
  medical-expense: hosp|medical|hospital
  marine-aviation-transport: mat|marine
  government: gov|govt|govbond|governmentbond|sovereign
  corporate: corp|corpbond|corporatebond
