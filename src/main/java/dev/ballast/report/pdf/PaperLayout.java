package dev.ballast.report.pdf;

import dev.ballast.model.Numbers;
import dev.ballast.report.page.Html;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** Prepares a page for the PDF typesetter, which does less automatic layout than a browser. */
final class PaperLayout {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  /** In pixels: A4 less the margins of pdf.css, and half of that less its gutter. */
  private static final double FULL_WIDTH = 656;

  private static final double HALF_WIDTH = 316;
  private static final double LARGEST_SCALE = 0.78;

  /** A table with more rows than this may be split across pages. */
  private static final int ROWS_KEPT_TOGETHER = 16;

  private static final int MOST_ROWS_ABREAST = 30;

  /** The start of a long word, up to a place that is not inside a number or a template's name. */
  private static final Pattern TOO_LONG =
      Pattern.compile(
          "[^\\s-]{24,}?(?<![\\d−+]|[\\dS][.,])(?![.,]\\d)(?=[^\\s-]{8})|\\d{24}(?=\\d{8})");

  /** In half the width, such a word would push a table's last column off the page. */
  private static final Pattern WIDE_WORD = Pattern.compile("[^\\s-]{16}");

  private final Document page;

  private PaperLayout(Document page) {
    this.page = page;
  }

  static Document of(byte[] html) {
    PaperLayout paper = new PaperLayout(parse(html));
    paper.furnish();
    paper.all("div").stream().filter(div -> hasClass(div, "pair")).forEach(paper::pair);
    paper.all("table").forEach(paper::table);
    paper.all("svg").forEach(paper::chart);
    paper.all("h3").forEach(paper::keepWithNext);
    paper.all("h2").forEach(paper::keepWithNext);
    return paper.page;
  }

  /** Adds the styles, the bookmarks, and the status at the foot of every page. */
  private void furnish() {
    Element head = all("head").get(0);
    head.appendChild(element("style", "")).setTextContent(Html.asset("pdf.css"));
    Node bookmarks = head.appendChild(element("bookmarks", ""));
    List<Element> links = all("a");
    for (Element heading : all("h2")) {
      // Link to the heading, because a section's box can start on the previous page and would give
      // that page number.
      String section = "#" + ((Element) heading.getParentNode()).getAttribute("id");
      String target = section + "-heading";
      heading.setAttribute("id", target.substring(1));
      links.stream()
          .filter(link -> link.getAttribute("href").equals(section))
          .forEach(link -> link.setAttribute("href", target));
      Element bookmark = element("bookmark", "");
      bookmark.setAttribute("name", heading.getTextContent());
      bookmark.setAttribute("href", target);
      bookmarks.appendChild(bookmark);
    }
    Element body = all("body").get(0);
    for (Element line : all("p")) {
      if (hasClass(line, "status") && hasClass(body, "pro-forma")) {
        body.insertBefore(element("p", "standing"), body.getFirstChild())
            .setTextContent(line.getTextContent());
      } else if (hasClass(line, "running")) {
        body.insertBefore(line, body.getFirstChild());
      }
    }
    // Remove the links to traces, which only the close's own report has.
    links.stream()
        .filter(link -> hasClass(link, "figure"))
        .forEach(link -> link.removeAttribute("href"));
  }

  /** Sets a pair side by side, but only if each fits on one page and in half its width. */
  private void pair(Element pair) {
    boolean narrow =
        within(pair, "tr").stream()
            .allMatch(
                row ->
                    children(row).size() <= 4
                        && !WIDE_WORD.matcher(children(row).get(0).getTextContent()).find());
    if (children(pair).size() == 2 && narrow && within(pair, "tr").size() <= MOST_ROWS_ABREAST) {
      pair.setAttribute("class", "pair abreast");
    }
  }

  /**
   * Keeps a table's caption with it, and lets long words break so that they cannot push the table
   * off the page.
   */
  private void table(Element table) {
    if (table.getParentNode() instanceof Element box && hasClass(box, "scroll")) {
      for (Element caption : within(table, "caption")) {
        box.insertBefore(element("p", "caption"), table).setTextContent(caption.getTextContent());
        table.removeChild(caption);
      }
      if (within(table, "tr").size() <= ROWS_KEPT_TOGETHER) {
        box.setAttribute("class", "scroll together");
      }
    }
    Stream.of("th", "td").flatMap(name -> within(table, name).stream()).forEach(this::allowBreaks);
  }

