package dev.ballast.doubt;

import dev.ballast.model.CaseTable;
import dev.ballast.model.Totals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A case's settings and tables as text, to make slips in. */
final class CaseFiles {
  final List<String> settings;

  /** The rows of each table, with its header first. */
  final Map<String, List<List<String>>> tables = new TreeMap<>();

  /** The table that is saved under a name that Ballast does not look for. */
  String renamed = "";

  CaseFiles(Path folder) throws IOException {
    settings = new ArrayList<>(Files.readAllLines(folder.resolve("case.yaml")));
    settings.replaceAll(line -> line.replaceFirst(" +#.*", ""));
    settings.removeIf(line -> line.strip().startsWith("templates:"));
    settings.replaceAll(
        line ->
            line.matches(" +eiopa(-portfolios)?:.*")
                ? line.split(":", 2)[0]
                    + ": '"
                    + folder.toAbsolutePath().resolve(line.split(": ", 2)[1]).normalize()
                    + "'"
                : line);
    for (CaseTable<?> table : CaseTable.ALL) {
      Path file = folder.resolve(table.name() + ".csv");
      if (Files.exists(file)) {
        tables.put(
            table.name(),
            Files.readAllLines(file).stream()
                .<List<String>>map(
                    line ->
                        new ArrayList<>(List.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))))
                .collect(Collectors.toCollection(ArrayList::new)));
      }
    }
  }

  List<String> header(String table) {
    return tables.get(table).get(0);
  }

  List<List<String>> rows(String table) {
    return tables.get(table).subList(1, tables.get(table).size());
  }

  static boolean isNumber(String cell) {
    return cell.matches("-?\\d+(\\.\\d+)?(%|bp)?");
  }

  static String scaled(String cell, double factor) {
    if (!isNumber(cell)) {
      return cell;
    }
    String digits = cell.replaceAll("%|bp", "");
    return new BigDecimal(digits)
            .multiply(BigDecimal.valueOf(factor))
            .stripTrailingZeros()
            .toPlainString()
        + cell.substring(digits.length());
  }

  /** Adds what the source systems would report: each table's row count and plain column sums. */
  void addControlTotals() {
    settings.add("control-totals:");
    for (CaseTable<?> table :
        CaseTable.ALL.stream().filter(kind -> tables.containsKey(kind.name())).toList()) {
      List<String> header = header(table.name());
      int fund = header.indexOf("in_fund");
      List<List<String>> rows =
          rows(table.name()).stream().filter(row -> fund < 0 || row.get(fund).isEmpty()).toList();
      settings.add("  " + table.name() + ":");
      settings.add("    rows: " + rows.size());
      for (String column : Totals.columns(table).stream().filter(header::contains).toList()) {
        settings.add(
            "    "
                + column
                + ": "
                + rows.stream()
                    .map(row -> row.get(header.indexOf(column)))
                    .filter(cell -> !cell.isEmpty())
                    .map(BigDecimal::new)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .toPlainString());
      }
    }
  }

  Path write(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.write(folder.resolve("case.yaml"), settings);
    for (Map.Entry<String, List<List<String>>> table : tables.entrySet()) {
      Files.write(
          folder.resolve((table.getKey().equals(renamed) ? "Q4 " : "") + table.getKey() + ".csv"),
          table.getValue().stream().map(row -> String.join(",", row)).toList());
    }
    return folder;
  }
}
