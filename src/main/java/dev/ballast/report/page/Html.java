package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.table.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;

/** Renders the templates of {@code templates/report}, which are compiled with the build. */
public final class Html {
  private static final TemplateEngine ENGINE = engine();

  private Html() {}

  /** The template, such as {@code report.jte}, takes the model as its one parameter. */
  public static byte[] render(String template, Object model) {
    StringOutput page = new StringOutput();
    ENGINE.render(template, model, page);
    // Replace control characters, because PDFs are made from XML, which cannot hold them.
    char[] text = page.toString().toCharArray();
    for (int i = 0; i < text.length; i++) {
      char next = text[i];
      if (next >= ' ' && next <= '~') {
        continue;
      }
      if (Character.isHighSurrogate(next)
          && i + 1 < text.length
          && Character.isLowSurrogate(text[i + 1])) {
        i++;
      } else if ((Character.isISOControl(next) && next != '\n')
          || Character.isSurrogate(next)
          || next >= 0xFFFE) {
        text[i] = ' ';
      }
    }
    return new String(text).strip().concat("\n").getBytes(UTF_8);
  }

  /** jte looks for templates through the thread's class loader, which in a host may not be ours. */
  private static TemplateEngine engine() {
    Thread thread = Thread.currentThread();
    ClassLoader hosts = thread.getContextClassLoader();
    thread.setContextClassLoader(Html.class.getClassLoader());
    try {
      return TemplateEngine.createPrecompiled(ContentType.Html);
    } finally {
      thread.setContextClassLoader(hosts);
    }
  }

  /** The text of a stylesheet or script from the templates' folder. */
  public static String asset(String name) {
    return Content.builtIn("templates/report/" + name).orElseThrow().text();
  }
}
