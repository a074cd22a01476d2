package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Submission;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills S.01.01, which says of each template whether it is reported, or why not. */
final class ContentTable {
  static final String FAMILY = "S.01.01";

  private static final Pattern VARIANT = Pattern.compile("[A-Z]+(?:\\.\\d\\d){3}");

  private static final Pattern REPORTED =
      Pattern.compile("(Partially )?[Rr]eported.*|Partially exempted.*");

  private ContentTable() {}

  /** Whether an answer's label says that the template is there. */
  static boolean saysReported(String answer) {
    return REPORTED.matcher(answer).matches();
  }

  /** From each template's family to the cell that speaks for it. */
  static Map<String, DataPoint> points(Form content) {
    FormTable table = content.tables().get(0);
    Map<String, DataPoint> points = new LinkedHashMap<>();
    Map<String, String> labels = new HashMap<>();
    table.rows().forEach(row -> labels.put(row.code(), row.text()));
    for (DataPoint point : table.points()) {
      Matcher variant = VARIANT.matcher(requireNonNull(labels.get(point.row())));
      if (variant.lookingAt()) {
        points.put(Form.familyOf(variant.group()), point);
      }
    }
    return points;
  }

  /**
   * @param reported the families of the templates that are filed
   */
  static CellMap map(
      Taxonomy taxonomy,
      Form content,
      Set<String> reported,
      Map<String, Submission.Duty> duties,
      List<FiledCell> stated) {
    List<CellMap.Mapping> mappings = new ArrayList<>();
    points(content)
        .forEach(
            (family, point) -> {
              Map<String, String> list = taxonomy.list(point.list());
              Submission.Duty duty = duties.get(family);
              // The first answer of each list is the ordinary one for a template that is reported.
              String formula =
                  reported.contains(family)
                      ? list.keySet().iterator().next()
                      : duty != null && !duty.answer().isEmpty()
                          ? duty.answer()
                          : "default " + Omission.OTHER.in(list).orElse("");
              mappings.add(
                  new CellMap.Mapping(point, formula, mappings.size(), Map.of(), Map.of()));
            });
    // The filer's own answer stands, and is then held against what is filed.
    mappings.removeIf(
        mapping -> stated.stream().anyMatch(cell -> cell.point().equals(mapping.point())));
    return new CellMap(List.of(), List.of(), List.of(), mappings);
  }
}
