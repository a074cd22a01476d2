package dev.ballast.eiopa;

import static dev.ballast.eiopa.EiopaWorkbook.FIRST_COLUMN;
import static dev.ballast.eiopa.EiopaWorkbook.FIRST_ROW;
import static dev.ballast.eiopa.EiopaWorkbook.HEADER_ROW;
import static dev.ballast.eiopa.EiopaWorkbook.KEY_COLUMN;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Series;
import dev.ballast.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads EIOPA's workbook VA_portfolios. Its rows and columns have been reordered and recoded over
 * the years, so both are found by the area that their code stands for.
 */
final class PortfolioSheets {
  private static final int EURO_DURATION_ROW = 12;

  private PortfolioSheets() {}

  static Map<String, ReferencePortfolio> read(EiopaWorkbook workbook) {
    Map<String, ReferencePortfolio> portfolios = new TreeMap<>();
    readLevel(workbook, true, portfolios);
    readLevel(workbook, false, portfolios);
    return portfolios;
  }

  private static void readLevel(
      EiopaWorkbook workbook, boolean currencies, Map<String, ReferencePortfolio> portfolios) {
    // The earliest sets share one sheet of weights, and one of corporates, between currencies and
    // countries.
    Optional<Sheet> shared = workbook.find("VA_Weights");
    Sheet weights =
        shared.orElseGet(
            () -> workbook.sheet(currencies ? "VA_Currency_Weights" : "VA_National_Weights"));
    boolean nationalCorporates = !currencies && workbook.sheetNames().contains("VA_N_Corps_Comp");
    Holdings governments =
        new Holdings(workbook, currencies ? "VA_C_Govts" : "VA_N_Govts", Part.GOVERNMENT);
    Holdings corporates =
        new Holdings(workbook, nationalCorporates ? "VA_N_Corps" : "VA_C_Corps", Part.CORPORATE);

    for (int row : weights.rowsFrom(FIRST_ROW)) {
      String code = weights.text(row, KEY_COLUMN);
      String area = Codes.area(code);
      // The earliest sets still list Latvia and Lithuania under their old currencies, which have no
      // portfolio.
      if (currencies ? !Codes.isCurrency(code) || !governments.has(area) : !Codes.isCountry(area)) {
        continue;
      }
      double government = share(weights, row, FIRST_COLUMN);
      double corporate = share(weights, row, FIRST_COLUMN + 1);
      List<Holding> holdings = new ArrayList<>(governments.of(area));
      holdings.addAll(corporates.of(area));
      if (government + corporate > 0 && !holdings.isEmpty()) {
        portfolios.put(
            currencies ? code : area,
            new ReferencePortfolio(
                government,
                corporate,
                holdings,
                area.equals(Codes.EURO) ? euroDuration(workbook) : null,
                weights.cite(row, FIRST_COLUMN, row, FIRST_COLUMN + 1)));
      }
    }
  }

  private static @Nullable Series euroDuration(EiopaWorkbook workbook) {
    return workbook
        .find("VA_Currency_Govts_EUR_Duration")
        .map(
            sheet ->
                Series.yearly(
                    new double[] {
                      sheet.number(EURO_DURATION_ROW, FIRST_COLUMN, 0, AreaCurves.YEARS)
                    },
                    sheet.cite(EURO_DURATION_ROW, FIRST_COLUMN)))
        .orElse(null);
  }

  /** Reads a share, allowing it to fall just outside 0 to 1 through EIOPA's rounding. */
  private static double share(Sheet sheet, int row, int column) {
    return numberOrZero(sheet, row, column, -0.01, 1.01);
  }

  private static double numberOrZero(Sheet sheet, int row, int column, double least, double most) {
    return sheet.text(row, column).matches("(?i)|-|n/[ac]")
        ? 0
        : sheet.number(row, column, least, most);
  }

  /** A sheet of shares with its sheet of durations. */
  private static final class Holdings {
    private final Sheet shares;
    private final Sheet durations;
    private final Part part;

    Holdings(EiopaWorkbook workbook, String prefix, Part part) {
      this.shares = workbook.sheet(prefix + "_Comp");
      this.durations = workbook.sheet(prefix + "_Dur");
      this.part = part;
    }

    boolean has(String area) {
      return row(shares, area) != 0;
    }

    List<Holding> of(String area) {
      List<Holding> holdings = new ArrayList<>();
      int row = row(shares, area);
      int durationRow = row(durations, area);
      for (int column = FIRST_COLUMN; column <= shares.width(row); column++) {
        String bond = bond(shares, column);
        double share = bond.isEmpty() ? 0 : share(shares, row, column);
        if (share != 0) {
          int durationColumn = column(durations, bond);
          if (durationRow == 0 || durationColumn == 0) {
            throw shares.refusal(
                row, column, "this holding has no cell on the sheet of durations.");
          }
          holdings.add(
              new Holding(
                  part,
                  bond,
                  share,
                  numberOrZero(durations, durationRow, durationColumn, 0, AreaCurves.YEARS),
                  shares.cite(row, column),
                  durations.cite(durationRow, durationColumn)));
        }
      }
      return holdings;
    }

    private static int row(Sheet sheet, String area) {
      return sheet.rowsFrom(FIRST_ROW).stream()
          .filter(row -> Codes.area(sheet.text(row, KEY_COLUMN)).equals(area))
          .findFirst()
          .orElse(0);
    }

    private static int column(Sheet sheet, String bond) {
      return IntStream.rangeClosed(FIRST_COLUMN, sheet.width(HEADER_ROW))
          .filter(column -> bond(sheet, column).equals(bond))
          .findFirst()
          .orElse(0);
    }

    private static String bond(Sheet sheet, int column) {
      String code = sheet.text(HEADER_ROW, column);
      return code.contains("_") ? code : Codes.area(code);
    }
  }
}
