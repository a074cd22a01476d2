package dev.ballast.input;

import dev.ballast.model.Case;
import java.nio.file.Path;
import java.util.List;

/**
 * A case, and where it was read from.
 *
 * @param file its {@code case.yaml}
 * @param paths the tables, the EIOPA sets (a file or a folder each) and any regime file that it
 *     names
 */
public record CaseFolder(Case subject, Path file, List<Path> paths) {
  public CaseFolder {
    paths = List.copyOf(paths);
  }
}
