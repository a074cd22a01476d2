package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.io.InputStream;

/** Size limits on input. Each is far above real use; docs/case.md lists them. */
final class Limits {
  static final int FILE_BYTES = 1 << 30;
  static final int ROWS = 20_000_000;
  static final int YAML_BYTES = 3 << 20;
  static final int YAML_NESTING = 50;
  static final int YAML_ALIASES = 50;

  /** A zip's member may unpack to this many times its size. EIOPA's reach about 20. */
  static final int EXPANSION = 100;

  /**
   * A member below this size is exempt from the expansion limit, which a sheet of empty cells can
   * exceed.
   */
  static final int SMALL_MEMBER_BYTES = 16 << 20;

  private Limits() {}

  static Refusal tooLarge(String file) {
    return new Refusal(Location.of(file), "is larger than 1 GB, the most that Ballast reads.");
  }

  static void checkRows(String file, InputStream text) throws IOException {
    long feeds = 0;
    long returns = 0;
    byte[] block = new byte[1 << 13];
    for (int size = text.read(block); size >= 0; size = text.read(block)) {
      for (int i = 0; i < size; i++) {
        if (block[i] == '\n') {
          feeds++;
        } else if (block[i] == '\r') {
          returns++;
        }
      }
    }
    if (Math.max(feeds, returns) > ROWS) {
      throw new Refusal(
          Location.of(file),
          "has more than 20 million rows, the most that Ballast reads. Add up rows that differ only"
              + " in their amounts.");
    }
  }
}
