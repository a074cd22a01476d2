package dev.ballast.doubt;

/** How round an amount is. A round one was probably chosen, and any other calculated. */
final class Digits {
  private Digits() {}

  static long cents(double amount) {
    return Math.round(amount * 100);
  }

  /** The largest power of ten, in cents, that divides the amount. */
  static long grain(double amount) {
    long cents = cents(amount);
    long grain = 1;
    while (cents != 0 && cents % 10 == 0) {
      cents /= 10;
      grain *= 10;
    }
    return grain;
  }
}
