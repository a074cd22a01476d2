package dev.ballast.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A file's content, written straight to its stream so that a large one is never held in memory. */
@FunctionalInterface
public interface Output {
  void writeTo(OutputStream out) throws IOException;

  static Output of(byte[] bytes) {
    return out -> out.write(bytes);
  }

  default byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
