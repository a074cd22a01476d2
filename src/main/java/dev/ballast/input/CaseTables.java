package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Election;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Unread;
import dev.ballast.table.Content;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds and reads a case's tables. A number that cannot be read becomes NaN, and its row stays. */
final class CaseTables {
  private static final String USUAL = "\\.(csv|xlsx)";

  /** These count only if there is no usual file, which may have been saved from one of them. */
  private static final String OTHER = "\\.(xls|xlsb|xlsm|rpt)";

  private final Path folder;
  private final Yaml entries;
  private final boolean firstColumnsOnly;
  private final Problems problems;
  private final List<Path> paths = new ArrayList<>();
  private final Map<Path, Content> workbooks = new HashMap<>();
  private final List<Location> ignored = new ArrayList<>();
  private final Map<CaseTable<?>, RowReader<?>> layouts = new LinkedHashMap<>();
  private final List<Unread> unread = new ArrayList<>();
  private final Set<CaseTable<?>> absent = new HashSet<>();
  private final Set<CaseTable<?>> unreadable = new HashSet<>();

  /** {@code firstColumnsOnly} is for a case that release 0.1.0 stored. */
  CaseTables(Path folder, Yaml entries, boolean firstColumnsOnly, Problems problems) {
    this.firstColumnsOnly = firstColumnsOnly;
    this.folder = folder;
    this.entries = entries.allowing(CaseTable.ALL.stream().map(CaseTable::name).toList());
    this.problems = problems;
  }

  /** Adds the tables to a builder that already holds the values from {@code case.yaml}. */
  void readInto(Case.Builder builder) {
    Case values = builder.build();
    TableKind.ALL.forEach(kind -> read(builder, kind, values));
    paths.addAll(
        LookThrough.readInto(
            builder, entries.get(CaseTable.LOOK_THROUGH.name()), folder, problems));
  }

  List<Path> paths() {
    return paths.stream().distinct().toList();
  }

  List<Location> ignored() {
    return List.copyOf(ignored);
  }

  /** The columns, sheets and files that were not read, though they may belong to the case. */
  List<Unread> unread(List<Path> read, Case subject) {
    return Stream.concat(
            unread.stream(),
            new UnreadFiles(folder, absent, entries, layouts)
                .find(read, workbooks.values(), subject))
        .distinct()
        .toList();
  }

  /** The tables that have no file. */
  Set<CaseTable<?>> absent() {
    return Set.copyOf(absent);
  }

  /** The tables whose file has errors and gave no rows. */
  Set<CaseTable<?>> unreadable() {
    return Set.copyOf(unreadable);
  }

  private <T> void read(Case.Builder builder, TableKind<T> readable, Case values) {
    CaseTable<T> kind = readable.table();
    Yaml given = entries.get(kind.name());
    if (given.isAbsent() && !isSought(kind, builder)) {
      absent.add(kind);
      return;
    }
    List<Yaml> listed = given.isList() ? given.items() : List.of(given);
    if (listed.isEmpty()) {
      given.reject("this list is empty. Name a file, or remove the key.");
    }
    int known = problems.count();
    TableSources<T> sources = new TableSources<>(kind, firstColumnsOnly, problems);
    boolean opened = !listed.isEmpty();
    for (Yaml entry : listed) {
      RowReader<T> reader = readable.reader().apply(entry, values);
      layouts.putIfAbsent(kind, reader);
      if (!reader.settings().get("rows").isAbsent()) {
        sources.addTyped(reader.settings().get("rows"), reader);
        continue;
      }
      List<Path> files = find(kind.name(), reader.settings());
      if (files.isEmpty() && !given.isList()) {
        absent.add(kind);
        return;
      }
      if (files.isEmpty()) {
        reader.settings().file().required();
      }
      paths.addAll(files);
      opened &=
          files.size() == 1
              && problems
                  .attempt(
                      () -> {
                        Content file = content(files.get(0));
                        List<Table> tables = sources.add(file, reader);
                        if (listed.size() > 1) {
                          sources.requireNew(file, tables.get(0), reader);
                        }
                        return tables;
                      })
                  .isPresent();
    }
    // Sources that did open are still read, so that their problems are listed too.
    boolean whole = opened;
    Optional<Rows<T>> rows = problems.attempt(() -> sources.read(whole)).flatMap(read -> read);
    ignored.addAll(sources.ignored());
    unread.addAll(sources.unread());
    // If errors left no rows, the table counts as unreadable, not as empty.
    rows.filter(read -> !read.isEmpty() || problems.count() == known)
        .ifPresentOrElse(read -> builder.rows(kind, read), () -> unreadable.add(kind));
  }

  /**
   * Whether to look for a table by its name. A folder that was laid out for release 0.1.0 may hold
   * files of its own under the names of the underwriting tables, so these are sought only in a case
   * that can use them.
   */
  private static boolean isSought(CaseTable<?> kind, Case.Builder builder) {
    if (!CaseTable.UNDERWRITING.contains(kind)) {
      return true;
    }
    Case subject = builder.build();
    if (kind == CaseTable.RUN_OFF) {
      return subject.elects(Election.PROJECTED_RISK_MARGIN);
    }
    return kind == CaseTable.PREMIUM_RESERVE
        || !subject.rows(CaseTable.PREMIUM_RESERVE).isEmpty()
        || subject.groups().isEmpty()
        || subject.groups().items().stream()
            .anyMatch(
                group ->
                    group.line().kind() != Line.Kind.LIFE
                        && !subject.gives("scr." + group.line().module()));
  }

  /** Keeps a workbook, because other tables may be on its other sheets. */
  private Content content(Path path) {
    Content file = workbooks.containsKey(path) ? workbooks.get(path) : Content.of(path);
    if (file.workbook().isPresent()) {
      workbooks.put(path, file);
    }
    return file;
  }

  private List<Path> find(String name, TableSettings settings) {
    Optional<Path> named = settings.file().as(folder::resolve);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    List<Path> files = byName(folder, name);
    if (files.size() > 1) {
      problems.add(
          Location.of(name),
          "the case has both "
              + files.get(0).getFileName()
              + " and "
              + files.get(1).getFileName()
              + ". Remove one, or name one under 'tables' in case.yaml.");
    } else if (files.isEmpty()) {
      // Report a file with a similar name: silently ignoring a table would change the figures.
      matching(
              folder,
              stem(name).replaceFirst("s$", "")
                  + "s?( ?\\(\\d+\\))?(\\.csv)?\\.(csv|tsv|txt|xls.?|ods)")
          .forEach(
              file ->
                  problems.add(
                      Location.of(String.valueOf(file.getFileName())),
                      "a table is found by its name only as "
                          + name
                          + ".csv or as an Excel workbook. Save it so, or give its"
                          + " path under 'tables' in case.yaml."));
    }
    return files;
  }

  /** The files that are taken for a table of which {@code case.yaml} says nothing. */
  static List<Path> byName(Path folder, String name) {
    List<Path> usual = matching(folder, stem(name) + USUAL);
    return usual.isEmpty() ? matching(folder, stem(name) + OTHER) : usual;
  }

  private static String stem(String name) {
    return name.replace("-", "[-_ ]?").replace("cashflows", "cash[-_ ]?flows");
  }

  /** The files whose names match, ignoring case so that a folder reads the same on every system. */
  private static List<Path> matching(Path folder, String pattern) {
    Predicate<String> named = Pattern.compile("(?i)" + pattern).asMatchPredicate();
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> named.test(String.valueOf(file.getFileName()))).sorted().toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }
}
