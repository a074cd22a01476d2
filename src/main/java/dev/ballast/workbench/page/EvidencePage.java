package dev.ballast.workbench.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.evidence.Checklist;
import dev.ballast.evidence.Pack;
import dev.ballast.evidence.Questionnaire;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Task;
import java.util.List;
import java.util.Optional;

/** The supervisor's checklist, the documents that answer it, and the pack. */
public record EvidencePage(Visit visit, Panel pack, Optional<Checklist> checklist) {
  public static final Questionnaire QUESTIONS = Questionnaire.builtIn();

  public static void show(Visit visit) {
    Panel pack = Panel.of(visit, Task.PACK, "");
    visit.show("evidence", new EvidencePage(visit, pack, pack.status().note(Checklist.class)));
  }

  public static void attach(Visit visit) {
    String kind = kind(visit);
    List<Content> files = visit.uploads();
    visit.note(kind + ": " + files.stream().map(Content::name).collect(joining(", ")));
    visit
        .quarter()
        .edit(
            edit -> {
              List<Object> listed = YamlDocument.asList(edit.yaml(Pack.DOCUMENT_LIST).get(kind));
              for (Content file : files) {
                String path = Quarter.DOCUMENTS + kind + "/" + file.name();
                if (edit.has(path)) {
                  throw new Conflict(
                      file.name() + " is attached here already. To replace it, remove it first.");
                }
                if (file.bytes().length == 0) {
                  throw new Refusal(
                      Location.of(file.name()), "is empty. Attach the document itself.");
                }
                edit.put(path, file.bytes());
                listed.add(path);
              }
              edit.yaml(Pack.DOCUMENT_LIST).set(listed, kind);
            });
    visit.redirect(visit.link("evidence") + "#" + kind);
  }

  public static void detach(Visit visit) {
    String kind = kind(visit);
    String file = visit.field("file");
    visit.note(kind + ": " + file);
    visit
        .quarter()
        .edit(
            edit -> {
              List<Object> listed = YamlDocument.asList(edit.yaml(Pack.DOCUMENT_LIST).get(kind));
              if (listed.remove(file)
                  && file.startsWith(Quarter.DOCUMENTS + kind + "/")
                  && edit.has(file)) {
                edit.remove(file);
              }
              edit.yaml(Pack.DOCUMENT_LIST).set(listed, kind);
            });
    visit.redirect(visit.link("evidence") + "#" + kind);
  }

  public List<String> attached(String kind) {
    return YamlDocument.asList(visit.quarter().yaml(Pack.DOCUMENT_LIST).get(kind)).stream()
        .map(Object::toString)
        .toList();
  }

  public Optional<Checklist.Answered> answer(Questionnaire.Point point) {
    return checklist.stream()
        .flatMap(list -> list.items().stream())
        .filter(item -> item.point().number() == point.number())
        .findFirst();
  }

  /** The items that need a kind of document. They are known once a pack has been made. */
  public List<Integer> itemsOf(String kind) {
    return checklist
        .map(list -> list.documentsDue().getOrDefault(kind, List.of()))
        .orElse(List.of())
        .stream()
        .distinct()
        .sorted()
        .toList();
  }

  private static String kind(Visit visit) {
    return Optional.of(visit.field("kind"))
        .filter(QUESTIONS.documents()::containsKey)
        .orElseThrow(Absent::new);
  }
}
