package dev.ballast.eiopa;

import static dev.ballast.eiopa.EiopaWorkbook.FIRST_COLUMN;
import static dev.ballast.eiopa.EiopaWorkbook.FIRST_ROW;
import static dev.ballast.eiopa.EiopaWorkbook.KEY_COLUMN;

import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.model.Series;
import dev.ballast.table.Sheet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Reads EIOPA's workbook PD_CoD, whose values are in percent. */
final class CreditSheets {
  private static final int MATURITIES = 30;
  private static final int STEPS = 7;
  private static final int FUNDAMENTAL_SPREAD_COLUMN = 23;
  private static final int NON_FINANCIAL_ROW = 51;
  private static final int NYKREDIT_COLUMN = 4;

  private CreditSheets() {}

  static Map<String, Series> longTermSpreads(EiopaWorkbook workbook) {
    Map<String, Series> spreads = new HashMap<>();
    readRows(workbook.sheet("LTAS_Govts"), "", spreads);
    readRows(workbook.sheet("LTAS_Corps"), "", spreads);
    readRows(workbook.sheet("LTAS_Basic_RFR"), Publication.BASIC_GAP, spreads);
    // The Nykredit index stands for Danish covered bonds, the top step of that currency's
    // financials.
    workbook
        .find("LTAS_Specifics")
        .flatMap(sheet -> series(sheet, FIRST_ROW, NYKREDIT_COLUMN, FIRST_ROW, NYKREDIT_COLUMN))
        .ifPresent(series -> spreads.put("DKK_Finan_0", series));
    return spreads;
  }

  /** The fundamental spreads of each currency that has a reference portfolio. */
  static Map<String, Series> fundamentalSpreads(EiopaWorkbook workbook, Set<String> portfolios) {
    Map<String, Series> spreads = new HashMap<>();
    for (String currency : workbook.sheetNames()) {
      if (Codes.isCurrency(currency) && portfolios.contains(currency)) {
        Sheet sheet = workbook.sheet(currency);
        for (int step = 0; step < STEPS; step++) {
          readColumn(sheet, FIRST_ROW, step, currency + "_Finan_", spreads);
          readColumn(sheet, NON_FINANCIAL_ROW, step, currency + "_Nonfinan_", spreads);
        }
      }
    }
    return spreads;
  }

  private static void readRows(Sheet sheet, String prefix, Map<String, Series> spreads) {
    for (int row : sheet.rowsFrom(FIRST_ROW)) {
      String key = sheet.text(row, KEY_COLUMN);
      if (!key.isEmpty()) {
        series(sheet, row, FIRST_COLUMN, row, FIRST_COLUMN + MATURITIES - 1)
            .ifPresent(series -> spreads.put(prefix + Codes.bond(key), series));
      }
    }
  }

  private static void readColumn(
      Sheet sheet, int row, int step, String prefix, Map<String, Series> spreads) {
    int column = FUNDAMENTAL_SPREAD_COLUMN + step;
    if (sheet.number(row - 1, column) != step) {
      throw sheet.refusal(
          row - 1, column, "the credit quality step " + step + " is expected here.");
    }
    series(sheet, row, column, row + MATURITIES - 1, column)
        .ifPresent(series -> spreads.put(prefix + step, series));
  }

  /** Reads a series; empty if EIOPA gives no figure, so that a close which needs it is refused. */
  private static Optional<Series> series(
      Sheet sheet, int row, int column, int lastRow, int lastColumn) {
    if (sheet.text(row, column).matches("(?i)|n/[ac]|#.*")) {
      return Optional.empty();
    }
    DoubleStream.Builder values = DoubleStream.builder();
    for (int r = row; r <= lastRow; r++) {
      for (int c = column; c <= lastColumn; c++) {
        values.add(Numbers.round(sheet.number(r, c, -100, 200) / 100, 12));
      }
    }
    return Optional.of(
        Series.yearly(values.build().toArray(), sheet.cite(row, column, lastRow, lastColumn)));
  }
}
