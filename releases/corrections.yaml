# The faults that a release has mended, where that can move a result which an earlier release recorded.
# docs/releases.md describes the keys. CHANGELOG.md tells users what each correction means for them.
corrections:
  equity-unrated-in-concentration:
    release: 0.2.0
    description: In concentration risk, equity took its issuer's rating. It counts as unrated.
    in-rules: yes
    shown-by: [equity-rating-unused]
    figures: [charge.concentration.corporate.*, assets.name.corporate.*]
  covered-bonds-apart:
    release: 0.2.0
    description: >-
      In concentration risk, a group's covered bonds were added up, and those below step 1 joined its other debt.
      Each issue is a name of its own.
    in-rules: yes
    shown-by: [covered-bonds-apart]
    figures: [charge.concentration.covered-bond*, assets.name.covered-bond*, charge.concentration.corporate.*, assets.name.corporate.*]
  covered-bonds-outside-eea:
    release: 0.2.0
    description: Covered bonds of issuers outside the EEA had the lower spread shock and the higher concentration threshold.
    in-rules: yes
    shown-by: [covered-bond-outside-eea]
    figures: [charge.spread.covered-bond.*, charge.spread.bond-or-loan.*, assets.covered-bond, assets.bond-or-loan,
              charge.concentration.covered-bonds.*, assets.name.covered-bonds.*, charge.concentration.corporate.*, assets.name.corporate.*]
  regional-governments:
    release: 0.2.0
    description: Unlisted regional and local governments of EEA states were shocked as companies. They take step 2 of the governments' tables.
    in-rules: yes
    shown-by: [regional-governments]
    figures: [charge.spread.other-sovereign.step-2, charge.spread.bond-or-loan.*, assets.other-sovereign, assets.bond-or-loan,
              charge.concentration.other-sovereign.*, assets.name.other-sovereign.*, charge.concentration.corporate.*, assets.name.corporate.*]
  one-name-for-a-government:
    release: 0.2.0
    description: In concentration risk, a government whose rows named several issuers counted as several names.
    in-rules: yes
    shown-by: [government-names-joined]
    figures: [charge.concentration.other-sovereign.*, assets.name.other-sovereign.*,
              charge.concentration.foreign-currency-sovereign.*, assets.name.foreign-currency-sovereign.*]
  doubtful-classes:
    release: 0.2.0
    description: A class was taken as stated even if the row's CIC code or rating spoke against it. That now bars filing until it is accepted.
    in-rules: yes
    findings: [class-against-cic, type-1-equity-listing, supranational-unlisted]
  unrated-bank-debt:
    release: 0.2.0
    description: The unrated bonds of banks and insurers, and unrated covered bonds, took the spread shock of an ordinary company.
    in-rules: yes
    shown-by: [unrated-bank-debt]
    figures: [charge.spread.bond-or-loan.unrated, charge.spread.covered-bond.unrated]
  unrated-bank-step:
    release: 0.2.0
    description: In concentration risk, the debt of an unrated bank counted at step 5. It counts at 3.82.
    in-rules: yes
    shown-by: [unrated-bank-step]
    figures: [charge.concentration.corporate.*, assets.name.corporate.*]
  pooled-loans:
    release: 0.2.0
    description: A row of loans to many individuals was one name in concentration risk.
    in-rules: yes
    shown-by: [loans-pooled]
    figures: [charge.concentration.corporate.*, assets.name.corporate.*]
  defaulted-loans:
    release: 0.2.0
    description: Under the 2027 rules, a loan that is rated as in default was charged for spread risk. It is charged for default risk.
    in-rules: yes
    shown-by: [defaulted-loans]
    figures: [assets.defaulted-loan-losses, assets.mortgage-losses, assets.mortgage, assets.bond-or-loan, assets.concentration-base,
              charge.spread.*.step-6, charge.concentration.corporate.*, assets.name.corporate.*]
  central-bank-deposits:
    release: 0.2.0
    description: Cash with a central bank had the default probability of its rating. It has none.
    in-rules: yes
    shown-by: [cash-with-public-body]
    figures: [assets.cash, scr.default.type-1*]
  pegged-currencies:
    release: 0.2.0
    description: Only the Danish krone had the lower shock of a pegged currency. The lev and three African francs have one too.
    in-rules: yes
    shown-by: [pegged-currency]
    figures: [scr.market*.currency.*.shock]
  other-assets-uncharged:
    release: 0.2.0
    description: Other assets bore no capital charge, and no finding said so. That now needs a justification.
    in-rules: yes
    shown-by: [other-assets-uncharged]
    findings: [other-assets-uncharged]
  transitional-in-volumes:
    release: 0.2.0
    description: The transitional deduction did not lower the volumes of the MCR and the operational charge. Its part above the risk margin does.
    in-rules: yes
    shown-by: [transitional-carried]
    figures: [transitional.mcr.*, transitional.operational.*]
  mcr-floor-exchange-rate:
    release: 0.2.0
    description: An MCR at its absolute floor was fileable at the closing exchange rate. The law takes the rate of the October before.
    in-rules: yes
    shown-by: [mcr-at-closing-rate]
    findings: [mcr-at-closing-rate]
  deposits-outside-va:
    release: 0.2.0
    description: Bank deposits counted in the CSSR and in the undertaking's own portfolio.
    in-rules: yes
    shown-by: [deposits-outside-va]
    figures: [cssr.*.assets-at-notional-va, portfolio.own*]
  own-portfolio-by-cic:
    release: 0.2.0
    description: The undertaking's own portfolio did not follow EIOPA's table of CIC codes, which has 16 and 19 as government bonds.
    in-rules: yes
    shown-by: [own-portfolio-by-cic]
    figures: [portfolio.own*]
  joint-cssr-at-zero:
    release: 0.2.0
    description: In a joint CSSR, a notional VA of zero was replaced by a stand-in even where the other currency's was positive.
    in-rules: yes
    shown-by: [cssr-joint-one-sided]
    figures: [cssr.*.notional-va]
    findings: [cssr-stand-in-shift]
  joint-cssr-opposed:
    release: 0.2.0
    description: A joint CSSR was fileable even if the two currencies' sensitivities had opposite signs.
    in-rules: yes
    shown-by: [cssr-joint-opposed]
    findings: [cssr-joint-opposed]
  large-financial-participations:
    release: 0.2.0
    description: A large participation in a bank was not deducted from own funds, and nothing asked whether a financial one is a bank.
    in-rules: yes
    shown-by: [participations-deducted, participation-may-be-deductible]
    figures: [own-funds.participations*, own-funds.before-participations.*]
    findings: [participation-may-be-deductible]
  heading-of-loans-to-individuals:
    release: 0.2.0
    description: The balance sheet showed loans to individuals (CIC 87 and 88) as other loans.
    in-rules: no
    shown-by-figures: [balance-sheet.loans-to-individuals]
    figures: [balance-sheet.loans-to-individuals, balance-sheet.other-loans]
    cells: [S.02.01 R0250 C0010]
  heading-of-equipment:
    release: 0.2.0
    description: The balance sheet showed plant and equipment (CIC 95) as equity.
    in-rules: no
    shown-by-figures: [balance-sheet.own-use-property]
    figures: [balance-sheet.own-use-property, balance-sheet.listed-equity, balance-sheet.unlisted-equity]
    cells: [S.02.01 R0060 C0010]
  heading-of-participations:
    release: 0.2.0
    description: The balance sheet showed participations that are not strategic as ordinary equity, and those in funds as ordinary funds.
    in-rules: no
    shown-by-figures: [balance-sheet.participations]
    figures: [balance-sheet.participations, balance-sheet.listed-equity, balance-sheet.unlisted-equity, balance-sheet.funds]
    cells: [S.02.01 R0090 C0010]
  s2601-unit-linked:
    release: 0.2.0
    description: S.26.01 left out unit-linked assets and liabilities. It now shows both. No charge changes.
    in-rules: no
    shown-by-figures: [liabilities.unit-value.*, shock.*.unit-linked*]
    figures: [shock.interest-*.assets*, shock.interest-*.liabilities*, shock.currency-*.assets*, shock.currency-*.liabilities*,
              shock.equity-type-*.assets*, shock.equity-type-*.liabilities*, "!shock.*.strategic.*", "!shock.*.long-term.*",
              shock.property.assets*, shock.property.liabilities*, shock.spread.assets*, shock.spread.liabilities*,
              shock.securitisation.assets*, shock.securitisation.liabilities*]
    cells: [S.26.01 * C0020, S.26.01 * C0030, S.26.01 * C0040, S.26.01 * C0050, S.26.01 * C0070, S.26.01 R0610 *, S.26.01 R0620 *]
  s2601-interest-in-every-currency:
    release: 0.2.0
    description: The interest rate rows of S.26.01 left out a currency that gains. No charge changes.
    in-rules: no
    shown-by: [interest-gain-not-offset]
    figures: [shock.interest-*.assets*, shock.interest-*.liabilities*]
  s2601-both-currency-shocks:
    release: 0.2.0
    description: S.26.01 showed a foreign currency only under the shock in which it loses. It now shows both. No charge changes.
    in-rules: no
    shown-by-figures: [scr.market.currency.*.shock, scr.market.currency]
    figures: [shock.currency-*.assets*, shock.currency-*.liabilities*]
    cells: [S.26.01 R0610 *, S.26.01 R0620 *]
  stresses-through-inner-funds:
    release: 0.2.0
    description: >-
      In the sensitivities, a change in the holdings of a fund inside another fund did not reach the outer fund,
      so the fall in own funds was understated.
    in-rules: no
    shown-by: [inner-funds]
    analyses: ["*", "!base.*", "!va-zero.*", "!va-up-1bp.*", "!application-ratio-down.*", "!government-weight-up.*",
               "!portfolio-duration-down.*", "!risk-correction-up.*"]
  spread-duration-derived:
    release: 0.2.0
    description: >-
      A floating-rate note with only a duration and a maturity took its short interest rate duration for spread risk too.
      Its spread duration now follows from its maturity.
    in-rules: no
    shown-by: [spread-duration-derived]
    figures: [charge.spread.*, cssr.*.assets-at-*, portfolio.own*]
    analyses: ["*", "!base.*", "!va-zero.*", "!va-up-1bp.*", "!application-ratio-down.*", "!government-weight-up.*",
               "!portfolio-duration-down.*", "!risk-correction-up.*"]
  mass-lapse-without-cash-flows:
    release: 0.2.0
    description: >-
      Where a model gave only a value for mass lapse, the liquidity plan showed the base cash flows as those of a mass lapse.
      That plan is left out, and so is the shortfall in the forced sale.
    in-rules: no
    shown-by-figures: [model.*lapse-mass*]
    analyses: [liquidity.mass-lapse.*, forced-sale.*]
  bonds-in-default:
    release: 0.2.0
    description: A bond in default was valued on the payments that it promises. It is now one payment of its market value.
    in-rules: no
    shown-by: [bonds-in-default]
    findings: [default-not-stated]
    figures: [charge.spread.*, assets.fixed-income.*.up, assets.fixed-income.*.down, cssr.*.assets-at-*, portfolio.own*]
    analyses: ["*", "!base.*", "!va-zero.*", "!va-up-1bp.*", "!application-ratio-down.*", "!government-weight-up.*",
               "!portfolio-duration-down.*", "!risk-correction-up.*"]
  doubts-bar-filing:
    release: 0.2.0
    description: >-
      Inputs that disagree with each other drew a warning or nothing, and the result stayed fileable. They now bar filing
      until they are mended or accepted. So does a placeholder in place of a reason. No figure changes.
    in-rules: yes
    findings: ["*-implausible", "*-differ", "*-differs", "*-not-read", cash-flow-signs, columns-swapped, input-moved,
               input-unchanged, projection-cut-short, reason-missing, rows-missing, rows-repeated, scenario-copied,
               scenario-incomplete, total-row, unit-linked-mismatch]
  projection-in-full:
    release: 0.2.0
    description: >-
      The run-off scaled today's SCR with the business left. Each year is now a full close of projected assets and liabilities.
    in-rules: no
    analyses: [projection.*]
  own-spreads-not-known:
    release: 0.2.0
    description: >-
      In the sensitivities, a spread that was not known counted as 0. Bonds with only a duration now earn their index's
      spread, and the VA on own weights is left out where it cannot be calculated.
    in-rules: no
    analyses: [earning.*, own-portfolio.*]
  spreads-anchored:
    release: 0.2.0
    description: On market tables from 2027, the stresses now start from spreads that give the published risk-corrected ones.
    in-rules: no
    shown-by-figures: [rcs.*.published]
    analyses: ["*", "!base.*", "!va-*", "!liquidity.*", "!forced-sale.*", "!rates-*", "!ufr-*", "!smoothing-*",
               "!slower-*", "!equity-*", "!cssr-*"]
  whole-submission:
    release: 0.2.0
    description: >-
      S.01.01 gave "other reason" for every template that Ballast did not fill, and now gives each one's own reason. In S.01.02,
      R0081 is the last financial year-end and not the next, R0260 is filled, and R0990 is empty. More templates and cells
      are filled. No figure changes.
    in-rules: no
    cells: ["S.01.02 *", "S.02.02 *", "S.05.01 *", "S.06.0*", "S.08.01 *", "S.12.02 *", "S.17.0*", "S.18.01 *", "S.22.05 *",
            "S.25.01 *", "S.26.0*", "S.27.01 *"]
    rewrites: ["S.01.01 *", "S.01.02 R0081 *"]
