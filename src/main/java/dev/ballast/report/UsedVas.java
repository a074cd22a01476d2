package dev.ballast.report;

import dev.ballast.figure.FigureId;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import java.util.List;

/** Finds the VAs of a close, one for each currency and country of sale. */
public final class UsedVas {
  private UsedVas() {}

  public static List<FigureId> of(Result result) {
    // Parsing every id of a wide close would take longer than the rest of its summary.
    return Catalogue.find(
        VaIds.VA, result.figures().keySet().stream().filter(id -> id.startsWith("va.")).toList());
  }
}
