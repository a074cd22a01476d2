package dev.ballast.workbench.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.report.page.PageFrame;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.access.Denied;
import dev.ballast.workbench.access.Need;
import dev.ballast.workbench.data.Examples;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Visit;
import java.util.List;
import java.util.Map;

/**
 * The first page: the undertakings that one may see, and for one person alone the ways to add one.
 */
public record StartPage(Visit visit) {
  public static void show(Visit visit) {
    visit.show("start", new StartPage(visit));
  }

  public List<Insurer> insurers() {
    return visit.services().home().insurers().stream()
        .filter(insurer -> Need.READ.isMetBy(visit.person().rolesIn(insurer.id())))
        .toList();
  }

  public boolean mayAdd() {
    return visit.services().team().isEmpty();
  }

  public String summary(Insurer insurer) {
    String quarters =
        visit.services().home().quarters(insurer).stream()
            .findFirst()
            .map(last -> "Latest quarter: " + PageFrame.date(last.date()))
            .orElse("No quarter yet");
    return mayAdd()
        ? quarters
        : quarters
            + ". You are "
            + visit.person().rolesIn(insurer.id()).stream()
                .map(Names::of)
                .collect(joining(" and "));
  }

  /** Adds an example, a zipped case, or an undertaking with an empty first quarter. */
  public static void add(Visit visit) {
    if (visit.services().team().isPresent()) {
      throw new Denied(403, "On this server, the undertakings are set by whoever runs it.");
    }
    Map<String, byte[]> files =
        visit.has("example")
            ? Examples.files(visit.field("example"))
            : QuartersPage.firstFiles(visit, visit.field("name"), visit.field("lei"));
    YamlDocument settings = QuartersPage.settingsIn(files);
    String name = settings.text("undertaking", "name");
    if (name.isEmpty()) {
      throw new Refusal("Give the undertaking's name.");
    }
    Quarter quarter =
        QuartersPage.create(
            visit,
            new Insurer(Insurer.idFor(name), name, settings.text("undertaking", "lei"), false),
            files);
    QuartersPage.open(visit, quarter);
  }
}
