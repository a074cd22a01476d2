package dev.ballast.workbench.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.input.CaseReader;
import dev.ballast.model.Location;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One of a quarter's YAML files as text, for whatever the forms do not cover. */
public record TextPage(Visit visit, String file, String text, String seen, List<Problem> problems) {
  /** Each file, with the page that it belongs to. */
  private static final Map<String, String> FILES =
      Map.of(
          CaseReader.FILE,
          "data",
          Task.STRESSES,
          "sensitivities",
          Task.CHANGES,
          "what-ifs",
          Task.LIMITS,
          "contributions");

  public static void show(Visit visit) {
    String file = file(visit);
    String text = visit.quarter().text(file);
    visit.show(
        "text",
        new TextPage(
            visit,
            file,
            text,
            Disk.fingerprint(text),
            Panel.close(visit).problems().stream()
                .filter(problem -> problem.location().file().equals(file))
                .toList()));
  }

  public static void save(Visit visit) {
    String file = file(visit);
    String text = visit.field("text");
    visit.note(file);
    try {
      visit
          .quarter()
          .edit(
              edit -> {
                Conflict.unlessSame(
                    visit.field("seen"), Disk.fingerprint(visit.quarter().text(file)), file);
                if (!text.isEmpty()) {
                  edit.put(file, (text + "\n").getBytes(UTF_8));
                } else if (edit.has(file)) {
                  edit.remove(file);
                }
              });
    } catch (Refusal refusal) {
      visit
          .status(422)
          .show("text", new TextPage(visit, file, text, visit.field("seen"), refusal.problems()));
      return;
    } catch (Conflict conflict) {
      visit
          .status(409)
          .show(
              "text",
              new TextPage(
                  visit,
                  file,
                  text,
                  visit.field("seen"),
                  List.of(
                      new Problem(
                          Location.NOWHERE, conflict.getMessage() + " Copy your text first."))));
      return;
    }
    if (file.equals(CaseReader.FILE)) {
      Panel.closeAgain(visit, visit.quarter());
    }
    visit.redirect(
        file.equals(CaseReader.FILE)
            ? visit.link("data")
            : visit.link("position", "view", requireNonNull(FILES.get(file))),
        file + " is saved.");
  }

  /** An example of what the file can hold; empty for the case itself. */
  public String example() {
    return Content.builtIn("workbench/" + file).map(Content::text).orElse("");
  }

  private static String file(Visit visit) {
    return Optional.of(visit.field("file")).filter(FILES::containsKey).orElseThrow(Absent::new);
  }
}
