title: Content of the submission
defaults:
  - A template that Ballast does not fill is shown as not reported for another reason. A full submission needs the filer's own answer.
  - {variant: S.01.01.01, if: transitional, text: "The transitional also needs S.22.05, which Ballast does not fill. EIOPA's BV340 rejects a submission without it."}
  - {variant: S.01.01.01, if: matching-adjustment, text: "The matching adjustment also needs S.01.03, which Ballast does not fill. EIOPA's BV353 rejects a submission without it."}
blocks:
  - columns: [C0010]
    rows: [R0020..R0990]
    cell: default s2c_CN:x2
  - columns: [C0010]
    rows: [R0151, R0420]
    cell: default s2c_CN:x0
  - columns: [C0010]
    rows:
      R0010: s2c_CN:x1
      R0030: "S.02.01 ? s2c_CN:x1 : s2c_CN:x2"
      R0220: "S.12.01 ? s2c_CN:x1 : s2c_CN:x4"
      R0240: "S.13.01 ? s2c_CN:x1 : s2c_CN:x4"
      R0290: "S.17.01 ? s2c_CN:x1 : s2c_CN:x6"
      R0370: "S.22.01 ? s2c_CN:x1 : s2c_CN:x36"
      R0400: "S.22.06 ? s2c_CN:x1 : s2c_CN:x58"
      R0410: "S.23.01 ? s2c_CN:x1 : s2c_CN:x2"
      R0460: "S.25.01 ? s2c_CN:x59 : s2c_CN:x2"
      R0500: "S.26.01 ? s2c_CN:x1 : s2c_CN:x13"
      R0520: "S.26.03 ? s2c_CN:x1 : s2c_CN:x13"
      R0580: "S.28.01 ? s2c_CN:x1 : s2c_CN:x87"
      R0590: "S.28.02 ? s2c_CN:x1 : s2c_CN:x62"
