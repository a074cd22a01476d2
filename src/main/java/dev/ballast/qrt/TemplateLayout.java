package dev.ballast.qrt;

import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The widths of a template's columns, in characters, and how they fall on printed pages. */
final class TemplateLayout {
  private static final int MOST_COLUMNS_ON_A_PAGE = 13;
  private static final int MOST_UPRIGHT_COLUMNS = 7;
  private static final int FEW_COLUMNS = 3;
  private static final int FEW_ROWS = 20;
  private static final int TEXT_WIDTH = 46;
  private static final int LABEL_WIDTH = 64;

  private final Template template;
  private final int columns;
  private final boolean keyed;

  TemplateLayout(Template template) {
    this.template = template;
    this.columns = parts().mapToInt(part -> part.columns().size()).max().orElse(1);
    this.keyed = template.cells().stream().anyMatch(cell -> !cell.key().isEmpty());
  }

  /** Whether its rows name a country or currency after their code. */
  boolean isKeyed() {
    return keyed;
  }

  /** The sheet's first column of values. */
  int first() {
    return keyed ? 3 : 2;
  }

  int[] widths() {
    int[] widths = new int[first() + columns];
    Arrays.fill(widths, valueWidth());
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
    TemplateForm.Part widest =
        parts().filter(part -> part.columns().size() == columns).findFirst().orElseThrow();
    for (TemplateForm.Group group : widest.groups()) {
      if (first() + group.end() - starts.get(starts.size() - 1) > MOST_COLUMNS_ON_A_PAGE
          && group.start() > 0) {
        starts.add(first() + group.start());
      }
    }
    return starts;
  }

  private int valueWidth() {
    if (template.form().points().values().stream().noneMatch(point -> point.type().isNumber())) {
      return TEXT_WIDTH;
    }
    int longest =
        template.facts().stream()
            .mapToInt(cell -> Numbers.grouped(cell.number(), 0).length() + 2)
            .reduce(15, Math::max);
    return Math.min(columns <= FEW_COLUMNS ? longest + 6 : longest, TEXT_WIDTH);
  }

  private Stream<TemplateForm.Part> parts() {
    return template.form().parts().stream();
  }
}
