package dev.ballast.evidence;

import static java.util.stream.Collectors.joining;

import dev.ballast.close.Calculator;
import dev.ballast.ledger.LedgerSpreads;
import dev.ballast.ledger.Readiness;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.report.ReadinessText;
import dev.ballast.report.page.PageBlock;
import dev.ballast.report.page.PageCell;
import dev.ballast.report.page.PageFrame;
import dev.ballast.report.page.PageTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How near the undertaking is to the BRA, made from the pack's own sources. */
final class ReadinessChapter {
  private static final Pattern DATE =
      Pattern.compile("(?<=\\bat |\\d, )\\d{4}-(03-31|06-30|09-30|12-31)\\b");

  private ReadinessChapter() {}

  /**
   * @param stated the case without what the ledger supplied to its close
   */
  static PageBlock.Chapter of(
      Case stated, Regime regime, Map<String, byte[]> sources, Calculator calculator) {
    LedgerSpreads ledger = LedgerExtract.spreads(sources).orElse(null);
    Readiness readiness = Readiness.of(stated, regime, ledger, calculator);
    ReadinessText text =
        new ReadinessText(readiness, ReadinessChapter::day, value -> PageCell.number(value, 2));
    List<PageBlock> blocks = new ArrayList<>();
    for (Readiness.OfCurrency currency : readiness.currencies()) {
      PageTable table =
          PageTable.of(currency.currency(), ReadinessText.HEADINGS)
              .textColumns(ReadinessText.TEXT_COLUMNS);
      text.rows(currency).forEach(row -> table.row(row.toArray(String[]::new)));
      blocks.add(
          new PageBlock.Tabulated(
              table,
              currency.remarks().stream().map(ReadinessChapter::fact).collect(joining(" "))));
      blocks.add(
          new PageBlock.Prose(
              text.outcome(currency) + " " + String.join(" ", text.assumptions(currency))));
    }
    return PageBlock.Chapter.of(
        "bra-readiness",
        "Readiness for the undertaking-specific adjustment",
        text.introduction()
            + (ledger == null ? "" : " The ledger is taken as it stood when this pack was made."),
        blocks);
  }

  /** A remark with its quarter-ends written as in the table. */
  private static String fact(String remark) {
    return DATE.matcher(Advice.removedFrom(remark))
        .replaceAll(date -> day(LocalDate.parse(date.group())));
  }

  private static String day(LocalDate date) {
    return PageFrame.date(date).replace(' ', '\u00a0');
  }
}
