package dev.ballast.workbench.data;

import dev.ballast.input.TableShape;
import dev.ballast.model.CaseTable;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.store.Quarter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sources of a case's tables, to read and to change in its {@code case.yaml}. */
public record CaseSources(YamlDocument settings, Path folder) {
  private static final String TABLES = "tables";

  public static CaseSources of(Edit edit) {
    return new CaseSources(edit.settings(), edit.quarter().folder());
  }

  public static CaseSources of(Quarter quarter) {
    return new CaseSources(quarter.settings(), quarter.folder());
  }

  public List<TableSource> all() {
    return CaseTable.ALL.stream().flatMap(table -> of(table.name()).stream()).toList();
  }

  public List<TableSource> of(String table) {
    Object entry = settings.get(TABLES, table);
    Supplier<List<String>> named =
        () ->
            TableShape.named(table).stream()
                .flatMap(shape -> shape.foundByName(folder).stream())
                .map(Disk::name)
                .toList();
    List<TableSource> sources = new ArrayList<>();
    for (Object item : entry == null ? List.copyOf(named.get()) : YamlDocument.asList(entry)) {
      TableSource source = source(table, item);
      if (source.settings().containsKey(TableSource.FILE)
          || source.settings().containsKey(TableSource.ROWS)) {
        sources.add(source);
      } else if (table.equals(CaseTable.LOOK_THROUGH.name())) {
        source
            .settings()
            .forEach((fund, report) -> sources.add(source(table, report).with("fund", fund)));
      } else {
        named.get().forEach(file -> sources.add(source.with(TableSource.FILE, file)));
      }
    }
    return sources;
  }

  public void set(String table, List<TableSource> sources) {
    List<Map<String, Object>> entries = sources.stream().map(TableSource::settings).toList();
    // Even one source goes in a list. The close then doubts any unread file that looks like
    // another.
    settings.set(entries, TABLES, table);
  }

  public void add(TableSource source) {
    set(source.table(), Stream.concat(of(source.table()).stream(), Stream.of(source)).toList());
  }

  public void removeIf(Predicate<TableSource> unwanted) {
    change(source -> unwanted.test(source) ? Stream.empty() : Stream.of(source));
  }

  /** Leaves the text of a table alone unless its sources change. */
  void change(Function<TableSource, Stream<TableSource>> change) {
    for (CaseTable<?> table : CaseTable.ALL) {
      List<TableSource> before = of(table.name());
      List<TableSource> after = before.stream().flatMap(change).toList();
      if (!after.equals(before)) {
        set(table.name(), after);
      }
    }
  }

  /** Changes whenever any source does. */
  public String fingerprint() {
    return Disk.fingerprint(all().toString());
  }

  private static TableSource source(String table, Object entry) {
    return new TableSource(
        table,
        entry instanceof String file ? Map.of(TableSource.FILE, file) : YamlDocument.asMap(entry));
  }
}
