package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Result;
import dev.ballast.model.Source;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What {@code frame.jte} puts around a page: the masthead, the contents and the styles. Immutable.
 *
 * @param kind what sort of page it is, shown above the title
 * @param facts the labelled lines under the title, in order
 * @param status empty if the page has none
 * @param contents from a section's HTML id to its name, in order
 * @param stylesheets names of {@link Html#asset}s
 * @param trace the figures that open on a click, as JSON; empty if none does
 * @param traceNote which figures the trace lacks; empty if it has all
 */
public record PageFrame(
    String kind,
    String title,
    Map<String, String> facts,
    String status,
    Map<String, String> contents,
    List<String> stylesheets,
    String trace,
    String traceNote) {

  /** A basic frame. It has no script and is well-formed XML, so a PDF can be made from it. */
  public static PageFrame of(String kind, String title) {
    return new PageFrame(kind, title, Map.of(), "", Map.of(), List.of("page.css"), "", "");
  }

  /** A frame with the undertaking, date, regime and status of a close. */
  public static PageFrame of(String kind, Result result) {
    return of(kind, result.undertaking().name())
        .fact("Reference date", date(result.date()))
        .fact("Rules", result.regimeTitle() + " (" + result.regime() + ")")
        .fact("LEI", result.undertaking().lei())
        .status(result.status());
  }

  /** Formats a date, such as 31 December 2025. */
  public static String date(LocalDate date) {
    return date.format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH));
  }

  /** Adds a labelled line under the title, unless the value is empty. */
  public PageFrame fact(String label, String value) {
    return value.isEmpty()
        ? this
        : new PageFrame(
            kind,
            title,
            with(facts, label, value),
            status,
            contents,
            stylesheets,
            trace,
            traceNote);
  }

  /** {@code fileable} or {@code pro-forma}. */
  public PageFrame status(String word) {
    return new PageFrame(kind, title, facts, word, contents, stylesheets, trace, traceNote);
  }

  public PageFrame section(String id, String name) {
    return new PageFrame(
        kind, title, facts, status, with(contents, id, name), stylesheets, trace, traceNote);
  }

  public PageFrame stylesheet(String name) {
    List<String> more = Stream.concat(stylesheets.stream(), Stream.of(name)).toList();
    return new PageFrame(kind, title, facts, status, contents, more, trace, traceNote);
  }

  /** Adds the script that opens a figure's trace when it is clicked. */
  PageFrame tracing(ShownFigures figures) {
    TracedFigures traced = figures.traced();
    return new PageFrame(
            kind,
            title,
            facts,
            status,
            contents,
            stylesheets,
            TraceData.of(figures.result(), figures.derived(), traced),
            traced.note())
        .stylesheet("trace.css");
  }

  public String styles() {
    return stylesheets.stream().map(Html::asset).collect(joining());
  }

  public String script() {
    return Html.asset("trace.js");
  }

  /** The content security policy: fetch nothing, and run no script but the page's own. */
  public String policy() {
    String policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
    if (trace.isEmpty()) {
      return policy;
    }
    byte[] hash = HexFormat.of().parseHex(Source.of("", script().getBytes(UTF_8)).sha256());
    return policy + "; script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
  }

  private static Map<String, String> with(Map<String, String> map, String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return Collections.unmodifiableMap(more);
  }
}
