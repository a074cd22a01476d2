package dev.ballast.table;

import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;

/** A workbook in the format of Excel 97 to 2003. A sheet has at most 65,536 rows. */
final class Xls implements Workbook {
  private final HSSFWorkbook workbook;
  private final Map<Short, LineBuilder.Format> formats = new HashMap<>();

  private Xls(HSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  static Xls open(Content file) {
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()))) {
      // An encrypted .xlsx is kept in the same container as an .xls.
      if (parts.getRoot().hasEntry("EncryptedPackage")) {
        throw encrypted(file);
      }
      return new Xls(new HSSFWorkbook(parts.getRoot(), false));
    } catch (EncryptedDocumentException e) {
      throw encrypted(file);
    } catch (OldExcelFormatException e) {
      throw WorkbookFormats.otherFormat(file, "a workbook from before Excel 97");
    } catch (IOException | RuntimeException e) {
      throw e instanceof Refusal refusal ? refusal : WorkbookFormats.damaged(file.name());
    }
  }

  private static Refusal encrypted(Content file) {
    return new Refusal(
        Location.of(file.name()), "is protected by a password. Save a copy without one.");
  }

  @Override
  public List<String> sheetNames() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public Grid sheet(String name) {
    HSSFSheet sheet = workbook.getSheet(name);
    return new SheetGrid(name, workbook.getInternalWorkbook().isUsing1904DateWindowing()) {
      @Override
      public void read(Predicate<Line> visitor) {
        sheet.getMergedRegions().forEach(this::merge);
        for (Row row : sheet) {
          LineBuilder line = new LineBuilder();
          row.forEach(cell -> add(cell, line));
          if (!line.build(row.getRowNum() + 1).map(visitor::test).orElse(true)) {
            return;
          }
        }
      }
    };
  }

  private void add(Cell cell, LineBuilder line) {
    int position = cell.getColumnIndex();
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          line.number(position, cell.getNumericCellValue(), format(cell.getCellStyle()));
      case STRING -> line.text(position, cell.getStringCellValue());
      case BOOLEAN -> line.text(position, cell.getBooleanCellValue() ? "1" : "0");
      case ERROR -> line.text(position, ErrorEval.getText(cell.getErrorCellValue()));
      default -> {}
    }
  }

  private LineBuilder.Format format(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(), index -> LineBuilder.Format.of(index, style.getDataFormatString()));
  }
}
