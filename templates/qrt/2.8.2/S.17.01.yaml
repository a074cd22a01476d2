due: non-life-business
totals: [R0320]
defaults:
  - {variant: S.17.01.01, text: 'Proportional business counts as direct, and cessions as ordinary reinsurance, apart from what the case states in the other rows.'}
notes:
  - Premium and claims provisions are filled if the cash flows name their provision.
  - {variant: S.17.01.01, text: 'R0370 to R0440 are present values. Salvage and subrogation stay where the cash flows table has them.'}
  - Lines share the risk margin in proportion to their modules' charges. Within a module they share it by their own charges, or by their best estimates if the module is given.
blocks:
  - columns: &lines
      C0020: medical-expense
      C0030: income-protection
      C0040: workers-compensation
      C0050: motor-liability
      C0060: other-motor
      C0070: marine-aviation-transport
      C0080: fire-property
      C0090: general-liability
      C0100: credit-suretyship
      C0110: legal-expenses
      C0120: assistance
      C0130: miscellaneous
      C0140: non-proportional-health
      C0150: non-proportional-casualty
      C0160: non-proportional-marine
      C0170: non-proportional-property
      C0180: non-life
    rows:
      R0260: with-va.line.<column>.best-estimate
      R0270: R0260 - R0330
      R0280: with-va.line.<column>.risk-margin
      R0300: "- with-va.line.<column>.transitional"
      R0320: with-va.line.<column>.technical-provisions
      R0330: with-va.line.<column>.recoverables
      R0340: R0320 - R0330
      R0480: with-va.line.<column>.subject-to-va
      R0490: with-va.line.<column>.without-va
      R0500: with-va.line.<column>.best-estimate ? stated
  - variant: S.17.01.02
    columns: *lines
    rows:
      R0260: with-va.line.<column>.best-estimate - with-va.line.<column>.transitional
  - columns: *lines
    rows:
      R0060: with-va.line.<column>.premium-provision | with-va.line.<column>.best-estimate ? stated
      R0140: with-va.line.<column>.premium-recoverables | with-va.line.<column>.best-estimate ? stated
      R0150: "with-va.line.<column>.premium-provision ? R0060 - R0140 : with-va.line.<column>.best-estimate ? stated"
      R0160: with-va.line.<column>.claims-provision | with-va.line.<column>.best-estimate ? stated
      R0240: with-va.line.<column>.claims-recoverables | with-va.line.<column>.best-estimate ? stated
      R0250: "with-va.line.<column>.claims-provision ? R0160 - R0240 : with-va.line.<column>.best-estimate ? stated"
  # The quarterly variant has no row for the transitional, and its provisions must still add up.
  - variant: S.17.01.02
    columns: *lines
    rows:
      R0160: with-va.line.<column>.claims-provision - with-va.line.<column>.transitional | with-va.line.<column>.best-estimate ? stated
  - variant: S.17.01.01
    columns: *lines
    rows:
      R0070: R0060 - R0080
      R0090: R0060
      R0100: with-va.line.<column>.premium-ceded | with-va.line.<column>.ceded ? stated
      R0110: R0100 - R0120 - R0130
      R0170: R0160 - R0180
      R0190: R0160
      R0200: with-va.line.<column>.claims-ceded | with-va.line.<column>.ceded ? stated
      R0210: R0200 - R0220 - R0230
      R0350: with-va.line.<column>.premium-provision.groups | stated
      R0360: with-va.line.<column>.claims-provision.groups | stated
      R0370: with-va.line.<column>.premium-provision.benefits | stated
      R0380: with-va.line.<column>.premium-provision.expenses | stated
      R0390: with-va.line.<column>.premium-provision.premiums | stated
      R0410: with-va.line.<column>.claims-provision.benefits | stated
      R0420: with-va.line.<column>.claims-provision.expenses | stated
      R0430: with-va.line.<column>.claims-provision.premiums | stated
      R0450: with-va.line.<column>.best-estimate ? stated
  - variant: S.17.01.01
    columns: [C0180]
    rows: [R0070..R0090, R0120, R0130, R0170..R0190, R0220, R0230]
    cell: C0020 + C0030 + C0040 + C0050 + C0060 + C0070 + C0080 + C0090 + C0100 + C0110 + C0120 + C0130 + C0140 + C0150 + C0160 + C0170
