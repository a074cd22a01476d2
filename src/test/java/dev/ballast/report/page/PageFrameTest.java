package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.report.chart.Chart;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.Waterfall;
import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PageFrameTest {
  private static final String NAME = "=1+1 <script> & \"so\" on";

  @Test
  void aPageWithoutAScriptIsWellFormedXml() throws Exception {
    PageFrame frame =
        PageFrame.of("Study", NAME).fact("By", NAME).status("pro-forma").section("a", NAME);
    PageTable table = PageTable.of(NAME, List.of(NAME, "b")).group(NAME).row(NAME, "1");
    Chart chart = Waterfall.of(NAME, ChartAxis.number("")).total(NAME, 1);
    String parts =
        new String(Html.render("table.jte", table), UTF_8)
            + render("chart.jte", Map.of("chart", chart))
            + render("findings.jte", Map.of("findings", List.of(Finding.note("code", NAME))));
    Content body = output -> output.writeContent(parts);

    Document page =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    render("frame.jte", Map.of("frame", frame, "body", body)).getBytes(UTF_8)));

    assertThat(page.getElementsByTagName("script").getLength()).isZero();
    for (String tag : List.of("h1", "caption", "figcaption", "a", "th")) {
      assertThat(page.getElementsByTagName(tag).item(0).getTextContent()).isEqualTo(NAME);
    }
  }

  private static String render(String template, Map<String, Object> parameters) {
    StringOutput output = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html).render(template, parameters, output);
    return output.toString().strip();
  }
}
