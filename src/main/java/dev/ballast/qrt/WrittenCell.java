package dev.ballast.qrt;

import dev.ballast.model.Location;
import dev.ballast.table.CsvText;
import dev.ballast.table.Grid;
import dev.ballast.table.Spelling;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.Taxonomy;
import java.util.function.BiFunction;

/**
 * A cell as a file has it, before it is found in a template.
 *
 * @param key the keys as {@link KeyText} spells them
 * @param value reads the text as a value of a cell; throws {@link IllegalArgumentException}
 */
record WrittenCell(
    Location place,
    String template,
    String address,
    String key,
    BiFunction<Taxonomy, DataPoint, String> value) {
  /** A cell in a row of a CSV file or a sheet. */
  static WrittenCell in(
      Grid grid,
      Grid.Line line,
      int position,
      Location place,
      String template,
      String address,
      String key) {
    String text = CsvText.unguarded(line.text(position));
    boolean numeric = line.numeric().get(position);
    boolean date = line.dates().get(position);
    return new WrittenCell(
        place,
        template,
        address,
        key,
        (taxonomy, point) -> {
          if (numeric && point.type() == DataPoint.Type.DATE) {
            return grid.serialDate(text)
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a date."))
                .toString();
          } else if (date) {
            throw new IllegalArgumentException("this is a date, but the cell does not take one.");
          } else if (numeric && point.type().isNumber()) {
            // A workbook stores a number without separators, so 1.234 cannot mean 1234.
            return point.type() == DataPoint.Type.INTEGER
                ? CellText.whole(Spelling.number(text), text)
                : CellText.number(Spelling.number(text));
          }
          boolean decimalComma =
              point.type().isNumber()
                  && !grid.impliesDecimalPoint()
                  && text.matches("-?\\d+,\\d+%?");
          return CellText.read(taxonomy, point, decimalComma ? text.replace(',', '.') : text);
        });
  }
}
