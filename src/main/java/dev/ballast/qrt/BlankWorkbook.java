package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Refusal;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Label;
import dev.ballast.taxonomy.TableKey;
import dev.ballast.taxonomy.Taxonomy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes templates for a user to fill in. {@link FilledWorkbook} reads them back by their codes.
 */
public final class BlankWorkbook {
  /** The first sheet, which says whose templates they are. */
  static final String ABOUT = "About";

  static final String DATE = "Reference date";
  static final String LEI = "LEI";

  /** The sheet that holds the choices of the drop-down lists. */
  static final String LISTS = "Lists";

  /** Stands in the row that has the columns' codes. */
  static final String CODES = "Code";

  static final int CODE_COLUMN = 1;

  private static final int FIRST_COLUMN = 2;
  private static final int ROWS_OF_A_LIST = 15;
  private static final int ROWS_WITH_A_KEY = 3;

  private final XlsxBook workbook;
  private final Styles styles;
  private final Templates templates;
  private final Taxonomy taxonomy;

  /** Each closed list that is used, with its column on the sheet of lists. */
  private final Map<String, Integer> lists = new LinkedHashMap<>();

  private BlankWorkbook(XlsxBook workbook, Templates templates) {
    this.workbook = workbook;
    this.styles = new Styles(workbook);
    this.templates = templates;
    this.taxonomy = templates.entryPoint().taxonomy();
  }

  /**
   * The templates that may be due and are not whole, or else those of the set that the codes name.
   */
  public static List<Form> forms(Templates templates, List<String> codes) {
    EntryPoint entryPoint = templates.entryPoint();
    for (String code : codes) {
      if (!code.matches("[A-Z]+(\\.\\d\\d)+")
          || entryPoint.families().stream().noneMatch(family -> Duties.covers(code, family))) {
        throw new Refusal("There is no template " + code + " in " + entryPoint + ".");
      }
    }
    return entryPoint.families().stream()
        .filter(
            family ->
                codes.isEmpty()
                    ? templates.isWanting(family)
                    : codes.stream().anyMatch(code -> Duties.covers(code, family)))
        .map(family -> entryPoint.form(family).orElseThrow())
        .toList();
  }

  public static byte[] of(Templates templates, List<Form> forms) {
    XlsxBook workbook = new XlsxBook();
    new BlankWorkbook(workbook, templates).write(forms);
    return workbook.bytes();
  }

  private void write(List<Form> forms) {
    about(forms);
    Map<String, CellValue> facts = Templates.calculatedFacts(templates.all());
    for (Form form : forms) {
      SheetWriter sheet = sheet(form.code(), form.variant() + " " + form.title());
      int[] widths =
          new int
              [FIRST_COLUMN
                  + form.tables().stream()
                      .mapToInt(table -> table.columns().size() + table.keys().size())
                      .max()
                      .orElse(1)];
      Arrays.fill(widths, 24);
      widths[0] = form.tables().stream().allMatch(FormTable::isList) ? 30 : 60;
      widths[CODE_COLUMN] = 9;
      sheet.widths(widths);
      Set<String> calculated =
          Templates.shared(form, facts).stream()
              .map(cell -> cell.point().address())
              .collect(Collectors.toSet());
      form.tables().forEach(table -> table(sheet, table, calculated));
    }
    writeLists();
  }

  private void about(List<Form> forms) {
    Result result = templates.result();
    SheetWriter sheet = sheet(ABOUT, "Templates to fill in");
    sheet.widths(16, 56, 80);
    sheet.line(styles.text(0), DATE, result.date());
    sheet.line(styles.text(0), LEI, result.undertaking().lei());
    sheet.next();
    Stream.of(
            "Fill in the white cells, and name this file under filing.templates in case.yaml. A"
                + " sheet that you leave empty is ignored.",
            "Write amounts in units of "
                + result.undertaking().currency()
                + ", and ratios as decimals or with a per cent sign.",
            "Ballast finds each cell by its codes. You can insert rows in a list, copy a row for"
                + " another country or currency, and copy a whole table or sheet for another key.")
        .forEach(text -> sheet.next().span(0, 2, text, styles.wrapped()));
    sheet.next();
    sheet.header("Template", "Title", "Why it is here");
    for (Form form : forms) {
      Submission.Duty duty = result.submission().duties().get(form.family());
      sheet.line(styles.text(0), form.code(), form.title(), duty == null ? "" : duty.reason());
    }
  }

