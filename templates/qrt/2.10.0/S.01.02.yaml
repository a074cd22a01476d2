blocks:
  - columns: [C0010]
    rows:
      R0010: <name>
      R0020: LEI/<lei>
      R0040: "composite ? stated : non-life-undertaking ? s2c_SE:x96 : s2c_SE:x95 | default only-health-non-life ? s2c_SE:x129 : s2c_SE:x130"
      R0050: s2c_GA:<country>
      R0070: s2c_LA:<language> | default s2c_LA:en
      R0080: <submission-date> | default <date>
      R0081: <year-end>
      R0090: <date>
      R0100: default s2c_CS:x35
      R0110: s2c_CU:<currency>
      R0120: "ifrs ? s2c_AM:x45 : s2c_AM:x50 | default s2c_AM:x50"
      R0130: s2c_AP:x3
      R0140: "own-parameters ? s2c_AP:x5 : s2c_AP:x6 | default s2c_AP:x6"
      R0150: s2c_PU:x17
      R0170: "matching-adjustment ? s2c_PU:x51 : s2c_PU:x52"
      R0180: "va ? s2c_AP:x7 : s2c_AP:x8"
      R0185: "bra-applied ? s2c_AP:x115 : bra-approved ? s2c_AP:x116 : s2c_AP:x117"
      R0187: "long-term-equity ? stated : s2c_AP:x122"
      R0188: "long-term-equity ? stated : s2c_AP:x0"
      R0190: s2c_AP:x10
      R0200: "transitional ? s2c_AP:x11 : s2c_AP:x12"
      R0205: "phase-in ? s2c_AP:x118 : s2c_AP:x119"
      R0210: "resubmission ? s2c_CS:x38 : s2c_CS:x37 | default s2c_CS:x37"
      R0250: default s2c_CN:x78
      R0255: <sfcr-page> | stated
      R0260: <sfcr-download> | default NOT PROVIDED/NOT AVAILABLE
      R0270: default s2c_LB:x240
      R0280: default s2c_TB:x70
      R0290: default s2c_MC:x297
      R0295: default s2c_SE:x201
      R0300: default s2c_CN:x7001
