package dev.ballast.input;

import dev.ballast.model.Case;
import java.nio.file.Path;
import java.util.List;

/**
 * A case and the files it was read from.
 *
 * @param file its {@code case.yaml}
 * @param paths the files that it names: tables, EIOPA sets (each a file or a folder) and any regime
 *     file
 */
public record CaseFolder(Case subject, Path file, List<Path> paths) {
  public CaseFolder {
    paths = List.copyOf(paths);
  }
}
