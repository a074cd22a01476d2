package dev.ballast.workbench.data;

import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.Survey;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Recent;
import java.util.List;

/** Lists the sheets in a quarter's files. Each version of a file is opened only once for this. */
public final class Sheets {
  private final Recent<String, Listing> known = new Recent<>(500);

  /**
   * A file's sheets.
   *
   * @param fault why the file cannot be opened; empty if it can
   */
  public record Listing(String file, List<Sheet> sheets, String fault) {}

  public Listing of(Quarter quarter, String file) {
    return known.get(
        quarter.path(file) + quarter.revision(List.of(file)),
        () -> {
          try {
            return new Listing(
                file,
                Sheet.isTable(file) ? Sheet.of(file, Content.of(quarter.path(file))) : List.of(),
                "");
          } catch (Refusal refusal) {
            return new Listing(file, List.of(), refusal.problems().get(0).toString());
          }
        });
  }

  public Sheet find(Quarter quarter, String file, String sheet) {
    Listing listing = of(quarter, file);
    if (!listing.fault().isEmpty()) {
      throw new Refusal(listing.fault());
    }
    return listing.sheets().stream()
        .filter(each -> sheet.isEmpty() || each.name().equalsIgnoreCase(sheet))
        .findFirst()
        .orElseThrow(Absent::new);
  }

  /** Opens a sheet to read its rows. */
  public static Survey open(Quarter quarter, Sheet sheet) {
    return Survey.of(Content.of(quarter.path(sheet.file()))).stream()
        .filter(survey -> survey.sheet().equals(sheet.name()))
        .findFirst()
        .orElseThrow(Absent::new);
  }
}
