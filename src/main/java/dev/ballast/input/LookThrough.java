package dev.ballast.input;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Description;
import dev.ballast.model.FundReport;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.DateOrder;
import dev.ballast.table.DecimalMark;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.NumberedHeadings;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the TPT files under {@code tables.look-through}, and adds the undertaking's share of their
 * positions to the case's assets and derivatives.
 */
final class LookThrough {
  private static final String TABLE_FILE = "(?i)[^~.].*\\.(csv|xlsx|xlsm|xlsb|xls)";

  /**
   * The list of assets may put the kind of code before an id, and numbers an id's further lines.
   */
  private static final Pattern LISTED_ID = Pattern.compile("(?:.*[/:])?(.*?)(?: #\\d+)?");

  private enum Coupons {
    PERCENT,
    DECIMAL
  }

  /** A share class, with the settings of its file. */
  private record Report(TptFund fund, double couponScale, boolean rolled) {}

  /** What the case says of a file, and the funds that it turned out to hold. */
  private record File(Field named, List<String> funds) {}

  private final Path folder;
  private final Problems problems;
  private final List<Path> paths = new ArrayList<>();
  private final List<File> files = new ArrayList<>();
  private final Map<String, Report> reports = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final TptNames names;
  private final List<Rows<Asset>> assets = new ArrayList<>();
  private final List<Rows<Derivative>> derivatives = new ArrayList<>();
  private final List<Rows<FundReport>> summaries = new ArrayList<>();
  private final Case values;

  /** The ids in the derivatives table, whose rows take the place of a fund's contracts. */
  private final Set<String> typed;

  private LookThrough(Path folder, Case values, Problems problems) {
    this.folder = folder;
    this.values = values;
    this.typed = Set.copyOf(values.rows(CaseTable.DERIVATIVES).map(Derivative::id).items());
    this.names = new TptNames(values.assets().items());
    this.problems = problems;
  }

  /** Adds the positions to a builder that holds the other tables, and returns the files' paths. */
  static List<Path> readInto(Case.Builder builder, Yaml entry, Path folder, Problems problems) {
    if (entry.isAbsent()) {
      return List.of();
    }
    LookThrough reader = new LookThrough(folder, builder.build(), problems);
    reader.readEntry(entry);
    // Without the assets, every file would seem to be for a fund that is not held.
    if (!reader.values.assets().isEmpty()) {
      reader.addTo(builder);
    }
    return reader.paths;
  }

  /** An entry is one source, a list of sources, or a source for each fund's id. */
  private void readEntry(Yaml entry) {
    if (entry.isList()) {
      entry.items().forEach(this::readEntry);
    } else if (entry.isMap() && entry.get("file").isAbsent()) {
      entry.entries().forEach((fund, source) -> readSource(source, fund));
    } else {
      readSource(entry, "");
    }
  }

  private void readSource(Yaml source, String fundId) {
    Yaml settings = source.isMap() ? source : source.nothing();
    settings.allowing(
        "file", "fund", "sheet", "coupons-in", "hedges-rolled", "decimal-mark", "date-order");
    Field named = (source.isMap() ? source.get("file") : source).required();
    String fund = fundId.isEmpty() ? settings.get("fund").text() : fundId;
    for (Path path :
        named.as(folder::resolve).map(found -> filesAt(found, named)).orElse(List.of())) {
      paths.add(path);
      problems
          .attempt(() -> open(Content.of(path), settings))
          .ifPresent(rows -> register(rows, fund, named, settings));
    }
  }