  private void allowBreaks(Node parent) {

    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text text) {
        Matcher word = TOO_LONG.matcher(text.getData());
        if (word.find()) {
          parent.insertBefore(element("wbr", ""), text.splitText(word.end()));
        }
      } else {
        allowBreaks(child);
      }
    }
  }

  /**
   * Moves a chart's labels out of the SVG, and overlays them as text. The SVG renderer would draw
   * them as outlines from the machine's own fonts, so they could not be searched and would differ
   * between machines.
   */
  private void chart(Element svg) {
    boolean half =
        Stream.iterate((Node) svg, Objects::nonNull, Node::getParentNode)
            .anyMatch(node -> hasClass(node, "abreast"));
    double scale = Math.min((half ? HALF_WIDTH : FULL_WIDTH) / number(svg, "width"), LARGEST_SCALE);
    double size = number(svg, "font-size") * scale;
    String box =
        "width: "
            + pixels(number(svg, "width") * scale)
            + "; height: "
            + pixels(number(svg, "height") * scale);
    Element drawing = element("div", "drawing");
    drawing.setAttribute(
        "style", box + "; font-size: " + pixels(size) + "; line-height: " + pixels(size));
    svg.getParentNode().replaceChild(drawing, svg);
    drawing.appendChild(svg);
    svg.setAttribute("style", box);
    for (Element text : within(svg, "text")) {
      String anchor = text.getAttribute("text-anchor");
      double before =
          anchor.equals("end") ? FULL_WIDTH : anchor.equals("middle") ? FULL_WIDTH / 2 : 0;
      Element label = element("span", "");
      label.setAttribute(
          "style",
          String.join(
              "; ",
              "left: " + pixels(number(text, "x") * scale - before),
              // From the baseline up to the top of the line.
              "top: " + pixels(number(text, "y") * scale - size * 0.84),
              "width: " + pixels(FULL_WIDTH),
              "text-align: "
                  + (anchor.equals("end") ? "right" : anchor.equals("middle") ? "center" : "left"),
              "color: " + text.getAttribute("fill"),
              "font-weight: " + (text.hasAttribute("font-weight") ? "bold" : "normal")));
      drawing.appendChild(label).setTextContent(text.getTextContent());
      text.getParentNode().removeChild(text);
    }
  }

  /** Binds a heading to its introduction and to the first exhibit, if that fits on a page. */
  private void keepWithNext(Element heading) {
    List<Element> siblings = children((Element) heading.getParentNode());
    List<Element> kept = new ArrayList<>(List.of(heading));
    for (Element next : siblings.subList(siblings.indexOf(heading) + 1, siblings.size())) {
      if (isWhole(next) || hasClass(next, "prose")) {
        kept.add(next);
      }
      if (!hasClass(next, "prose")) {
        break;
      }
    }
    Node together =
        heading
            .getParentNode()
            .insertBefore(
                element(
                    "div",
                    kept.stream().anyMatch(PaperLayout::isWhole)
                        ? "together"
                        : "before-" + heading.getTagName()),
                heading);
    kept.forEach(together::appendChild);
  }

  private static boolean isWhole(Element exhibit) {
    return Stream.of("together", "abreast", "chart").anyMatch(name -> hasClass(exhibit, name));
  }

  private Element element(String name, String style) {
    Element element = page.createElementNS(XHTML, name);
    element.setAttribute("class", style);
    return element;
  }

  private List<Element> all(String name) {
    return within(page.getDocumentElement(), name);
  }

  private static List<Element> within(Element parent, String name) {
    return elements(parent.getElementsByTagName(name));
  }

  private static List<Element> children(Element parent) {
    return elements(parent.getChildNodes());
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private static boolean hasClass(Node node, String name) {
    return node instanceof Element element
        && (" " + element.getAttribute("class") + " ").contains(" " + name + " ");
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static String pixels(double length) {
    return Numbers.brief(length, 1) + "px";
  }

  private static Document parse(byte[] html) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      return factory.newDocumentBuilder().parse(new ByteArrayInputStream(html));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new IllegalStateException("A page in a frame is well-formed XML", e);
    }
  }
}
