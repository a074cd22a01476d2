package dev.ballast.ledger;

import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The inputs of recorded closes, each read once. */
final class EarlierCases {
  private final LedgerSnapshot snapshot;
  private final Map<Integer, Case> cases = new HashMap<>();

  EarlierCases(LedgerSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Empty if this release refuses the stored files. {@code refused} then receives the reason. */
  Optional<Case> of(RecordedClose close, Consumer<String> refused) {
    // Load the files outside the try: an altered file is a fault in the ledger, and must stop the
    // command.
    Map<String, byte[]> files = cases.containsKey(close.id()) ? Map.of() : snapshot.inputs(close);
    if (!cases.containsKey(close.id()) && !files.containsKey(close.caseFile())) {
      refused.accept("It has no stored inputs.");
      return Optional.empty();
    }
    try {
      return Optional.of(
          cases.computeIfAbsent(
              close.id(),
              id -> new StoredCase(close.caseFile(), files).read(close.stamp().release())));
    } catch (Refusal refusal) {
      refused.accept(refusal.problems().get(0).toString());
      return Optional.empty();
    }
  }
}
