package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A ledger of format 1, which every later release must open, add to and replay. Once a format is
 * released its fixture is never made again; a new format gets a fixture of its own.
 */
class FixtureTest {
  private static final Path FIXTURE = Path.of("src/test/resources/ledger/format-1.mv.db.gz");

  @TempDir Path folder;
  private Books books;
  private Ledger ledger;

  @BeforeEach
  void unpack() throws IOException {
    books = new Books(folder.resolve("books"));
    ledger = Ledger.at(books.path());
    try (InputStream in = new GZIPInputStream(Files.newInputStream(FIXTURE))) {
      Files.copy(in, ledger.file());
    }
  }

  @Test
  void itIsReadWithoutBeingChanged() throws IOException {
    byte[] before = Files.readAllBytes(ledger.file());

    assertThat(books.output("check")).contains("is intact. Entries: 7. Closes: 4.");
    assertThat(books.output("list"))
        .contains(
            "restated by 3 Anna Ben", "Close 2 (2027-06-30) took BRA history for EUR from close 1");
    assertThat(books.output("show", 3)).contains("Reason A loan was left out", "34 bp");
    books.output("export", "--out", folder.resolve("plain"));

    assertThat(folder.resolve("plain/closes/3/inputs/case.yaml"))
        .content()
        .contains("own-rcs: 35bp");
    assertThat(ledger.file()).hasBinaryContent(before);
  }

  @Tag("slow")
  @Test
  void aNewQuarterTakesItsHistoryFromIt() throws IOException {
    int id = books.recordAndApprove(SmallCase.withBra(folder.resolve("case"), "2027-09-30", 30));

    assertThat(Books.said(books.result(id), "ledger-history"))
        .contains("close 3 (2027-03-31", "close 2 (2027-06-30");
    assertThat(books.output("check")).contains("is intact. Entries: 9.");
  }

  /** This fails when Java asks the stored rules for something that they never concluded. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void itsClosesReplay(int id) {
    RecordedClose close = ledger.snapshot().close(id);

    Result replayed = FrozenClose.of(ledger, close).close(Rules.CALCULATOR);

    assertThat(close.outcome().figures())
        .hasSize(11)
        .allSatisfy(
            (figure, value) -> assertThat(replayed.value(figure)).as(figure).isEqualTo(value));
  }
}
