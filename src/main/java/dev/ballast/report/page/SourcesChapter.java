package dev.ballast.report.page;

import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Result;
import dev.ballast.model.Source;
import dev.ballast.report.Shortlist;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The parameters and files that a result used. */
final class SourcesChapter {
  private static final int LONGEST_VALUE = 120;

  private SourcesChapter() {}

  static PageBlock.Chapter of(Result result) {
    List<PageBlock> blocks = new ArrayList<>();
    Collection<CitedParameter> parameters = result.parameters().values();
    List<CitedParameter> unconfirmed =
        parameters.stream().filter(CitedParameter::unconfirmed).toList();
    if (!unconfirmed.isEmpty()) {
      blocks.add(parameters("Parameters not confirmed against a final legal text", unconfirmed));
    }
    List<Source> rules = result.files().stream().filter(SourcesChapter::isRules).toList();
    List<Source> inputs = result.files().stream().filter(file -> !isRules(file)).toList();
    if (!inputs.isEmpty()) {
      blocks.add(files("Input and regime files", inputs));
    }
    if (!rules.isEmpty()) {
      blocks.add(
          new PageBlock.Folded("The " + rules.size() + " rule files", List.of(files("", rules))));
    }
    if (!parameters.isEmpty()) {
      blocks.add(
          new PageBlock.Folded(
              "All " + parameters.size() + " parameters that the close used",
              List.of(parameters("", parameters))));
    }
    return new PageBlock.Chapter("sources", "Sources", blocks);
  }

  private static boolean isRules(Source file) {
    return file.file().endsWith(".drl");
  }

  private static PageBlock parameters(String caption, Collection<CitedParameter> parameters) {
    PageTable table = PageTable.of(caption, List.of("Parameter", "Value", "Mark")).textColumns(3);
    for (CitedParameter parameter : parameters) {
      String value = parameter.value();
      table.row(
          Weight.PLAIN,
          List.of(
              PageCell.of(parameter.name()),
              PageCell.of(
                  value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value),
              PageCell.of(parameter.mark() + (parameter.unconfirmed() ? ", unconfirmed" : ""))),
          parameter.source());
    }
    return new PageBlock.Tabulated(table, "");
  }

  private static PageBlock files(String caption, List<Source> files) {
    PageTable table = PageTable.of(caption, List.of("File", "SHA-256")).textColumns(2);
    Shortlist<Source> listed = Shortlist.first(files);
    listed.shown().forEach(file -> table.row(file.file(), file.sha256()));
    return new PageBlock.Tabulated(
        table,
        listed.isWhole()
            ? ""
            : "These are " + listed.share() + " files. result.json lists them all.");
  }
}
