package dev.ballast.workbench.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.workbench.data.CaseSources;
import dev.ballast.workbench.data.Intake;
import dev.ballast.workbench.data.LayoutChange;
import dev.ballast.workbench.data.Question;
import dev.ballast.workbench.data.TableSource;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the buttons of the Data page do. Each change is followed by a close. */
public final class DataChanges {
  private DataChanges() {}

  public static void upload(Visit visit) {
    List<Content> files = visit.uploads();
    take(visit, files, intake -> intake.take(files), "data");
  }

  public static void matchEvident(Visit visit) {
    change(
        visit,
        "data",
        edit -> {
          requireSeen(visit);
          List<TableSource> evident = new DataPage(visit).evident();
          evident.forEach(CaseSources.of(edit)::add);
          visit.note(evident.stream().map(TableSource::label).collect(joining("; ")));
        });
  }

  public static void reuse(Visit visit) {
    String file = visit.field("file");
    visit.note(file);
    Quarter last = visit.quarter().previous().orElseThrow(Absent::new);
    change(
        visit,
        "data",
        edit -> {
          requireSeen(visit);
          last.files().stream()
              .filter(name -> name.equals(file) || name.startsWith(file + "/"))
              .forEach(name -> edit.put(name, Content.of(last.path(name)).bytes()));
        },
        "This quarter now uses " + file + " as it was at " + last.date() + ".");
  }

  public static void rebind(Visit visit) {
    String file = visit.field("file");
    String other = visit.field("other");
    visit.note(other + " for " + file);
    change(
        visit,
        "data",
        edit -> {
          requireSeen(visit);
          if (!new DataPage(visit).unread().contains(other)) {
            throw new Refusal("Choose the file that takes the place of " + file + ".");
          }
          LayoutChange.follow(edit, file, other, () -> Content.of(visit.quarter().path(other)));
        },
        other + " is now read as " + file + " was.");
  }

  public static void remove(Visit visit) {
    String file = visit.field("file");
    visit.note(file);
    change(
        visit,
        "data",
        edit -> {
          requireSeen(visit);
          Intake.remove(edit, file);
        },
        "This quarter no longer uses " + file + ".");
  }

  public static void answer(Visit visit) {
    List<String> codes =
        visit.fields("code").stream()
            .filter(code -> !visit.field("reason-" + code).isEmpty())
            .toList();
    visit.note(String.join(", ", codes));
    if (codes.isEmpty()) {
      throw new Refusal("Answer at least one question.");
    }
    change(
        visit,
        "data",
        edit -> {
          for (String code : codes) {
            String reason = visit.field("reason-" + code).replaceAll("\\s+", " ");
            if (!visit.fields("doubt").contains(code)) {
              Question.justify(edit.settings(), code, reason);
            } else if (visit.has("place-" + code)) {
              Question.accept(edit.settings(), code, visit.fields("place-" + code), reason);
            } else {
              throw new Refusal(
                  "For the doubt " + code + ", tick each place that your answer covers.");
            }
          }
        });
  }

  public static void withdraw(Visit visit) {
    visit.note(visit.field("code"));
    change(
        visit,
        "data",
        edit -> {
          requireSeen(visit);
          Question.answers(edit.settings()).stream()
              .filter(
                  answer ->
                      answer.section().equals(visit.field("section"))
                          && answer.code().equals(visit.field("code")))
              .forEach(answer -> edit.settings().set(null, answer.section(), answer.code()));
        });
  }

  public static void discard(Visit visit) {
    requireSeen(visit);
    if (!visit.field("date").equals(visit.quarter().date().toString())) {
      throw new Refusal("To remove this quarter, type its date, " + visit.quarter().date() + ".");
    }
    visit.services().jobs().cancel(visit.services().tasks().close(visit.quarter()));
    visit.services().home().remove(visit.quarter());
    visit.redirect(
        "/",
        "The quarter of "
            + visit.quarter().date()
            + " is removed. Its recorded closes stay in the ledger.");
  }

  static void take(Visit visit, List<Content> files, Consumer<Intake> work, String page) {
    visit.note(files.stream().map(Content::name).collect(joining(", ")));
    List<String> notes = new ArrayList<>();
    visit
        .quarter()
        .edit(
            edit -> {
              Intake intake =
                  new Intake(edit, visit.field("revision").equals(visit.quarter().revision()));
              work.accept(intake);
              notes.addAll(intake.notes());
            });
    Panel.closeAgain(visit, visit.quarter());
    visit.redirect(visit.link(page), notes.toArray(String[]::new));
  }

  static void change(Visit visit, String page, Consumer<Edit> change, String... notices) {
    visit.quarter().edit(change);
    Panel.closeAgain(visit, visit.quarter());
    visit.redirect(visit.link(page), notices);
  }

  private static void requireSeen(Visit visit) {
    Conflict.unlessSame(visit.field("revision"), visit.quarter().revision(), "this quarter's data");
  }
}
