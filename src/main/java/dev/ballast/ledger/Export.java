package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Signatory;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.CsvText;
import dev.ballast.table.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Writes closes out as plain files, which can be read and checked without Ballast or a database.
 */
public final class Export {
  private static final String GUIDE = "README.txt";

  private final Path folder;
  private final Map<String, String> written = new TreeMap<>();

  private Export(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes the whole chain and the files of these closes to a new or empty folder. If that fails,
   * it removes what it wrote.
   */
  public static int write(
      Ledger ledger, LedgerSnapshot snapshot, List<RecordedClose> closes, Path folder) {
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new Refusal(
          Location.of(folder.toString()),
          "exists already, and nothing was written. Choose a new or empty folder.");
    }
    Export export = new Export(folder);
    try {
      // One role of one close at a time, as a whole ledger need not fit in memory.
      for (RecordedClose close : closes) {
        for (StoredFile.Role role : StoredFile.Role.values()) {
          export.add(placed(close, role, ledger.files(close, role)));
        }
      }
      export.add(index(snapshot));
      export.add(Map.of("SHA256SUMS", export.sums()));
      return export.written.size();
    } catch (Refusal refusal) {
      export.takeBack();
      if (present == null) {
        folder.toFile().delete();
      }
      throw refusal;
    }
  }

  private void add(Map<String, byte[]> files) {
    files.forEach((name, bytes) -> written.put(name, Entry.sha256(bytes)));
    Folder.writeNew(folder, files);
  }

  private byte[] sums() {
    StringBuilder sums = new StringBuilder();
    written.forEach((name, hash) -> sums.append(hash).append("  ").append(name).append('\n'));
    return sums.toString().getBytes(UTF_8);
  }

  /** Removes each file, and each folder that is then empty. */
  private void takeBack() {
    for (String name : written.keySet()) {
      for (Path part = Path.of(name); part != null; part = part.getParent()) {
        folder.resolve(part).toFile().delete();
      }
    }
  }

  private static Map<String, byte[]> placed(
      RecordedClose close, StoredFile.Role role, Map<String, byte[]> files) {
    String home =
        "closes/"
            + close.id()
            + switch (role) {
              case INPUT -> "/inputs/";
              case REGIME -> "/regime/";
              case BUILT_IN -> "/built-in/";
              case MEMORY -> "/";
              case OUTPUT -> "/outputs/";
            };
    // Drop the folders that all files share, so that relative paths between them still work.
    List<List<String>> paths = files.keySet().stream().map(Export::steps).toList();
    int shared = 0;
    while (!paths.isEmpty() && shareFolder(paths, shared)) {
      shared++;
    }
    Map<String, byte[]> placed = new TreeMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      List<String> steps = steps(file.getKey());
      String name = home + String.join("/", steps.subList(shared, steps.size()));
      while (placed.containsKey(name) && !Arrays.equals(placed.get(name), file.getValue())) {
        name += "_";
      }
      placed.put(name, file.getValue());
    }
    return placed;
  }

  private static boolean shareFolder(List<List<String>> paths, int depth) {
    return paths.stream()
        .allMatch(
            path -> path.size() > depth + 1 && path.get(depth).equals(paths.get(0).get(depth)));
  }

  /** Splits a path into names. It resolves "..", and replaces characters that Windows refuses. */
  private static List<String> steps(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.matches("\\.{0,2}")) {
        steps.add(step.replaceAll("[\\p{Cc}\\\\:*?\"<>|]", "_"));
      }
    }
    return steps;
  }

  private static Map<String, byte[]> index(LedgerSnapshot snapshot) {
    Map<String, byte[]> files = new TreeMap<>();
    for (Entry entry : snapshot.entries()) {
      String name = String.format(Locale.ROOT, "entries/%05d.txt", entry.number());
      files.put(name, entry.text().getBytes(UTF_8));
    }
    files.put("closes.csv", table(snapshot));
    try (InputStream guide = Export.class.getResourceAsStream(GUIDE)) {
      String text = new String(requireNonNull(guide).readAllBytes(), UTF_8);
      files.put(GUIDE, (text + people(snapshot)).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private static String people(LedgerSnapshot snapshot) {
    return snapshot.closes().stream()
        .map(
            close ->
                "Close %s: prepared by %s, %s."
                    .formatted(
                        close.id(),
                        close.stamp().describe(),
                        snapshot
                            .approval(close)
                            .map(approval -> "approved by " + approval.stamp().describe())
                            .orElse("not approved")))
        .map(line -> line.replaceAll("\\p{Cc}", " ") + "\n")
        .collect(joining("", "\n", ""));
  }

  private static byte[] table(LedgerSnapshot snapshot) {
    CsvText table =
        new CsvText(
            List.of(
                "id",
                "undertaking",
                "lei",
                "date",
                "regime",
                "version",
                "status",
                "state",
                "scr_ratio",
                "scr_ratio_without_va",
                "recorded_by",
                "recorded_at",
                "approved_by",
                "approved_at",
                "reason",
                "relies_on_restated",
                "release",
                "hash",
                "recorded_identity",
                "recorded_issuer",
                "recorded_subject",
                "approved_identity",
                "approved_issuer",
                "approved_subject"));
    for (RecordedClose close : snapshot.closes()) {
      Outcome outcome = close.outcome();
      Optional<Stamp> approval = snapshot.approval(close).map(Approval::stamp);
      Signatory preparer = close.stamp().signatory();
      Optional<Signatory> approver = approval.map(Stamp::signatory);
      table.add(
          close.id(),
          outcome.undertaking().name(),
          outcome.undertaking().lei(),
          outcome.date(),
          outcome.regime(),
          close.version(),
          outcome.status(),
          snapshot.state(close),
          outcome.figures().get("with-va.ratio.scr"),
          outcome.figures().get("without-va.ratio.scr"),
          close.stamp().by(),
          close.stamp().at(),
          approval.map(Stamp::by).orElse(""),
          approval.map(stamp -> stamp.at().toString()).orElse(""),
          close.reason(),
          snapshot.flags(close).stream()
              .map(flag -> String.valueOf(flag.reliance().close()))
              .distinct()
              .collect(joining(" ")),
          close.stamp().release().name(),
          close.hash(),
          preparer.identity(),
          preparer.issuer(),
          preparer.subject(),
          approver.map(Signatory::identity).orElse(""),
          approver.map(Signatory::issuer).orElse(""),
          approver.map(Signatory::subject).orElse(""));
    }
    return table.bytes();
  }
}
