package dev.ballast.evidence;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The undertaking's own documents, which {@code evidence.yaml} beside the case lists by kind. */
final class Enclosures {
  static final String FOLDER = "documents/";

  /**
   * An attached file.
   *
   * @param path its path in the pack
   * @param fault why it is no document, such as "holds no text"; empty if it is one
   */
  record Document(String path, String fault) {
    boolean isReadable() {
      return fault.isEmpty();
    }

    String complaint() {
      return "The file " + Entries.name(path) + " " + fault + ".";
    }
  }

  private Enclosures() {}

  /** The list itself, and each document under {@code documents/KIND/}. */
  static Map<String, byte[]> entries(Path caseFile) {
    Path list = caseFile.toAbsolutePath().resolveSibling(Pack.DOCUMENT_LIST);
    Map<String, byte[]> entries = new TreeMap<>();
    if (!Files.exists(list)) {
      return entries;
    }
    Problems problems = new Problems();
    Content file = Content.of(list);
    entries.put(PackedCase.HOME + Pack.DOCUMENT_LIST, file.bytes());
    Yaml.parse(file, problems)
        .allowing(Questionnaire.builtIn().documents().keySet())
        .entries()
        .forEach(
            (kind, value) -> {
              for (Yaml named : value.isList() ? value.items() : List.of(value)) {
                named
                    .required()
                    .as(list::resolveSibling)
                    .flatMap(path -> problems.attemptAt(named.location(), () -> Content.of(path)))
                    .ifPresent(
                        document -> {
                          if (document.bytes().length == 0) {
                            named.reject(
                                document.name()
                                    + " is empty. Name the document itself, or remove this entry.");
                          } else if (entries.put(
                                  FOLDER + kind + "/" + document.name(), document.bytes())
                              != null) {
                            named.reject(
                                "two documents of this kind are called "
                                    + document.name()
                                    + ". Rename one.");
                          }
                        });
              }
            });
    problems.refuseIfAny();
    return entries;
  }

  /** The attached files, by kind. This opens each of them. */
  static Map<String, List<Document>> byKind(Map<String, byte[]> entries) {
    Map<String, List<Document>> documents = new TreeMap<>();
    Entries.in(FOLDER, entries)
        .forEach(
            (path, bytes) ->
                documents
                    .computeIfAbsent(path.split("/", 2)[0], kind -> new ArrayList<>())
                    .add(
                        new Document(
                            FOLDER + path,
                            Legibility.fault(Content.of(Entries.name(path), bytes)).orElse(""))));
    return documents;
  }

  static ChecklistFacts.Paper paper(String kind, String title, List<Document> attached) {
    return new ChecklistFacts.Paper(
        kind,
        title,
        attached.stream()
            .filter(Document::isReadable)
            .map(document -> Entries.name(document.path()))
            .collect(joining(", ")),
        attached.stream()
            .filter(document -> !document.isReadable())
            .map(Document::complaint)
            .collect(joining(" ")));
  }

  /** Warnings of the files that are no documents, where no item of the checklist says so. */
  static List<String> warnings(Pack pack) {
    return pack.checklist().documents().entrySet().stream()
        .filter(kind -> !pack.checklist().documentsDue().containsKey(kind.getKey()))
        .flatMap(kind -> kind.getValue().stream())
        .filter(document -> !document.isReadable())
        .map(
            document ->
                document.complaint()
                    + " Attach the document itself, or remove it from "
                    + Pack.DOCUMENT_LIST
                    + ".")
        .toList();
  }
}
