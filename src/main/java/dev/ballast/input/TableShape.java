package dev.ballast.input;

import dev.ballast.model.Account;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.Region;
import dev.ballast.model.Scenario;
import dev.ballast.model.Sector;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.model.Undertaking;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one of a case's tables expects, for a program that helps a user to describe a file.
 *
 * @param amounts the columns that a unit and a sign apply to, and that may be sums
 * @param settings the keys that its entry in {@code case.yaml} may have
 */
public record TableShape(
    String name, Columns columns, List<String> amounts, List<String> settings) {
  public static final List<TableShape> ALL = TableKind.ALL.stream().map(TableShape::of).toList();

  public static Optional<TableShape> named(String name) {
    return ALL.stream().filter(shape -> shape.name().equals(name)).findFirst();
  }

  /** The values that a column may hold; none if it is free. */
  public List<String> choices(String column) {
    Enum<?>[] values =
        switch (column) {
          case "scenario" -> Scenario.values();
          case "line" ->
              name.equals(CaseTable.ACCOUNTS.name()) ? Account.Segment.values() : Line.values();
          case "business" -> Account.Business.values();
          case "class" -> AssetClass.values();
          case "sector" -> Sector.values();
          case "tier" -> SubordinatedDebt.Tier.values();
          case "region" -> Region.values();
          default -> new Enum<?>[0];
        };
    return column.equals("item") ? amounts : Stream.of(values).map(Names::of).toList();
  }

  /** The files in a case's folder that are read as this table if {@code case.yaml} names none. */
  public List<Path> foundByName(Path folder) {
    return CaseTables.byName(folder, name);
  }

  /** A case with a date and nothing else, which is enough to read a table. */
  static Case emptyCase(LocalDate date) {
    return Case.builder(Undertaking.of("", "", "", Codes.EURO), date, Publication.none(date))
        .build();
  }

  private static TableShape of(TableKind<?> kind) {
    Yaml nothing = Yaml.parse(Content.of(CaseReader.FILE, new byte[0]), new Problems());
    RowReader<?> reader = kind.reader().apply(nothing, emptyCase(LocalDate.EPOCH));
    TableSettings settings = reader.settings();
    List<String> required =
        settings.columns().required().stream()
            .filter(reader.header().required()::contains)
            .toList();
    List<String> optional =
        settings.columns().all().stream()
            .filter(column -> !required.contains(column))
            .distinct()
            .toList();
    return new TableShape(
        kind.table().name(), new Columns(required, optional), settings.amounts(), settings.keys());
  }
}
