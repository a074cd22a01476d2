package dev.ballast.doubt;

import java.util.function.IntToLongFunction;

/** Finds equal rows in a long table, without making an object for each row. */
final class Repeats {
  /** Compares two rows by their positions. */
  interface Sameness {
    boolean test(int one, int other);
  }

  private Repeats() {}

  /**
   * For each row, the position of the first that is the same. That is its own if it repeats none.
   *
   * @param hash equal for rows that are the same
   */
  static int[] firsts(int rows, IntToLongFunction hash, Sameness same) {
    int[] firsts = new int[rows];
    long[] hashes = new long[rows];
    // Open addressing. A slot holds a position plus one, and at least half of them stay free.
    int[] slots = new int[4 * Integer.highestOneBit(Math.max(rows, 1))];
    int mask = slots.length - 1;
    for (int row = 0; row < rows; row++) {
      hashes[row] = hash.applyAsLong(row);
      int slot = (int) hashes[row] & mask;
      while (slots[slot] != 0
          && !(hashes[slots[slot] - 1] == hashes[row] && same.test(slots[slot] - 1, row))) {
        slot = (slot + 1) & mask;
      }
      if (slots[slot] == 0) {
        slots[slot] = row + 1;
      }
      firsts[row] = slots[slot] - 1;
    }
    return firsts;
  }

  /**
   * Adds a number to a hash. Round amounts differ only in their high bits, so these are stirred
   * into the low ones.
   */
  static long hash(long before, double number) {
    long bits = before ^ Double.doubleToRawLongBits(number);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return bits ^ (bits >>> 32);
  }
}