  private SheetWriter sheet(String name, String title) {
    return new SheetWriter(workbook.sheet(name), styles, templates.result(), title, "input").next();
  }

  private void table(SheetWriter sheet, FormTable table, Set<String> calculated) {
    sheet.next().put(0, table.code(), styles.subtitle());
    sheet.put(CODE_COLUMN, table.title(), styles.subtitle());
    List<TableKey> inRows =
        table.keys().stream().filter(key -> key.axis() != TableKey.Axis.SHEET).toList();
    for (TableKey key :
        table.keys().stream().filter(each -> each.axis() == TableKey.Axis.SHEET).toList()) {
      sheet.next().span(0, 0, label(key), styles.text(0));
      sheet.put(CODE_COLUMN, key.code(), styles.code());
      input(sheet, FIRST_COLUMN, Styles.TEXT, key.list());
    }
    head(
        sheet,
        Stream.concat(
                inRows.stream().map(key -> new Label(key.code(), label(key), "", 0)),
                table.columns().stream())
            .toList());
    String heading = "";
    for (Label row : table.isList() ? List.of(new Label("", "", "", 0)) : table.rows()) {
      if (!row.heading().equals(heading)) {
        heading = row.heading();
        sheet.next().span(0, 0, heading, styles.band());
      }
      for (int i = 0;
          i < (table.isList() ? ROWS_OF_A_LIST : inRows.isEmpty() ? 1 : ROWS_WITH_A_KEY);
          i++) {
        sheet.next();
        if (!table.isList()) {
          sheet.span(0, 0, row.text(), styles.text(row.indent()));
          sheet.put(CODE_COLUMN, row.code(), styles.code());
        }
        row(sheet, table, inRows, row.code(), calculated);
      }
    }
    sheet.next();
  }

  private String label(TableKey key) {
    return key.label() + (taxonomy.mayOmit(key) ? " (optional)" : "");
  }

  private void head(SheetWriter sheet, List<Label> columns) {
    sheet.next();
    for (int i = 0; i < columns.size(); i++) {
      sheet.span(FIRST_COLUMN + i, FIRST_COLUMN + i, columns.get(i).inFull(), styles.header());
    }
    sheet.next().put(CODE_COLUMN, CODES, styles.code());
    for (int i = 0; i < columns.size(); i++) {
      sheet.put(FIRST_COLUMN + i, columns.get(i).code(), styles.code());
    }
  }

  private void row(
      SheetWriter sheet, FormTable table, List<TableKey> keys, String row, Set<String> calculated) {
    int column = FIRST_COLUMN;
    for (TableKey key : keys) {
      input(sheet, column++, Styles.TEXT, key.list());
    }
    for (Label label : table.columns()) {
      String address = DataPoint.address(row, label.code());
      if (table.indexOf(address) < 0) {
        sheet.cell(column++, styles.crossedOut());
      } else if (calculated.contains(address)) {
        sheet.put(column++, FilledWorkbook.CALCULATED, styles.crossedOut());
      } else {
        DataPoint point = table.points().get(table.indexOf(address));
        input(sheet, column++, Styles.format(point.type()), point.list());
      }
    }
  }

  private void input(SheetWriter sheet, int column, String format, String list) {
    sheet.cell(column, styles.value(CellValue.Footing.BLANK, format));
    if (!taxonomy.list(list).isEmpty()) {
      String letters = XlsxSheet.letters(lists.computeIfAbsent(list, name -> lists.size()));
      sheet.choices(
          column, "%s!$%s$1:$%s$%s".formatted(LISTS, letters, letters, taxonomy.list(list).size()));
    }
  }

  private void writeLists() {
    XlsxSheet sheet = workbook.sheet(LISTS);
    lists.forEach(
        (name, column) -> {
          int row = 0;
          for (Map.Entry<String, String> member : taxonomy.list(name).entrySet()) {
            sheet.text(
                row++, column, member.getValue() + " [" + member.getKey() + "]", styles.plain());
          }
        });
    sheet.hide();
  }
}
