package dev.ballast.input;

import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Archive;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Spelling;
import dev.ballast.table.Table;
import java.io.StringReader;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The European Central Bank's euro reference rates: its daily file or its history, as CSV, as XML,
 * or as a zip of either.
 */
final class EcbRates {
  private static final Layout PUBLISHED = new Layout("", Map.of(), null, null, true);
  private static final String DATE = "Date";

  private final Source source;

  /** For each day, the units of each currency that one euro buys. */
  private final NavigableMap<LocalDate, Map<String, Double>> days = new TreeMap<>();

  private EcbRates(Source source) {
    this.source = source;
  }

  /** The rates of one day. */
  record Fixing(LocalDate day, Map<String, Double> perEuro, Source source) {
    /** The value of one unit of each other currency in this one. */
    Map<String, Double> in(String reporting) {
      Double base = perEuro.get(reporting);
      if (base == null) {
        throw new Refusal(
            Location.of(source.file()),
            "has no rate for the reporting currency "
                + reporting
                + " on "
                + day
                + ". Type the rates under market.fx instead.");
      }
      Map<String, Double> rates = new TreeMap<>();
      perEuro.forEach((currency, rate) -> rates.put(currency, base / rate));
      rates.remove(reporting);
      return rates;
    }

    String citation() {
      return source.cite("the ECB's reference rates of " + day);
    }
  }

  static EcbRates read(Content file) {
    EcbRates rates = new EcbRates(file.source());
    List<Content> members =
        file.isZip() && file.hasSuffix(".zip")
            ? Archive.members(file, name -> name.matches("(?i)[^.].*\\.(csv|xml)"))
            : List.of(file);
    if (members.size() != 1) {
      throw new Refusal(
          Location.of(file.name()),
          "must hold one file of exchange rates, as the ECB's eurofxref.zip and eurofxref-hist.zip"
              + " do.");
    }
    if (members.get(0).hasSuffix(".xml")) {
      rates.readXml(members.get(0));
    } else {
      rates.readTable(members.get(0));
    }
    return rates;
  }

  /** The rates of this day, or of the last day before it on which the ECB was open. */
  Optional<Fixing> on(LocalDate date) {
    LocalDate day = date;
    while (!days.containsKey(day) && isClosed(day)) {
      day = day.minusDays(1);
    }
    Map<String, Double> rates = days.get(day);
    return rates == null ? Optional.empty() : Optional.of(new Fixing(day, rates, source));
  }

  /** Like {@link #on}, but refuses a file that lacks the day. */
  Fixing require(LocalDate date) {
    return on(date)
        .orElseThrow(
            () ->
                new Refusal(
                    Location.of(source.file()),
                    "has no exchange rates for %s%s. Use that day's file, or the ECB's history, eurofxref-hist.zip."
                        .formatted(
                            date,
                            days.isEmpty()
                                ? ""
                                : days.size() == 1
                                    ? ": it is of " + days.firstKey()
                                    : ": it runs from "
                                        + days.firstKey()
                                        + " to "
                                        + days.lastKey())));
  }

  private void readTable(Content file) {
    Problems problems = new Problems();
    Columns dated = Columns.required(DATE);
    Table table = Table.open(file, "", PUBLISHED, dated, problems);
    List<String> currencies =
        table.otherHeadings(dated).stream().filter(Codes::isCurrency).toList();
    // A table of another origin may quote the other way round, which would pass unnoticed.
    if (currencies.contains(Codes.EURO) || !currencies.containsAll(List.of("USD", "JPY"))) {
      throw new Refusal(
          table.at(""),
          "this is not the header of the ECB's file, which reads 'Date, USD, JPY' and so on. Use"
              + " that file as it is, or type the rates under market.fx.");
    }
    table.read(
        dated.optional(currencies),
        row -> {
          Map<String, Double> rates = new HashMap<>(Map.of(Codes.EURO, 1.0));
          for (String currency : currencies) {
            Field cell = row.get(currency);
            if (!cell.text().equals("N/A")) {
              cell.as(text -> rate(cell.plainNumber()))
                  .ifPresent(rate -> rates.put(currency, rate));
            }
          }
          Optional<LocalDate> day = row.get(DATE).required().date();
          if (day.isPresent() && days.put(day.get(), rates) != null) {
            row.get(DATE).reject("this day is in the file twice. Keep one row.");
          }
          return day;
        });
    problems.refuseIfAny();
  }

  private void readXml(Content file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(file.text()));
      Map<String, Double> rates = new HashMap<>();
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("Cube")) {
          String time = xml.getAttributeValue(null, "time");
          String currency = xml.getAttributeValue(null, "currency");
          if (time != null) {
            rates =
                days.computeIfAbsent(
                    Spelling.date(time), day -> new HashMap<>(Map.of(Codes.EURO, 1.0)));
          } else if (currency != null) {
            rates.put(
                currency,
                rate(Objects.requireNonNullElse(xml.getAttributeValue(null, "rate"), "")));
          }
        }
      }
    } catch (XMLStreamException e) {
      throw new Refusal(
          Location.of(file.name()),
          "is not well-formed XML. It may be cut short: download it again.");
    } catch (IllegalArgumentException e) {
      throw new Refusal(Location.of(file.name()), String.valueOf(e.getMessage()));
    }
  }

  private static double rate(String text) {
    double rate = Spelling.number(text);
    if (rate <= 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is no exchange rate, which must be above 0.");
    }
    return rate;
  }

  /** The ECB sets no rates at weekends, or on the closing days of its payment system TARGET. */
  private static boolean isClosed(LocalDate day) {
    LocalDate easter = easter(day.getYear());
    return day.getDayOfWeek() == DayOfWeek.SATURDAY
        || day.getDayOfWeek() == DayOfWeek.SUNDAY
        || day.equals(easter.minusDays(2))
        || day.equals(easter.plusDays(1))
        || Stream.of(MonthDay.of(1, 1), MonthDay.of(5, 1), MonthDay.of(12, 25), MonthDay.of(12, 26))
            .anyMatch(MonthDay.from(day)::equals);
  }

  /** Gauss's rule with its two exceptions, for the years 1900 to 2099. */
  private static LocalDate easter(int year) {
    int moon = (19 * (year % 19) + 24) % 30;
    int sunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
    boolean late = moon >= 28 && sunday == 6;
    return LocalDate.of(year, 3, 22).plusDays(moon + sunday - (late ? 7L : 0));
  }
}
