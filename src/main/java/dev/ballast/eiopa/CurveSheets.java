package dev.ballast.eiopa;

import static dev.ballast.eiopa.EiopaWorkbook.FIRST_COLUMN;
import static dev.ballast.eiopa.EiopaWorkbook.FIRST_ROW;
import static dev.ballast.eiopa.EiopaWorkbook.HEADER_ROW;
import static dev.ballast.eiopa.EiopaWorkbook.KEY_COLUMN;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.Series;
import dev.ballast.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads EIOPA's workbooks Term_Structures and Qb_SW. The shocked sheets are never read: in most
 * recent months their stored results are stale.
 */
final class CurveSheets {
  private static final int NAME = 2;
  private static final int IDENTIFIER = 3;
  private static final int LAST_LIQUID_POINT = 5;
  private static final int CONVERGENCE = 6;
  private static final int UFR = 7;
  private static final int ALPHA = 8;
  private static final int VA = 10;
  private static final int LAST_ROW = FIRST_ROW + AreaCurves.YEARS - 1;
  private static final Map<Integer, String> LABELS =
      Map.of(
          LAST_LIQUID_POINT,
          "llp",
          CONVERGENCE,
          "convergence",
          UFR,
          "ufr",
          ALPHA,
          "alpha",
          VA,
          "va");

  private CurveSheets() {}

  static Map<String, AreaCurves> read(EiopaWorkbook workbook, Map<String, Series> calibrations) {
    Sheet basic = workbook.sheet("RFR_spot_no_VA");
    Sheet withVa = workbook.sheet("RFR_spot_with_VA");
    checkLayout(basic);
    checkLayout(withVa);
    Map<String, AreaCurves> areas = new TreeMap<>();
    for (int column = FIRST_COLUMN; column <= basic.width(IDENTIFIER); column++) {
      String area = area(basic, column);
      if (area.isEmpty()) {
        continue;
      }
      if (!area.equals(area(withVa, column)) || areas.containsKey(area)) {
        throw withVa.refusal(
            IDENTIFIER,
            column,
            "the two spot sheets must hold " + area + " once, in the same column.");
      }
      areas.put(
          area,
          new AreaCurves(
              area,
              basic.text(NAME, column),
              (int) Math.round(basic.number(LAST_LIQUID_POINT, column, 1, AreaCurves.YEARS)),
              (int) Math.round(basic.number(CONVERGENCE, column, 1, AreaCurves.YEARS)),
              Numbers.round(basic.number(UFR, column, 0, 20) / 100, 8),
              Numbers.round(basic.number(ALPHA, column, 0.001, 5), 6),
              va(withVa, column),
              rates(basic, column),
              rates(withVa, column),
              calibrations.get(area),
              basic.cite(LAST_LIQUID_POINT, column, ALPHA, column)
                  + " and "
                  + withVa.cite(VA, column)));
    }
    return areas;
  }

  /**
   * Reads the calibration vectors. The n-th code in the header belongs to the n-th block of three
   * columns, whichever column the code is in.
   */
  static Map<String, Series> calibrations(EiopaWorkbook workbook) {
    Sheet sheet = workbook.sheet("SW_Qb_no_VA");
    Map<String, Series> vectors = new HashMap<>();
    int dates = FIRST_COLUMN;
    for (int column = FIRST_COLUMN; column <= sheet.width(HEADER_ROW); column++) {
      String code = sheet.text(HEADER_ROW, column);
      if (code.isEmpty()) {
        continue;
      }
      Map<Double, Double> vector = new TreeMap<>();
      int row = FIRST_ROW;
      for (; !sheet.text(row, dates).isEmpty(); row++) {
        vector.merge(
            sheet.number(row, dates, 0, AreaCurves.YEARS),
            sheet.number(row, dates + 1),
            Double::sum);
      }
      if (!vector.isEmpty()) {
        vectors.put(
            Codes.area(code), Series.of(vector, sheet.cite(FIRST_ROW, dates, row - 1, dates + 1)));
      }
      dates += 3;
    }
    return vectors;
  }

  static List<String> notes(EiopaWorkbook workbook) {
    List<String> notes = new ArrayList<>();
    for (String name : workbook.sheetNames()) {
      if (name.startsWith("README")) {
        Sheet sheet = workbook.sheet(name);
        for (int row : sheet.rowsFrom(1)) {
          IntStream.rangeClosed(1, sheet.width(row))
              .mapToObj(column -> sheet.text(row, column).replaceAll("\\s+", " "))
              .filter(text -> !text.isEmpty())
              .forEach(notes::add);
        }
      }
    }
    return notes;
  }

  /** Refuses an unknown layout, which would otherwise shift every value by a row. */
  private static void checkLayout(Sheet sheet) {
    for (int row : new TreeSet<>(LABELS.keySet())) {
      String label = LABELS.getOrDefault(row, "");
      if (!sheet.text(row, KEY_COLUMN).toLowerCase(Locale.ROOT).startsWith(label)) {
        throw sheet.refusal(
            row,
            KEY_COLUMN,
            "the label '"
                + label
                + "' is expected here. Ballast does not know this layout: give the figures as plain"
                + " market tables.");
      }
    }
    for (int row = FIRST_ROW; row <= LAST_ROW; row++) {
      if (sheet.number(row, KEY_COLUMN) != row - HEADER_ROW) {
        throw sheet.refusal(
            row, KEY_COLUMN, "the maturity " + (row - HEADER_ROW) + " is expected here.");
      }
    }
  }

  private static String area(Sheet sheet, int column) {
    return Codes.area(sheet.text(IDENTIFIER, column).split("_", -1)[0]);
  }

  private static @Nullable Double va(Sheet sheet, int column) {
    return sheet.text(VA, column).matches("(?i)n/[ac]")
        ? null
        : Numbers.round(sheet.number(VA, column, -1000, 1000) / 10_000, 4);
  }

  private static Series rates(Sheet sheet, int column) {
    return Series.yearly(
        IntStream.rangeClosed(FIRST_ROW, LAST_ROW)
            .mapToDouble(row -> Numbers.round(sheet.number(row, column, -0.99, 2), 10))
            .toArray(),
        sheet.cite(FIRST_ROW, column, LAST_ROW, column));
  }
}
