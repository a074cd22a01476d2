# A model bond's risk correction. The keys under 'at' are today's spread, and LTAS is the long-term
# average spread.
date: 2026-12-31
tests:
  - name: An EEA central government takes 30% of its LTAS
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77c(2)(b); EIOPA Q&A 308: 30% x 100 = 30 bp at any spread"
    given:
      ModelBond: {kind: central-government, ltas: 100bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {-10bp: 30bp, 0bp: 30bp, 280bp: 30bp}}}

  - name: The euro governments of the worked example, 2016
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77c(2)(b): 30% x 40 = 12 bp"
    given: {ModelBond: {kind: central-government, ltas: 40bp}, Country: {code: IT, currency: EUR, eea: yes}}
    expect: {RiskCorrection: {at: {50bp: 12bp}}}

  - name: A regional government takes 35%
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77c(2)(c); EIOPA Q&A 308: 35% x 100 = 35 bp"
    given:
      ModelBond: {kind: regional-government, ltas: 100bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {0bp: 35bp, 280bp: 35bp}}}

  - name: A government outside the EEA takes 35%
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77c(2)(c): 35% x 100 = 35 bp"
    given: {ModelBond: {kind: central-government, ltas: 100bp}, Country: {code: US, currency: USD, eea: no}}
    expect: {RiskCorrection: {at: {0bp: 35bp, 280bp: 35bp}}}

  - name: A corporate class waits for its fundamental spread
    regimes: [sii-2016]
    source: "Directive 2009/138/EC Art 77e(1)(b): EIOPA publishes it."
    given: {ModelBond: {kind: corporate, ltas: 120bp}}
    expect: {Need: {quantity: fundamental-spread}, RiskCorrection: none}

  - name: A corporate class takes its fundamental spread
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 51. The published figure is max(PD + CoD, 35% x LTAS) = max(30, 42) =
      42 bp.
    given: {ModelBond: {kind: corporate, ltas: 120bp}, fundamental-spread: 42bp}
    expect: {RiskCorrection: {at: {150bp: 42bp, 260bp: 42bp}}}

  - name: A negative LTAS gives an EEA government no correction, 2016
    regimes: [sii-2016]
    source: "EIOPA's technical documentation: 30% x max(-20, 0) = 0"
    given:
      ModelBond: {kind: central-government, ltas: -20bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {50bp: 0bp}}}

  - name: A negative LTAS gives another government no correction, 2016
    regimes: [sii-2016]
    source: "EIOPA's technical documentation: 35% x max(-20, 0) = 0"
    given: {ModelBond: {kind: central-government, ltas: -20bp}, Country: {code: US, currency: USD, eea: no}}
    expect: {RiskCorrection: {at: {50bp: 0bp}}}

  - name: Two bands for an EEA central government
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: 30% of the spread up to the LTAS and 20% of the rest, with no cap. At 50 bp, 12 +
      20% x 10 = 14; at 500 bp, 12 + 20% x 460 = 104.
    given: {ModelBond: {kind: central-government, ltas: 40bp}, Country: {code: IT, currency: EUR, eea: yes}}
    expect:
      RiskCorrection:
        {at: {-10bp: 0bp, 0bp: 0bp, 39bp: 11.7bp, 40bp: 12bp, 41bp: 12.2bp, 50bp: 14bp, 500bp: 104bp}}

  - name: The country's governments of the worked example, 2020
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: 30% x 100 + 20% x 180 = 66 bp"
    given:
      ModelBond: {kind: central-government, ltas: 100bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {280bp: 66bp}}}

  - name: Two bands for a corporate class
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: 50% of the spread up to the LTAS and 40% of the rest, with no cap. At 150 bp, 60 +
      40% x 30 = 72; at 260 bp, 60 + 40% x 140 = 116.
    given: {ModelBond: {kind: corporate, ltas: 120bp}}
    expect:
      RiskCorrection:
        {at: {-10bp: 0bp, 0bp: 0bp, 119bp: 59.5bp, 120bp: 60bp, 121bp: 60.4bp, 150bp: 72bp, 260bp: 116bp,
         1000bp: 412bp}}

  - name: A negative LTAS puts all of a government spread in the second band
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: the LTAS is floored at zero, so 20% x 50 = 10 bp"
    given:
      ModelBond: {kind: central-government, ltas: -20bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {-10bp: 0bp, 50bp: 10bp}}}

  - name: A negative LTAS puts all of a corporate spread in the second band
    regimes: [eiopa-2020]
    source: "EIOPA-BoS-20/749: the LTAS is floored at zero, so 40% x 50 = 20 bp"
    given: {ModelBond: {kind: corporate, ltas: -20bp}}
    expect: {RiskCorrection: {at: {-10bp: 0bp, 50bp: 20bp}}}

  - name: A regional government takes the higher shares
    regimes: [eiopa-2020, sii-2027]
    source: "Delegated Regulation 2015/35 Art 51(3); EIOPA-BoS-20/749: 50% x 100 + 40% x 50 = 70 bp"
    given:
      ModelBond: {kind: regional-government, ltas: 100bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {150bp: 70bp}}}

  - name: A government outside the EEA takes the higher shares
    regimes: [eiopa-2020, sii-2027]
    source: "Delegated Regulation 2015/35 Art 51(3); EIOPA-BoS-20/749: 50% x 100 + 40% x 50 = 70 bp"
    given: {ModelBond: {kind: central-government, ltas: 100bp}, Country: {code: US, currency: USD, eea: no}}
    expect: {RiskCorrection: {at: {150bp: 70bp}}}

  - name: Three bands and a cap for an EEA central government
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 51(2): 30% up to 40 bp, 20% up to 80 bp and 15% above. At 100 bp, 12
      + 8 + 15% x 20 = 23. The cap of 65% x 40 = 26 is reached at 120 bp.
    given: {ModelBond: {kind: central-government, ltas: 40bp}, Country: {code: IT, currency: EUR, eea: yes}}
    expect:
      RiskCorrection:
        {at: {-10bp: 0bp, 0bp: 0bp, 30bp: 9bp, 39bp: 11.7bp, 40bp: 12bp, 41bp: 12.2bp, 50bp: 14bp,
         60bp: 16bp, 79bp: 19.8bp, 80bp: 20bp, 81bp: 20.15bp, 100bp: 23bp, 119bp: 25.85bp, 120bp: 26bp,
         121bp: 26bp, 200bp: 26bp}}

  - name: The country's governments of the worked example, 2027
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 51(2): 30% x 100 + 20% x 100 + 15% x 80 = 62 bp, under the cap of 65
    given:
      ModelBond: {kind: central-government, ltas: 100bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {280bp: 62bp}}}

  - name: Three bands and a cap for a corporate class
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 51(3): 50% up to 120 bp, 40% up to 240 bp and 30% above. At 300 bp,
      60 + 48 + 30% x 60 = 126. The cap of 125% x 120 = 150 is reached at 380 bp.
    given: {ModelBond: {kind: corporate, ltas: 120bp}}
    expect:
      RiskCorrection:
        {at: {-10bp: 0bp, 0bp: 0bp, 100bp: 50bp, 119bp: 59.5bp, 120bp: 60bp, 121bp: 60.4bp, 150bp: 72bp,
         200bp: 92bp, 239bp: 107.6bp, 240bp: 108bp, 241bp: 108.3bp, 260bp: 114bp, 300bp: 126bp,
         379bp: 149.7bp, 380bp: 150bp, 381bp: 150bp, 500bp: 150bp}}

  - name: A negative LTAS caps a government correction at zero
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51(2): 65% x max(-20, 0) = 0"
    given:
      ModelBond: {kind: central-government, ltas: -20bp}
      Country: {code: IT, currency: EUR, eea: yes}
    expect: {RiskCorrection: {at: {-10bp: 0bp, 50bp: 0bp}}}

  - name: A negative LTAS caps a corporate correction at zero
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 51(3): 125% x max(-20, 0) = 0"
    given: {ModelBond: {kind: corporate, ltas: -20bp}}
    expect: {RiskCorrection: {at: {-10bp: 0bp, 50bp: 0bp}}}
