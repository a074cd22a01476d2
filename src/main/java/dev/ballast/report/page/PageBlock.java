package dev.ballast.report.page;

import dev.ballast.figure.Finding;
import dev.ballast.report.chart.Chart;
import java.util.ArrayList;
import java.util.List;

/** A piece of a page, which {@code blocks.jte} renders. */
public sealed interface PageBlock {
  /** A part of the page, with its HTML id. */
  record Chapter(String id, String name, List<PageBlock> blocks) implements PageBlock {
    /**
     * A chapter that starts with an introduction. If there are no blocks, the introduction is left
     * out too.
     */
    public static Chapter of(String id, String name, String introduction, List<PageBlock> blocks) {
      List<PageBlock> kept = new ArrayList<>(blocks);
      kept.removeIf(new Abreast(List.of(), List.of())::equals);
      if (!kept.isEmpty()) {
        kept.add(0, new Prose(introduction));
      }
      return new Chapter(id, name, List.copyOf(kept));
    }
  }

  record Subheading(String text) implements PageBlock {}

  record Prose(String text) implements PageBlock {}

  /** A table with a note, which may be empty. */
  record Tabulated(PageTable table, String note) implements PageBlock {}

  /** A chart with a note, which may be empty. */
  record Drawn(Chart chart, String note) implements PageBlock {}

  record Flagged(List<Finding> findings) implements PageBlock {}

  /** Side by side where there is room. */
  record Abreast(List<PageBlock> left, List<PageBlock> right) implements PageBlock {}

  /** Collapsed until the reader opens it, and printed only if open. */
  record Folded(String summary, List<PageBlock> blocks) implements PageBlock {}
}
