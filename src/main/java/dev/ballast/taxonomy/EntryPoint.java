package dev.ballast.taxonomy;

import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One kind of submission in one taxonomy, such as the quarterly solo return {@code qrs}. */
public final class EntryPoint {
  private static final String FRAMEWORK =
      "http://eiopa.europa.eu/eu/xbrl/s2md/fws/solvency/solvency2/";
  private static final Pattern ADDRESS = Pattern.compile(".*/solvency2/([\\d-]+)/mod/(\\w+)\\.xsd");

  private final Taxonomy taxonomy;
  private final String name;

  /** By family, in the order in which templates are filed. */
  private final Map<String, String> variants = new LinkedHashMap<>();

  EntryPoint(Taxonomy taxonomy, String name, List<String> listed) {
    this.taxonomy = taxonomy;
    this.name = name;
    listed.stream()
        .sorted(
            Comparator.comparing((String variant) -> !Form.familyOf(variant).startsWith("S."))
                .thenComparing(Form::familyOf))
        .forEach(variant -> variants.put(Form.familyOf(variant), variant));
  }

  /** The entry point of a set of templates. The public report has no variant for the ECB. */
  public static EntryPoint of(String version, TemplateSet set, boolean ecb) {
    String name =
        switch (set) {
          case ANNUAL -> ecb ? "aes" : "ars";
          case QUARTERLY -> ecb ? "qes" : "qrs";
          case PUBLIC -> "aps";
        };
    return Taxonomy.of(version)
        .entryPoint(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "Ballast has no " + Names.of(set) + " set for the taxonomy " + version + "."));
  }

  /** The entry point that an instance's schema reference names. The address is never opened. */
  public static Optional<EntryPoint> at(String address) {
    Matcher parts = ADDRESS.matcher(address);
    return !parts.matches()
        ? Optional.empty()
        : Taxonomy.releases().entrySet().stream()
            .filter(release -> release.getValue().equals(parts.group(1)))
            .findFirst()
            .flatMap(release -> Taxonomy.of(release.getKey()).entryPoint(parts.group(2)));
  }

  /** Every entry point of every taxonomy, newest taxonomy first. */
  public static List<EntryPoint> all() {
    List<EntryPoint> all = new ArrayList<>();
    for (String version : Taxonomy.releases().keySet()) {
      all.addAll(
          0,
          Stream.of("qrs", "ars", "qes", "aes", "aps")
              .flatMap(name -> Taxonomy.of(version).entryPoint(name).stream())
              .toList());
    }
    return all;
  }

  public Taxonomy taxonomy() {
    return taxonomy;
  }

  public String name() {
    return name;
  }

  public String address() {
    return FRAMEWORK + Taxonomy.releases().get(taxonomy.version()) + "/mod/" + name + ".xsd";
  }

  public TemplateSet set() {
    return name.equals("aps")
        ? TemplateSet.PUBLIC
        : name.startsWith("q") ? TemplateSet.QUARTERLY : TemplateSet.ANNUAL;
  }

  /** The {@link Form#family() families} of its templates. */
  public List<String> families() {
    return List.copyOf(variants.keySet());
  }

  /** Its variant of the template that a code belongs to. */
  public Optional<String> variant(String code) {
    return Optional.ofNullable(variants.get(Form.familyOf(code)));
  }

  /** Its form of the template that a code belongs to. */
  public Optional<Form> form(String code) {
    return variant(code).map(taxonomy::form);
  }

  /** A template's code and title, as users know it. */
  public String describe(String code) {
    return variant(code)
        .map(variant -> Form.codeOf(variant) + " (" + taxonomy.title(variant) + ")")
        .orElse(code);
  }

  @Override
  public String toString() {
    return "the "
        + Names.of(set())
        + " set"
        + (name.charAt(1) == 'e' ? " with the ECB's add-ons" : "")
        + " ("
        + name
        + ") of taxonomy "
        + taxonomy.version();
  }
}
