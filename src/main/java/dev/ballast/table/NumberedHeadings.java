package dev.ballast.table;

import dev.ballast.model.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a template that numbers its headings, as in {@code 8b_Total number of shares}. The
 * words after a number change from one version of such a template to the next.
 *
 * @param sheet the sheet that has the header; empty for a text file
 * @param headings each heading, by its number
 */
public record NumberedHeadings(String sheet, Map<String, String> headings) {
  private static final Pattern NUMBERED = Pattern.compile("(?is)0*(\\d+[a-z]?) ?_.*");

  /**
   * Finds the row with the most numbered headings.
   *
   * @param sheet the only sheet to look at; empty to look at all
   */
  public static NumberedHeadings find(Content file, String sheet) {
    List<Grid> grids =
        file.workbook()
            .map(
                book -> {
                  if (!sheet.isEmpty()
                      && book.sheetNames().stream().noneMatch(sheet::equalsIgnoreCase)) {
                    throw Workbook.noSheet(file.name(), sheet, book.sheetNames());
                  }
                  return book.sheetNames().stream()
                      .filter(name -> sheet.isEmpty() || name.equalsIgnoreCase(sheet))
                      .map(book::sheet)
                      .toList();
                })
            .orElseGet(() -> CsvGrid.candidates(file));
    List<NumberedHeadings> found = new ArrayList<>(List.of(new NumberedHeadings(sheet, Map.of())));
    // With the wrong separator, valid quoting can fail to parse.
    Problems unreadable = new Problems();
    for (Grid grid : grids) {
      unreadable.attempt(
          () -> {
            grid.read(
                line ->
                    found.add(new NumberedHeadings(grid.sheet(), byNumber(line.cells())))
                        && line.number() <= Header.MOST_TITLE_ROWS);
            return grid;
          });
    }
    NumberedHeadings best =
        Collections.max(found, Comparator.comparingInt(header -> header.headings().size()));
    if (best.headings().isEmpty() && file.workbook().isPresent()) {
      unreadable.refuseIfAny();
    }
    return best;
  }

  /** The numbered ones of these headings, by number. */
  public static Map<String, String> byNumber(List<String> headings) {
    Map<String, String> numbered = new HashMap<>();
    for (String heading : headings) {
      Matcher matcher = NUMBERED.matcher(Spelling.trim(heading));
      if (matcher.matches()) {
        numbered.putIfAbsent(matcher.group(1).toLowerCase(Locale.ROOT), matcher.group());
      }
    }
    return numbered;
  }
}
