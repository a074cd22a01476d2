package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.figure.Result;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.glassfish.jaxb.runtime.marshaller.NamespacePrefixMapper;

/** Writes {@code qrt.xbrl}, by EIOPA's filing rules. */
public final class QrtXbrl {
  public static final String FILE = "qrt.xbrl";

  private static final String EIOPA = "http://eiopa.europa.eu/xbrl/";
  private static final String METRICS = EIOPA + "s2md/dict/met";

  /** What XML 1.0 cannot hold in any form. */
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final Result result;
  private final XbrlInstance instance = new XbrlInstance();
  private final Map<Map<String, String>, String> contexts = new HashMap<>();
  private final Set<String> written = new HashSet<>();

  /**
   * Prefixes by namespace. A prefix that appears in a value must be declared, and an unused one
   * must not be.
   */
  private final Map<String, String> prefixes =
      new TreeMap<>(
          Map.of(
              XbrlInstance.XBRLI,
              "xbrli",
              XbrlInstance.LINK,
              "link",
              XbrlInstance.XLINK,
              "xlink",
              XbrlInstance.XBRLDI,
              "xbrldi",
              XbrlInstance.FIND,
              "find",
              METRICS,
              "s2md_met",
              EIOPA + "s2c/dict/dim",
              "s2c_dim"));

  private QrtXbrl(Result result) {
    this.result = result;
  }

  public static byte[] of(Result result) {
    return of(
        result,
        Template.all(result),
        TaxonomyFolder.of(result.taxonomy()).entryPoint(result.submission().set()));
  }

  static byte[] of(Result result, List<Template> templates, String entryPoint) {
    QrtXbrl writer = new QrtXbrl(result);
    writer.instance.schemaRef.href = entryPoint;
    templates.stream().filter(Template::isReported).forEach(writer::add);
    return writer.text().getBytes(UTF_8);
  }

  private void add(Template template) {
    XbrlInstance.XbrlFact indicator = new XbrlInstance.XbrlFact();
    indicator.contextRef = context(Map.of());
    indicator.value = template.code();
    instance.indicators.add(indicator);
    template.facts().stream().filter(cell -> written.add(cell.fact())).forEach(this::add);
  }

  private void add(FiledCell cell) {
    XbrlInstance.XbrlFact fact = new XbrlInstance.XbrlFact();
    fact.contextRef = context(cell.dimensions());
    fact.value = legal(cell.spelt());
    DataPoint.Type type = cell.point().type();
    if (type.isNumber()) {
      fact.unitRef = unit(type == DataPoint.Type.MONETARY);
      fact.decimals = cell.decimals();
    } else if (type == DataPoint.Type.ENUMERATION) {
      declareDomainOf(fact.value);
    }
    instance.facts.add(
        new JAXBElement<>(
            new QName(METRICS, cell.point().metric()), XbrlInstance.XbrlFact.class, fact));
  }

  private String unit(boolean money) {
    String id = money ? result.undertaking().currency() : "pure";
    if (instance.units.stream().noneMatch(unit -> unit.id.equals(id))) {
      XbrlInstance.Measure unit = new XbrlInstance.Measure();
      unit.id = id;
      unit.measure = (money ? "iso4217:" : "xbrli:") + id;
      instance.units.add(unit);
      if (money) {
        prefixes.put("http://www.xbrl.org/2003/iso4217", "iso4217");
      }
    }
    return id;
  }

  private String context(Map<String, String> dimensions) {
    return contexts.computeIfAbsent(
        dimensions,
        key -> {
          XbrlInstance.Identifier entity = new XbrlInstance.Identifier();
          entity.code =
              result.undertaking().lei().isEmpty()
                  ? "NOT-STATED"
                  : legal(result.undertaking().lei());
          XbrlInstance.XbrlContext context = new XbrlInstance.XbrlContext();
          context.id = "c" + instance.contexts.size();
          context.identifier = List.of(entity);
          context.instant = List.of(result.date().toString());
          context.members =
              dimensions.isEmpty()
                  ? null
                  : dimensions.entrySet().stream().map(this::member).toList();
          instance.contexts.add(context);
          return context.id;
        });
  }

  private XbrlInstance.Member member(Map.Entry<String, String> dimension) {
    XbrlInstance.Member member = new XbrlInstance.Member();
    member.dimension = "s2c_dim:" + dimension.getKey();
    member.name = "s2c_" + dimension.getValue();
    declareDomainOf(member.name);
    return member;
  }

  private void declareDomainOf(String member) {
    String prefix = member.substring(0, member.indexOf(':'));
    prefixes.put(EIOPA + "s2c/dict/dom/" + prefix.substring("s2c_".length()), prefix);
  }

  private String text() {
    StringWriter text = new StringWriter();
    // The filing rules want a creation date, and a clock would make two runs differ.
    String created =
        result.submission().particulars().getOrDefault("submission-date", result.date().toString());
    text.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text.write(
        "<?instance-generator id=\"Ballast\" version=\"1\" creationdate=\""
            + created
            + "T00:00:00+00:00\"?>\n");
    if (!result.fileable()) {
      text.write("<!-- Status: " + result.status() + ", not for filing. -->\n");
    }
    try {
      Marshaller marshaller = Binding.CONTEXT.createMarshaller();
      marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
      marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
      marshaller.setProperty("org.glassfish.jaxb.namespacePrefixMapper", new Prefixes(prefixes));
      marshaller.marshal(instance, text);
    } catch (JAXBException e) {
      throw new IllegalStateException(e);
    }
    return text.toString().stripTrailing() + "\n";
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD");
  }

  private static final class Binding {
    static final JAXBContext CONTEXT = create();

    private static JAXBContext create() {
      try {
        // Name the implementation instead of discovering it: a host's own JAXB would not know the
        // prefix mapper.
        return new org.glassfish.jaxb.runtime.v2.JAXBContextFactory()
            .createContext(new Class<?>[] {XbrlInstance.class}, Map.of());
      } catch (JAXBException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static final class Prefixes extends NamespacePrefixMapper {
    private final Map<String, String> byNamespace;

    Prefixes(Map<String, String> byNamespace) {
      this.byNamespace = byNamespace;
    }

    @Override
    public String getPreferredPrefix(String namespace, String suggestion, boolean required) {
      return byNamespace.getOrDefault(namespace, suggestion);
    }

    @Override
    public String[] getPreDeclaredNamespaceUris() {
      return byNamespace.keySet().toArray(String[]::new);
    }
  }
}
