package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.figure.Figure;
import dev.ballast.report.page.PageTable.Weight;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A table of figures with the VA, without it, and the difference. A figure that neither basis has
 * gets no row.
 */
final class BasesTable {
  private final ShownFigures figures;
  private final PageTable table;
  private final Set<String> shown = new HashSet<>();

  BasesTable(ShownFigures figures, String caption) {
    this.figures = figures;
    this.table =
        PageTable.of(caption, List.of(figures.money(), "With VA", "Without VA", "Effect of VA"));
  }

  BasesTable row(Weight weight, String name) {
    return row(weight, name, FigureNames.label(name), "");
  }

  BasesTable row(Weight weight, String name, String label, String note) {
    Optional<Figure> with = figures.find(WITH, name);
    Optional<Figure> without = figures.find(WITHOUT, name);
    if (with.isPresent() || without.isPresent()) {
      shown.add(name);
      PageCell effect =
          figures.isShared(name) ? PageCell.EMPTY : figures.change(figures.effect("", name));
      table.row(
          weight,
          List.of(PageCell.of(label), figures.cell(with), figures.cell(without), effect),
          note);
    }
    return this;
  }

  /**
   * Adds a row under a total for each group of liabilities, or for the largest ones and the rest.
   */
  void groups(String total) {
    String stem = total + ".";
    List<String> parts = figures.parts(total);
    ShownGroups groups =
        new ShownGroups(
            figures,
            parts.stream()
                .filter(part -> part.startsWith(stem))
                .map(part -> part.substring(stem.length()))
                .toList());
    groups.shown().forEach(group -> row(Weight.PART, stem + group, group, ""));
    if (!groups.isWhole()) {
      String others = total + "-of-other-groups";
      Stream.of(WITH, WITHOUT).forEach(basis -> groups.others(basis + others, basis + stem));
      row(Weight.PART, others, groups.label(), groups.note());
    }
  }

  /**
   * Adds a total with its formula under its name, for when it is not simply the sum of the rows
   * above.
   */
  BasesTable explained(String name) {
    String formula =
        Stream.of(WITH, WITHOUT)
            .flatMap(basis -> figures.find(basis, name).stream())
            .filter(figure -> !figure.isGiven())
            .map(Figure::formula)
            .findFirst()
            .orElse("");
    return row(Weight.TOTAL, name, FigureNames.label(name), formula);
  }

  /** Adds a row, unless the undertaking does not have the item. */
  BasesTable unlessNil(Weight weight, String name) {
    return figures.isNil(name) ? this : row(weight, name);
  }

  /** The same for an item that the next total deducts. */
  BasesTable less(String name) {
    String label = FigureNames.label(name);
    return figures.isNil(name)
        ? this
        : row(
            Weight.PLAIN,
            name,
            "Less " + Character.toLowerCase(label.charAt(0)) + label.substring(1),
            "");
  }

  /** Adds memorandum rows below a total, skipping any that are nil or already shown. */
  BasesTable besides(String... names) {
    Stream.of(names)
        .filter(name -> !shown.contains(name))
        .forEach(name -> unlessNil(Weight.PLAIN, name));
    return this;
  }

  /** Adds a row for a figure in the position whose ids have this prefix. */
  BasesTable in(String prefix, String name) {
    if (figures
        .find(prefix + WITH + name)
        .or(() -> figures.find(prefix + WITHOUT + name))
        .isEmpty()) {
      return this;
    }
    table.row(
        Weight.PLAIN,
        List.of(
            PageCell.of(FigureNames.label(name)),
            figures.cell(figures.find(prefix + WITH + name)),
            figures.cell(figures.find(prefix + WITHOUT + name)),
            figures.change(figures.effect(prefix, name))),
        "");
    return this;
  }

  /** The table as page blocks; empty if it has no rows. */
  List<PageBlock> blocks(String note) {
    return table.rows().isEmpty() ? List.of() : List.of(new PageBlock.Tabulated(table, note));
  }
}
