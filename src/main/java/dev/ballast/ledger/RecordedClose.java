package dev.ballast.ledger;

import dev.ballast.model.Names;
import java.util.Collection;
import java.util.List;

/**
 * A close as its entry describes it.
 *
 * @param hash the hash of its entry, which covers every file and all earlier entries
 * @param version counted from 1 among the closes of its undertaking, date and regime
 * @param reason why it was recorded again; empty if none was given
 */
public record RecordedClose(
    int id,
    String hash,
    Stamp stamp,
    int version,
    String reason,
    Outcome outcome,
    String caseFile,
    String regimeName,
    List<Reliance> reliances,
    List<StoredFile> files) {

  static final String KIND = "close";

  public RecordedClose {
    reliances = List.copyOf(reliances);
    files = List.copyOf(files);
  }

  public List<StoredFile> files(StoredFile.Role role) {
    return files.stream().filter(file -> file.role() == role).toList();
  }

  static Lines body(int id, int version, String reason, Draft draft, Collection<StoredFile> files) {
    Lines body =
        new Lines()
            .add("close", id)
            .add("version", version)
            .add("reason", reason)
            .addAll(draft.outcome().lines())
            .add("case-file", draft.caseFile())
            .add("regime-name", draft.regimeName());
    draft
        .reliances()
        .forEach(
            taken -> body.add("relies-on", taken.close(), Names.of(taken.use()), taken.currency()));
    files.forEach(file -> body.add("file", Names.of(file.role()), file.sha256(), file.path()));
    return body;
  }

  static RecordedClose read(Lines entry, String hash) {
    return new RecordedClose(
        entry.number("close"),
        hash,
        Stamp.read(entry),
        entry.number("version"),
        entry.text("reason"),
        Outcome.read(entry),
        entry.text("case-file"),
        entry.text("regime-name"),
        entry.all("relies-on").stream()
            .map(
                line ->
                    new Reliance(
                        Integer.parseInt(line.get(0)),
                        Names.parse(Reliance.Use.class, line.get(1)),
                        line.get(2)))
            .toList(),
        entry.all("file").stream()
            .map(
                line ->
                    new StoredFile(
                        Names.parse(StoredFile.Role.class, line.get(0)), line.get(2), line.get(1)))
            .toList());
  }
}
