due: va
notes:
  - A row is for life and health SLT business, unless its key says non-life. Countries are those of sale.
blocks:
  - members: &life {BL: 'LB:x65'}
    cell: with-va.subject-to-va.life.<row>.<column>
    rows: &home {R0020: all, R0030: <country>}
    columns: &reporting {C0030: all, C0040: <currency>}
  - {members: *life, each: {OC: other-currencies}, rows: *home, columns: {C0050: <OC>}, cell: with-va.subject-to-va.life.<row>.<column>}
  - {members: *life, each: {LG: other-countries}, rows: {R0040: <LG>}, columns: *reporting, cell: with-va.subject-to-va.life.<row>.<column>}
  - members: *life
    each: &abroad {LG: other-countries, OC: other-currencies}
    rows: [R0040]
    columns: [C0050]
    cell: with-va.subject-to-va.life.<LG>.<OC>
  - members: &non-life {BL: 'LB:x79'}
    rows: *home
    columns: *reporting
    cell: with-va.subject-to-va.non-life.<row>.<column>
  - {members: *non-life, each: {OC: other-currencies}, rows: *home, columns: {C0050: <OC>}, cell: with-va.subject-to-va.non-life.<row>.<column>}
  - {members: *non-life, each: {LG: other-countries}, rows: {R0040: <LG>}, columns: *reporting, cell: with-va.subject-to-va.non-life.<row>.<column>}
  - {members: *non-life, each: *abroad, rows: [R0040], columns: [C0050], cell: with-va.subject-to-va.non-life.<LG>.<OC>}
