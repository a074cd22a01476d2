due: life-abroad
defaults:
  - All business counts as direct.
notes:
  - Countries are those of sale. The best estimate is after any transitional deduction.
  - Countries abroad are added up if the home country has over 90%, and otherwise each has a row.
blocks:
  - cell: with-va.by-country.<column>.<row>
    columns: &lines {C0020: with-profit, C0030: unit-linked, C0060: other-life, C0160: health-life}
    rows: {R0010: <country>, R0020: eea, R0030: non-eea}
  - {each: {LG: life-countries}, columns: *lines, rows: [R0040], cell: with-va.by-country.<column>.<LG>}
