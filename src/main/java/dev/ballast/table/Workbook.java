package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import java.util.Collection;
import java.util.List;

/** An Excel workbook in any of its formats. Cells come as stored, never as formatted. */
public interface Workbook {
  List<String> sheetNames();

  /** The sheet of exactly this name. */
  Grid sheet(String name);

  static Refusal noSheet(String file, String wanted, Collection<String> sheets) {
    return new Refusal(
        Location.of(file), "has no sheet '" + wanted + "'. " + Names.hint(wanted, sheets));
  }
}
