package dev.ballast.qrt;

import dev.ballast.model.Numbers;
import dev.ballast.taxonomy.FormTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The widths of a template's columns, in characters, and how they fall on printed pages. */
final class TemplateLayout {
  private static final int MOST_COLUMNS_ON_A_PAGE = 13;
  private static final int MOST_UPRIGHT_COLUMNS = 7;
  private static final int FEW_COLUMNS = 3;
  private static final int FEW_ROWS = 20;
  private static final int TEXT_WIDTH = 46;
  private static final int LIST_WIDTH = 24;
  private static final int LABEL_WIDTH = 64;

  private final Template template;
  private final List<FormTable> shown;
  private final int columns;
  private final boolean keyed;

  TemplateLayout(Template template) {
    this.template = template;
    this.shown = shown(template);
    this.columns = parts().mapToInt(TemplateLayout::width).max().orElse(1);
    this.keyed = template.cells().stream().anyMatch(cell -> !cell.key().isEmpty());
  }

  /** The tables that have anything in them. An empty template shows its first. */
  List<FormTable> tables() {
    return shown;
  }

  /** A list shows its keys as columns. */
  private static int width(FormTable table) {
    return table.columns().size() + (table.isList() ? table.keys().size() : 0);
  }

  private static List<FormTable> shown(Template template) {
    Set<FormTable> used =
        Stream.concat(
                template.cells().stream().map(FiledCell::table),
                template.lists().stream().map(template::tableOf))
            .collect(Collectors.toSet());
    return used.isEmpty()
        ? template.form().tables().subList(0, 1)
        : template.form().tables().stream().filter(used::contains).toList();
  }

  /** Whether its rows name a country, a currency or another key after their code. */
  boolean isKeyed() {
    return keyed;
  }

  /** The sheet's first column of values. */
  int first() {
    return parts().allMatch(FormTable::isList) ? 0 : keyed ? 3 : 2;
  }

  int[] widths() {
    int[] widths = new int[first() + columns];
    Arrays.fill(widths, valueWidth());
    if (first() == 0) {
      return widths;
    }
    widths[0] =
        parts()
            .flatMap(part -> part.rows().stream())
            .mapToInt(row -> Math.min(row.text().length() + 4, LABEL_WIDTH))
            .reduce(16, Math::max);
    widths[1] = 8;
    if (keyed) {
      widths[2] = 17;
    }
    return widths;
  }

  boolean isLandscape() {
    return columns > MOST_UPRIGHT_COLUMNS
        || parts().mapToInt(part -> part.rows().size()).sum() < FEW_ROWS;
  }

  /** The sheet's first column of values on each page. Columns under one heading stay together. */
  List<Integer> pages() {
    List<Integer> starts = new ArrayList<>(List.of(first()));
    if (parts().anyMatch(FormTable::isList)) {
      return starts;
    }
    FormTable widest =
        parts().filter(part -> part.columns().size() == columns).findFirst().orElseThrow();
    for (ColumnGroup group : ColumnGroup.of(widest)) {
      if (first() + group.end() - starts.get(starts.size() - 1) > MOST_COLUMNS_ON_A_PAGE
          && group.start() > 0) {
        starts.add(first() + group.start());
      }
    }
    return starts;
  }

  private int valueWidth() {
    if (parts().anyMatch(FormTable::isList)) {
      return LIST_WIDTH;
    }
    if (parts()
        .flatMap(part -> part.points().stream())
        .noneMatch(point -> point.type().isNumber())) {
      return TEXT_WIDTH;
    }
    int longest =
        template.facts().stream()
            .mapToInt(cell -> Numbers.grouped(cell.number(), 0).length() + 2)
            .reduce(15, Math::max);
    return Math.min(columns <= FEW_COLUMNS ? longest + 6 : longest, TEXT_WIDTH);
  }

  private Stream<FormTable> parts() {
    return shown.stream();
  }
}
