package dev.ballast.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * A quick scan of a file, eight bytes at a time. For most tables it avoids two slower passes:
 * detecting the charset and counting the rows.
 *
 * @param controls the number of bytes below 16, which is an upper bound on the number of line
 *     breaks
 */
record ByteSurvey(boolean isAscii, long controls) {
  private static final long ONES = 0x0101010101010101L;

  static ByteSurvey of(byte[] bytes) {
    LongBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
    long[] block = new long[1 << 10];
    long all = 0;
    long controls = 0;
    while (words.hasRemaining()) {
      int size = Math.min(block.length, words.remaining());
      words.get(block, 0, size);
      for (int i = 0; i < size; i++) {
        all |= block[i];
        // Adding 15 to a byte's upper half carries unless that is 0; the product sums the carries.
        long carries = ((((block[i] >>> 4) & (15 * ONES)) + 15 * ONES) >>> 4) & ONES;
        controls += Long.BYTES - ((carries * ONES) >>> 56);
      }
    }
    for (int i = bytes.length - bytes.length % Long.BYTES; i < bytes.length; i++) {
      all |= bytes[i] & 0xFF;
      controls += (bytes[i] & 0xF0) == 0 ? 1 : 0;
    }
    return new ByteSurvey((all & (ONES << 7)) == 0, controls);
  }
}
