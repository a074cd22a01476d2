# The class of an asset that has only a CIC code. The categories' names are EIOPA's.
date: 2026-12-31
tests:
  - name: Category 11, central government bonds
    source: "Delegated Regulation 2015/35 Art 180(2) and (3)"
    given: {Cic: {listing: XT, category: "11"}}
    expect: {Classing: {assetClass: government}, findings: [note classed-by-cic]}

  - name: Category 15, treasury bonds
    source: "Delegated Regulation 2015/35 Art 180(2) and (3)"
    given: {Cic: {listing: XT, category: "15"}}
    expect: {Classing: {assetClass: government}, findings: [note classed-by-cic]}

  - name: Category 17, national central banks bonds
    source: "Delegated Regulation 2015/35 Art 180(2) and (3)"
    given: {Cic: {listing: XT, category: "17"}}
    expect: {Classing: {assetClass: government}, findings: [note classed-by-cic]}

  - name: Category 18, government bonds not denominated in the domestic currency
    source: "Delegated Regulation 2015/35 Art 180(2) and (3)"
    given: {Cic: {listing: XT, category: "18"}}
    expect: {Classing: {assetClass: government}, findings: [note classed-by-cic]}

  - name: Category 12, supra-national bonds
    source: "Delegated Regulation 2015/35 Art 180(2)"
    given: {Cic: {listing: XT, category: "12"}}
    expect: {Classing: {assetClass: supranational}, findings: [note classed-by-cic]}

  - name: Category 13, regional government bonds
    source: "Delegated Regulation 2015/35 Art 180(3a), as the code shows no exemption"
    given: {Cic: {listing: XT, category: "13"}}
    expect: {Classing: {assetClass: regional-government}, findings: [note classed-by-cic]}

  - name: Category 14, local authorities bonds
    source: "Delegated Regulation 2015/35 Art 180(3a), as the code shows no exemption"
    given: {Cic: {listing: XT, category: "14"}}
    expect: {Classing: {assetClass: regional-government}, findings: [note classed-by-cic]}

  - name: Category 16, covered bond
    source: "Delegated Regulation 2015/35 Art 176, as the code shows no exemption"
    given: {Cic: {listing: XT, category: "16"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 19, government bonds, other
    source: "Delegated Regulation 2015/35 Art 176, as the code shows no exemption"
    given: {Cic: {listing: XT, category: "19"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 21, corporate bonds
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "21"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 22, convertible bonds
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "22"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 23, commercial paper
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "23"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 24, money market instruments
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "24"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 25, hybrid bonds
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "25"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 28, subordinated bonds
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "28"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 29, corporate bonds, other
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "29"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 26, common covered bonds
    source: "Delegated Regulation 2015/35 Art 176, as Art 180(1) needs a specific law"
    given: {Cic: {listing: XT, category: "26"}}
    expect: {Classing: {assetClass: corporate}, findings: [note classed-by-cic]}

  - name: Category 27, covered bonds subject to specific law
    source: "Delegated Regulation 2015/35 Art 180(1)"
    given: {Cic: {listing: XT, category: "27"}}
    expect: {Classing: {assetClass: covered}, findings: [note classed-by-cic]}

  - name: Category 41, equity funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "41"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 42, debt funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "42"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 43, money market funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "43"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 44, asset allocation funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "44"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 45, real estate funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "45"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 46, alternative funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "46"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 47, private equity funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "47"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 48, infrastructure funds
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "48"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 49, investment funds, other
    source: "Delegated Regulation 2015/35 Arts 84 and 168(3)"
    given: {Cic: {listing: XT, category: "49"}}
    expect: {Classing: {assetClass: fund}, findings: [note classed-by-cic]}

  - name: Category 61, collateralised securities, equity risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "61"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 62, collateralised securities, interest rate risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "62"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 63, collateralised securities, currency risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "63"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 64, collateralised securities, credit risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "64"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 65, collateralised securities, real estate risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "65"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 66, collateralised securities, commodity risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "66"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 67, collateralised securities, catastrophe and weather risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "67"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 68, collateralised securities, mortality risk
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "68"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 69, collateralised securities, other
    source: "Delegated Regulation 2015/35 Art 178"
    given: {Cic: {listing: XT, category: "69"}}
    expect: {Classing: {assetClass: securitisation}, findings: [note classed-by-cic]}

  - name: Category 71, cash
    source: "Delegated Regulation 2015/35 Art 189(2)(b)"
    given: {Cic: {listing: XT, category: "71"}}
    expect: {Classing: {assetClass: cash}, findings: [note classed-by-cic]}

  - name: Category 72, transferable deposits (cash equivalents)
    source: "Delegated Regulation 2015/35 Art 189(2)(b)"
    given: {Cic: {listing: XT, category: "72"}}
    expect: {Classing: {assetClass: cash}, findings: [note classed-by-cic]}

  - name: Category 73, other deposits short term (less than or equal to one year)
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "73"}}
    expect: {Classing: {assetClass: deposit}, findings: [note classed-by-cic]}

  - name: Category 74, other deposits with term longer than one year
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "74"}}
    expect: {Classing: {assetClass: deposit}, findings: [note classed-by-cic]}

  - name: Category 79, cash and deposits, other
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "79"}}
    expect: {Classing: {assetClass: deposit}, findings: [note classed-by-cic]}

  - name: Category 81, uncollateralised loans made
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "81"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 82, loans made collateralised with securities
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "82"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 85, other collateralized loans made
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "85"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 86, loans on policies
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "86"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 87, loans to amsb members
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "87"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 88, loans to other natural persons
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "88"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 89, mortgages and loans, other
    source: "Delegated Regulation 2015/35 Art 176"
    given: {Cic: {listing: XT, category: "89"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 84, mortgages and loans
    source: "Delegated Regulation 2015/35 Art 176, as the code does not show that Art 191 is met"
    given: {Cic: {listing: XT, category: "84"}}
    expect: {Classing: {assetClass: loan}, findings: [note classed-by-cic]}

  - name: Category 91, property (office and commercial)
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "91"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 92, property (residential)
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "92"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 93, property (for own use)
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "93"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 94, property (under construction for investment)
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "94"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 96, property (under construction for own use)
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "96"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 99, property, other
    source: "Delegated Regulation 2015/35 Art 174"
    given: {Cic: {listing: XT, category: "99"}}
    expect: {Classing: {assetClass: property}, findings: [note classed-by-cic]}

  - name: Category 09, other investments, other
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Cic: {listing: XT, category: "09"}}
    expect: {Classing: {assetClass: equity-type-2}, findings: [note classed-by-cic]}

  - name: Equity listed in the Union
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {Cic: {listing: DE, category: "31"}}
    expect: {Classing: {assetClass: equity-type-1}}

  - name: Equity listed in the EEA, outside the OECD
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {Cic: {listing: LI, category: "32"}}
    expect: {Classing: {assetClass: equity-type-1}}

  - name: Equity listed in the OECD, outside the EEA
    source: "Delegated Regulation 2015/35 Art 168(2)"
    given: {Cic: {listing: US, category: "34"}}
    expect: {Classing: {assetClass: equity-type-1}}

  - name: Equity listed elsewhere
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Cic: {listing: CN, category: "31"}}
    expect: {Classing: {assetClass: equity-type-2}}

  - name: Equity that is not listed
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Cic: {listing: XL, category: "31"}}
    expect: {Classing: {assetClass: equity-type-2}}

  - name: Equity that is not tradable
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Cic: {listing: XT, category: "39"}}
    expect: {Classing: {assetClass: equity-type-2}}

  - name: Equity listed in several countries that the code does not name
    source: "Delegated Regulation 2015/35 Art 168(3)"
    given: {Cic: {listing: XV, category: "33"}}
    expect: {Classing: {assetClass: equity-type-2}}

  - name: A structured note needs a class
    source: "Delegated Regulation 2015/35 Art 84: its stress depends on what it holds"
    given: {Cic: {listing: DE, category: "52"}}
    refused: the CIC category 52 does not say

  - name: A derivative is not classed as an asset
    source: "EIOPA's table of CIC codes: D1 is an interest rate swap"
    given: {Cic: {listing: XT, category: D1}}
    refused: the CIC category D1 does not say

  - name: Category 95, plant and equipment
    source: "Delegated Regulation 2015/35 Arts 168(3) and 174: it is not immovable"
    given:
      Cic: {listing: XT, category: "95"}
    expect: {Classing: {assetClass: equity-type-2}}

  - name: Category 75, deposits to cedants
    source: "Delegated Regulation 2015/35 Art 189(2)(c)"
    given: {Cic: {listing: XT, category: "75"}}
    expect: {Classing: {assetClass: cedant-deposit}}
