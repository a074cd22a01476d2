package dev.ballast.workbench.store;

import dev.ballast.evidence.Pack;
import dev.ballast.input.CaseReader;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One undertaking's case at one date. Its folder is an ordinary case, which the command line can
 * close.
 */
public final class Quarter {
  /** Folders whose files a close does not read. */
  public static final String DOCUMENTS = "evidence/";

  public static final String STUDIES = "studies/";

  /**
   * Stands for a value that a new quarter still owes. It is no number, so no close can pass over
   * it.
   */
  public static final String OWED = "?";

  private final Home home;
  private final Insurer insurer;
  private final LocalDate date;

  Quarter(Home home, Insurer insurer, LocalDate date) {
    this.home = home;
    this.insurer = insurer;
    this.date = date;
  }

  public Insurer insurer() {
    return insurer;
  }

  public LocalDate date() {
    return date;
  }

  public Path folder() {
    return home.cases(insurer).resolve(date.toString());
  }

  public Path results() {
    return home.results(insurer).resolve(date.toString());
  }

  /** The quarter before this one, if the workbench has one. */
  public Optional<Quarter> previous() {
    return home.quarters(insurer).stream().filter(other -> other.date.isBefore(date)).findFirst();
  }

  public List<String> files() {
    return Disk.files(folder());
  }

  /** The files that a close may read. */
  public List<String> inputs() {
    return files().stream()
        .filter(
            file ->
                !file.startsWith(DOCUMENTS)
                    && !file.startsWith(STUDIES)
                    && !file.equals(Pack.DOCUMENT_LIST))
        .toList();
  }

  public boolean has(String file) {
    return Confinement.isPlain(file) && Files.exists(folder().resolve(file));
  }

  public Path path(String file) {
    if (!has(file)) {
      throw new Absent();
    }
    return folder().resolve(file);
  }

  /** A file's text with plain line ends; empty if there is no such file. */
  public String text(String file) {
    return has(file) ? Content.of(path(file)).text().replace("\r\n", "\n") : "";
  }

  /** Changes whenever an input does. */
  public String revision() {
    return revision(inputs());
  }

  public String revision(List<String> files) {
    return Disk.revision(folder(), files);
  }

  public YamlDocument settings() {
    return yaml(CaseReader.FILE);
  }

  public YamlDocument yaml(String file) {
    return has(file) ? YamlDocument.of(Content.of(path(file))) : YamlDocument.empty(file);
  }

  /** The folder, for a reader that will follow its paths. Files may have been put there by hand. */
  public Path confined() {
    Confinement.checkCase(Content.of(path(CaseReader.FILE)), insurer, date);
    // Only a cell of text would take the mark for a value.
    if (YamlDocument.asMap(settings().get("filing", "cells")).containsValue(OWED)) {
      throw new Refusal(
          new Location(CaseReader.FILE, 0, FilingOptions.CELLS_KEY),
          "give this quarter's value in place of each question mark.");
    }
    if (has(Pack.DOCUMENT_LIST)) {
      Confinement.checkDocumentList(Content.of(path(Pack.DOCUMENT_LIST)));
    }
    return folder();
  }

  /** Makes one change while nobody else does. If the change throws, nothing is written. */
  public void edit(Consumer<Edit> change) {
    synchronized (home.lock(this)) {
      // It may have been removed while an upload was on its way.
      if (!has(CaseReader.FILE)) {
        throw new Absent();
      }
      Edit edit = new Edit(this);
      change.accept(edit);
      edit.commit(folder(), home.earlier(this));
    }
  }
}
