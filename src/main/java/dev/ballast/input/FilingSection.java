package dev.ballast.input;

import dev.ballast.model.Attachment;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the {@code filing} section of a case. */
final class FilingSection {
  private static final String TEMPLATE = "(?:S[ER]?|E|T)\\.\\d\\d";
  private static final Pattern ADDRESS =
      Pattern.compile(TEMPLATE + "\\.\\d\\d E?R\\d{4} E?C\\d{4}");
  private static final Pattern TEMPLATES = Pattern.compile(TEMPLATE + "(\\.\\d\\d)?");

  private enum Standard {
    IFRS,
    LOCAL_GAAP
  }

  private final Yaml section;
  private final Path folder;
  private final Map<String, Integer> lines;
  private final Problems problems;
  private final List<Path> paths = new ArrayList<>();

  /** The line number of each of the section's keys is added to {@code lines}. */
  FilingSection(Yaml section, Path folder, Map<String, Integer> lines, Problems problems) {
    this.section = section;
    this.folder = folder;
    this.lines = lines;
    this.problems = problems;
  }

  FilingOptions read(Rows<Group> groups) {
    section.allowing(
        "set",
        FilingOptions.ECB,
        FilingOptions.SUBMISSION_DATE,
        "year-end",
        "language",
        "accounting-standard",
        FilingOptions.RESUBMISSION,
        "sfcr-page",
        "sfcr-download",
        "without-options",
        "cells",
        "templates",
        "due",
        "not-reported",
        "validations",
        "validations-off");
    section.entries().forEach((key, value) -> lines.put("filing." + key, value.location().row()));
    Yaml without = section.get("without-options");
    return new FilingOptions(
        section.get("set").choice(TemplateSet.class).orElse(null),
        section.get("year-end").as(FilingSection::yearEnd).orElse(FilingOptions.DEFAULTS.yearEnd()),
        particulars(),
        without.isAbsent() ? null : groups(without, groups),
        entries(
            "cells",
            ADDRESS,
            "name a cell by its template, row and column, such as S.23.01 R0770 C0060."),
        oneOrMore(section.get("validations-off")).stream().map(Yaml::text).toList(),
        templates(section.get("due")),
        entries("not-reported", TEMPLATES, "name a template by its code, such as S.03.01."),
        attachments(section.get("templates")),
        attachments(section.get("validations")));
  }

  /** The files that the section names. */
  List<Path> paths() {
    return paths;
  }

  private Map<String, String> particulars() {
    Map<String, String> particulars = new HashMap<>();
    section
        .get(FilingOptions.SUBMISSION_DATE)
        .date()
        .ifPresent(day -> particulars.put(FilingOptions.SUBMISSION_DATE, day.toString()));
    section
        .get("language")
        .as(FilingSection::language)
        .ifPresent(code -> particulars.put("language", code));
    section
        .get("accounting-standard")
        .choice(Standard.class)
        .ifPresent(standard -> particulars.put("ifrs", standard == Standard.IFRS ? "yes" : "no"));
    for (String key : List.of(FilingOptions.RESUBMISSION, FilingOptions.ECB)) {
      section.get(key).yesOrNo().ifPresent(yes -> particulars.put(key, yes ? "yes" : "no"));
    }
    for (String key : List.of("sfcr-page", "sfcr-download")) {
      section.get(key).as(text -> text).ifPresent(address -> particulars.put(key, address));
    }
    return particulars;
  }

  private static List<String> groups(Yaml list, Rows<Group> groups) {
    Set<String> known = new LinkedHashSet<>(groups.map(Group::name).items());
    for (Yaml name : oneOrMore(list)) {
      if (!known.isEmpty() && !known.contains(name.text())) {
        name.reject("there is no group '" + name.text() + "'. " + Names.hint(name.text(), known));
      }
    }
    return oneOrMore(list).stream().map(Yaml::text).toList();
  }

  private Map<String, String> entries(String key, Pattern form, String advice) {
    Map<String, String> entries = new HashMap<>();
    section
        .get(key)
        .entries()
        .forEach(
            (name, value) -> {
              if (!form.matcher(name).matches()) {
                value.reject(advice);
              }
              lines.put("filing." + key + "." + name, value.location().row());
              entries.put(name, value.required().text());
            });
    return entries;
  }

  private static List<String> templates(Yaml list) {
    oneOrMore(list).stream()
        .filter(code -> !TEMPLATES.matcher(code.text()).matches())
        .forEach(code -> code.reject("name a template by its code, such as S.14.01."));
    return oneOrMore(list).stream().map(Yaml::text).toList();
  }

  private List<Attachment> attachments(Yaml list) {
    List<Attachment> attachments = new ArrayList<>();
    for (Yaml entry : oneOrMore(list)) {
      Yaml file = entry.isMap() ? entry.allowing("file", "only").get("file") : entry;
      List<String> only = entry.isMap() ? templates(entry.get("only")) : List.of();
      file.required()
          .as(folder::resolve)
          .ifPresent(
              path -> {
                paths.add(path);
                if (Files.exists(path)) {
                  problems
                      .attempt(() -> Content.of(path))
                      .ifPresent(
                          content ->
                              attachments.add(
                                  new Attachment(content.source(), content.bytes(), only)));
                } else {
                  file.reject("there is no file " + file.text() + " beside case.yaml.");
                }
              });
    }
    return attachments;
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
