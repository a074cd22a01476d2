package dev.ballast.evidence;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.analysis.Differences;
import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Approval;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.LedgerSpreads;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.ledger.Stamp;
import dev.ballast.ledger.StoredFile;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.regime.Regime;
import dev.ballast.regime.ReleasedLaw;
import dev.ballast.release.Recalculation;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.table.YamlText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a ledger adds to a pack: the values that it supplied to the close, the quarters that the
 * BRA's entry test would see, and its approval. The approval names the hash of the {@code
 * result.json} that was approved, and is shown for no other.
 */
final class LedgerExtract {
  static final String FOLDER = "ledger/";
  private static final String MEMORY = FOLDER + PriorQuarters.FILE;
  private static final String SPREADS = FOLDER + LedgerSpreads.FILE;
  private static final String APPROVAL = FOLDER + "approval.yaml";
  private static final String RECORDED_WITH = "recorded-with";
  private static final String RESULT = "result-sha256";
  private static final String ISSUER = "-issuer";
  private static final String SUBJECT = "-subject";

  private LedgerExtract() {}

  static Map<String, byte[]> entries(
      Ledger ledger, Case subject, Regime regime, Calculator calculator) {
    Map<String, byte[]> entries = new TreeMap<>(ofClose(ledger, subject, regime, calculator));
    entries.put(SPREADS, LedgerSpreads.of(ledger, subject, regime, calculator).bytes());
    return entries;
  }

  /**
   * If the case reproduces an approved close, the pack gets that close's approval and what the
   * ledger supplied to it then. Otherwise it gets what the ledger supplies today, and no approval.
   */
  private static Map<String, byte[]> ofClose(
      Ledger ledger, Case subject, Regime regime, Calculator calculator) {
    LedgerSnapshot snapshot = ledger.snapshot();
    for (RecordedClose close : snapshot.closes()) {
      Outcome outcome = close.outcome();
      if (outcome.isOf(subject.undertaking())
          && outcome.date().equals(subject.date())
          && outcome.regime().equals(regime.id())
          && snapshot.inForce(outcome).filter(close::equals).isPresent()) {
        byte[] memory =
            requireNonNull(ledger.files(close, StoredFile.Role.MEMORY).get(PriorQuarters.FILE));
        Optional<Result> result =
            new Problems()
                .attempt(() -> new PriorQuarters(memory).close(subject, regime, calculator));
        if (result.isPresent()) {
          String hash = Entries.sha256(ResultJson.write(result.get()));
          boolean identical =
              close.files().contains(new StoredFile(StoredFile.Role.OUTPUT, ResultJson.FILE, hash));
          if (identical || reproduces(result.get(), close, ledger)) {
            return Map.of(MEMORY, memory, APPROVAL, approval(snapshot, close, hash, identical));
          }
        }
      }
    }
    return Map.of(MEMORY, PriorQuarters.of(ledger, subject, regime, calculator).bytes());
  }

  /**
   * Whether a result reproduces an earlier release's close: the user's files are the same, and so
   * are the figures, cells and status.
   */
  private static boolean reproduces(Result result, RecordedClose close, Ledger ledger) {
    if (ReleasedLaw.of(close.stamp().release()).isEmpty()) {
      return false;
    }
    Map<String, byte[]> outputs = ledger.files(close, StoredFile.Role.OUTPUT);
    Result recorded =
        ResultJson.read(Content.of(ResultJson.FILE, requireNonNull(outputs.get(ResultJson.FILE))));
    Set<String> builtIn = Set.copyOf(Entries.hashes(PackedLaw.standard()).values());
    Function<Result, Set<String>> usersFiles =
        each ->
            each.files().stream()
                .filter(file -> !builtIn.contains(file.sha256()) && !ReleasedLaw.holds(file))
                .map(Source::sha256)
                .collect(Collectors.toSet());
    return usersFiles.apply(result).equals(usersFiles.apply(recorded))
        && Recalculation.of(
                new Differences.Side(recorded, outputs),
                new Differences.Side(result, Map.of(QrtCsv.FILE, QrtCsv.of(result))),
                List.of())
            .moves()
            .isEmpty();
  }

