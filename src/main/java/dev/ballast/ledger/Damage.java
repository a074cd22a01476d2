package dev.ballast.ledger;

/**
 * The ledger is not as it was written. The message gives the evidence in whole sentences. {@link
 * Ledger} turns it into a finding of its check or into a refusal, and adds how to recover.
 */
final class Damage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Damage(String evidence) {
    super(evidence);
  }

  String evidence() {
    return String.valueOf(getMessage());
  }
}
