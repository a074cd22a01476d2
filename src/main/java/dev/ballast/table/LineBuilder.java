package dev.ballast.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one row of a sheet. */
final class LineBuilder {
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].");

  private final List<String> cells = new ArrayList<>();
  private final BitSet numeric = new BitSet();
  private final BitSet dates = new BitSet();
  private final BitSet percentages = new BitSet();

  /** How a workbook shows a number. */
  enum Format {
    PLAIN,
    DATE,
    PERCENTAGE;

    static Format of(int index, @Nullable String code) {
      String pattern = code == null ? BuiltinFormats.getBuiltinFormat(index) : code;
      // Words in a format, as in 0.0 "days", would pass for parts of a date.
      String bare = pattern == null ? "" : LITERAL.matcher(pattern).replaceAll("");
      if (DateUtil.isADateFormat(index, bare)) {
        return DATE;
      }
      return bare.contains("%") ? PERCENTAGE : PLAIN;
    }
  }

  void text(int position, String value) {
    if (!value.isEmpty()) {
      while (cells.size() <= position) {
        cells.add("");
      }
      cells.set(position, Spelling.trim(value));
    }
  }

  void number(int position, String value, Format format) {
    if (!value.isEmpty()) {
      text(position, value);
      numeric.set(position);
      dates.set(position, format == Format.DATE);
      percentages.set(position, format == Format.PERCENTAGE);
    }
  }

  /** Adds a binary number as an .xlsx file would spell it, so that a year reads 2030. */
  void number(int position, double value, Format format) {
    number(
        position,
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : "#NUM!",
        format);
  }

  /** The row, or empty if it has no cells. */
  Optional<Grid.Line> build(int number) {
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(new Grid.Line(number, cells, numeric, dates, percentages));
  }
}