  static Optional<PriorQuarters> memory(Map<String, byte[]> entries) {
    return Optional.ofNullable(entries.get(MEMORY)).map(PriorQuarters::new);
  }

  static Optional<LedgerSpreads> spreads(Map<String, byte[]> entries) {
    return Optional.ofNullable(entries.get(SPREADS)).map(LedgerSpreads::read);
  }

  /** The statement about approval for the pack's summary. */
  static String statement(Map<String, byte[]> entries, byte[] result) {
    byte[] file = entries.get(APPROVAL);
    if (file == null) {
      return entries.containsKey(MEMORY)
          ? "This close is not approved: no approved close in the undertaking's ledger has these"
              + " inputs, rules and results."
          : "No approval is shown: this pack was made without the undertaking's ledger.";
    }
    Yaml approval = Yaml.parse(Content.of(APPROVAL, file), new Problems());
    if (!approval.get(RESULT).text().equals(Entries.sha256(result))) {
      throw new Refusal(
          Location.of(APPROVAL), "is the approval of another result than this pack's.");
    }
    return "This is close %s, version %s, of the undertaking's ledger. %s prepared it at %s, and %s approved it at %s. The close's hash starts with %.12s.%s%s %s"
        .formatted(
            approval.get("close").text(),
            approval.get("version").text(),
            approval.get("prepared-by").text(),
            approval.get("prepared-at").text(),
            approval.get("approved-by").text(),
            approval.get("approved-at").text(),
            approval.get("close-hash").text(),
            approval.get(RECORDED_WITH).isAbsent()
                ? ""
                : " It was recorded with "
                    + approval.get(RECORDED_WITH).text()
                    + ", and this release gives the same figures from the same inputs.",
            approval.get("rests-on-restated").isAbsent()
                ? ""
                : " It rests on close "
                    + approval.get("rests-on-restated").text()
                    + ", since restated.",
            identities(approval));
  }

  private static String identities(Yaml approval) {
    if (approval.get("prepared" + ISSUER).isAbsent()
        && approval.get("approved" + ISSUER).isAbsent()) {
      return "The names are as declared: nothing authenticates them.";
    }
    return "The preparer's name %s. The approver's name %s."
        .formatted(identity(approval, "prepared"), identity(approval, "approved"));
  }

  private static String identity(Yaml approval, String act) {
    return approval.get(act + ISSUER).isAbsent()
        ? "is as declared: nothing authenticates it"
        : "was authenticated by %s, as subject %s"
            .formatted(approval.get(act + ISSUER).text(), approval.get(act + SUBJECT).text());
  }

  private static void addStamp(Map<String, String> lines, String act, Stamp stamp) {
    lines.put(act + "-by", stamp.by());
    lines.put(act + "-identity", stamp.signatory().identity());
    if (stamp.isAuthenticated()) {
      lines.put(act + ISSUER, stamp.signatory().issuer());
      lines.put(act + SUBJECT, stamp.signatory().subject());
    }
    lines.put(act + "-at", stamp.at().toString());
  }

  private static byte[] approval(
      LedgerSnapshot snapshot, RecordedClose close, String result, boolean identical) {
    Approval approval = snapshot.approval(close).orElseThrow();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("close", Integer.toString(close.id()));
    lines.put("version", Integer.toString(close.version()));
    addStamp(lines, "prepared", close.stamp());
    addStamp(lines, "approved", approval.stamp());
    lines.put("close-hash", close.hash());
    lines.put("approval-hash", approval.hash());
    lines.put(RESULT, result);
    if (!identical) {
      lines.put(RECORDED_WITH, close.stamp().release().name());
    }
    if (!snapshot.flags(close).isEmpty()) {
      lines.put(
          "rests-on-restated",
          snapshot.flags(close).stream()
              .map(flag -> Integer.toString(flag.reliance().close()))
              .distinct()
              .collect(joining(" and ")));
    }
    return YamlText.of(lines);
  }
}
