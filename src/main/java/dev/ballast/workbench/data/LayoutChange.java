package dev.ballast.workbench.data;

import dev.ballast.figure.Memo;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.table.Content;
import dev.ballast.table.UnitWords;
import dev.ballast.workbench.store.Edit;
import dev.ballast.workbench.store.Quarter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Notices when a new export is laid out otherwise than the one that was matched. The source is then
 * marked with a key that no reader knows, so nothing can be closed from it until a user has looked
 * at its matching.
 */
public final class LayoutChange {
  public static final String KEY = "to-check";

  private LayoutChange() {}

  /** Makes the sources of one file read another. The two names may be the same. */
  public static void follow(Edit edit, String old, String name, Supplier<Content> content) {
    Quarter quarter = edit.quarter();
    Optional<Quarter> holder =
        quarter.has(old) ? Optional.of(quarter) : quarter.previous().filter(last -> last.has(old));
    Supplier<List<Sheet>> before =
        Memo.once(
            () ->
                holder
                    .map(found -> sheets(old, () -> Content.of(found.path(old))))
                    .orElse(List.of()));
    Supplier<List<Sheet>> after = Memo.once(() -> sheets(name, content));
    CaseSources.of(edit)
        .change(
            source -> {
              if (!source.file().equals(old)) {
                return Stream.of(source);
              }
              TableSource moved = source.with(TableSource.FILE, name);
              String change =
                  read(source, before.get())
                      .flatMap(was -> read(moved, after.get()).map(now -> between(was, now)))
                      .orElse("");
              return Stream.of(
                  change.isEmpty()
                      ? moved
                      : moved.with(KEY, (source.toCheck() + " " + change).strip()));
            });
  }

  private static String between(Sheet was, Sheet now) {
    List<String> changes = new ArrayList<>();
    // A template's columns are read by their codes, whichever of them it has.
    if (now.standardTable().isEmpty()) {
      only(now, was).ifPresent(headings -> changes.add("New headings: " + headings + "."));
      only(was, now)
          .ifPresent(headings -> changes.add("Headings that are gone: " + headings + "."));
    }
    if (!scales(was).equals(scales(now))) {
      changes.add("Its title names another unit than before.");
    }
    return String.join(" ", changes);
  }

  private static Optional<String> only(Sheet sheet, Sheet other) {
    return Optional.of(
            sheet.head().headings().stream()
                .filter(heading -> !heading.isEmpty() && !other.has(heading))
                .toList())
        .filter(headings -> !headings.isEmpty())
        .map(Names::few);
  }

  private static Set<String> scales(Sheet sheet) {
    return sheet.head().titles().stream()
        .flatMap(title -> UnitWords.in(title).stream())
        .map(words -> words.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private static Optional<Sheet> read(TableSource source, List<Sheet> sheets) {
    return sheets.stream().filter(sheet -> source.reads(sheet, sheets.size())).findFirst();
  }

  /** A file that cannot be opened is left for the close to refuse. */
  static List<Sheet> sheets(String name, Supplier<Content> content) {
    return !Sheet.isTable(name)
        ? List.of()
        : new Problems().attempt(() -> Sheet.of(name, content.get())).orElse(List.of());
  }
}
