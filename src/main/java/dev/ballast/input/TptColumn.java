package dev.ballast.input;

/**
 * The columns of FinDatEx's Tripartite Template (TPT) that Ballast reads. Their numbers are the
 * same in versions 5 to 7. The first names a row in messages.
 */
enum TptColumn {
  INSTRUMENT("14"),
  SHARE_CLASS("1"),
  FUND_CURRENCY("4"),
  NET_ASSET_VALUE("5"),
  VALUATION_DATE("6"),
  CIC("12"),
  LISTING("13"),
  LEG_GROUP("16"),
  NAME("17"),
  SIDE("17b"),
  QUANTITY("18"),
  NOMINAL("19"),
  CONTRACT_SIZE("20"),
  CURRENCY("21"),
  VALUE("22"),
  VALUE_IN_FUND("24"),
  WEIGHT("26"),
  EXPOSURE("27"),
  EXPOSURE_IN_FUND("28"),
  EXPOSURE_WEIGHT("30"),
  RATE_TYPE("32"),
  COUPON("33"),
  MARGIN("37"),
  FREQUENCY("38"),
  MATURITY("39"),
  REDEMPTION_TYPE("40"),
  REDEMPTION_RATE("41"),
  EMBEDDED_OPTION("42"),
  CALL_DATE("43"),
  CALL_PRICE("45"),
  ISSUER("46"),
  ISSUER_CODE("47"),
  GROUP("49"),
  GROUP_CODE("50"),
  COUNTRY("52"),
  SECTOR("54"),
  SECURITISATION("56"),
  GUARANTEED("57"),
  STEP("59"),
  CALL_OR_PUT("60"),
  STRIKE("61"),
  CONVERSION("62"),
  START("63"),
  ROLLED("65"),
  UNDERLYING_CIC("67"),
  UNDERLYING_CURRENCY("71"),
  UNDERLYING_PRICE("72"),
  UNDERLYING_COUPON("75"),
  UNDERLYING_FREQUENCY("76"),
  UNDERLYING_MATURITY("77"),
  UNDERLYING_ISSUER("80"),
  UNDERLYING_COUNTRY("86"),
  DURATION("90"),
  DURATION_TO_CALL("91"),
  SPREAD_DURATION("92"),
  DELTA("93"),
  BOND_FLOOR("127"),
  INFRASTRUCTURE("132");

  private final String number;

  TptColumn(String number) {
    this.number = number;
  }

  String number() {
    return number;
  }
}
