package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Unread;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the table-like files in a case's folder that were not read, and the table that each seems
 * to be.
 */
public final class UnreadFiles {
  /**
   * A stored case holds only the files that were read. This one lists the others, so that a replay
   * raises the same findings.
   */
  public static final String LIST = ".unread-files";

  private static final Pattern TABLE_LIKE =
      Pattern.compile("(?i)[^.~].*\\.(csv|tsv|rpt|xls[xmb]?|ods)");
  private static final long MOST_BYTES_TO_OPEN = 20_000_000;

  /** A table that is a special case of another comes before it. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              CaseTable.LOOK_THROUGH, "tpt|lookthrough", List.of("1_Portfolio_identifying_data")),
          new Signature(
              CaseTable.PREMIUM_RESERVE,
              "premium(and)?reserve",
              List.of("line", "premium_last_12m")),
          new Signature(
              CaseTable.LINE_OPTIONS, "lineoption", List.of("line", "non_proportional_cover")),
          new Signature(
              CaseTable.NON_LIFE_LAPSE, "nonlifelapse", List.of("provision_if_discontinued")),
          new Signature(CaseTable.NATURAL_PERILS, "naturalperil", List.of("peril", "zone")),
          new Signature(
              CaseTable.CATASTROPHE_PREMIUMS,
              "cat(astrophe)?premium",
              List.of("risk", "premium_next_12m")),
          new Signature(CaseTable.LARGEST_RISKS, "largestrisk", List.of("risk", "sum_insured")),
          new Signature(CaseTable.VEHICLES, "insuredvehicles", List.of("policy_limit", "vehicles")),
          new Signature(
              CaseTable.CATASTROPHE_REINSURANCE,
              "cat(astrophe)?reinsurance",
              List.of("risk", "retention")),
          new Signature(
              CaseTable.HEALTH_CATASTROPHE, "healthcat", List.of("event", "benefit_per_person")),
          new Signature(CaseTable.RUN_OFF, "runoffdriver", List.of("driver", "time", "value")),
          new Signature(CaseTable.ASSET_FLOWS, "assets?cashflow", List.of("id", "amount")),
          new Signature(CaseTable.CEDED, "ceded", List.of("group", "reinsurer", "scenario")),
          new Signature(
              CaseTable.DERIVATIVES, "derivat|s0801", List.of("counterparty", "market_value")),
          new Signature(
              CaseTable.DEBT, "sub(ordinated)?debt|subordinated", List.of("tier", "nominal")),
          new Signature(
              CaseTable.REINSURANCE, "reinsurance|treaties", List.of("group", "reinsurer")),
          new Signature(
              CaseTable.MODEL_RESULTS, "modelresult", List.of("group", "run", "guaranteed")),
          new Signature(CaseTable.CASH_FLOWS, "cashflow", List.of("group", "scenario", "benefits")),
          new Signature(CaseTable.GROUPS, "liabilities", List.of("group", "line", "currency")),
          new Signature(CaseTable.ASSETS, "assets|s0602", List.of("id", "issuer", "market_value")),
          new Signature(CaseTable.SPREADS, "spreads", List.of("bond", "maturity")),
          new Signature(CaseTable.GIVEN, "given", List.of("figure", "value", "reason")));

  private final Path folder;
  private final Set<CaseTable<?>> absent;
  private final Yaml entries;
  private final Map<CaseTable<?>, RowReader<?>> readers;

  /** What gives a table away: a pattern in the letters and digits of its name, or its columns. */
  private record Signature(CaseTable<?> table, String name, List<String> columns) {}

  /** {@code readers} has the reader of each table's first source. */
  UnreadFiles(
      Path folder,
      Set<CaseTable<?>> absent,
      Yaml entries,
      Map<CaseTable<?>, RowReader<?>> readers) {
    this.readers = readers;
    this.folder = folder;
    this.absent = absent;
    this.entries = entries;
  }

  /** The content of {@link #LIST} for a case; empty if it has no such files. */
  public static Optional<byte[]> list(Case subject) {
    String lines =
        subject.unread().stream()
            .filter(unread -> unread.location().equals(Location.of(unread.location().file())))
            .map(unread -> unread.resembles() + "\t" + unread.location().file() + "\n")
            .collect(Collectors.joining());
    return lines.isEmpty() ? Optional.empty() : Optional.of(lines.getBytes(StandardCharsets.UTF_8));
  }

