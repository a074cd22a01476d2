package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.table.Grid;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads a whole submission from a file, to validate it. */
public final class InstanceFile {
  private static final String BASIC = "S.01.02";

  private InstanceFile() {}

  public static boolean isXbrl(Content file) {
    return !file.isZip() && CellFile.isXml(file);
  }

  /**
   * The entry points that a table like {@code qrt.csv} could be for, likeliest first. Such a table
   * does not name its taxonomy or its set, so they are those that have most of its cells.
   */
  public static List<EntryPoint> candidates(
      Content file, Predicate<EntryPoint> allowed, Function<LocalDate, String> taxonomyAt) {
    Map<String, Set<String>> cells = new HashMap<>();
    List<WrittenCell> dates = new ArrayList<>();
    readTable(
        file,
        cell -> {
          cells.computeIfAbsent(cell.template(), template -> new HashSet<>()).add(cell.address());
          if (cell.template().equals(BASIC) && cell.address().equals("R0090 C0010")) {
            dates.add(cell);
          }
        },
        new Problems());
    List<EntryPoint> all = EntryPoint.all().stream().filter(allowed).toList();
    Optional<String> usual = dates.stream().findFirst().flatMap(InstanceFile::date).map(taxonomyAt);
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

  /** Reads a table like {@code qrt.csv}, with each number rounded as Ballast would file it. */
  public static Instance read(Content file, EntryPoint entryPoint, Problems faults) {
    CellCollector collector = new CellCollector(entryPoint, List::of, faults);
    readTable(file, collector::add, faults);
    List<Form> forms =
        collector.tables().keySet().stream()
            .map(table -> entryPoint.form(table.code()).orElseThrow())
            .toList();
    Function<String, Optional<String>> basic =
        row ->
            collector.tables().entrySet().stream()
                .filter(table -> table.getKey().template().equals(BASIC))
                .flatMap(
                    table ->
                        table.getValue().values().stream()
                            .map(
                                cells ->
                                    cells.values().get(table.getKey().indexOf(row + " C0010"))))
                .filter(Objects::nonNull)
                .findFirst();
    Instance instance =
        new Instance(
            entryPoint,
            new Instance.Filer(
                basic.apply("R0020").orElse("").replaceFirst("^LEI/", ""),
                basic.apply("R0090").map(LocalDate::parse).orElse(LocalDate.EPOCH),
                basic.apply("R0110").orElse("").replaceFirst(".*:", "")),
            forms);
    collector
        .tables()
        .forEach(
            (table, rows) ->
                rows.forEach(
                    (keys, row) ->
                        row.values()
                            .forEach(
                                (position, value) -> {
                                  DataPoint point = table.points().get(position);
                                  Precision precision = Precision.of(table, point.type());
                                  String filed =
                                      point.type().isNumber() ? precision.round(value) : value;
                                  if (table.isList()) {
                                    instance
                                        .at(table, keys)
                                        .set(position, filed, precision.declared());
                                  } else if (instance.put(
                                          table, point, keys, filed, precision.declared())
                                      == Instance.Placing.CONFLICT) {
                                    faults.add(
                                        collector
                                            .places()
                                            .getOrDefault(
                                                CellCollector.name(table, point, keys),
                                                row.place()),
                                        table.template()
                                            + " "
                                            + point.address()
                                            + " is one fact in XBRL with a cell of another table,"
                                            + " which has another value.");
                                  }
                                })));
    return instance;
  }

  private static void readTable(Content file, Consumer<WrittenCell> cells, Problems faults) {
    if (Grid.allIn(file).stream().noneMatch(grid -> CellList.read(file, grid, cells, faults))) {
      throw new Refusal(
          Location.of(file.name()),
          "is neither an XBRL instance nor a table with the columns "
              + String.join(", ", QrtCsv.HEADER)
              + ".");
    }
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
