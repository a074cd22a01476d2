package dev.ballast.workbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.report.page.Html;
import dev.ballast.workbench.store.Absent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The stylesheet and the scripts of the pages. All come from the jar. */
public final class Assets {
  private static final String HTMX = "/META-INF/resources/webjars/htmx.org/2.0.4/dist/htmx.min.js";

  private Assets() {}

  public static void send(Visit visit) {
    String name = visit.part("name");
    byte[] bytes =
        switch (name) {
          case "style.css" ->
              (Html.asset("page.css")
                      + Html.asset("report.css")
                      + Html.asset("workbench/workbench.css"))
                  .getBytes(UTF_8);
          case "workbench.js" -> Html.asset("workbench/workbench.js").getBytes(UTF_8);
          case "htmx.js" -> htmx();
          default -> throw new Absent();
        };
    visit
        .header("Cache-Control", "max-age=600")
        .send((name.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8", bytes);
  }

  private static byte[] htmx() {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(HTMX))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