  private static List<Path> filesAt(Path path, Field named) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> inside = Files.list(path)) {
      List<Path> found =
          inside
              .filter(file -> String.valueOf(file.getFileName()).matches(TABLE_FILE))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        named.reject("this folder holds no TPT file. Add them as .csv or .xlsx.");
      }
      return found;
    } catch (IOException e) {
      named.reject("this folder cannot be listed: " + Content.reason(e) + ".");
      return List.of();
    }
  }

  private Rows<TptRow> open(Content file, Yaml settings) {
    NumberedHeadings header = NumberedHeadings.find(file, settings.get("sheet").text());
    if (!TptRow.fits(header.headings())) {
      throw new Refusal(
          Location.of(file.name()),
          "is not a TPT file. Its headings must start with the template's numbers, as in"
              + " 12_CIC_code_of_the_instrument, and it needs the columns 1, 12, 14, 21 and 26. To"
              + " list a fund's holdings yourself, use the column in_fund of the assets table.");
    }
    Map<TptColumn, String> columns = TptRow.names(header.headings(), Map.of());
    // Only weights and quotients are used, so the unit of the amounts does not matter.
    Layout layout =
        new Layout(
            header.sheet(),
            Map.of(),
            settings.get("decimal-mark").choice(DecimalMark.class).orElse(null),
            settings.get("date-order").choice(DateOrder.class).orElse(null),
            true);
    Table table =
        Table.open(
            file,
            header.sheet(),
            layout,
            new Columns(List.copyOf(columns.values()), List.of()),
            problems);
    Rows<TptRow> rows =
        table.read(TptRow.columns(table, columns), row -> Optional.of(new TptRow(row, columns)));
    if (rows.isEmpty()) {
      throw new Refusal(
          table.location(),
          "has no positions under its header. Ask the fund's manager for the file again.");
    }
    return rows;
  }

  private void register(Rows<TptRow> rows, String fund, Field named, Yaml settings) {
    Map<String, Rows<TptRow>> classes =
        rows.by(row -> row.get(TptColumn.SHARE_CLASS).required().text());
    if (!fund.isEmpty()
        && classes.size() > 1
        && classes.keySet().stream().noneMatch(id -> key(id).equals(key(bare(fund))))) {
      named.reject(
          "this file has several share classes, and none is '"
              + fund
              + "'. It has "
              + Names.few(List.copyOf(classes.keySet()))
              + ".");
      return;
    }
    double couponScale =
        settings.get("coupons-in").choice(Coupons.class).orElse(Coupons.PERCENT) == Coupons.PERCENT
            ? 1
            : 100;
    boolean rolled = settings.get("hedges-rolled").yesOrNo().orElse(false);
    rows.items().forEach(names::learn);
    List<String> funds = new ArrayList<>();
    classes.forEach(
        (shareClass, positions) -> {
          String id = fund.isEmpty() || classes.size() > 1 ? shareClass : fund;
          Report earlier =
              reports.putIfAbsent(key(id), new Report(new TptFund(positions), couponScale, rolled));
          if (earlier != null) {
            positions
                .get(0)
                .get(TptColumn.SHARE_CLASS)
                .reject(
                    "'"
                        + id
                        + "' is in "
                        + earlier.fund().rows().location()
                        + " too. Keep one file for each fund.");
          }
          funds.add(id);
        });
    files.add(new File(fund.isEmpty() ? rows.get(0).get(TptColumn.SHARE_CLASS) : named, funds));
  }

  private void addTo(Case.Builder builder) {
    Rows<Asset> held = values.assets();
    Set<String> listed = held.items().stream().map(Asset::fund).collect(Collectors.toSet());
    for (int i = 0; i < held.size(); i++) {
      Asset fund = held.get(i);
      Optional<String> report = reportOn(fund.id());
      if (report.isPresent() && listed.contains(fund.id())) {
        used.add(report.get());
        problems.add(
            held.at(i, "id"),
            "this fund has a TPT file and rows with in_fund, which would count it twice. Keep"
                + " one.");
      } else {
        report.ifPresent(key -> expand(fund, key, List.of()));
      }
    }
    List<String> ids =
        held.items().stream()
            .filter(asset -> asset.assetClass() == AssetClass.FUND || AssetChecks.isIn(asset, "4"))
            .map(Asset::id)
            .toList();
    for (File file : files) {
      if (file.funds().stream().map(LookThrough::key).noneMatch(used::contains)) {
        String id = file.funds().get(0);
        file.named()
            .reject(
                "no asset has the id '"
                    + id
                    + "', and no other fund holds it. If the fund has another id in the assets"
                    + " table, give that as 'fund' beside 'file' in case.yaml. "
                    + Names.hint(id, ids));
      }
    }
    builder.assets(held.plus(Rows.join(assets)));
    if (derivatives.stream().anyMatch(rows -> !rows.isEmpty())) {
      builder.rows(
          CaseTable.DERIVATIVES, values.rows(CaseTable.DERIVATIVES).plus(Rows.join(derivatives)));
    }
    if (!summaries.isEmpty()) {
      builder.rows(CaseTable.LOOK_THROUGH, Rows.join(summaries));
    }
  }

  private Optional<String> reportOn(String id) {
    return Stream.of(id, id.replaceFirst(" #\\d+$", ""), bare(id))
        .map(LookThrough::key)
        .filter(reports::containsKey)
        .findFirst();
  }

  /** Adds the positions of one holding. {@code outer} lists the funds through which it is held. */
  private void expand(Asset holding, String key, List<String> outer) {
    used.add(key);
    Report report = requireNonNull(reports.get(key));
    TptShare unit = new TptShare(report.fund(), 1, values);
    TptShare share =
        new TptShare(report.fund(), holding.marketValue() * unit.rate(holding.currency()), values);
    if (!(share.holding() > 0)) {
      return;
    }
    TptAssets reader = new TptAssets(names, values.date(), report.couponScale());
    Map<String, Integer> counts = new HashMap<>();
    Function<TptRow, String> idOf =
        row -> {
          String id = holding.id() + "/" + row.text(TptColumn.INSTRUMENT);
          int count = counts.merge(id, 1, Integer::sum);
          return count == 1 ? id : id + " #" + count;
        };
    UnaryOperator<Asset> inFund =
        asset -> asset.toBuilder().inFund(holding.id()).unitLinked(holding.unitLinked()).build();
    List<String> chain = Stream.concat(outer.stream(), Stream.of(key)).toList();
    List<Runnable> inner = new ArrayList<>();
    List<Location> opaque = new ArrayList<>();
    assets.add(
        report
            .fund()
            .rows()
            .where(row -> !row.isDerivative())
            .flatMap(
                row -> {
                  List<Asset> parts =
                      reader.of(row, idOf.apply(row), share.value(row), share.scale(row)).stream()
                          .map(inFund)
                          .toList();
                  Asset first = parts.get(0);
                  // A fund may hold its own shares, which are then left as they are.
                  Optional<String> next =
                      reportOn(row.text(TptColumn.INSTRUMENT))
                          .filter(
                              other -> !chain.contains(other) && row.category().startsWith("4"));
                  next.ifPresent(other -> inner.add(() -> expand(first, other, chain)));
                  if (first.assetClass() == AssetClass.FUND
                      && first.marketValue() > 0
                      && !row.category().startsWith("4")) {
                    opaque.add(row.get(TptColumn.CIC).location());
                  }
                  return parts;
                }));
    List<Location> unshocked = new ArrayList<>();
    TptDerivatives contracts =
        new TptDerivatives(share, names, report.couponScale(), report.rolled());

    for (Rows<TptRow> legs :
        report.fund().rows().where(TptRow::isDerivative).by(TptDerivatives::contractOf).values()) {
      TptRow first = legs.get(0);
      String id = idOf.apply(first);
      if (typed.contains(id) || contracts.isWorthless(legs.items())) {
        continue;
      }
      List<Derivative> priced =
          contracts.of(legs.items(), id).stream()
              .map(
                  derivative ->
                      derivative.toBuilder()
                          .description(
                              new Description(
                                  Map.of("C0380", 0), List.of(first.code(TptColumn.CIC))))
                          .inFund(holding.id())
                          .unitLinked(holding.unitLinked())
                          .build())
              .toList();
      derivatives.add(legs.flatMap(row -> row.equals(first) ? priced : List.of()));
      if (priced.isEmpty()) {
        unshocked.add(first.get(TptColumn.CIC).location().withId(id));
        double value = legs.sum(share::reported) / share.rate(first.currency(TptColumn.CURRENCY));
        assets.add(
            legs.flatMap(
                row ->
                    row.equals(first)
                        ? List.of(inFund.apply(reader.opaque(row, id, value)))
                        : List.of()));
      }
    }
    FundReport summary = report.fund().report(holding.id(), opaque, unshocked);
    TptRow top = report.fund().rows().get(0);
    summaries.add(
        report.fund().rows().flatMap(row -> row.equals(top) ? List.of(summary) : List.of()));
    inner.forEach(Runnable::run);
  }

  private static String bare(String id) {
    Matcher listed = LISTED_ID.matcher(id);
    return listed.matches() ? listed.group(1) : id;
  }

  private static String key(String id) {
    return id.toUpperCase(Locale.ROOT);
  }
}
