package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.report.Shortlist;
import java.util.List;
import java.util.Optional;

/**
 * The groups of liabilities that have a row of their own in a table, and one row for all the
 * others.
 */
final class ShownGroups {
  private final ShownFigures figures;
  private final Shortlist<String> groups;

  /** The groups are ranked by their best estimates. */
  ShownGroups(ShownFigures figures, List<String> names) {
    this.figures = figures;
    this.groups =
        Shortlist.largest(names, name -> figures.size(ShownFigures.WITH + "best-estimate." + name));
  }

  List<String> shown() {
    return groups.shown();
  }

  boolean isWhole() {
    return groups.isWhole();
  }

  String label() {
    return "The other " + Shortlist.count(groups.others().size()) + " groups";
  }

  String note() {
    return "Only the largest " + groups.share() + " have a row. Each is in result.json.";
  }

  /**
   * The sum of one figure of each of the other groups, as a figure with this id. Their ids are the
   * stem and their names.
   */
  Optional<Figure> others(String id, String stem) {
    return figures.sum(
        id,
        "sum over the groups that have no row of their own",
        groups.others().stream().map(name -> stem + name).toList());
  }
}
