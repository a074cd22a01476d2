package dev.ballast.xbrl;

/** The namespaces of an EIOPA instance. */
final class Namespaces {
  static final String XBRLI = "http://www.xbrl.org/2003/instance";
  static final String LINK = "http://www.xbrl.org/2003/linkbase";
  static final String XLINK = "http://www.w3.org/1999/xlink";
  static final String XBRLDI = "http://xbrl.org/2006/xbrldi";
  static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  static final String CURRENCIES = "http://www.xbrl.org/2003/iso4217";
  static final String FIND = "http://www.eurofiling.info/xbrl/ext/filing-indicators";
  static final String METRICS = "http://eiopa.europa.eu/xbrl/s2md/dict/met";
  static final String DIMENSIONS = "http://eiopa.europa.eu/xbrl/s2c/dict/dim";
  static final String TYPES = "http://eiopa.europa.eu/xbrl/s2c/dict/typ";

  /** Each domain's namespace is this and its code. */
  static final String DOMAINS = "http://eiopa.europa.eu/xbrl/s2c/dict/dom/";

  static final String LEI_SCHEME = "http://standards.iso.org/iso/17442";

  private Namespaces() {}
}
