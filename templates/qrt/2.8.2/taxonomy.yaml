# EIOPA's Solvency II taxonomy 2.8.2. The codes, labels and tags in cells/, labels/ and members.csv
# are those of its annotated templates. docs/templates.md describes this folder.
entry-points: http://eiopa.europa.eu/eu/xbrl/s2md/fws/solvency/solvency2/2024-10-15/mod/
open-axes: {LG: GA, OC: CU}
sets:
  annual:
    entry-point: ars.xsd
    templates: [S.01.01.01, S.01.02.01, S.02.01.01, S.12.01.01, S.13.01.01, S.17.01.01, S.22.01.01, S.22.06.01, S.23.01.01, S.25.01.01, S.26.01.01, S.26.03.01, S.28.01.01, S.28.02.01]
  quarterly:
    entry-point: qrs.xsd
    templates: [S.01.01.02, S.01.02.01, S.02.01.02, S.12.01.02, S.17.01.02, S.23.01.02, S.28.01.01, S.28.02.01]
  public:
    entry-point: aps.xsd
    templates: [S.02.01.02, S.12.01.02, S.17.01.02, S.22.01.21, S.23.01.01, S.25.01.21, S.28.01.01, S.28.02.01]
