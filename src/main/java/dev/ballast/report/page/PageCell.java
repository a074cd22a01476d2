package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.figure.Figure;
import dev.ballast.model.Numbers;
import java.net.URLEncoder;

/**
 * Text on a page, which may stand for a figure. {@code cell.jte} renders it.
 *
 * @param figure the id of the figure that it opens; empty for plain text
 * @param given whether the user supplied that figure
 */
public record PageCell(String text, String figure, boolean given) {
  public static final PageCell EMPTY = of("");

  public static PageCell of(String text) {
    return new PageCell(text, "", false);
  }

  /** A cell that opens a figure, with its value already formatted as text. */
  public static PageCell of(Figure figure, String text) {
    return new PageCell(text, figure.id(), figure.isGiven());
  }

  /** Formats a number with commas between thousands and a true minus sign. */
  public static String number(double value, int decimals) {
    return Numbers.grouped(value, decimals).replace('-', '−');
  }

  public static String signed(double value, int decimals) {
    return (Numbers.round(value, decimals) > 0 ? "+" : "") + number(value, decimals);
  }

  /** The URL fragment that opens the figure. */
  public String fragment() {
    return "figure=" + URLEncoder.encode(figure, UTF_8).replace("+", "%20");
  }
}
