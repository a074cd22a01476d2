package dev.ballast.ledger;

import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The inputs of recorded closes, each read once. */
final class EarlierCases {
  private final Ledger ledger;
  private final Map<Integer, Case> cases = new HashMap<>();

  EarlierCases(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Empty if this release refuses the stored files. {@code refused} then receives the reason. */
  Optional<Case> of(RecordedClose close, Consumer<String> refused) {
    if (cases.containsKey(close.id())) {
      return Optional.of(cases.get(close.id()));
    }
    // Load the files outside the try: an altered file is a fault in the ledger, and must stop the
    // command.
    Map<String, byte[]> files = ledger.files(close, StoredFile.Role.INPUT);
    if (!files.containsKey(close.caseFile())) {
      refused.accept("It has no stored inputs.");
      return Optional.empty();
    }
    try {
      Case past =
          new StoredCase(close.caseFile(), files).read(close.stamp().release(), ledger.markets());
      cases.put(close.id(), past);
      return Optional.of(past);
    } catch (Refusal refusal) {
      refused.accept(refusal.problems().get(0).toString());
      return Optional.empty();
    }
  }
}
