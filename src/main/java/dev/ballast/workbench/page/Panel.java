package dev.ballast.workbench.page;

import dev.ballast.model.Names;
import dev.ballast.model.Problem;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Unavailable;
import dev.ballast.workbench.web.Failure;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Status;
import dev.ballast.workbench.work.Task;
import dev.ballast.workbench.work.Work;
import java.util.List;

/**
 * A piece of work on a page: its state, and the buttons that start and cancel it.
 *
 * @param path the address under which it has its routes
 * @param query the name and value that tell it from others there
 */
public record Panel(Visit visit, Work work, Status status, String path, List<String> query) {
  static Panel of(Visit visit, Work work, String path, String... query) {
    return new Panel(visit, work, visit.services().jobs().status(work), path, List.of(query));
  }

  static Panel of(Visit visit, Task task, String regime) {
    return of(
        visit,
        visit.services().tasks().of(task, visit.quarter(), regime),
        visit.link("work/" + Names.of(task)),
        "regime",
        regime);
  }

  static Panel close(Visit visit) {
    return of(visit, Task.CLOSE, "");
  }

  /** The one that the request names. */
  public static Panel asked(Visit visit) {
    return of(visit, Task.named(visit.part("task")), visit.field("regime"));
  }

  /** After a change, so that its effect shows without being asked for. */
  static void closeAgain(Visit visit, Quarter quarter) {
    try {
      visit.services().jobs().start(visit.services().tasks().close(quarter));
    } catch (Unavailable busy) {
      // The change itself is saved, and the page offers the close.
      visit
          .session()
          .ifPresent(session -> session.notices().add(String.valueOf(busy.getMessage())));
    }
  }

  public String link(String route) {
    return Links.with(path + route, query.toArray());
  }

  public String file(String name) {
    return link("/files/" + Links.encoded(name));
  }

  /** The link that saves a file, even one that a browser could show. */
  public String saved(String name) {
    return file(name) + (file(name).contains("?") ? "&" : "?") + "save=yes";
  }

  public List<Problem> problems() {
    return Failure.shown(visit, status.problems());
  }

  public void start() {
    visit.note(Disk.name(work.folder()));
    visit.services().jobs().start(work);
    visit.redirect(Links.local(visit.field("back")));
  }

  public void cancel() {
    visit.note(Disk.name(work.folder()));
    visit.services().jobs().cancel(work);
    visit.redirect(Links.local(visit.field("back")));
  }

  /** Answers the page's poll. When the work has ended, the page is loaded again. */
  public void progress() {
    if (!status.isRunning()) {
      visit.reload();
    }
    visit.show("progress", this);
  }

  public void sendFile() {
    visit.output(visit.part("name"), Visit.open(status.file(visit.part("name"))));
  }
}
