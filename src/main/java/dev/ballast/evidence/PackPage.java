package dev.ballast.evidence;

import dev.ballast.close.Calculator;
import dev.ballast.close.VaSource;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.report.chart.BarChart;
import dev.ballast.report.page.EvidenceChapters;
import dev.ballast.report.page.Glance;
import dev.ballast.report.page.PageBlock;
import dev.ballast.report.page.PageFrame;
import dev.ballast.report.page.StudyPage;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The pack's document as {@code pack.jte} shows it, on screen and on paper.
 *
 * @param chapters the chapters after the checklist, with their numbers in their names
 */
public record PackPage(
    PageFrame frame, Pack pack, Glance glance, List<PageBlock.Chapter> chapters) {
  /** The summary and the checklist are chapters 1 and 2. */
  private static final int FIRST_CHAPTER = 3;

  static PackPage of(
      Pack pack,
      Case subject,
      Regime regime,
      Calculator calculator,
      PageBlock.Chapter readiness,
      String release,
      Map<String, String> sourceHashes) {
    Valuation valuation = calculator.open(subject, regime, VaSource.REGIME).valuation();
    EvidenceChapters close = EvidenceChapters.of(pack.close(), valuation);
    List<PageBlock.Chapter> all = new ArrayList<>(close.figures());
    all.add(PortfolioChapter.of(pack, valuation));
    all.add(readiness);
    all.addAll(analyses(pack));
    all.addAll(close.reservations());
    all.addAll(Annexes.of(pack, release, sourceHashes));
    PageFrame frame =
        PageFrame.of("Volatility adjustment: evidence for the supervisor", pack.close())
            .stylesheet("report.css")
            .stylesheet("pack.css");
    List<PageBlock.Chapter> chapters = new ArrayList<>();
    for (PageBlock.Chapter chapter : all) {
      if (!chapter.blocks().isEmpty()) {
        chapters.add(
            new PageBlock.Chapter(
                chapter.id(),
                (FIRST_CHAPTER + chapters.size()) + "\u2002" + chapter.name(),
                forSupervisor(chapter.blocks())));
      }
    }
    return new PackPage(frame, pack, close.glance(), chapters);
  }

  public Checklist checklist() {
    return pack.checklist().withoutAdvice();
  }

  /** The chapter with an item's evidence, unless this pack has none. */
  public Optional<PageBlock.Chapter> evidence(Checklist.Answered item) {
    return chapters.stream()
        .filter(
            chapter ->
                item.state() != Reply.State.NOT_APPLICABLE
                    && chapter.id().equals(item.point().see()))
        .findFirst();
  }

  public int number(PageBlock.Chapter chapter) {
    return FIRST_CHAPTER + chapters.indexOf(chapter);
  }

  /**
   * The alarms other than those about SCR coverage, which the checklist's headline already reports.
   */
  public List<Finding> alarms() {
    return glance.alarms().stream()
        .filter(finding -> !finding.code().startsWith("scr-not-covered"))
        .map(Advice::removedFrom)
        .toList();
  }

  private static List<PageBlock.Chapter> analyses(Pack pack) {
    StudyResult analysis = pack.analysis();
    StudyPage page = new StudyPage(analysis);
    List<PageBlock.Chapter> chapters = new ArrayList<>();
    String amounts = " Amounts are in " + analysis.facts().get("Amounts") + ".";
    for (StudyResult.Chapter chapter : analysis.chapters()) {
      List<PageBlock> blocks = new ArrayList<>();
      page.tables(chapter).stream()
          .filter(table -> !table.rows().isEmpty())
          .forEach(table -> blocks.add(new PageBlock.Tabulated(table, "")));
      page.charts(chapter)
          .forEach(
              chart ->
                  blocks.add(
                      new PageBlock.Drawn(
                          chart instanceof BarChart bars ? bars.width(800) : chart, "")));
      String id = chapter.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
      chapters.add(PageBlock.Chapter.of(id, chapter.title(), chapter.text() + amounts, blocks));
    }
    List<Finding> findings =
        analysis.findings().stream()
            .filter(finding -> !pack.close().findings().contains(finding))
            .toList();
    chapters.add(
        PageBlock.Chapter.of(
            "stress-findings",
            "Findings of the sensitivities",
            "What the stresses and plans show, and what they leave out.",
            findings.isEmpty() ? List.of() : List.of(new PageBlock.Flagged(findings))));
    return chapters;
  }

  /**
   * Takes out the advice for the preparer, and expands the folded blocks, because a printed page
   * cannot be clicked open.
   */
  private static List<PageBlock> forSupervisor(List<PageBlock> blocks) {
    List<PageBlock> shown = new ArrayList<>();
    for (PageBlock block : blocks) {
      if (block instanceof PageBlock.Folded folded) {
        shown.add(new PageBlock.Subheading(folded.summary()));
        shown.addAll(forSupervisor(folded.blocks()));
      } else if (block instanceof PageBlock.Abreast pair) {
        shown.add(new PageBlock.Abreast(forSupervisor(pair.left()), forSupervisor(pair.right())));
      } else if (block instanceof PageBlock.Flagged flagged) {
        shown.add(
            new PageBlock.Flagged(flagged.findings().stream().map(Advice::removedFrom).toList()));
      } else if (block instanceof PageBlock.Prose prose) {
        shown.add(new PageBlock.Prose(Advice.removedFrom(prose.text())));
      } else if (block instanceof PageBlock.Tabulated tabulated) {
        shown.add(new PageBlock.Tabulated(tabulated.table(), Advice.removedFrom(tabulated.note())));
      } else {
        shown.add(block);
      }
    }
    return shown;
  }
}
