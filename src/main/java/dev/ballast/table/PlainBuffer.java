package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/**
 * Buffers text as UTF-8 for one thread. Java's own buffered writer takes a lock for every call,
 * which is most of the cost of writing a long list in small pieces.
 */
public final class PlainBuffer extends Writer {
  private static final int SIZE = 1 << 16;

  private final Writer out;
  private final char[] buffer = new char[SIZE];
  private int used;

  public PlainBuffer(OutputStream out) {
    this.out = new OutputStreamWriter(out, UTF_8);
  }

  @Override
  public void write(int character) throws IOException {
    makeRoom(1);
    buffer[used++] = (char) character;
  }

  @Override
  public void write(String text, int from, int length) throws IOException {
    if (makeRoom(length)) {
      text.getChars(from, from + length, buffer, used);
      used += length;
    } else {
      out.write(text, from, length);
    }
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    if (makeRoom(length)) {
      System.arraycopy(text, from, buffer, used, length);
      used += length;
    } else {
      out.write(text, from, length);
    }
  }

  @Override
  public void flush() throws IOException {
    makeRoom(SIZE);
    out.flush();
  }

  /** Leaves the stream open, for its owner to close. */
  @Override
  public void close() throws IOException {
    flush();
  }

  /** Returns false for a text that even the empty buffer cannot hold. */
  private boolean makeRoom(int length) throws IOException {
    if (length > SIZE - used) {
      out.write(buffer, 0, used);
      used = 0;
    }
    return length <= SIZE;
  }
}
