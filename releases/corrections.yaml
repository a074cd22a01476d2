# The faults that a release has mended, where that can move a result which an earlier release recorded.
# docs/releases.md describes the keys.
corrections:
  s2601-all-that-is-sensitive:
    release: 0.2.0
    description: >-
      S.26.01 left out unit-linked assets and liabilities, and showed a currency only under a shock in which it loses.
      It now shows all that each shock moves. No charge changes.
    in-rules: no
    figures: [shock.interest-*, shock.currency-*, shock.equity-type-*.assets*, shock.equity-type-*.liabilities*,
              shock.property.*, shock.spread.*, shock.securitisation.assets*, shock.securitisation.liabilities*]
    cells: [S.26.01 * C0020, S.26.01 * C0030, S.26.01 * C0040, S.26.01 * C0050, S.26.01 * C0070, S.26.01 R0610 *, S.26.01 R0620 *]
  stresses-through-inner-funds:
    release: 0.2.0
    description: >-
      In the sensitivities, a change in the holdings of a fund inside another fund did not reach the outer fund,
      so the fall in own funds was understated.
    in-rules: no
    shown-by: [inner-funds]
    analyses: ["*"]
  doubts-bar-filing:
    release: 0.2.0
    description: >-
      Inputs that disagree with each other drew a warning or nothing, and the result stayed fileable. They now bar filing
      until they are mended or accepted. So does a placeholder in place of a reason. No figure changes.
    in-rules: yes
    findings: ["*-implausible", "*-differ", "*-differs", "*-not-read", cash-flow-signs, columns-swapped, input-moved,
               input-unchanged, projection-cut-short, reason-missing, rows-missing, rows-repeated, scenario-incomplete,
               total-row, unit-linked-mismatch]
