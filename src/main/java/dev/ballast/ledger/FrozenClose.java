package dev.ballast.ledger;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.regime.StoredRegime;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a close depends on, as bytes: the case, the law and what the ledger supplied. A
 * new close is calculated from these bytes too, so the ledger stores exactly what was used.
 */
public final class FrozenClose {
  private final StoredCase storedCase;
  private final StoredRegime storedRegime;
  private final PriorQuarters memory;
  private final Case subject;
  private final Regime regime;

  private FrozenClose(
      StoredCase storedCase,
      Case subject,
      StoredRegime storedRegime,
      BiFunction<Case, Regime, PriorQuarters> recall) {
    this.storedCase = storedCase;
    this.storedRegime = storedRegime;
    this.subject = subject;
    this.regime = storedRegime.load();
    this.memory = recall.apply(subject, regime);
  }

  /**
   * Freezes a case folder, together with what it needs from the ledger's approved closes.
   *
   * @param regime an id or a file; null for the one that the case names, or else the law
   */
  public static FrozenClose of(
      Path folder, @Nullable String regime, Ledger ledger, Calculator calculator) {
    // The first login has a time limit, so it must not compete with other work for a processor.
    boolean started = ledger.exists();
    // Checking a large ledger takes about as long as reading a case.
    BackgroundTask<LedgerSnapshot> snapshot =
        BackgroundTask.start(() -> started ? ledger.snapshot() : LedgerSnapshot.EMPTY);
    try {
      CaseFolder read = CaseReader.readFolder(folder, regime == null, ledger.markets());
      StoredCase stored = StoredCase.of(read);
      return new FrozenClose(
          stored,
          stored.read(),
          regime == null ? StoredRegime.of(read.subject()) : StoredRegime.of(regime),
          (subject, law) ->
              PriorQuarters.of(ledger, snapshot.await(), subject, law, calculator, true));
    } finally {
      snapshot.awaitEnd();
    }
  }

  /** A recorded close, from its stored files alone. */
  public static FrozenClose of(Ledger ledger, RecordedClose close) {
    byte[] memory =
        requireNonNull(ledger.files(close, StoredFile.Role.MEMORY).get(PriorQuarters.FILE));
    StoredCase stored =
        new StoredCase(close.caseFile(), ledger.files(close, StoredFile.Role.INPUT));
    return new FrozenClose(
        stored,
        stored.read(close.stamp().release()),
        new StoredRegime(
            close.regimeName(),
            ledger.files(close, StoredFile.Role.BUILT_IN),
            ledger.files(close, StoredFile.Role.REGIME)),
        (subject, law) -> new PriorQuarters(memory));
  }

  /** The same case, user's regime files and earlier quarters, on this release's built-in law. */
  public FrozenClose onCurrentLaw() {
    return new FrozenClose(
        storedCase, subject, storedRegime.onCurrentLaw(), (subject, law) -> memory);
  }

  /** The case, completed with what the ledger supplied. */
  public Case subject() {
    return memory.complete(subject);
  }

  public Regime regime() {
    return regime;
  }

  /** Calculates the close. This runs the stored rules, which are code. */
  public Result close(Calculator calculator) {
    return memory.close(subject, regime, calculator);
  }

  /** Why this close could not give a later entry test of the BRA its spreads, and what to add. */
  public List<String> spreadWarnings(Outcome outcome, Calculator calculator) {
    return SpreadWarnings.of(subject, regime, outcome, calculator);
  }

  /** Prepares a result and its output files, by name, for recording. */
  public Draft draft(Result result, Map<String, byte[]> outputs) {
    return new Draft(
        Outcome.of(result),
        storedCase.file(),
        storedRegime.name(),
        memory.reliances(result),
        Map.of(
            StoredFile.Role.INPUT, storedCase.files(),
            StoredFile.Role.REGIME, storedRegime.own(),
            StoredFile.Role.BUILT_IN, storedRegime.builtIn(),
            StoredFile.Role.MEMORY, Map.of(PriorQuarters.FILE, memory.bytes()),
            StoredFile.Role.OUTPUT, outputs));
  }
}
