package dev.ballast.report.chart;

/**
 * The colours of series. Neighbours differ in lightness, so that they can be told apart in
 * greyscale too.
 */
public enum Ink {
  NAVY("#1b4a73"),
  AMBER("#d9932b"),
  TEAL("#23867f"),
  SKY("#86b6dc"),
  RUST("#ad4a32"),
  GREY("#a3aeb9"),
  PLUM("#70508f"),
  OLIVE("#9aa843");

  final String colour;

  Ink(String colour) {
    this.colour = colour;
  }

  /** The colour of the series with this index. */
  public static Ink of(int index) {
    return values()[index % values().length];
  }
}
