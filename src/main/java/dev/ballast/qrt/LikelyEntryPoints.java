package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Problems;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Works out which set and taxonomy a table like {@code qrt.csv} is for, because it names neither.
 */
public final class LikelyEntryPoints {
  private LikelyEntryPoints() {}

  /**
   * Those that have most of its cells come first, and among them the taxonomy that is usual at its
   * date.
   */
  public static List<EntryPoint> of(
      Content file, Predicate<EntryPoint> allowed, Function<LocalDate, String> taxonomyAt) {
    Map<String, Set<String>> cells = new HashMap<>();
    List<WrittenCell> dates = new ArrayList<>();
    InstanceFile.readTable(
        file,
        cell -> {
          cells.computeIfAbsent(cell.template(), template -> new HashSet<>()).add(cell.address());
          if (cell.template().equals(InstanceFile.BASIC) && cell.address().equals("R0090 C0010")) {
            dates.add(cell);
          }
        },
        new Problems());
    List<EntryPoint> all = EntryPoint.all().stream().filter(allowed).toList();
    Optional<String> usual =
        dates.stream().findFirst().flatMap(LikelyEntryPoints::date).map(taxonomyAt);
    boolean isPublic = cells.keySet().stream().noneMatch(code -> code.matches("SE?\\.01\\..*"));
    Map<EntryPoint, Long> misses =
        all.stream().collect(Collectors.toMap(entry -> entry, entry -> misses(entry, cells)));
    return all.stream()
        .sorted(
            Comparator.<EntryPoint, Long>comparing(entry -> requireNonNull(misses.get(entry)))
                .thenComparing(entry -> !usual.equals(Optional.of(entry.taxonomy().version())))
                .thenComparing(entry -> isPublic != (entry.set() == TemplateSet.PUBLIC)))
        .toList();
  }

  private static long misses(EntryPoint entry, Map<String, Set<String>> cells) {
    return cells.entrySet().stream()
        .mapToLong(
            template -> {
              Optional<Form> form =
                  entry
                      .form(template.getKey())
                      .filter(found -> found.code().equals(Form.codeOf(template.getKey())));
              return template.getValue().stream()
                  .filter(address -> form.flatMap(found -> found.tableWith(address)).isEmpty())
                  .count();
            })
        .sum();
  }

  private static Optional<LocalDate> date(WrittenCell cell) {
    try {
      return Optional.of(
          LocalDate.parse(
              cell.value()
                  .apply(
                      EntryPoint.all().get(0).taxonomy(),
                      new DataPoint("", "", DataPoint.Type.DATE, "", Map.of(), ""))));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
