package dev.ballast.eiopa;

import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.Refusal;
import dev.ballast.table.Archive;
import dev.ballast.table.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an EIOPA set: the monthly zip, a folder of its workbooks, or plain market tables. */
public final class Publications {
  private static final Pattern WORKBOOK =
      Pattern.compile(
          "(?i)(?!~\\$|\\._).*?(\\d{8})_(Term_Structures|Qb_SW|VA_portfolios|PD_CoD).*\\.xlsx");

  private Publications() {}

  public static Publication read(Path set) {
    return Files.isDirectory(set) ? checked(fromFolder(set)) : read(Content.of(set));
  }

  static Publication read(Content zip) {
    if (zip.hasSuffix(".xlsx")) {
      throw new Refusal(
          Location.of(zip.name()),
          "is one workbook. Name EIOPA's zip, or the folder that holds all its workbooks.");
    }
    return checked(fromWorkbooks(zip.name(), Archive.members(zip, WORKBOOK.asMatchPredicate())));
  }

  private static Publication checked(Publication publication) {
    if (!publication.isSmoothed()) {
      CurveChecks.check(publication);
    }
    return publication;
  }

  private static Publication fromFolder(Path set) {
    if (Files.exists(set.resolve(MarketTables.INDEX))) {
      return MarketTables.read(set);
    }
    try (Stream<Path> files = Files.walk(set, 2, FileVisitOption.FOLLOW_LINKS)) {
      return fromWorkbooks(
          set.toString(),
          files
              .filter(file -> WORKBOOK.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .map(Content::of)
              .toList());
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(Location.of(set.toString()), "cannot be listed: " + e.getMessage());
    }
  }

  private static Publication fromWorkbooks(String set, List<Content> files) {
    Map<String, Content> byKind = new TreeMap<>();
    SortedSet<String> dates = new TreeSet<>();
    for (Content file : files) {
      Matcher name = WORKBOOK.matcher(file.name());
      if (name.matches()) {
        dates.add(name.group(1));
        Content other = byKind.put(name.group(2).toLowerCase(Locale.ROOT), file);
        if (other != null) {
          throw new Refusal(
              Location.of(set),
              "holds both "
                  + other.name()
                  + " and "
                  + file.name()
                  + ". Keep one month's set in it.");
        }
      }
    }
    if (!byKind.containsKey("term_structures")) {
      throw new Refusal(
          Location.of(set),
          "holds no workbook named like EIOPA_RFR_20251231_Term_Structures.xlsx. Name EIOPA's"
              + " monthly zip, a folder of its workbooks, or a folder that 'ballast market export'"
              + " wrote.");
    }
    if (dates.size() > 1) {
      throw new Refusal(
          Location.of(set),
          "mixes workbooks of the dates " + dates + ". Keep one month's set in it.");
    }
    LocalDate date = date(set, dates.first());
    Function<String, Optional<EiopaWorkbook>> open =
        kind -> Optional.ofNullable(byKind.get(kind)).map(file -> new EiopaWorkbook(file, date));
    EiopaWorkbook terms = open.apply("term_structures").orElseThrow();
    Optional<EiopaWorkbook> credit = open.apply("pd_cod");
    Map<String, ReferencePortfolio> portfolios =
        open.apply("va_portfolios").map(PortfolioSheets::read).orElse(Map.of());
    return new Publication(
        date,
        CurveSheets.notes(terms),
        byKind.values().stream().map(Content::source).toList(),
        CurveSheets.read(
            terms, open.apply("qb_sw").map(CurveSheets::calibrations).orElse(Map.of())),
        portfolios,
        credit.map(CreditSheets::longTermSpreads).orElse(Map.of()),
        credit
            .map(book -> CreditSheets.fundamentalSpreads(book, portfolios.keySet()))
            .orElse(Map.of()));
  }

  private static LocalDate date(String set, String digits) {
    try {
      return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException e) {
      throw new Refusal(
          Location.of(set), "its workbooks' names hold '" + digits + "', which is not a date.");
    }
  }
}
