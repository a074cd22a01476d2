package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.Ballast;
import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.model.Undertaking;
import dev.ballast.release.ThisBuild;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Starts a ledger with the approved closes of ten undertakings, for the quarters before a case's
 * date. They are one real close with every input and output made different, so that each takes the
 * space of a real one. Only the law is shared, and EIOPA's zip within a quarter.
 *
 * <p>It is in the ledger's package so that it can write them all in one change. Its arguments are
 * the case, the regime, the number of closes and the ledger.
 */
public final class Filler {
  private static final int UNDERTAKINGS = 10;

  private final Draft real;
  private final List<Entry> entries = new ArrayList<>();
  private LedgerSnapshot snapshot = LedgerSnapshot.EMPTY;

  private Filler(Draft real) {
    this.real = real;
  }

  public static void main(String[] arguments) {
    LedgerStore store = Ledger.store(arguments[3], Duration.ZERO, false);
    Calculator calculator = Calculator.create();
    FrozenClose frozen =
        FrozenClose.of(Path.of(arguments[0]), arguments[1], new Ledger(store), calculator);
    Result result = frozen.close(calculator);
    Filler filler = new Filler(frozen.draft(result, Ballast.outputs(result)));
    store.change((empty, tables) -> filler.fill(Integer.parseInt(arguments[2]), tables));
  }

  private Entry fill(int closes, Tables tables) throws SQLException, IOException {
    for (int id = 1; id <= closes; id++) {
      Draft draft = madeUp(closes - id);
      Map<StoredFile, byte[]> files = draft.hashed();
      tables.addMissing(files);
      append(
          RecordedClose.KIND, "Anna", RecordedClose.body(id, 1, "", draft, files.keySet()), tables);
      append(Approval.KIND, "Ben", Approval.body(snapshot.close(id)), tables);
      tables.pause();
    }
    return entries.get(entries.size() - 1);
  }

  private void append(String kind, String by, Lines body, Tables tables)
      throws SQLException, IOException {
    Entry entry =
        Entry.after(snapshot, kind, Stamp.of(by, Clock.systemUTC(), ThisBuild.release()), body);
    tables.append(entry);
    entries.add(entry);
    snapshot = snapshot.next(entries, entry.hash());
  }

  /** The close of age 0 is the last quarter of the case's own undertaking. */
  private Draft madeUp(int age) {
    Outcome was = real.outcome();
    Undertaking own = was.undertaking();
    int sister = age % UNDERTAKINGS;
    int quarters = 1 + age / UNDERTAKINGS;
    LocalDate date = Quarters.end(was.date(), -quarters);
    Undertaking undertaking =
        sister == 0 ? own : Undertaking.of("Sister " + sister, "", own.country(), own.currency());

    Map<String, byte[]> inputs = new HashMap<>(real.files().get(StoredFile.Role.INPUT));
    inputs.replaceAll(
        (path, bytes) -> path.endsWith(".zip") ? commented(bytes, quarters) : padded(bytes, age));
    Map<String, byte[]> outputs = new HashMap<>(real.files().get(StoredFile.Role.OUTPUT));
    outputs.replaceAll((name, bytes) -> padded(bytes, age));
    outputs.put(
        "result.json",
        new String(outputs.get("result.json"), UTF_8)
            .replaceFirst(was.date().toString(), date.toString())
            .replace(quoted("name", own.name()), quoted("name", undertaking.name()))
            .replace(quoted("lei", own.lei()), quoted("lei", undertaking.lei()))
            .getBytes(UTF_8));
    Map<StoredFile.Role, Map<String, byte[]>> files = new HashMap<>(real.files());
    files.putAll(Map.of(StoredFile.Role.INPUT, inputs, StoredFile.Role.OUTPUT, outputs));

    Outcome outcome =
        new Outcome(
            undertaking,
            date,
            was.regime(),
            was.fileable(),
            was.figures(),
            was.bra(),
            was.estimatedSpreads(),
            was.cssr());
    return new Draft(outcome, real.caseFile(), real.regimeName(), List.of(), files);
  }

  private static String quoted(String key, String value) {
    return "\"" + key + "\": \"" + value + "\"";
  }

  private static byte[] padded(byte[] bytes, int lines) {
    byte[] blank = "\n".repeat(lines + 1).getBytes(UTF_8);
    return ByteBuffer.allocate(bytes.length + blank.length).put(bytes).put(blank).array();
  }

  /** A zip without a comment ends with the comment's length, lowest byte first. */
  private static byte[] commented(byte[] zip, int length) {
    byte[] longer = padded(zip, length - 1);
    longer[zip.length - 2] = (byte) length;
    longer[zip.length - 1] = (byte) (length >> 8);
    return longer;
  }
}
