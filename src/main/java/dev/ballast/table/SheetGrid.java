package dev.ballast.table;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;

/** What the sheets of every workbook format have in common. */
abstract class SheetGrid implements Grid {
  private static final Pattern SERIAL = Pattern.compile("\\d{5,6}(\\.\\d+)?");

  private final String name;
  private final boolean datesFrom1904;
  private final Set<Merged> merged = new LinkedHashSet<>();

  SheetGrid(String name, boolean datesFrom1904) {
    this.name = name;
    this.datesFrom1904 = datesFrom1904;
  }

  final void merge(CellRangeAddress range) {
    merged.add(
        new Merged(
            range.getFirstRow() + 1,
            range.getLastRow() + 1,
            range.getFirstColumn(),
            range.getLastColumn()));
  }

  @Override
  public String sheet() {
    return name;
  }

  @Override
  public List<Merged> merged() {
    return List.copyOf(merged);
  }

  @Override
  public boolean hasFixedWidth() {
    return false;
  }

  @Override
  public boolean impliesDecimalPoint() {
    return false;
  }

  @Override
  public Optional<LocalDate> serialDate(String text) {
    // Accept only serials of five or six digits (1927 onwards), so that a year such as 2030 is not
    // read as a date.
    return SERIAL.matcher(text).matches()
        ? Optional.of(
            DateUtil.getLocalDateTime(Double.parseDouble(text), datesFrom1904).toLocalDate())
        : Optional.empty();
  }
}
