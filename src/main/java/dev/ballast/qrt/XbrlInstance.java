package dev.ballast.qrt;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XBRL instance as JAXB writes it, in the order that the filing rules ask for. */
@XmlRootElement(name = "xbrl", namespace = XbrlInstance.XBRLI)
@XmlType(propOrder = {"schemaRef", "units", "contexts", "indicators", "facts"})
final class XbrlInstance {
  static final String XBRLI = "http://www.xbrl.org/2003/instance";
  static final String LINK = "http://www.xbrl.org/2003/linkbase";
  static final String XLINK = "http://www.w3.org/1999/xlink";
  static final String XBRLDI = "http://xbrl.org/2006/xbrldi";
  static final String FIND = "http://www.eurofiling.info/xbrl/ext/filing-indicators";

  @XmlElement(namespace = LINK)
  final SchemaRef schemaRef = new SchemaRef();

  @XmlElement(name = "unit", namespace = XBRLI)
  final List<Measure> units = new ArrayList<>();

  @XmlElement(name = "context", namespace = XBRLI)
  final List<XbrlContext> contexts = new ArrayList<>();

  @XmlElementWrapper(name = "fIndicators", namespace = FIND)
  @XmlElement(name = "filingIndicator", namespace = FIND)
  final List<XbrlFact> indicators = new ArrayList<>();

  @XmlAnyElement final List<JAXBElement<XbrlFact>> facts = new ArrayList<>();

  static final class SchemaRef {
    @XmlAttribute(namespace = XLINK)
    String type = "simple";

    @XmlAttribute(namespace = XLINK)
    String href = "";
  }

  static final class Measure {
    @XmlAttribute String id = "";

    @XmlElement(namespace = XBRLI)
    String measure = "";
  }

  @XmlType(propOrder = {"identifier", "instant", "members"})
  static final class XbrlContext {
    @XmlAttribute String id = "";

    @XmlElementWrapper(name = "entity", namespace = XBRLI)
    @XmlElement(namespace = XBRLI)
    List<Identifier> identifier = List.of();

    @XmlElementWrapper(name = "period", namespace = XBRLI)
    @XmlElement(namespace = XBRLI)
    List<String> instant = List.of();

    @XmlElementWrapper(name = "scenario", namespace = XBRLI)
    @XmlElement(name = "explicitMember", namespace = XBRLDI)
    @Nullable List<Member> members;
  }

  static final class Identifier {
    @XmlAttribute String scheme = Lei.SCHEME;
    @XmlValue String code = "";
  }

  static final class Member {
    @XmlAttribute String dimension = "";
    @XmlValue String name = "";
  }

  static final class XbrlFact {
    @XmlAttribute String contextRef = "";
    @XmlAttribute @Nullable String unitRef;
    @XmlAttribute @Nullable Integer decimals;
    @XmlValue String value = "";
  }
}
