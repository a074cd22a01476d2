package dev.ballast.qrt;

import static java.util.stream.Collectors.toCollection;

import dev.ballast.ids.Catalogue;
import dev.ballast.model.Codes;
import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Label;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Which figure fills which cell of one variant of a template.
 *
 * @param due the particulars that make the template due. It is left out if all of them are "no"
 * @param totals the rows that are set in bold
 */
record CellMap(
    List<String> due, List<String> totals, List<Remark> remarks, List<Mapping> mappings) {
  /** The map of a template that Ballast calculates nothing of. */
  static final CellMap NONE = new CellMap(List.of(), List.of(), List.of(), List.of());

  private static final Map<String, CellMap> READ = new ConcurrentHashMap<>();
  private static final Map<String, Optional<Content>> FILES = new ConcurrentHashMap<>();

  /**
   * A note under the template.
   *
   * @param isDefault whether it describes an assumption, which the cover sheet must show too
   * @param condition a particular that must equal {@code answer} for the note to appear; empty to
   *     always show it
   */
  record Remark(String text, boolean isDefault, String condition, String answer) {}

  /**
   * One cell's formula, or that of all its open rows and columns.
   *
   * @param block the index of the map's block that lists this cell
   * @param each for each open axis, the particular that lists its codes
   * @param members the dimension members of the sheet's own axis
   */
  record Mapping(
      DataPoint point,
      String formula,
      int block,
      Map<String, String> members,
      Map<String, String> each) {}

  static CellMap of(Taxonomy taxonomy, Form form) {
    return READ.computeIfAbsent(
        taxonomy.version() + " " + form.variant(),
        name -> file(taxonomy, form.family()).map(file -> read(file, form, false)).orElse(NONE));
  }

  static boolean exists(Taxonomy taxonomy, String family) {
    return file(taxonomy, family).isPresent();
  }

  /** A taxonomy that has no map of its own for a template keeps that of the taxonomy before. */
  static Optional<Content> file(Taxonomy taxonomy, String family) {
    return FILES.computeIfAbsent(
        taxonomy.version() + " " + family, name -> latest(taxonomy, family));
  }

  private static Optional<Content> latest(Taxonomy taxonomy, String family) {
    List<String> versions = List.copyOf(Taxonomy.releases().keySet());
    return versions.subList(0, versions.indexOf(taxonomy.version()) + 1).stream()
        .flatMap(version -> Taxonomy.file(version, family + ".yaml").stream())
        .reduce((earlier, later) -> later);
  }

  /**
   * Also refuses a map that names a figure which no close has. The maps are all built in, so the
   * tests do that, and a close is spared it.
   */
  static CellMap readChecked(Content file, Form form) {
    return read(file, form, true);
  }

  private static CellMap read(Content file, Form form, boolean checksIds) {
    Map<String, DataPoint> points = new LinkedHashMap<>();
    form.tables().stream()
        .filter(table -> !table.isList())
        .forEach(table -> table.points().forEach(point -> points.put(point.address(), point)));
    Set<String> rows = own(points, DataPoint::row);
    Set<String> columns = own(points, DataPoint::column);
    String variant = variantInMaps(form.variant());
    Problems problems = new Problems();
    Yaml map = Yaml.parse(file, problems).allowing("due", "totals", "defaults", "notes", "blocks");
    List<Remark> remarks = new ArrayList<>();
    for (String kind : List.of("defaults", "notes")) {
      map.get(kind).items().stream()
          .filter(note -> isFor(variant, note))
          .forEach(note -> remarks.add(remark(note, kind.equals("defaults"))));
    }
    Map<String, Mapping> mappings = new LinkedHashMap<>();
    List<Yaml> blocks = map.get("blocks").items();
    for (int i = 0; i < blocks.size(); i++) {
      if (isFor(variant, blocks.get(i))) {
        List<Mapping> cells = block(blocks.get(i), i, points, rows, columns);
        if (checksIds) {
          checkIds(blocks.get(i), cells, points);
        }
        cells.forEach(
            cell ->
                mappings.put(cell.point().address() + " " + cell.members() + cell.each(), cell));
      }
    }
    Yaml due = map.get("due");
    CellMap read =
        new CellMap(
            (due.isList() || due.isAbsent() ? due.items() : List.of(due))
                .stream().map(Yaml::text).toList(),
            map.get("totals").items().stream().map(Yaml::text).toList(),
            remarks,
            List.copyOf(mappings.values()));
    problems.refuseIfAny();
    return read;
  }

  /** The ECB's annual and quarterly variants extend EIOPA's, and are filled in the same way. */
  private static String variantInMaps(String variant) {
    return variant.startsWith("SE.")
        ? Form.familyOf(variant) + (variant.endsWith(".16") ? ".01" : ".02")
        : variant;
  }

  private static boolean isFor(String variant, Yaml entry) {
    return !entry.isMap()
        || entry.get("variant").isAbsent()
        || entry.get("variant").text().equals(variant);
  }

  private static Remark remark(Yaml note, boolean isDefault) {
    if (!note.isMap()) {
      return new Remark(note.text(), isDefault, "", "");
    }
    note.allowing("text", "variant", "if", "unless");
    boolean positive = !note.get("if").isAbsent();
    return new Remark(
        note.get("text").text(),
        isDefault,
        note.get(positive ? "if" : "unless").text(),
        positive ? "yes" : "no");
  }

  /**
   * Reads one block of the map, which all variants of the template share. Crossed-out cells are
   * skipped. A cell in a row or column that this variant omits is kept, because formulas may refer
   * to it: the public S.22.01 shows the impacts, but not the amounts that they are calculated from.
   */
  private static List<Mapping> block(
      Yaml block,
      int number,
      Map<String, DataPoint> points,
      Set<String> ownRows,
      Set<String> ownColumns) {
    block.allowing("variant", "rows", "columns", "cell", "members", "each");

    Map<String, String> rows = codes(block.get("rows"), ownRows);
    Map<String, String> columns = codes(block.get("columns"), ownColumns);
    String pattern = block.get("cell").isAbsent() ? "<row>" : block.get("cell").text();

    Map<String, String> members = texts(block.get("members"));
    Map<String, String> each = texts(block.get("each"));
    List<Mapping> mappings = new ArrayList<>();

    rows.forEach(
        (row, rowText) ->
            columns.forEach(
                (column, columnText) -> {
                  DataPoint point =
                      ownRows.contains(row) && ownColumns.contains(column)
                          ? points.get(row + " " + column)
                          : new DataPoint(row, column, DataPoint.Type.MONETARY, "", Map.of(), "");
                  if (point != null) {
                    String formula =
                        pattern
                            .replace("<row>", rowText)
                            .replace("<column>", columnText)
                            .replace("<row>", rowText);

                    mappings.add(new Mapping(point, formula, number, members, each));
                  }
                }));
    return mappings;
  }

  private static void checkIds(Yaml block, List<Mapping> cells, Map<String, DataPoint> points) {
    cells.stream()
        .filter(
            cell -> points.containsKey(cell.point().address()) && cell.point().type().isNumber())
        .flatMap(cell -> Formula.figuresIn(cell.formula()).stream())
        .distinct()
        .filter(id -> !isFigure(id))
        .forEach(id -> block.reject("no close has a figure '" + id + "'. Correct the id."));
  }

  /**
   * Whether a close can have this figure. An open row or column puts a country or currency in the
   * id, so a sample code is substituted.
   */
  private static boolean isFigure(String id) {
    return Catalogue.knows(
        id.replaceAll("<(country|LG|LX)>", "DE").replaceAll("<(currency|OC)>", Codes.EURO));
  }

  private static Set<String> own(Map<String, DataPoint> points, Function<DataPoint, String> code) {
    return points.values().stream().map(code).collect(toCollection(LinkedHashSet::new));
  }

  /** Reads an axis, which is either a map from codes to texts or a list of codes and ranges. */
  private static Map<String, String> codes(Yaml axis, Set<String> existing) {
    if (axis.isMap()) {
      return texts(axis);
    }
    List<String> ranges = axis.items().stream().map(Yaml::text).toList();
    Map<String, String> codes = new LinkedHashMap<>();
    existing.stream()
        .filter(code -> ranges.stream().anyMatch(range -> Label.isIn(range, code)))
        .forEach(code -> codes.put(code, ""));
    return codes;
  }

  private static Map<String, String> texts(Yaml map) {
    Map<String, String> texts = new LinkedHashMap<>();
    map.entries().forEach((key, value) -> texts.put(key, value.text()));
    return texts;
  }
}
