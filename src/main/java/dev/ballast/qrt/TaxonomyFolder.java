package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One version of EIOPA's taxonomy, as its folder under {@code templates/qrt} describes it. */
final class TaxonomyFolder {
  private static final Map<String, TaxonomyFolder> READ = new ConcurrentHashMap<>();

  private final String version;
  private final Map<TemplateSet, String> entryPoints = new EnumMap<>(TemplateSet.class);
  private final Map<TemplateSet, List<String>> variants = new EnumMap<>(TemplateSet.class);
  private final Map<String, String> domains = new HashMap<>();
  private final Map<String, Map<String, String>> members = new HashMap<>();
  private final Map<String, TemplateForm> forms = new ConcurrentHashMap<>();

  private TaxonomyFolder(String version) {
    this.version = version;
    Problems problems = new Problems();
    Yaml about = Yaml.parse(file("taxonomy.yaml"), problems);
    for (TemplateSet set : TemplateSet.values()) {
      Yaml entry = about.get("sets").get(Names.of(set));
      entryPoints.put(
          set, about.get("entry-points").text() + entry.get("entry-point").required().text());
      variants.put(set, entry.get("templates").items().stream().map(Yaml::text).toList());
    }
    about.get("open-axes").entries().forEach((axis, domain) -> domains.put(axis, domain.text()));
    problems.refuseIfAny();
    for (List<String> row : table("members.csv")) {
      members
          .computeIfAbsent(row.get(0), metric -> new LinkedHashMap<>())
          .put(row.get(1), row.get(2));
    }
  }

  static TaxonomyFolder of(String version) {
    return READ.computeIfAbsent(version, TaxonomyFolder::new);
  }

  String entryPoint(TemplateSet set) {
    return requireNonNull(entryPoints.get(set));
  }

  List<TemplateForm> forms(TemplateSet set) {
    return requireNonNull(variants.get(set)).stream()
        .map(variant -> forms.computeIfAbsent(variant, this::form))
        .toList();
  }

  /** The domain whose members are the codes of an open row or column. */
  String domain(String axis) {
    return requireNonNull(domains.get(axis), axis);
  }

  /** The values that a closed list allows, each with its label. */
  Map<String, String> members(DataPoint point) {
    return members.getOrDefault(point.metric(), Map.of());
  }

  private TemplateForm form(String variant) {
    Map<String, DataPoint> points = new LinkedHashMap<>();
    for (List<String> row : table("cells/" + variant + ".csv")) {
      Map<String, String> dimensions = new TreeMap<>();
      Stream.of(row.get(4).split(" "))
          .filter(pair -> !pair.isEmpty())
          .forEach(
              pair ->
                  dimensions.put(
                      pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)));
      DataPoint point =
          new DataPoint(
              row.get(0),
              row.get(1),
              Names.parse(DataPoint.Type.class, row.get(2)),
              row.get(3),
              dimensions);
      points.put(point.address(), point);
    }
    List<TemplateForm.Part> parts = new ArrayList<>();
    for (List<String> row : table("labels/" + variant + ".csv")) {
      if (row.get(0).startsWith(variant)) {
        parts.add(new TemplateForm.Part(row.get(1), new ArrayList<>(), new ArrayList<>()));
      } else {
        TemplateForm.Part part = parts.get(parts.size() - 1);
        int indent = row.get(3).isEmpty() ? 0 : Integer.parseInt(row.get(3));
        (row.get(0).startsWith("R") ? part.rows() : part.columns())
            .add(new TemplateForm.Label(row.get(0), row.get(1), row.get(2), indent));
      }
    }
    return new TemplateForm(
        variant,
        points,
        parts,
        CellMap.read(file(TemplateForm.codeOf(variant) + ".yaml"), variant, points));
  }

  private List<List<String>> table(String name) {
    return CsvReader.builder().ofCsvRecord(file(name).text()).stream()
        .skip(1)
        .map(CsvRecord::getFields)
        .toList();
  }

  private Content file(String name) {
    return Content.builtIn("templates/qrt/" + version + "/" + name)
        .orElseThrow(
            () -> new Refusal("Ballast has no " + name + " for the taxonomy " + version + "."));
  }
}
