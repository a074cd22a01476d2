package dev.ballast.report.chart;

import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes SVG elements, in pixels from the top left. */
final class Svg {
  static final String TEXT = "#1d2935";
  static final String MUTED = "#566472";
  static final String GRID = "#e3e7eb";
  static final String AXIS = "#8693a0";
  static final int LINE_HEIGHT = 15;

  private static final int FONT_SIZE = 13;
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private final StringBuilder body = new StringBuilder();

  /**
   * Estimates a text's width in Helvetica or Arial, erring on the wide side, because no font is
   * available to measure.
   */
  static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  private static double ems(int letter) {
    if (" .,:;'()-fijlrtI".indexOf(letter) >= 0) {
      return 0.33;
    }
    if ("mwMW%".indexOf(letter) >= 0 || letter >= 0x2E80) {
      return 0.95;
    }
    return Character.isUpperCase(letter) ? 0.72 : 0.58;
  }

  /** Breaks text at spaces, and inside a word that is itself too wide. */
  static List<String> wrap(String text, double room) {
    if (width(text) <= room) {
      return List.of(text.strip());
    }
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      if (letter != ' ' && width(line + Character.toString(letter)) > room) {
        int space = line.lastIndexOf(" ");
        int end = space > 0 ? space + 1 : line.length();
        lines.add(line.substring(0, end).strip());
        line.delete(0, end);
      }
      line.appendCodePoint(letter);
    }
    lines.add(line.toString().strip());
    return lines;
  }

  /** The anchor is {@code start}, {@code middle} or {@code end}; y is the middle of the letters. */
  void text(double x, double y, String anchor, String colour, String text) {
    text(x, y, anchor, colour, text, false);
  }

  void text(double x, double y, String anchor, String colour, String text, boolean bold) {
    open("text", "x", x, "y", y + FONT_SIZE / 3.0, "text-anchor", anchor, "fill", colour);
    body.append(bold ? " font-weight=\"bold\">" : ">").append(escape(text)).append("</text>");
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    element("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
  }

  /** Draws a rectangle between any two opposite corners. */
  void box(double x1, double y1, double x2, double y2, String colour) {
    open("rect", "x", Math.min(x1, x2), "y", Math.min(y1, y2), "fill", colour);
    attributes("width", Math.abs(x2 - x1), "height", Math.abs(y2 - y1));
    body.append("/>");
  }

  void stroke(String path, String colour, double width, boolean dashed) {
    open("path", "d", path, "fill", "none", "stroke", colour, "stroke-width", width);
    body.append(dashed ? " stroke-dasharray=\"5 4\"" : "").append(" stroke-linejoin=\"round\"/>");
  }

  void dot(double x, double y, String colour) {
    element("circle", "cx", x, "cy", y, "r", 4.5, "fill", colour, "stroke", "#ffffff");
  }

  /** Groups the drawn elements under a tooltip, and links them to a figure if one is given. */
  void group(String tooltip, String figure, Runnable drawing) {
    open("g");
    if (!figure.isEmpty()) {
      attributes("data-figure", figure);
    }
    body.append("><title>").append(escape(tooltip)).append("</title>");
    drawing.run();
    body.append("</g>");
  }

  /** A point of a path. */
  static String at(double x, double y) {
    return Numbers.brief(x, 1) + " " + Numbers.brief(y, 1);
  }

  String finish(String title, int width, double height) {
    Svg root = new Svg();
    root.open("svg", "xmlns", "http://www.w3.org/2000/svg", "viewBox", "0 0 " + at(width, height));
    root.attributes("width", width, "height", height, "role", "img", "aria-label", title);
    root.attributes("font-family", "Helvetica, Arial, sans-serif", "font-size", FONT_SIZE);
    return root.body + ">" + body + "</svg>";
  }

  private void element(String name, Object... attributes) {
    open(name, attributes);
    body.append("/>");
  }

  private void open(String name, Object... attributes) {
    body.append('<').append(name);
    attributes(attributes);
  }

  private void attributes(Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      String text =
          value instanceof Number number
              ? Numbers.brief(number.doubleValue(), 1)
              : value.toString();
      body.append(' ').append(namesAndValues[i]).append("=\"").append(escape(text)).append('"');
    }
  }

  /**
   * Escapes text for XML. Control characters become spaces, because XML cannot hold most of them.
   */
  private static String escape(String text) {
    return NOT_XML
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
