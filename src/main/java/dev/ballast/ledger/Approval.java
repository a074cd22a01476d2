package dev.ballast.ledger;

/**
 * A second person's approval of one close.
 *
 * @param closeHash the hash of the close's entry, and so of all its files
 * @param hash the hash of the approval's own entry
 */
public record Approval(int close, String closeHash, Stamp stamp, String hash) {
  static final String KIND = "approval";

  static Lines body(RecordedClose close) {
    return new Lines().add("close", close.id()).add("close-hash", close.hash());
  }

  static Approval read(Lines entry, String hash) {
    return new Approval(entry.number("close"), entry.text("close-hash"), Stamp.read(entry), hash);
  }
}
