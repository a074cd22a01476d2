due: [non-life-risk, health-risk]
totals: [R0210, R0300]
notes:
  - Diversification is negative. Where scenarios A and B cost the same after reinsurance, A is shown.
  - For subsidence, the reinsurance shown before diversification is that of the diversified loss.
blocks:
  - columns: [C0001]
    rows:
      R0001: default s2c_AP:x34
      R0002: <simplified-perils> | default 9
  # The summary
  - cell: &item with-va.catastrophe.charge.<row> ? with-va.catastrophe.<column>.<row>
    columns: {C0010: gross, C0030: charge}
    rows:
      R0010: natural
      R0020: windstorm
      R0030: earthquake
      R0040: flood
      R0050: hail
      R0060: subsidence
      R0080: non-proportional
      R0090: man-made
      R0100: motor
      R0110: marine
      R0120: aviation
      R0130: fire
      R0140: liability
      R0150: credit
      R0170: other
      R0210: non-life
      R0300: health
      R0310: mass-accident
      R0320: concentration
      R0330: pandemic
  - columns: [C0010, C0030]
    rows:
      R0070: R0010 - R0020 - R0030 - R0040 - R0050 - R0060
      R0160: R0090 - R0100 - R0110 - R0120 - R0130 - R0140 - R0150
      R0190: R0010 + R0080 + R0090 + R0170
      R0200: R0210 - R0190
      R0340: R0300 - R0310 - R0320 - R0330
  - {rows: [R0180], columns: {C0010: C1140, C0030: C1160}, cell: R3260 <column>}
  - {rows: [R0010..R0340], columns: [C0020], cell: C0010 - C0030}
  # Windstorm
  - cell: *item
    columns: {C0050: exposure, C0060: specified-loss, C0070: factor, C0090: gross, C0100: mitigation, C0110: reinstatement, C0120: charge}
    rows: &windstorm
      R0400: windstorm.AT
      R0410: windstorm.BE
      R0420: windstorm.CZ
      R0430: windstorm.CH
      R0440: windstorm.DK
      R0441: windstorm.SI
      R0450: windstorm.FR
      R0460: windstorm.DE
      R0461: windstorm.HU
      R0470: windstorm.IS
      R0480: windstorm.IE
      R0490: windstorm.LU
      R0500: windstorm.NL
      R0510: windstorm.NO
      R0520: windstorm.PL
      R0521: windstorm.FI
      R0530: windstorm.ES
      R0540: windstorm.SE
      R0550: windstorm.GB
      R0560: windstorm.GP
      R0570: windstorm.MQ
      R0580: windstorm.MF
      R0590: windstorm.RE
      R0600: windstorm.zoned
      R0790: windstorm.other
      R0800: windstorm.all
      R0820: windstorm
  - cell: with-va.catastrophe.charge.<row> ? <scenario.<row>>
    columns: [C0080]
    rows: *windstorm
  - cell: with-va.catastrophe.charge.windstorm.other ? with-va.catastrophe.premium.windstorm.other.<row>
    columns: [C0040]
    rows:
      R0610: northern-europe
      R0620: western-europe
      R0630: eastern-europe
      R0640: southern-europe
      R0650: central-western-asia
      R0660: eastern-asia
      R0670: south-asia
      R0680: oceania
      R0690: northern-africa
      R0700: southern-africa
      R0710: northern-america
      R0720: caribbean-central-america
      R0730: eastern-south-america
      R0740: other-south-america
      R0750: north-east-us
      R0760: south-east-us
      R0770: mid-west-us
      R0780: western-us
  - cell: *item
    columns: {C0040: premium}
    rows: {R0790: windstorm.other}
  - columns: [C0090, C0120]
    rows: {R0810: R0820 - R0800}
  # Earthquake
  - cell: *item
    columns: {C0140: exposure, C0150: specified-loss, C0160: factor, C0170: gross, C0180: mitigation, C0190: reinstatement, C0200: charge}
    rows:
      R0830: earthquake.AT
      R0840: earthquake.BE
      R0850: earthquake.BG
      R0860: earthquake.HR
      R0870: earthquake.CY
      R0880: earthquake.CZ
      R0890: earthquake.CH
      R0900: earthquake.FR
      R0910: earthquake.DE
      R0920: earthquake.GR
      R0930: earthquake.HU
      R0940: earthquake.IT
      R0950: earthquake.MT
      R0960: earthquake.PT
      R0970: earthquake.RO
      R0980: earthquake.SK
      R0990: earthquake.SI
      R1000: earthquake.GP
      R1010: earthquake.MQ
      R1020: earthquake.MF
      R1030: earthquake.zoned
      R1220: earthquake.other
      R1230: earthquake.all
      R1250: earthquake
  - cell: with-va.catastrophe.charge.earthquake.other ? with-va.catastrophe.premium.earthquake.other.<row>
    columns: [C0130]
    rows:
      R1040: northern-europe
      R1050: western-europe
      R1060: eastern-europe
      R1070: southern-europe
      R1080: central-western-asia
      R1090: eastern-asia
      R1100: south-asia
      R1110: oceania
      R1120: northern-africa
      R1130: southern-africa
      R1140: northern-america
      R1150: caribbean-central-america
      R1160: eastern-south-america
      R1170: other-south-america
      R1180: north-east-us
      R1190: south-east-us
      R1200: mid-west-us
      R1210: western-us
  - cell: *item
    columns: {C0130: premium}
    rows: {R1220: earthquake.other}
  - columns: [C0170, C0200]
    rows: {R1240: R1250 - R1230}
  # Flood
  - cell: *item
    columns: {C0220: exposure, C0230: specified-loss, C0240: factor, C0260: gross, C0270: mitigation, C0280: reinstatement, C0290: charge}
    rows: &flood
      R1260: flood.AT
      R1270: flood.BE
      R1280: flood.BG
      R1290: flood.CZ
      R1291: flood.DK
      R1292: flood.FI
      R1295: flood.LU
      R1300: flood.CH
      R1310: flood.FR
      R1320: flood.DE
      R1321: flood.NL
      R1325: flood.NO
      R1330: flood.HU
      R1335: flood.IE
      R1340: flood.IT
      R1350: flood.PL
      R1360: flood.RO
      R1370: flood.SK
      R1380: flood.SI
      R1385: flood.SE
      R1390: flood.GB
      R1400: flood.zoned
      R1590: flood.other
      R1600: flood.all
      R1620: flood
  - cell: with-va.catastrophe.charge.<row> ? <scenario.<row>>
    columns: [C0250]
    rows: *flood
  - cell: with-va.catastrophe.charge.flood.other ? with-va.catastrophe.premium.flood.other.<row>
    columns: [C0210]
    rows:
      R1410: northern-europe
      R1420: western-europe
      R1430: eastern-europe
      R1440: southern-europe
      R1450: central-western-asia
      R1460: eastern-asia
      R1470: south-asia
      R1480: oceania
      R1490: northern-africa
      R1500: southern-africa
      R1510: northern-america
      R1520: caribbean-central-america
      R1530: eastern-south-america
      R1540: other-south-america
      R1550: north-east-us
      R1560: south-east-us
      R1570: mid-west-us
      R1580: western-us
  - cell: *item
    columns: {C0210: premium}
    rows: {R1590: flood.other}
  - columns: [C0260, C0290]
    rows: {R1610: R1620 - R1600}
  # Hail
  - cell: *item
    columns: {C0310: exposure, C0320: specified-loss, C0330: factor, C0350: gross, C0360: mitigation, C0370: reinstatement, C0380: charge}
    rows: &hail
      R1630: hail.AT
      R1640: hail.BE
      R1641: hail.CZ
      R1650: hail.CH
      R1660: hail.FR
      R1670: hail.DE
      R1680: hail.IT
      R1690: hail.LU
      R1700: hail.NL
      R1702: hail.PL
      R1701: hail.SI
      R1710: hail.ES
      R1720: hail.zoned
      R1910: hail.other
      R1920: hail.all
      R1940: hail
  - cell: with-va.catastrophe.charge.<row> ? <scenario.<row>>
    columns: [C0340]
    rows: *hail
  - cell: with-va.catastrophe.charge.hail.other ? with-va.catastrophe.premium.hail.other.<row>
    columns: [C0300]
    rows:
      R1730: northern-europe
      R1740: western-europe
      R1750: eastern-europe
      R1760: southern-europe
      R1770: central-western-asia
      R1780: eastern-asia
      R1790: south-asia
      R1800: oceania
      R1810: northern-africa
      R1820: southern-africa
      R1830: northern-america
      R1840: caribbean-central-america
      R1850: eastern-south-america
      R1860: other-south-america
      R1870: north-east-us
      R1880: south-east-us
      R1890: mid-west-us
      R1900: western-us
  - cell: *item
    columns: {C0300: premium}
    rows: {R1910: hail.other}
  - columns: [C0350, C0380]
    rows: {R1930: R1940 - R1920}
  # Subsidence
  - cell: *item
    columns: {C0400: exposure, C0410: specified-loss, C0420: factor, C0430: specified-loss, C0440: mitigation, C0450: reinstatement}
    rows: &subsidence {R1945: subsidence.BE, R1946: subsidence.FR, R1950: subsidence.zoned}
  - cell: C0430 - C0440 + C0450
    columns: [C0460]
    rows: *subsidence
  - cell: with-va.catastrophe.charge.<row> ? stated
    columns: [C0390]
    rows: *subsidence
  - cell: *item
    columns: {C0430: gross, C0460: charge}
    rows: {R1970: subsidence}
  - columns: [C0430, C0460]
    rows: {R1960: R1970 - R1950}
  # Non-proportional property reinsurance
  - cell: *item
    columns: {C0470: premium, C0480: gross, C0490: mitigation, C0500: reinstatement, C0510: charge}
    rows: {R2000: non-proportional}
  # Motor, marine, aviation and fire
  - cell: *item
    columns: {C0520: high-limit, C0530: low-limit, C0540: gross, C0550: mitigation, C0560: reinstatement, C0570: charge}
    rows: {R2100: motor}
  - cell: *item
    columns: {C0610: gross, C0620: mitigation, C0630: reinstatement, C0640: charge}
    rows: {R2200: marine.vessel}
  - cell: with-va.catastrophe.charge.marine.vessel ? stated
    columns: [C0580..C0600]
    rows: [R2200]
  - cell: with-va.catastrophe.charge.marine.vessel ? <largest-vessel>
    columns: [C0650]
    rows: [R2200]
  - cell: with-va.catastrophe.charge.marine.vessel ? stated
    columns: [C0781]
    rows: [R2421]
  - cell: *item
    columns: {C0710: gross, C0720: mitigation, C0730: reinstatement, C0740: charge}
    rows: {R2300: marine.platform}
  - cell: with-va.catastrophe.charge.marine.platform ? stated
    columns: [C0660..C0700]
    rows: [R2300]
  - cell: with-va.catastrophe.charge.marine.platform ? <largest-platform>
    columns: [C0750]
    rows: [R2300]
  - cell: *item
    columns: {C0760: gross, C0780: charge}
    rows: {R2400: marine.all, R2420: marine}
  - columns: [C0760, C0780]
    rows: {R2410: R2420 - R2400}
  - cell: C0760 - C0780
    columns: [C0770]
    rows: [R2400..R2420]
  - cell: *item
    columns: {C0810: gross, C0820: mitigation, C0830: reinstatement, C0840: charge}
    rows: {R2500: aviation}
  - cell: with-va.catastrophe.charge.aviation ? stated
    columns: [C0790, C0800]
    rows: [R2500]
  - cell: *item
    columns: {C0850: gross, C0860: mitigation, C0870: reinstatement, C0880: charge}
    rows: {R2600: fire}
  # Liability
  - cell: *item
    columns: {C0890: premium, C0900: limit, C0910: claims, C0920: gross, C0930: mitigation, C0940: reinstatement, C0950: charge}
    rows: {R2700: liability.1, R2710: liability.2, R2720: liability.3, R2730: liability.4, R2740: liability.5, R2750: liability.all}
  - cell: *item
    columns: {C0960: gross, C0980: charge}
    rows: {R2800: liability.all, R2820: liability}
  - columns: [C0960, C0980]
    rows: {R2810: R2820 - R2800}
  - cell: C0960 - C0980
    columns: [C0970]
    rows: [R2800..R2820]
  # Credit and suretyship
  - cell: inside with-va.catastrophe.charge.credit.default ? with-va.catastrophe.exposure.<row> ? with-va.catastrophe.<column>.<row>
    columns: {C0990: exposure, C1000: factor, C1010: gross, C1020: mitigation, C1030: reinstatement}
    rows: {R2900: credit.default.1, R2910: credit.default.2}
  - cell: C1010 - C1020 + C1030
    columns: [C1040]
    rows: [R2900, R2910]
  - cell: *item
    columns: {C1000: factor, C1010: gross, C1020: mitigation, C1030: reinstatement, C1040: charge}
    rows: {R2920: credit.default}
  - columns: [C0990]
    rows: {R2920: R2900 + R2910}
  - cell: *item
    columns: {C1050: premium, C1060: gross, C1070: mitigation, C1080: reinstatement, C1090: charge}
    rows: {R3000: credit.recession}
  - cell: *item
    columns: {C1100: gross, C1120: charge}
    rows: {R3100: credit.all, R3120: credit}
  - columns: [C1100, C1120]
    rows: {R3110: R3120 - R3100}
  - cell: C1100 - C1120
    columns: [C1110]
    rows: [R3100..R3120]
  # Other non-life catastrophes
  - cell: *item
    columns: {C1130: premium, C1140: gross}
    rows: {R3200: other.1, R3210: other.2, R3220: other.3, R3230: other.4, R3240: other.5}
  - cell: *item
    columns: {C1140: gross, C1160: charge}
    rows: {R3250: other.all, R3270: other}
  - columns: [C1140, C1160]
    rows: {R3260: R3270 - R3250}
  - cell: C1140 - C1160
    columns: [C1150]
    rows: [R3250..R3270]
  - cell: "inside with-va.catastrophe.charge.other.all ? joint-other-cover ? stated : with-va.catastrophe.charge.other.all"
    columns: [C1160]
    rows: [R3250]
  # Mass accident
  - cell: *item
    columns:
      C1170: death-persons
      C1180: death-benefits
      C1190: permanent-disability-persons
      C1200: permanent-disability-benefits
      C1230: disability-12-months-persons
      C1240: disability-12-months-benefits
      C1250: medical-treatment-persons
      C1260: medical-treatment-benefits
      C1270: gross
      C1280: mitigation
      C1290: reinstatement
      C1300: charge
    rows:
      R3300: mass-accident.AT
      R3310: mass-accident.BE
      R3320: mass-accident.BG
      R3330: mass-accident.HR
      R3340: mass-accident.CY
      R3350: mass-accident.CZ
      R3360: mass-accident.DK
      R3370: mass-accident.EE
      R3380: mass-accident.FI
      R3390: mass-accident.FR
      R3400: mass-accident.GR
      R3410: mass-accident.DE
      R3420: mass-accident.HU
      R3430: mass-accident.IS
      R3440: mass-accident.IE
      R3450: mass-accident.IT
      R3460: mass-accident.LV
      R3470: mass-accident.LT
      R3480: mass-accident.LU
      R3490: mass-accident.MT
      R3500: mass-accident.NL
      R3510: mass-accident.NO
      R3520: mass-accident.PL
      R3530: mass-accident.PT
      R3540: mass-accident.RO
      R3550: mass-accident.SK
      R3560: mass-accident.SI
      R3570: mass-accident.ES
      R3580: mass-accident.SE
      R3590: mass-accident.CH
      R3600: mass-accident.GB
      R3610: mass-accident.all
      R3630: mass-accident
  - columns: [C1270, C1300]
    rows: {R3620: R3630 - R3610}
  # Accident concentration
  - cell: *item
    columns: &concentration
      C1310: persons
      C1320: death-mean
      C1330: permanent-disability-mean
      C1350: disability-12-months-mean
      C1360: medical-treatment-mean
      C1370: gross
      C1380: mitigation
      C1390: reinstatement
      C1400: charge
    rows:
      R3700: concentration.AT
      R3710: concentration.BE
      R3720: concentration.BG
      R3730: concentration.HR
      R3740: concentration.CY
      R3750: concentration.CZ
      R3760: concentration.DK
      R3770: concentration.EE
      R3780: concentration.FI
      R3790: concentration.FR
      R3800: concentration.GR
      R3810: concentration.DE
      R3820: concentration.HU
      R3830: concentration.IS
      R3840: concentration.IE
      R3850: concentration.IT
      R3860: concentration.LV
      R3870: concentration.LT
      R3880: concentration.LU
      R3890: concentration.MT
      R3900: concentration.NL
      R3910: concentration.NO
      R3920: concentration.PL
      R3930: concentration.PT
      R3940: concentration.RO
      R3950: concentration.SK
      R3960: concentration.SI
      R3970: concentration.ES
      R3980: concentration.SE
      R3990: concentration.CH
      R4000: concentration.GB
      R4020: concentration.all
      R4040: concentration
  - {cell: *item, columns: *concentration, rows: {R4010: concentration.<LX>}, each: {LX: other-concentration-countries}}
  - columns: [C1370, C1400]
    rows: {R4030: R4040 - R4020}
  # Pandemic
  - cell: &pandemic with-va.catastrophe.gross.<row> ? with-va.catastrophe.<column>.<row>
    columns: &care
      C1440: persons
      C1450: hospitalisation-mean
      C1460: hospitalisation-share
      C1470: consultation-mean
      C1480: consultation-share
      C1490: no-formal-care-mean
      C1500: no-formal-care-share
      C1510: gross
    rows:
      R4100: pandemic.AT
      R4110: pandemic.BE
      R4120: pandemic.BG
      R4130: pandemic.HR
      R4140: pandemic.CY
      R4150: pandemic.CZ
      R4160: pandemic.DK
      R4170: pandemic.EE
      R4180: pandemic.FI
      R4190: pandemic.FR
      R4200: pandemic.GR
      R4210: pandemic.DE
      R4220: pandemic.HU
      R4230: pandemic.IS
      R4240: pandemic.IE
      R4250: pandemic.IT
      R4260: pandemic.LV
      R4270: pandemic.LT
      R4280: pandemic.LU
      R4290: pandemic.MT
      R4300: pandemic.NL
      R4310: pandemic.NO
      R4320: pandemic.PL
      R4330: pandemic.PT
      R4340: pandemic.RO
      R4350: pandemic.SK
      R4360: pandemic.SI
      R4370: pandemic.ES
      R4380: pandemic.SE
      R4390: pandemic.CH
      R4400: pandemic.GB
  - {cell: *pandemic, columns: *care, rows: {R4410: pandemic.<LX>}, each: {LX: other-pandemic-countries}}
  - cell: *item
    columns: {C1510: gross, C1520: mitigation, C1530: reinstatement, C1540: charge}
    rows: {R4420: pandemic}
  - cell: with-va.catastrophe.charge.pandemic ? with-va.catastrophe.permanent-disability-<column>.pandemic.all
    columns: {C1420: persons, C1430: benefits}
    rows: [R4420]
