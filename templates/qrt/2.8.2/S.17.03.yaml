due: non-life-abroad
defaults:
  - All proportional business counts as direct.
notes:
  - Countries are those of sale. The best estimate is after any transitional deduction.
  - Countries abroad are added up if the home country has over 90%, and otherwise each has a row.
blocks:
  - cell: with-va.by-country.<column>.<row>
    columns: &lines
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
    rows: {R0010: <country>, R0020: eea, R0030: non-eea, R0070: <country>, R0080: eea, R0090: non-eea}
  - {members: {TB: 'LB:x28'}, each: &abroad {LG: non-life-countries}, columns: *lines, rows: [R0100], cell: with-va.by-country.<column>.<LG>}
  - {each: *abroad, columns: *lines, rows: [R0110], cell: with-va.by-country.<column>.<LG>}
