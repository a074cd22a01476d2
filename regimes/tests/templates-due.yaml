date: 2026-12-31
tests:
  - name: "What needs no measure"
    source: "Implementing Regulation (EU) 2023/894, Articles 8 to 25"
    given:
      TemplateOfSet:
        - {code: S.02.01, set: annual}
        - {code: S.06.02, set: annual}
        - {code: S.22.04, set: annual}
        - {code: S.25.05, set: annual}
        - {code: S.36.01, set: annual}
        - {code: S.52.01, set: annual}
        - {code: E.04.01, set: annual}
    expect:
      TemplateDuty:
        - {code: S.02.01, due: yes}
        - {code: S.06.02, decided: yes, due: no, answers: "x23"}
        - {code: S.22.04, decided: yes, due: no, answers: "x39"}
        - {code: S.25.05, decided: yes, due: no, answers: "x10 x82"}
        - {code: S.36.01, decided: no}
        - {code: S.52.01, decided: yes, due: no, answers: "x7001"}
        - {code: E.04.01, decided: no}

  - name: "Thresholds that only the filer can test"
    source: "Implementing Regulation (EU) 2023/894, Articles 9(c), 12(g) and (h), and 17(c)"
    given:
      TemplateOfSet:
        - {code: S.03.01, set: annual}
        - {code: S.10.01, set: annual}
        - {code: S.11.01, set: annual}
        - {code: S.23.03, set: annual}
    expect:
      TemplateDuty:
        - {code: S.03.01, decided: no, reason: "It is due with any unlimited guarantee, or if guarantees, collateral and contingent liabilities are over 2% of your assets."}
        - {code: S.10.01, decided: no, reason: "It is due if securities lent or under repos are over 5% of your investments."}
        - {code: S.11.01, decided: no, reason: "It is due if the collateral that you hold is over 10% of your assets."}
        - {code: S.23.03, decided: no, reason: "It is due if any tier of your own funds moved by over 5% in the year."}

  - name: "A quarter at the threshold for funds"
    source: "Implementing Regulation (EU) 2023/894, Article 5(1)(e) to (g)"
    given:
      TemplateOfSet:
        - {code: S.06.02, set: quarterly}
        - {code: S.06.03, set: quarterly}
        - {code: S.08.01, set: quarterly}
      ReportingMeasure: [{name: funds, value: 0.3}, {name: derivatives, value: 0}]
    expect:
      TemplateDuty:
        - {code: S.06.02, due: yes}
        - {code: S.06.03, decided: yes, due: no, answers: "x19"}
        - {code: S.08.01, decided: yes, due: no, answers: "x3"}

  - name: "A quarter just above it"
    source: "Implementing Regulation (EU) 2023/894, Article 5(1)(f) and (g)"
    given:
      TemplateOfSet:
        - {code: S.06.03, set: quarterly}
        - {code: S.08.01, set: quarterly}
      ReportingMeasure: [{name: funds, value: 0.3001}, {name: derivatives, value: 1}]
    expect:
      TemplateDuty:
        - {code: S.06.03, due: yes}
        - {code: S.08.01, due: yes}

  - name: "A year at every threshold"
    source: "Implementing Regulation (EU) 2023/894, Articles 9(b), 12 and 23"
    given:
      TemplateOfSet:
        - {code: S.06.03, set: annual}
        - {code: S.08.01, set: annual}
        - {code: S.07.01, set: annual}
        - {code: S.02.02, set: annual}
        - {code: S.30.01, set: annual}
        - {code: S.30.03, set: annual}
        - {code: S.31.01, set: annual}
        - {code: S.31.02, set: annual}
      ReportingMeasure: [{name: funds, value: 0.3}, {name: derivatives, value: 1}, {name: structured-products, value: 0.05}, {name: largest-currency, value: 0.8}, {name: reinsurance, value: 1}, {name: recoverables, value: 0.1}]
    expect:
      TemplateDuty:
        - {code: S.06.03, due: yes}
        - {code: S.08.01, decided: yes, due: no, answers: "x23"}
        - {code: S.07.01, decided: yes, due: no, answers: "x19"}
        - {code: S.02.02, due: yes}
        - {code: S.30.01, decided: yes, due: no, answers: "x84"}
        - {code: S.30.03, decided: yes, due: no, answers: "x84"}
        - {code: S.31.01, due: yes}
        - {code: S.31.02, decided: no}

  - name: "A year just above every threshold"
    source: "Implementing Regulation (EU) 2023/894, Articles 9(b), 12 and 23"
    given:
      TemplateOfSet:
        - {code: S.06.03, set: annual}
        - {code: S.07.01, set: annual}
        - {code: S.02.02, set: annual}
        - {code: S.30.01, set: annual}
        - {code: S.30.03, set: annual}
      ReportingMeasure: [{name: funds, value: 0.3001}, {name: structured-products, value: 0.050001}, {name: largest-currency, value: 0.8001}, {name: reinsurance, value: 1}, {name: recoverables, value: 0.1001}]
    expect:
      TemplateDuty:
        - {code: S.06.03, decided: yes, due: no, answers: "x23"}
        - {code: S.07.01, due: yes}
        - {code: S.02.02, decided: yes, due: no, answers: "x19"}
        - {code: S.30.01, decided: no}
        - {code: S.30.03, due: yes}

  - name: "A life insurer at home, with plain assets and no reinsurance"
    source: "Implementing Regulation (EU) 2023/894, Annex II, S.01.01"
    given:
      TemplateOfSet:
        - {code: S.06.03, set: annual}
        - {code: S.07.01, set: annual}
        - {code: S.04.02, set: annual}
        - {code: S.04.03, set: annual}
        - {code: S.12.01, set: annual}
        - {code: S.12.02, set: annual}
        - {code: S.17.01, set: annual}
        - {code: S.17.03, set: annual}
        - {code: S.16.01, set: annual}
        - {code: S.30.03, set: annual}
        - {code: S.24.01, set: annual}
        - {code: E.01.01, set: annual}
        - {code: S.28.01, set: annual}
        - {code: S.28.02, set: annual}
      ReportingMeasure: [{name: funds, value: 0}, {name: structured-products, value: 0}, {name: abroad, value: 0}, {name: motor-liability-abroad, value: 0}, {name: life-business, value: 1}, {name: life-abroad, value: 0}, {name: non-life-business, value: 0}, {name: non-life-abroad, value: 0}, {name: reinsurance, value: 0}, {name: participations, value: 0}, {name: deposits-to-cedants, value: 0}, {name: composite, value: 0}]
    expect:
      TemplateDuty:
        - {code: S.06.03, decided: yes, due: no, answers: "x21"}
        - {code: S.07.01, decided: yes, due: no, answers: "x31"}
        - {code: S.04.02, decided: yes, due: no, answers: "x30"}
        - {code: S.04.03, decided: yes, due: no, answers: "x29"}
        - {code: S.12.01, due: yes}
        - {code: S.12.02, decided: yes, due: no, answers: "x19"}
        - {code: S.17.01, decided: yes, due: no, answers: "x6 x95"}
        - {code: S.17.03, decided: yes, due: no, answers: "x6"}
        - {code: S.16.01, decided: yes, due: no, answers: "x79 x35 x6"}
        - {code: S.30.03, decided: yes, due: no, answers: "x43 x44 x45"}
        - {code: S.24.01, decided: yes, due: no, answers: "x40"}
        - {code: E.01.01, decided: yes, due: no, answers: "x44"}
        - {code: S.28.01, due: yes}
        - {code: S.28.02, decided: yes, due: no, answers: "x62"}

  - name: "A composite with business abroad"
    source: "Implementing Regulation (EU) 2023/894, Articles 13 and 21"
    given:
      TemplateOfSet:
        - {code: S.12.02, set: annual}
        - {code: S.17.03, set: annual}
        - {code: S.14.03, set: annual}
        - {code: S.16.01, set: annual}
        - {code: S.28.01, set: annual}
        - {code: S.28.02, set: annual}
      ReportingMeasure: [{name: life-business, value: 1}, {name: life-abroad, value: 1}, {name: non-life-business, value: 1}, {name: non-life-abroad, value: 1}, {name: composite, value: 1}]
    expect:
      TemplateDuty:
        - {code: S.12.02, due: yes}
        - {code: S.17.03, due: yes}
        - {code: S.14.03, decided: no}
        - {code: S.16.01, decided: no}
        - {code: S.28.01, decided: yes, due: no, answers: "x87"}
        - {code: S.28.02, due: yes}

  - name: "The measures"
    source: "Implementing Regulation (EU) 2023/894, Articles 8(c), 15 and 24"
    given:
      TemplateOfSet:
        - {code: S.22.01, set: annual}
        - {code: S.22.05, set: annual}
        - {code: S.22.06, set: annual}
        - {code: S.01.03, set: annual}
        - {code: SR.12.01, set: annual}
      ReportingMeasure: [{name: measures, value: 1}, {name: phase-in, value: 0}, {name: va, value: 1}, {name: transitional, value: 0}, {name: matching-adjustment, value: 1}]
    expect:
      TemplateDuty:
        - {code: S.22.01, due: yes}
        - {code: S.22.05, decided: yes, due: no, answers: "x39"}
        - {code: S.22.06, due: yes}
        - {code: S.01.03, due: yes}
        - {code: SR.12.01, decided: no}

  - name: "The modules of the SCR"
    source: "Implementing Regulation (EU) 2023/894, Article 19(1)"
    given:
      TemplateOfSet:
        - {code: S.26.01, set: annual}
        - {code: S.26.02, set: annual}
        - {code: S.26.03, set: annual}
        - {code: S.26.04, set: annual}
        - {code: S.26.05, set: annual}
        - {code: S.27.01, set: annual}
        - {code: S.26.07, set: annual}
      ReportingMeasure: [{name: market-risk, value: 5}, {name: default-risk, value: 5}, {name: life-risk, value: 0}, {name: health-risk, value: 0}, {name: non-life-risk, value: 5}, {name: catastrophe-risk, value: 0}, {name: simplified-perils, value: 1}]
    expect:
      TemplateDuty:
        - {code: S.26.01, due: yes}
        - {code: S.26.02, due: yes}
        - {code: S.26.03, decided: yes, due: no, answers: "x13"}
        - {code: S.26.04, decided: yes, due: no, answers: "x13"}
        - {code: S.26.05, due: yes}
        - {code: S.27.01, decided: yes, due: no, answers: "x13"}
        - {code: S.26.07, due: yes}

  - name: "A look-through of 90% of the funds"
    source: "Implementing Regulation (EU) 2023/894, Annex II, S.06.03"
    given: {ReportingMeasure: {name: funds-identified, value: 0.9}}
    expect: {TemplateDuty: {due: no}}

  - name: "A look-through of just under 90% of the funds"
    source: "Implementing Regulation (EU) 2023/894, Annex II, S.06.03"
    given: {ReportingMeasure: {name: funds-identified, value: 0.8999}}
    expect: {TemplateDuty: {due: yes}}

  - name: "90% of the provisions at home"
    source: "Implementing Regulation (EU) 2023/894, Annex II, S.17.03"
    given: {ReportingMeasure: {name: share-at-home, value: 0.9}}
    expect: {ReportingMeasure: {name: countries-named, value: 1}}

  - name: "Just over 90% of the provisions at home"
    source: "Implementing Regulation (EU) 2023/894, Annex II, S.17.03"
    given: {ReportingMeasure: {name: share-at-home, value: 0.9001}}
    expect: {ReportingMeasure: {name: countries-named, value: 0}}

  - name: "The thresholds of taxonomy 2.10.0 are not confirmed"
    source: "Ballast's own note"
    given: {TemplateOfSet: {code: S.23.01, set: annual}, Taxonomy: {version: 2.10.0}}
    expect: {findings: [note templates-due-unconfirmed]}
