package dev.ballast.model;

import java.util.List;

/**
 * A file that a case names, and whose meaning depends on the regime, so that only a close can read
 * it.
 */
public final class Attachment {
  private final Source source;
  private final byte[] bytes;
  private final List<String> only;

  /**
   * @param only the templates to take from it; empty for all. The bytes are not copied
   */
  public Attachment(Source source, byte[] bytes, List<String> only) {
    this.source = source;
    this.bytes = bytes;
    this.only = List.copyOf(only);
  }

  public Source source() {
    return source;
  }

  public byte[] bytes() {
    return bytes;
  }

  public List<String> only() {
    return only;
  }
}
