package dev.ballast.regime;

import dev.ballast.facts.DataFiles;
import dev.ballast.facts.Lookup;
import dev.ballast.facts.NumberTable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The files that one value of a {@link DataFiles} parameter lists. */
final class DataFileSet implements DataFiles {
  private final Lookup<DataFile> files;

  DataFileSet(Lookup<DataFile> files) {
    this.files = files;
  }

  @Override
  public boolean has(String name) {
    return files.has(name);
  }

  @Override
  public NumberTable get(String name) {
    return files.get(name).table();
  }

  List<DataFile> files() {
    return files.keys().stream().map(files::get).toList();
  }

  /** Whether both have tables of the same names. Unlike {@link #hashes}, this reads no file. */
  boolean hasSameNames(DataFileSet other) {
    return Set.copyOf(files.keys()).equals(Set.copyOf(other.files.keys()));
  }

  /** What the tables hold, wherever they lie. */
  Map<String, String> hashes() {
    Map<String, String> hashes = new TreeMap<>();
    files().forEach(file -> hashes.put(file.name(), file.content().source().sha256()));
    return hashes;
  }
}