  Stream<Unread> find(List<Path> read, Collection<Content> workbooks, Case subject) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    read.stream()
        .map(path -> path.toAbsolutePath().normalize())
        .filter(path -> folder.normalize().equals(path.getParent()))
        .forEach(path -> names.add(String.valueOf(path.getFileName())));
    Stream.concat(Stream.of(subject.market()), subject.portfolioSet().stream())
        .flatMap(set -> set.files().stream())
        .forEach(file -> names.add(file.file()));
    Stream<Unread> files =
        listed().stream()
            .filter(file -> !names.contains(String.valueOf(file.getFileName())))
            .map(this::describe);
    return Stream.of(
            files, stored(), workbooks.stream().flatMap(workbook -> sheets(workbook, subject)))
        .flatMap(some -> some)
        .sorted(Comparator.comparing(unread -> unread.location().toString()));
  }

  private List<Path> listed() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  TABLE_LIKE.matcher(String.valueOf(file.getFileName())).matches()
                      && Files.isRegularFile(file))
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }

  private Stream<Unread> stored() {
    Path list = folder.resolve(LIST);
    return !Files.isRegularFile(list)
        ? Stream.empty()
        : Content.of(list)
            .text()
            .lines()
            .map(line -> line.split("\t", 2))
            .filter(parts -> parts.length == 2)
            .map(parts -> new Unread(Location.of(parts[1]), parts[0]));
  }

  /**
   * If the case names a table's only file, the user has chosen between that one and its lookalikes.
   */
  private Unread describe(Path file) {
    String name = String.valueOf(file.getFileName());
    Optional<CaseTable<?>> table = byColumns(file).or(() -> byName(name));
    return new Unread(
        Location.of(name),
        table
            .filter(
                kind ->
                    kind == CaseTable.LOOK_THROUGH
                        || entries.get(kind.name()).isAbsent()
                        || entries.get(kind.name()).isList())
            .map(CaseTable::name)
            .orElse(""));
  }

  private Stream<Unread> sheets(Content workbook, Case subject) {
    Set<String> read =
        CaseTable.ALL.stream()
            .map(table -> subject.rows(table).location().sheet())
            .collect(Collectors.toSet());
    return workbook.workbook().stream()
        .flatMap(book -> book.sheetNames().stream())
        .filter(sheet -> !read.contains(sheet))
        .flatMap(
            sheet ->
                byName(sheet).filter(absent::contains).stream()
                    .map(
                        table ->
                            new Unread(
                                new Location(workbook.name(), 0, "", sheet, ""), table.name())));
  }

  private static Optional<CaseTable<?>> byName(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return first(signature -> Pattern.compile(signature.name()).matcher(letters).find());
  }

  private Optional<CaseTable<?>> byColumns(Path file) {
    Content content;
    try {
      if (Files.size(file) > MOST_BYTES_TO_OPEN) {
        return Optional.empty();
      }
      content = Content.of(file);
    } catch (IOException | Refusal e) {
      // The file is no input, so its faults are not the case's. It is still named.
      return Optional.empty();
    }
    List<String> any =
        SIGNATURES.stream().flatMap(signature -> signature.columns().stream()).distinct().toList();
    return open(content, new Layout("", Map.of(), null, null, true), any)
        .flatMap(table -> first(signature -> signature.columns().stream().allMatch(table::has)))
        .or(
            () ->
                readers.entrySet().stream()
                    .filter(reader -> fits(content, reader.getValue().settings().layout()))
                    .findFirst()
                    .map(Map.Entry::getKey));
  }

  /** Whether a file has all the headings that the case gives for a table's first source. */
  private static boolean fits(Content file, Layout layout) {
    List<String> stated =
        Stream.concat(layout.headings().keySet().stream(), layout.sums().keySet().stream())
            .toList();
    return stated.size() > 1
        && open(file, layout, stated)
            .filter(table -> stated.stream().allMatch(table::has))
            .isPresent();
  }

  private static Optional<Table> open(Content file, Layout layout, List<String> columns) {
    return new Problems()
        .attempt(
            () -> Table.open(file, "", layout, new Columns(columns, List.of()), new Problems()));
  }

  private static Optional<CaseTable<?>> first(Predicate<Signature> test) {
    return SIGNATURES.stream().filter(test).findFirst().map(Signature::table);
  }
}
