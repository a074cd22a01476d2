package dev.ballast.workbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.ledger.RecordedClose;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Quarter;
import java.net.URLEncoder;
import java.util.StringJoiner;

/** The addresses of the pages. */
public final class Links {
  private Links() {}

  public static String of(Insurer insurer) {
    return "/undertakings/" + insurer.id();
  }

  /** The query is names and values in turn. An empty value is left out. */
  public static String of(Quarter quarter, String page, Object... query) {
    return with(of(quarter.insurer()) + "/quarters/" + quarter.date() + "/" + page, query);
  }

  public static String of(Insurer insurer, RecordedClose close) {
    return of(insurer) + "/closes/" + close.id();
  }

  public static String with(String path, Object... query) {
    StringJoiner text = new StringJoiner("&", path + "?", "").setEmptyValue(path);
    for (int i = 0; i < query.length; i += 2) {
      if (!query[i + 1].toString().isEmpty()) {
        text.add(query[i] + "=" + encoded(query[i + 1].toString()));
      }
    }
    return text.toString();
  }

  public static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** The address if it is one of this server's pages, and else the first page. */
  public static String local(String address) {
    return address.matches("/(?!/)[\\w/.%~?&=#*-]*") ? address : "/";
  }
}
