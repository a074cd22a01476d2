package dev.ballast.workbench.store;

import dev.ballast.evidence.Pack;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.table.YamlDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The changes that one request makes to a quarter. They are all checked before any is written. */
public final class Edit {
  private final Quarter quarter;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, YamlDocument> documents = new LinkedHashMap<>();
  private final Set<String> removed = new LinkedHashSet<>();

  Edit(Quarter quarter) {
    this.quarter = quarter;
  }

  public Quarter quarter() {
    return quarter;
  }

  public YamlDocument settings() {
    return yaml(CaseReader.FILE);
  }

  /** A YAML file to change in place. */
  public YamlDocument yaml(String file) {
    return documents.computeIfAbsent(
        file,
        name ->
            files.containsKey(name)
                ? YamlDocument.of(Content.of(name, files.get(name)))
                : quarter.yaml(name));
  }

  public void put(String file, byte[] bytes) {
    Confinement.checkUpload(file, bytes);
    // Windows would take the two for one file, and Linux would not.
    Stream.concat(quarter.files().stream(), files.keySet().stream())
        .filter(other -> other.equalsIgnoreCase(file) && !other.equals(file))
        .findFirst()
        .ifPresent(
            other -> {
              throw new Refusal(
                  Location.of(file),
                  "differs from "
                      + other
                      + " only in its capitals. Give it that name to replace it, or another one.");
            });
    documents.remove(file);
    files.put(file, bytes);
  }

  /** Whether the case will have this file or folder. */
  public boolean has(String file) {
    return quarter.has(file)
        || files.keySet().stream()
            .anyMatch(name -> name.equals(file) || name.startsWith(file + "/"));
  }

  public void remove(String file) {
    if (file.equals(CaseReader.FILE)) {
      throw new Refusal("A case cannot be without its " + CaseReader.FILE + ".");
    }
    removed.add(file);
  }

  /** Whatever is replaced or removed is kept in the second folder. */
  void commit(Path folder, Path earlier) {
    documents.forEach(
        (name, document) -> {
          if (document.isChanged()) {
            files.put(name, document.bytes());
          }
        });
    // The lists go last, so that a crash never leaves one that names a missing file.
    for (String list : List.of(Pack.DOCUMENT_LIST, CaseReader.FILE)) {
      byte[] bytes = files.remove(list);
      if (bytes != null) {
        if (list.equals(CaseReader.FILE)) {
          Confinement.checkCase(Content.of(list, bytes), quarter.insurer(), quarter.date());
        } else {
          Confinement.checkDocumentList(Content.of(list, bytes));
        }
        files.put(list, bytes);
      }
    }
    List<Path> unwanted = removed.stream().map(quarter::path).toList();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        if (quarter.has(file.getKey())) {
          Disk.write(
              earlier.resolve(file.getKey()), Content.of(quarter.path(file.getKey())).bytes());
        }
        Disk.write(folder.resolve(file.getKey()), file.getValue());
      }
      for (Path path : unwanted) {
        Disk.move(path, earlier.resolve(folder.relativize(path)));
      }
    } catch (IOException e) {
      throw Unavailable.disk(e);
    }
  }
}
