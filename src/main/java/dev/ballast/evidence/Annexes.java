package dev.ballast.evidence;

import static java.util.stream.Collectors.joining;

import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.Result;
import dev.ballast.model.Names;
import dev.ballast.regime.Mark;
import dev.ballast.report.Shortlist;
import dev.ballast.report.page.PageBlock;
import dev.ballast.report.page.PageCell;
import dev.ballast.report.page.PageTable;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The last chapters of the pack's document: the documents, the parameters and the files. */
final class Annexes {
  private static final int LONGEST_VALUE = 60;
  private static final String OTHERS = "The other parameters";

  private Annexes() {}

  static List<PageBlock.Chapter> of(Pack pack, String release, Map<String, String> sourceHashes) {
    return List.of(documents(pack), parameters(pack.close()), files(release, sourceHashes));
  }

  private static PageBlock.Chapter documents(Pack pack) {
    Map<String, List<Enclosures.Document>> attached = pack.checklist().documents();
    PageTable table =
        PageTable.of("", List.of("Document", "Kind", "Item", "In this pack")).textColumns(4);
    Questionnaire.builtIn()
        .documents()
        .forEach(
            (kind, title) -> {
              List<Integer> items = pack.checklist().documentsDue().getOrDefault(kind, List.of());
              if (!items.isEmpty() || attached.containsKey(kind)) {
                table.row(
                    title,
                    kind,
                    items.isEmpty()
                        ? "not due"
                        : items.stream().map(String::valueOf).collect(joining(", ")),
                    inPack(attached.getOrDefault(kind, List.of())));
              }
            });
    return PageBlock.Chapter.of(
        "documents",
        "The undertaking's documents",
        "Only the undertaking can write these. Ballast checks that a document is there, opens and"
            + " is not blank. It does not assess what the document says.",
        List.of(new PageBlock.Tabulated(table, "")));
  }

  private static String inPack(List<Enclosures.Document> attached) {
    return attached.isEmpty()
        ? "Missing"
        : attached.stream()
            .map(
                document ->
                    document.isReadable() ? document.path() : "Missing. " + document.complaint())
            .collect(joining("; "));
  }

  private static PageBlock.Chapter parameters(Result close) {
    List<PageBlock> blocks = new ArrayList<>();
    Map<String, List<CitedParameter>> kinds = new TreeMap<>();
    for (CitedParameter used : close.parameters().values()) {
      String kind =
          used.unconfirmed()
              ? "Not confirmed against a final legal text"
              : used.mark().equals(Names.of(Mark.STATED))
                  ? "Stated by the undertaking, in place of the law's"
                  : OTHERS;
      kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(used);
    }
    kinds.forEach(
        (kind, parameters) -> {
          PageTable table =
              PageTable.of("", List.of("Parameter", "Value", "Source", "Mark")).textColumns(4);
          parameters.forEach(
              used ->
                  table.row(
                      used.name(),
                      used.value().length() > LONGEST_VALUE ? "See parameters.csv" : used.value(),
                      used.source(),
                      used.mark()));
          if (kinds.size() > 1 || !kind.equals(OTHERS)) {
            blocks.add(new PageBlock.Subheading(kind));
          }
          blocks.add(new PageBlock.Tabulated(table, ""));
        });
    return PageBlock.Chapter.of(
        "parameters",
        "Parameters and their sources",
        "Each parameter that the close used. Its mark says how well it is established: read in the"
            + " legal text, in a secondary source, a reading where the law is silent, recalled from"
            + " memory, or published but provisional.",
        blocks);
  }

  private static PageBlock.Chapter files(String release, Map<String, String> sourceHashes) {
    PageTable contents =
        PageTable.of("", List.of("In the zip", "Content"))
            .textColumns(2)
            .row("evidence.pdf, evidence.html", "This document")
            .row("checklist.csv, parameters.csv", "The checklist, and the parameters in full")
            .row(
                Pack.CLOSE,
                "The templates, the report, and every figure with its trace in result.json")
            .row(Pack.ANALYSIS, "The stresses and plans, with their workbook")
            .row(PackedCase.FOLDER, "The case and EIOPA's files, unchanged")
            .row(PackedLaw.FOLDER, "The regimes, their rules and the checklist's rules")
            .row(Manifest.FILE, "The SHA-256 of every other file");
    PageTable hashes =
        PageTable.of("The undertaking's files", List.of("File", "SHA-256")).textColumns(2);
    Shortlist<Map.Entry<String, String>> own =
        Shortlist.first(
            sourceHashes.entrySet().stream()
                .filter(file -> !file.getKey().startsWith(PackedLaw.BUILT_IN))
                .toList());
    own.shown().forEach(file -> hashes.row(file.getKey(), file.getValue()));
    hashes.row(
        Weight.TOTAL,
        List.of(
            PageCell.of("All sources together, the law included"),
            PageCell.of(Pack.fingerprint(sourceHashes))),
        "");
    return PageBlock.Chapter.of(
        "files",
        "Files, and how to verify them",
        "This pack was made by "
            + release
            + ". With that release's jar and nothing else, the command 'verify' checks every hash,"
            + " holds the rules against the built-in ones and recalculates every figure. That shows"
            + " that the outputs follow from the inputs, and not that the inputs are true.",
        List.of(
            new PageBlock.Tabulated(contents, ""),
            new PageBlock.Tabulated(
                hashes,
                own.isWhole()
                    ? ""
                    : "These are "
                        + own.share()
                        + " files. "
                        + Manifest.FILE
                        + " lists them all.")));
  }
}
