package dev.ballast.evidence;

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
  private static final String LIST = "evidence.yaml";

  private Enclosures() {}

  /** The list itself, and each document under {@code documents/KIND/}. */
  static Map<String, byte[]> entries(Path caseFile) {
    Path list = caseFile.toAbsolutePath().resolveSibling(LIST);
    Map<String, byte[]> entries = new TreeMap<>();
    if (!Files.exists(list)) {
      return entries;
    }
    Problems problems = new Problems();
    Content file = Content.of(list);
    entries.put(PackedCase.HOME + LIST, file.bytes());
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

  /** The documents' paths in the pack, by kind. */
  static Map<String, List<String>> byKind(Map<String, byte[]> entries) {
    Map<String, List<String>> paths = new TreeMap<>();
    for (String path : Entries.in(FOLDER, entries).keySet()) {
      paths.computeIfAbsent(path.split("/", 2)[0], kind -> new ArrayList<>()).add(FOLDER + path);
    }
    return paths;
  }
}
