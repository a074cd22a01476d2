package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Route;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/**
 * A browser without a screen: it keeps cookies, follows redirects and fills in the forms that a
 * page has.
 */
final class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String BOUNDARY = "ballast-test-boundary";

  private final String base;
  private final Map<String, String> cookies = new LinkedHashMap<>();

  record Answer(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    byte[] bytes() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    String path() {
      return response.uri().getRawPath()
          + (response.uri().getRawQuery() == null ? "" : "?" + response.uri().getRawQuery());
    }

    Document page() {
      return Jsoup.parse(new String(bytes(), UTF_8));
    }

    String text() {
      return page().select("main").text();
    }

    JsonNode json() {
      try {
        return new ObjectMapper().readTree(bytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** The first form that holds this text. */
    FormElement form(String text) {
      return page().select("form").forms().stream()
          .filter(form -> form.text().contains(text))
          .findFirst()
          .orElseThrow(() -> new AssertionError("No form has '" + text + "' in: " + text()));
    }

    String link(String text) {
      return page().select("a").stream()
          .filter(link -> link.text().contains(text))
          .findFirst()
          .orElseThrow(() -> new AssertionError("No link has '" + text + "' in: " + text()))
          .attr("href");
    }
  }

  Client(int port) {
    this.base = "http://127.0.0.1:" + port;
  }

  Answer get(String path) {
    return follow(send("GET", path, new byte[0]));
  }

  /** The page once no work on it is running. */
  Answer settled(String path) {
    return until(() -> get(path), answer -> answer.page().select(".progress").isEmpty());
  }

  static <T> T until(Supplier<T> look, Predicate<T> done) {
    for (int tries = 0; tries < 10_000; tries++) {
      T seen = look.get();
      if (done.test(seen)) {
        return seen;
      }
      LockSupport.parkNanos(30_000_000);
    }
    throw new AssertionError("It never happened");
  }

  /** Submits a form as it stands, but for these names and values. */
  Answer submit(FormElement form, String... changes) {
    List<String> fields = new ArrayList<>();
    List<String> changed =
        IntStream.range(0, changes.length / 2).mapToObj(i -> changes[2 * i]).toList();
    form.formData().stream()
        .filter(field -> !changed.contains(field.key()))
        .forEach(field -> fields.addAll(List.of(field.key(), field.value())));
    fields.addAll(List.of(changes));
    return follow(post(form.attr("action"), fields.toArray(String[]::new)));
  }

  /** Submits the form that holds a text, and waits for the work that this starts. */
  Answer press(Answer page, String text, String... changes) {
    Answer answer = submit(page.form(text), changes);
    assertThat(answer.status()).as(answer.text()).isEqualTo(200);
    return settled(answer.path());
  }

  Answer post(String path, String... fields) {
    String body =
        IntStream.range(0, fields.length / 2)
            .mapToObj(i -> Links.encoded(fields[2 * i]) + "=" + Links.encoded(fields[2 * i + 1]))
            .collect(joining("&"));
    return send(
        "POST", path, body.getBytes(UTF_8), "Content-Type", "application/x-www-form-urlencoded");
  }

  Answer upload(FormElement form, Map<String, byte[]> files) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    BiConsumer<String, byte[]> part =
        (disposition, bytes) -> {
          body.writeBytes(
              ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
                  .getBytes(UTF_8));
          body.writeBytes(bytes);
          body.writeBytes("\r\n".getBytes(UTF_8));
        };
    form.select("input[type=hidden]")
        .forEach(
            field ->
                part.accept("name=\"" + field.attr("name") + "\"", field.val().getBytes(UTF_8)));
    files.forEach((name, bytes) -> part.accept("name=\"files\"; filename=\"" + name + "\"", bytes));
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return follow(
        send(
            "POST",
            form.attr("action"),
            body.toByteArray(),
            "Content-Type",
            "multipart/form-data; boundary=" + BOUNDARY));
  }

  Answer api(String token, String method, String path, byte[] body, String... headers) {
    return send(
        method,
        Route.API + path,
        body,
        Stream.concat(Stream.of("Authorization", "Bearer " + token), Stream.of(headers))
            .toArray(String[]::new));
  }

  Answer api(String token, String method, String path) {
    return api(token, method, path, new byte[0]);
  }

  String csrf() {
    return get("/").page().select("[name=csrf]").val();
  }

  /** One request, whose redirect is not followed. */
  Answer send(String method, String address, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address.startsWith("/") ? base + address : address))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      response.headers().allValues("Set-Cookie").stream()
          .map(cookie -> cookie.split("[=;]", 3))
          .forEach(parts -> cookies.put(parts[0], parts[1]));
      return new Answer(response);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** A second browser with this one's cookies. */
  Client copy() {
    Client copy = new Client(URI.create(base).getPort());
    copy.cookies.putAll(cookies);
    return copy;
  }

  private Answer follow(Answer answer) {
    return answer.status() == 303 ? get(answer.header("Location").replaceFirst("#.*", "")) : answer;
  }
}
