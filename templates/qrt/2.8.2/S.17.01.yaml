due: non-life-business
totals: [R0320]
notes:
  - Only the rows shown are held. Premium and claims provisions are filled if the cash flows name their provision.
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
