# The shocked basic rate at each maturity. The tables are tested cell by cell on a rate of 10%, which is
# high enough for no floor or least rise to hide a cell.
date: 2026-12-31
tests:
  - name: The upward shock applies point by point
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 166; EIOPA-BoS-20/749"
    given: {RateShock: {direction: up}, Maturity: {years: 10}}
    expect: {ShockMethod: {extrapolated: no}, ufr-shift: none, RateFloor: none}

  - name: The downward shock applies point by point
    regimes: [sii-2016, eiopa-2020]
    source: "Delegated Regulation 2015/35 Art 167; EIOPA-BoS-20/749"
    given: {RateShock: {direction: down}, Maturity: {years: 10}}
    expect: {ShockMethod: {extrapolated: no}, ufr-shift: none, RateFloor: none}

  - name: The upward table of 2016, 1 to 20 years
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 166(1): 10% x (1 + s), with s = 70, 70, 64, 59, 55, 52, 49, 47, 44,
      42, 39, 37, 35, 34, 33, 31, 30, 29, 27, 26%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 1, rate: 10%}, {maturity: 2, rate: 10%}, {maturity: 3, rate: 10%},
         {maturity: 4, rate: 10%}, {maturity: 5, rate: 10%}, {maturity: 6, rate: 10%},
         {maturity: 7, rate: 10%}, {maturity: 8, rate: 10%}, {maturity: 9, rate: 10%},
         {maturity: 10, rate: 10%}, {maturity: 11, rate: 10%}, {maturity: 12, rate: 10%},
         {maturity: 13, rate: 10%}, {maturity: 14, rate: 10%}, {maturity: 15, rate: 10%},
         {maturity: 16, rate: 10%}, {maturity: 17, rate: 10%}, {maturity: 18, rate: 10%},
         {maturity: 19, rate: 10%}, {maturity: 20, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: 17%}, {maturity: 2, rate: 17%}, {maturity: 3, rate: 16.4%},
         {maturity: 4, rate: 15.9%}, {maturity: 5, rate: 15.5%}, {maturity: 6, rate: 15.2%},
         {maturity: 7, rate: 14.9%}, {maturity: 8, rate: 14.7%}, {maturity: 9, rate: 14.4%},
         {maturity: 10, rate: 14.2%}, {maturity: 11, rate: 13.9%}, {maturity: 12, rate: 13.7%},
         {maturity: 13, rate: 13.5%}, {maturity: 14, rate: 13.4%}, {maturity: 15, rate: 13.3%},
         {maturity: 16, rate: 13.1%}, {maturity: 17, rate: 13%}, {maturity: 18, rate: 12.9%},
         {maturity: 19, rate: 12.7%}, {maturity: 20, rate: 12.6%}]

  - name: The upward table of 2016, beyond 20 years
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 166(1): s runs linearly from 26% at 20 years to 20% at 90, and stays
      there. At 55 years, 10% x (1 + 23%).
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 27, rate: 10%}, {maturity: 55, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 12.59142857143%}, {maturity: 27, rate: 12.54%}, {maturity: 55, rate: 12.3%},
         {maturity: 89, rate: 12.00857142857%}, {maturity: 90, rate: 12%}, {maturity: 91, rate: 12%},
         {maturity: 150, rate: 12%}]

  - name: The downward table of 2016, 1 to 20 years
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 167(1): 10% x (1 - s), with s = 75, 65, 56, 50, 46, 42, 39, 36, 33,
      31, 30, 29, 28, 28, 27, 28, 28, 28, 29, 29%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 1, rate: 10%}, {maturity: 2, rate: 10%}, {maturity: 3, rate: 10%},
         {maturity: 4, rate: 10%}, {maturity: 5, rate: 10%}, {maturity: 6, rate: 10%},
         {maturity: 7, rate: 10%}, {maturity: 8, rate: 10%}, {maturity: 9, rate: 10%},
         {maturity: 10, rate: 10%}, {maturity: 11, rate: 10%}, {maturity: 12, rate: 10%},
         {maturity: 13, rate: 10%}, {maturity: 14, rate: 10%}, {maturity: 15, rate: 10%},
         {maturity: 16, rate: 10%}, {maturity: 17, rate: 10%}, {maturity: 18, rate: 10%},
         {maturity: 19, rate: 10%}, {maturity: 20, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: 2.5%}, {maturity: 2, rate: 3.5%}, {maturity: 3, rate: 4.4%},
         {maturity: 4, rate: 5%}, {maturity: 5, rate: 5.4%}, {maturity: 6, rate: 5.8%},
         {maturity: 7, rate: 6.1%}, {maturity: 8, rate: 6.4%}, {maturity: 9, rate: 6.7%},
         {maturity: 10, rate: 6.9%}, {maturity: 11, rate: 7%}, {maturity: 12, rate: 7.1%},
         {maturity: 13, rate: 7.2%}, {maturity: 14, rate: 7.2%}, {maturity: 15, rate: 7.3%},
         {maturity: 16, rate: 7.2%}, {maturity: 17, rate: 7.2%}, {maturity: 18, rate: 7.2%},
         {maturity: 19, rate: 7.1%}, {maturity: 20, rate: 7.1%}]

  - name: The downward table of 2016, beyond 20 years
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 167(1): s runs linearly from 29% at 20 years to 20% at 90, and stays
      there. At 55 years, 10% x (1 - 24.5%).
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 27, rate: 10%}, {maturity: 55, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 7.11285714286%}, {maturity: 27, rate: 7.19%}, {maturity: 55, rate: 7.55%},
         {maturity: 89, rate: 7.98714285714%}, {maturity: 90, rate: 8%}, {maturity: 91, rate: 8%},
         {maturity: 150, rate: 8%}]

  - name: The rise is at least one point
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Art 166(2): r + max(20% x r, 1%). The two are equal at r = 5%."
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 90, rate: 4.99%}, {maturity: 91, rate: 5%}, {maturity: 92, rate: 5.01%},
         {maturity: 93, rate: 0%}]
    expect:
      ShockedRate:
        [{maturity: 90, rate: 5.99%}, {maturity: 91, rate: 6%}, {maturity: 92, rate: 6.012%},
         {maturity: 93, rate: 1%}]

  - name: A negative rate rises too
    regimes: [sii-2016]
    source: >-
      Delegated Regulation 2015/35 Art 166, as in EIOPA's workbook: r + max(70% x |r|, 1%); -0.5% + 1%, and
      -2% + 1.4%
    given: {RateShock: {direction: up}, SpotRate: [{maturity: 1, rate: -0.5%}, {maturity: 2, rate: -2%}]}
    expect: {ShockedRate: [{maturity: 1, rate: 0.5%}, {maturity: 2, rate: -0.6%}]}

  - name: A negative rate is not lowered
    regimes: [sii-2016]
    source: "Delegated Regulation 2015/35 Art 167(2). The positive rate is 0.01% x (1 - 50%)."
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 1, rate: -0.318%}, {maturity: 2, rate: -0.01%}, {maturity: 3, rate: 0%},
         {maturity: 4, rate: 0.01%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: -0.318%}, {maturity: 2, rate: -0.01%}, {maturity: 3, rate: 0%},
         {maturity: 4, rate: 0.005%}]

  - name: The upward table of 2020 and 2027, 1 to 10 years
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended; EIOPA-BoS-20/749: 10% x (1 + s) + b, with s = 61, 53,
      49, 46, 45, 41, 37, 34, 32, 30% and b = 2.14, 1.86, 1.72, 1.61, 1.58, 1.44, 1.30, 1.19, 1.12, 1.05%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 1, rate: 10%}, {maturity: 2, rate: 10%}, {maturity: 3, rate: 10%},
         {maturity: 4, rate: 10%}, {maturity: 5, rate: 10%}, {maturity: 6, rate: 10%},
         {maturity: 7, rate: 10%}, {maturity: 8, rate: 10%}, {maturity: 9, rate: 10%},
         {maturity: 10, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: 18.24%}, {maturity: 2, rate: 17.16%}, {maturity: 3, rate: 16.62%},
         {maturity: 4, rate: 16.21%}, {maturity: 5, rate: 16.08%}, {maturity: 6, rate: 15.54%},
         {maturity: 7, rate: 15%}, {maturity: 8, rate: 14.59%}, {maturity: 9, rate: 14.32%},
         {maturity: 10, rate: 14.05%}]

  - name: The upward table of 2020 and 2027, 11 to 20 years
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended; EIOPA-BoS-20/749: 10% x (1 + s) + b, with s = 30, 30,
      30, 29, 28, 28, 27, 26, 26, 25% and b = 1.05, 1.05, 1.05, 1.02, 0.98, 0.98, 0.95, 0.91, 0.91, 0.88%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 11, rate: 10%}, {maturity: 12, rate: 10%}, {maturity: 13, rate: 10%},
         {maturity: 14, rate: 10%}, {maturity: 15, rate: 10%}, {maturity: 16, rate: 10%},
         {maturity: 17, rate: 10%}, {maturity: 18, rate: 10%}, {maturity: 19, rate: 10%},
         {maturity: 20, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 11, rate: 14.05%}, {maturity: 12, rate: 14.05%}, {maturity: 13, rate: 14.05%},
         {maturity: 14, rate: 13.92%}, {maturity: 15, rate: 13.78%}, {maturity: 16, rate: 13.78%},
         {maturity: 17, rate: 13.65%}, {maturity: 18, rate: 13.51%}, {maturity: 19, rate: 13.51%},
         {maturity: 20, rate: 13.38%}]

  - name: The upward table of 2027, 21 to 30 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended: 10% x (1 + s) + b, with s = 25, 24, 24, 23, 22, 22,
      21, 21, 20, 20% and b = 0.87, 0.85, 0.82, 0.80, 0.78, 0.76, 0.74, 0.72, 0.70, 0.69%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 22, rate: 10%}, {maturity: 23, rate: 10%},
         {maturity: 24, rate: 10%}, {maturity: 25, rate: 10%}, {maturity: 26, rate: 10%},
         {maturity: 27, rate: 10%}, {maturity: 28, rate: 10%}, {maturity: 29, rate: 10%},
         {maturity: 30, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 13.37%}, {maturity: 22, rate: 13.25%}, {maturity: 23, rate: 13.22%},
         {maturity: 24, rate: 13.1%}, {maturity: 25, rate: 12.98%}, {maturity: 26, rate: 12.96%},
         {maturity: 27, rate: 12.84%}, {maturity: 28, rate: 12.82%}, {maturity: 29, rate: 12.7%},
         {maturity: 30, rate: 12.69%}]

  - name: The upward table of 2027, 31 to 40 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended: 10% x (1 + s) + b, with s = 20, 20, 20, 20, 20, 20,
      21, 21, 21, 21% and b = 0.70, 0.71, 0.71, 0.71, 0.71, 0.72, 0.72, 0.72, 0.73, 0.73%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 31, rate: 10%}, {maturity: 32, rate: 10%}, {maturity: 33, rate: 10%},
         {maturity: 34, rate: 10%}, {maturity: 35, rate: 10%}, {maturity: 36, rate: 10%},
         {maturity: 37, rate: 10%}, {maturity: 38, rate: 10%}, {maturity: 39, rate: 10%},
         {maturity: 40, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 31, rate: 12.7%}, {maturity: 32, rate: 12.71%}, {maturity: 33, rate: 12.71%},
         {maturity: 34, rate: 12.71%}, {maturity: 35, rate: 12.71%}, {maturity: 36, rate: 12.72%},
         {maturity: 37, rate: 12.82%}, {maturity: 38, rate: 12.82%}, {maturity: 39, rate: 12.83%},
         {maturity: 40, rate: 12.83%}]

  - name: The upward table of 2027, 41 to 50 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended: 10% x (1 + s) + b, with s = 21, 21, 21, 21, 21, 21,
      21, 21, 21, 21% and b = 0.74, 0.74, 0.75, 0.75, 0.75, 0.75, 0.75, 0.74, 0.74, 0.73%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 41, rate: 10%}, {maturity: 42, rate: 10%}, {maturity: 43, rate: 10%},
         {maturity: 44, rate: 10%}, {maturity: 45, rate: 10%}, {maturity: 46, rate: 10%},
         {maturity: 47, rate: 10%}, {maturity: 48, rate: 10%}, {maturity: 49, rate: 10%},
         {maturity: 50, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 41, rate: 12.84%}, {maturity: 42, rate: 12.84%}, {maturity: 43, rate: 12.85%},
         {maturity: 44, rate: 12.85%}, {maturity: 45, rate: 12.85%}, {maturity: 46, rate: 12.85%},
         {maturity: 47, rate: 12.85%}, {maturity: 48, rate: 12.84%}, {maturity: 49, rate: 12.84%},
         {maturity: 50, rate: 12.83%}]

  - name: The upward table of 2020, beyond 20 years
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: s runs linearly from 25% at 20 years to 20% at 90, and b from 0.88% to zero at 60.
      At 30 years, 10% x (1 + 24.2857%) + 0.66%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 30, rate: 10%}, {maturity: 40, rate: 10%},
         {maturity: 59, rate: 10%}, {maturity: 60, rate: 10%}, {maturity: 61, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 13.35085714286%}, {maturity: 30, rate: 13.08857142857%},
         {maturity: 40, rate: 12.79714285714%}, {maturity: 59, rate: 12.24342857143%},
         {maturity: 60, rate: 12.21428571429%}, {maturity: 61, rate: 12.20714285714%},
         {maturity: 89, rate: 12.00714285714%}, {maturity: 90, rate: 12%}, {maturity: 91, rate: 12%},
         {maturity: 150, rate: 12%}]

  - name: The upward table of 2027, beyond 50 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended: s runs linearly from 21% at 50 years to 20% at 90,
      and b from 0.73% to zero at 60. At 55 years, 10% x (1 + 20.875%) + 0.365%.
    given:
      RateShock: {direction: up}
      SpotRate:
        [{maturity: 51, rate: 10%}, {maturity: 55, rate: 10%}, {maturity: 59, rate: 10%},
         {maturity: 60, rate: 10%}, {maturity: 61, rate: 10%}, {maturity: 70, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 51, rate: 12.7545%}, {maturity: 55, rate: 12.4525%}, {maturity: 59, rate: 12.1505%},
         {maturity: 60, rate: 12.075%}, {maturity: 61, rate: 12.0725%}, {maturity: 70, rate: 12.05%},
         {maturity: 89, rate: 12.0025%}, {maturity: 90, rate: 12%}, {maturity: 91, rate: 12%},
         {maturity: 150, rate: 12%}]

  - name: The downward table of 2020 and 2027, 1 to 10 years
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended; EIOPA-BoS-20/749: 10% x (1 - s) - b, with s = 58, 51,
      44, 40, 40, 38, 37, 38, 39, 40% and b = 1.16, 0.99, 0.83, 0.74, 0.71, 0.67, 0.63, 0.62, 0.61, 0.61%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 1, rate: 10%}, {maturity: 2, rate: 10%}, {maturity: 3, rate: 10%},
         {maturity: 4, rate: 10%}, {maturity: 5, rate: 10%}, {maturity: 6, rate: 10%},
         {maturity: 7, rate: 10%}, {maturity: 8, rate: 10%}, {maturity: 9, rate: 10%},
         {maturity: 10, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: 3.04%}, {maturity: 2, rate: 3.91%}, {maturity: 3, rate: 4.77%},
         {maturity: 4, rate: 5.26%}, {maturity: 5, rate: 5.29%}, {maturity: 6, rate: 5.53%},
         {maturity: 7, rate: 5.67%}, {maturity: 8, rate: 5.58%}, {maturity: 9, rate: 5.49%},
         {maturity: 10, rate: 5.39%}]

  - name: The downward table of 2020 and 2027, 11 to 20 years
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended; EIOPA-BoS-20/749: 10% x (1 - s) - b, with s = 41, 42,
      43, 44, 45, 47, 48, 49, 49, 50% and b = 0.60, 0.60, 0.59, 0.58, 0.57, 0.56, 0.55, 0.54, 0.52, 0.50%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 11, rate: 10%}, {maturity: 12, rate: 10%}, {maturity: 13, rate: 10%},
         {maturity: 14, rate: 10%}, {maturity: 15, rate: 10%}, {maturity: 16, rate: 10%},
         {maturity: 17, rate: 10%}, {maturity: 18, rate: 10%}, {maturity: 19, rate: 10%},
         {maturity: 20, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 11, rate: 5.3%}, {maturity: 12, rate: 5.2%}, {maturity: 13, rate: 5.11%},
         {maturity: 14, rate: 5.02%}, {maturity: 15, rate: 4.93%}, {maturity: 16, rate: 4.74%},
         {maturity: 17, rate: 4.65%}, {maturity: 18, rate: 4.56%}, {maturity: 19, rate: 4.58%},
         {maturity: 20, rate: 4.5%}]

  - name: The downward table of 2027, 21 to 30 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended: 10% x (1 - s) - b, with s = 49, 50, 51, 51, 52, 52,
      53, 53, 53, 53% and b = 0.49, 0.49, 0.48, 0.48, 0.47, 0.46, 0.45, 0.44, 0.42, 0.41%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 22, rate: 10%}, {maturity: 23, rate: 10%},
         {maturity: 24, rate: 10%}, {maturity: 25, rate: 10%}, {maturity: 26, rate: 10%},
         {maturity: 27, rate: 10%}, {maturity: 28, rate: 10%}, {maturity: 29, rate: 10%},
         {maturity: 30, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 4.61%}, {maturity: 22, rate: 4.51%}, {maturity: 23, rate: 4.42%},
         {maturity: 24, rate: 4.42%}, {maturity: 25, rate: 4.33%}, {maturity: 26, rate: 4.34%},
         {maturity: 27, rate: 4.25%}, {maturity: 28, rate: 4.26%}, {maturity: 29, rate: 4.28%},
         {maturity: 30, rate: 4.29%}]

  - name: The downward table of 2027, 31 to 40 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended: 10% x (1 - s) - b, with s = 53, 53, 54, 54, 54, 54,
      55, 55, 56, 57% and b = 0.40, 0.39, 0.37, 0.36, 0.35, 0.34, 0.33, 0.32, 0.31, 0.30%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 31, rate: 10%}, {maturity: 32, rate: 10%}, {maturity: 33, rate: 10%},
         {maturity: 34, rate: 10%}, {maturity: 35, rate: 10%}, {maturity: 36, rate: 10%},
         {maturity: 37, rate: 10%}, {maturity: 38, rate: 10%}, {maturity: 39, rate: 10%},
         {maturity: 40, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 31, rate: 4.3%}, {maturity: 32, rate: 4.31%}, {maturity: 33, rate: 4.23%},
         {maturity: 34, rate: 4.24%}, {maturity: 35, rate: 4.25%}, {maturity: 36, rate: 4.26%},
         {maturity: 37, rate: 4.17%}, {maturity: 38, rate: 4.18%}, {maturity: 39, rate: 4.09%},
         {maturity: 40, rate: 4%}]

  - name: The downward table of 2027, 41 to 50 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended: 10% x (1 - s) - b, with s = 57, 58, 59, 61, 62, 62,
      63, 64, 64, 65% and b = 0.29, 0.28, 0.27, 0.26, 0.25, 0.23, 0.22, 0.21, 0.19, 0.18%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 41, rate: 10%}, {maturity: 42, rate: 10%}, {maturity: 43, rate: 10%},
         {maturity: 44, rate: 10%}, {maturity: 45, rate: 10%}, {maturity: 46, rate: 10%},
         {maturity: 47, rate: 10%}, {maturity: 48, rate: 10%}, {maturity: 49, rate: 10%},
         {maturity: 50, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 41, rate: 4.01%}, {maturity: 42, rate: 3.92%}, {maturity: 43, rate: 3.83%},
         {maturity: 44, rate: 3.64%}, {maturity: 45, rate: 3.55%}, {maturity: 46, rate: 3.57%},
         {maturity: 47, rate: 3.48%}, {maturity: 48, rate: 3.39%}, {maturity: 49, rate: 3.41%},
         {maturity: 50, rate: 3.32%}]

  - name: The downward table of 2020, beyond 20 years
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: s runs linearly from 50% at 20 years to 20% at 90, and b from 0.50% to zero at 60.
      At 30 years, 10% x (1 - 45.7143%) - 0.375%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 21, rate: 10%}, {maturity: 30, rate: 10%}, {maturity: 40, rate: 10%},
         {maturity: 59, rate: 10%}, {maturity: 60, rate: 10%}, {maturity: 61, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 21, rate: 4.55535714286%}, {maturity: 30, rate: 5.05357142857%},
         {maturity: 40, rate: 5.60714285714%}, {maturity: 59, rate: 6.65892857143%},
         {maturity: 60, rate: 6.71428571429%}, {maturity: 61, rate: 6.75714285714%},
         {maturity: 89, rate: 7.95714285714%}, {maturity: 90, rate: 8%}, {maturity: 91, rate: 8%},
         {maturity: 150, rate: 8%}]

  - name: The downward table of 2027, beyond 50 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167 as amended: s runs linearly from 65% at 50 years to 20% at 90,
      and b from 0.18% to zero at 60. At 55 years, 10% x (1 - 59.375%) - 0.09%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 51, rate: 10%}, {maturity: 55, rate: 10%}, {maturity: 59, rate: 10%},
         {maturity: 60, rate: 10%}, {maturity: 61, rate: 10%}, {maturity: 70, rate: 10%},
         {maturity: 89, rate: 10%}, {maturity: 90, rate: 10%}, {maturity: 91, rate: 10%},
         {maturity: 150, rate: 10%}]
    expect:
      ShockedRate:
        [{maturity: 51, rate: 3.4505%}, {maturity: 55, rate: 3.9725%}, {maturity: 59, rate: 4.4945%},
         {maturity: 60, rate: 4.625%}, {maturity: 61, rate: 4.7375%}, {maturity: 70, rate: 5.75%},
         {maturity: 89, rate: 7.8875%}, {maturity: 90, rate: 8%}, {maturity: 91, rate: 8%},
         {maturity: 150, rate: 8%}]

  - name: A rate of 3% at ten years rises to 4.95%
    regimes: [eiopa-2020, sii-2027]
    source: "Delegated Regulation 2015/35 Art 166 as amended: 3% x 1.30 + 1.05%"
    given: {RateShock: {direction: up}, SpotRate: [{maturity: 10, rate: 3%}]}
    expect: {ShockedRate: [{maturity: 10, rate: 4.95%}]}

  - name: A rate of 3% at ten years falls to 1.19%
    regimes: [eiopa-2020, sii-2027]
    source: "Delegated Regulation 2015/35 Art 167 as amended: 3% x 0.60 - 0.61%"
    given: {RateShock: {direction: down}, SpotRate: [{maturity: 10, rate: 3%}]}
    expect: {ShockedRate: [{maturity: 10, rate: 1.19%}]}

  - name: There is no least rise
    regimes: [eiopa-2020, sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 166 as amended: 1% x 1.2 = 1.2%; -0.5% x 1.61 + 2.14% = 1.335%
    given: {RateShock: {direction: up}, SpotRate: [{maturity: 90, rate: 1%}, {maturity: 1, rate: -0.5%}]}
    expect: {ShockedRate: [{maturity: 90, rate: 1.2%}, {maturity: 1, rate: 1.335%}]}

  - name: One floor at every maturity
    regimes: [eiopa-2020]
    source: >-
      EIOPA-BoS-20/749: max(r x (1 - s) - b, -1.25%). At 1 year, -0.5% x 0.42 - 1.16% = -1.37%. From 90
      years the rate is 80% of r, which meets the floor at r = -1.5625%.
    given:
      RateShock: {direction: down}
      SpotRate:
        [{maturity: 1, rate: -0.5%}, {maturity: 20, rate: -2%}, {maturity: 90, rate: -1.56%},
         {maturity: 91, rate: -1.5625%}, {maturity: 92, rate: -1.57%}]
    expect:
      ShockedRate:
        [{maturity: 1, rate: -1.25%}, {maturity: 20, rate: -1.25%}, {maturity: 90, rate: -1.248%},
         {maturity: 91, rate: -1.25%}, {maturity: 92, rate: -1.25%}]

  - name: The upward curve runs to a higher UFR
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 166(2a): 15 bp more. The upward curve has no floor."
    given: {RateShock: {direction: up}, Maturity: {years: 10}}
    expect: {ShockMethod: {extrapolated: yes}, ufr-shift: 15bp, RateFloor: none}

  - name: The downward curve runs to a lower UFR
    regimes: [sii-2027]
    source: "Delegated Regulation 2015/35 Art 167(2a): 15 bp less"
    given: {RateShock: {direction: down}}
    expect: {ShockMethod: {extrapolated: yes}, ufr-shift: -15bp}

  - name: The floor is kept for after the extrapolation
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167, in the order of EIOPA's workbook: -0.5% x 0.42 - 1.16% = -1.37%,
      and the finished curve is floored at -1.25%.
    given: {RateShock: {direction: down}, SpotRate: {maturity: 1, rate: -0.5%}, Maturity: {years: 1}}
    expect: {ShockedRate: {maturity: 1, rate: -1.37%}, RateFloor: {maturity: 1, rate: -1.25%}}

  - name: The floor rises between 7 and 20 years
    regimes: [sii-2027]
    source: >-
      Delegated Regulation 2015/35 Art 167: -1.25% up to 7 years and -0.893% from 20. At 10 years, -1.25% +
      3 / 13 x 0.357% = -1.1676%.
    given:
      RateShock: {direction: down}
      Maturity:
        [{years: 1}, {years: 6}, {years: 7}, {years: 8}, {years: 10}, {years: 19}, {years: 20}, {years: 21},
         {years: 150}]
    expect:
      RateFloor:
        [{maturity: 1, rate: -1.25%}, {maturity: 6, rate: -1.25%}, {maturity: 7, rate: -1.25%},
         {maturity: 8, rate: -1.22253846154%}, {maturity: 10, rate: -1.16761538462%},
         {maturity: 19, rate: -0.92046153846%}, {maturity: 20, rate: -0.893%},
         {maturity: 21, rate: -0.893%}, {maturity: 150, rate: -0.893%}]
