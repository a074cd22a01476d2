package dev.ballast.filing;

import dev.ballast.close.Close;
import dev.ballast.figure.Submission;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.EntryPoint;
import java.util.List;
import java.util.Map;

/**
 * The lists that Ballast fills from the case's own rows, such as that of the assets.
 *
 * @param gaps for a template's family, what the case lacks for it to be whole, as sentences
 */
record OpenLists(List<TemplateRows> rows, Map<String, List<String>> gaps) {
  static OpenLists of(Close close, EntryPoint entryPoint, Map<String, Submission.Duty> duties) {
    return new OpenLists(List.of(), Map.of());
  }
}
