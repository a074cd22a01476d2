package dev.ballast.workbench.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ballast.model.Refusal;
import dev.ballast.report.page.Html;
import dev.ballast.table.Content;
import dev.ballast.workbench.access.Denied;
import dev.ballast.workbench.access.Need;
import dev.ballast.workbench.access.Person;
import dev.ballast.workbench.access.Sessions;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Records;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request and its answer, with who is asking and what about. */
public final class Visit {
  public static final int MOST_UPLOAD_BYTES = 256 << 20;

  /** A report is shown in a frame without an origin, so that nothing in it can act as the user. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-modals; frame-ancestors 'self'";

  private final Context http;
  private final Services services;
  private Person person = Person.NOBODY;
  private Sessions.@Nullable Session session;
  private @Nullable Insurer insurer;
  private @Nullable Quarter quarter;
  private String detail = "";

  Visit(Context http, Services services) {
    this.http = http;
    this.services = services;
  }

  public Services services() {
    return services;
  }

  public Person person() {
    return person;
  }

  public Optional<Sessions.Session> session() {
    return Optional.ofNullable(session);
  }

  public Optional<Insurer> findInsurer() {
    return Optional.ofNullable(insurer);
  }

  public Optional<Quarter> findQuarter() {
    return Optional.ofNullable(quarter);
  }

  public Insurer insurer() {
    return requireNonNull(insurer);
  }

  public Quarter quarter() {
    return requireNonNull(quarter);
  }

  public boolean may(Need need) {
    return insurer != null && need.isMetBy(person.rolesIn(insurer.id()));
  }

  public boolean mayPrepare() {
    return may(Need.PREPARE);
  }

  public String csrf() {
    return session().map(Sessions.Session::csrf).orElse("");
  }

  /** The address of one of this quarter's pages. */
  public String link(String page, Object... query) {
    return Links.of(quarter(), page, query);
  }

  public String address() {
    return http.path() + (http.queryString() == null ? "" : "?" + http.queryString());
  }

  /** A part of the address, by its name in the route. */
  public String part(String name) {
    return http.pathParam(name);
  }

  public String header(String name) {
    return requireNonNullElse(http.header(name), "");
  }

  /** A field of the form or the query, with plain line ends. Empty if there is none. */
  public String field(String name) {
    return fields(name).stream().findFirst().orElse("").replace("\r\n", "\n").strip();
  }

  public List<String> fields(String name) {
    List<String> posted = isForm() ? http.formParams(name) : List.of();
    return posted.isEmpty() ? http.queryParams(name) : posted;
  }

  public boolean has(String name) {
    return !fields(name).isEmpty();
  }

  public int number(String name, int usual) {
    return field(name).matches("\\d{1,9}") ? Integer.parseInt(field(name)) : usual;
  }

  /** The files of a form. There is at least one. */
  public List<Content> uploads() {
    List<Content> files = new ArrayList<>();
    for (UploadedFile file : http.uploadedFiles("files")) {
      if (!file.filename().isEmpty()) {
        files.add(Content.of(file.filename(), bounded(file.content())));
      }
    }
    if (files.isEmpty()) {
      throw new Refusal("Choose a file first.");
    }
    return files;
  }

  public byte[] body() {
    return bounded(http.bodyInputStream());
  }

  /** Adds to what the log says of this request. */
  public void note(String text) {
    detail = text;
  }

  /** What earlier requests left for this page to say. Each is said once. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    session()
        .ifPresent(
            open -> {
              for (String notice = open.notices().poll();
                  notice != null;
                  notice = open.notices().poll()) {
                notices.add(notice);
              }
              open.told().set(notices);
            });
    return notices;
  }

  /** Has the browser load its page again, which then says what it said before. */
  public void reload() {
    session().ifPresent(open -> open.notices().addAll(open.told().getAndSet(List.of())));
    http.header("HX-Refresh", "true");
  }

  public Visit status(int status) {
    http.status(status);
    return this;
  }

  public Visit header(String name, String value) {
    http.header(name, value);
    return this;
  }

  /** Answers with a template of {@code templates/report/workbench}. */
  public void show(String template, Object page) {
    send("text/html; charset=utf-8", Html.render("workbench/" + template + ".jte", page));
  }

  public void json(Object value) {
    send("application/json", Records.json(value));
  }

  public void send(String type, byte[] bytes) {
    http.contentType(type).result(bytes);
  }

  /** Sends the browser on to a page, which then says what was done. */
  public void redirect(String address, String... notices) {
    session().ifPresent(open -> open.notices().addAll(List.of(notices)));
    http.status(303).header("Location", address);
  }

  /**
   * Answers with one of Ballast's own outputs. A report is shown unless the query asks to save it.
   */
  public void output(String name, InputStream content) {
    if (name.endsWith(".html") && !has("save")) {
      http.header("Content-Security-Policy", REPORT_POLICY)
          .contentType("text/html; charset=utf-8")
          .result(content);
    } else {
      download(name, content);
    }
  }

  public void download(String name, InputStream content) {
    note(name);
    String last = name.substring(name.lastIndexOf('/') + 1);
    http.header(
            "Content-Disposition",
            "attachment; filename=\""
                + last.replaceAll("[^\\w.-]", "_")
                + "\"; filename*=UTF-8''"
                + Links.encoded(last))
        .contentType("application/octet-stream")
        .result(content);
  }

  public static InputStream open(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new Absent();
    }
  }

  Context http() {
    return http;
  }

  String detail() {
    return detail;
  }

  void by(Person caller, Sessions.@Nullable Session browser) {
    person = caller;
    session = browser;
  }

  /** Says what the request is about, once that is known. */
  public void about(Insurer undertaking, @Nullable Quarter date) {
    insurer = undertaking;
    quarter = date;
  }

  private boolean isForm() {
    return http.method().name().equals("POST") && !http.path().startsWith(Route.API);
  }

  private static byte[] bounded(InputStream source) {
    try (InputStream in = source) {
      byte[] bytes = in.readNBytes(MOST_UPLOAD_BYTES + 1);
      if (bytes.length > MOST_UPLOAD_BYTES) {
        throw tooLarge();
      }
      return bytes;
    } catch (IOException e) {
      throw new Denied(400, "The upload broke off, and nothing was stored. Send it again.");
    }
  }

  static Denied tooLarge() {
    return new Denied(
        413,
        "The request is too large or was cut short, and nothing was stored. One upload may have 256"
            + " MB: send large tables in a zip.");
  }
}
