package dev.ballast.input;

import dev.ballast.model.FilingOptions;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Yaml;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the {@code filing} section of a case. */
final class FilingSection {
  private static final Pattern ADDRESS = Pattern.compile("S\\.\\d\\d\\.\\d\\d R\\d{4} C\\d{4}");

  private enum Standard {
    IFRS,
    LOCAL_GAAP
  }

  private FilingSection() {}

  /** Reads the section, and adds the line number of each of its keys to {@code lines}. */
  static FilingOptions read(Yaml section, Rows<Group> groups, Map<String, Integer> lines) {
    section.allowing(
        "set",
        "submission-date",
        "year-end",
        "language",
        "accounting-standard",
        "resubmission",
        "without-options",
        "cells",
        "validations-off");
    section.entries().forEach((key, value) -> lines.put("filing." + key, value.location().row()));
    Map<String, String> particulars = new HashMap<>();
    section
        .get("submission-date")
        .date()
        .ifPresent(day -> particulars.put("submission-date", day.toString()));
    section
        .get("language")
        .as(FilingSection::language)
        .ifPresent(code -> particulars.put("language", code));
    section
        .get("accounting-standard")
        .choice(Standard.class)
        .ifPresent(standard -> particulars.put("ifrs", standard == Standard.IFRS ? "yes" : "no"));
    section
        .get("resubmission")
        .yesOrNo()
        .ifPresent(again -> particulars.put("resubmission", again ? "yes" : "no"));
    Yaml without = section.get("without-options");
    Yaml off = section.get("validations-off");
    return new FilingOptions(
        section.get("set").choice(TemplateSet.class).orElse(null),
        section.get("year-end").as(FilingSection::yearEnd).orElse(FilingOptions.DEFAULTS.yearEnd()),
        particulars,
        without.isAbsent() ? null : groups(without, groups),
        cells(section.get("cells"), lines),
        oneOrMore(off).stream().map(Yaml::text).toList());
  }

  private static List<String> groups(Yaml list, Rows<Group> groups) {
    List<String> known = groups.map(Group::name).items();
    for (Yaml name : oneOrMore(list)) {
      if (!known.isEmpty() && !known.contains(name.text())) {
        name.reject("there is no group '" + name.text() + "'. " + Names.hint(name.text(), known));
      }
    }
    return oneOrMore(list).stream().map(Yaml::text).toList();
  }

  private static Map<String, String> cells(Yaml section, Map<String, Integer> lines) {
    Map<String, String> cells = new HashMap<>();
    section
        .entries()
        .forEach(
            (address, value) -> {
              if (!ADDRESS.matcher(address).matches()) {
                value.reject(
                    "name a cell by its template, row and column, such as S.23.01 R0770 C0060.");
              }
              lines.put(FilingOptions.CELLS_KEY + "." + address, value.location().row());
              cells.put(address, value.required().text());
            });
    return cells;
  }

  private static List<Yaml> oneOrMore(Yaml field) {
    return field.isList() || field.isAbsent() ? field.items() : List.of(field);
  }

  private static String language(String text) {
    String code = text.toLowerCase(Locale.ROOT);
    if (!List.of(Locale.getISOLanguages()).contains(code)) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a language's two-letter code, such as en or it.");
    }
    return code;
  }

  private static MonthDay yearEnd(String text) {
    try {
      return text.length() > "12-31".length()
          ? MonthDay.from(LocalDate.parse(text))
          : MonthDay.parse("--" + text);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a month and a day. Write it as 12-31.", e);
    }
  }
}
