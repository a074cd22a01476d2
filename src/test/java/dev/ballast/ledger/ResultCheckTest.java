package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Released;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entries whose hashes are all in order, but that say something else than their results. */
class ResultCheckTest {
  private static Outcome outcome;
  private static Map<String, byte[]> outputs;

  @TempDir Path folder;

  /** A real result with a BRA and a calculated CSSR. */
  @BeforeAll
  static void close(@TempDir Path desk) throws IOException {
    Path subject = SmallCase.withBra(desk.resolve("case"), "2027-03-31", 30);
    Files.writeString(
        subject.resolve("given.csv"), "figure,value,reason\nrcs.EUR,40bp,a round number\n");
    Result result = new Books(desk.resolve("books")).preview(subject);
    outcome = Outcome.of(result);
    outputs = Map.of(ResultJson.FILE, ResultJson.write(result));
  }

  @Test
  void anHonestEntryPasses() {
    Books books = record(outcome, outputs);

    assertThat(books.run("check").status()).isZero();
    assertThat(books.run("approve", 1, "--by", "Ben").status()).isZero();
  }

  @Test
  void everyCloseOfTheFirstReleasePasses() throws IOException {
    Books books = new Books(Released.ledger(folder.resolve("old.mv.db")));

    assertThat(books.output("check")).contains("is intact", "Closes: 6.");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(figure with-va.ratio.scr) .*  | $1 3.35              | with-va.ratio.scr 3.35",
        "(figure va.EUR.DE) .*          | $1 0.01              | va.EUR.DE 0.01",
        "figure without-va.mcr .*       | dropped              | without-va.mcr",
        "(status) .*                    | $1 fileable          | status fileable",
        "(date) .*                      | $1 2027-06-30        | date 2027-06-30",
        "(regime) .*                    | $1 other             | regime other",
        "(undertaking) .*               | $1 Other             | undertaking Other",
        "(lei).*                        | $1 123               | lei 123",
        "(bra EUR) 0.003                | $1 0.002             | bra EUR 0.002",
        "(bra EUR .*) false             | $1 true              | 0.004 true",
        "(cssr EUR) .*                  | $1 0.123             | cssr EUR 0.123",
        "(regime .*)                    | $1\\nspreads estimated | spreads estimated"
      })
  void anEntryThatDiffersFromItsResultIsFoundAndCannotBeApproved(
      String line, String replacement, String evidence) {
    String honest = outcome.lines().toString();
    String forged =
        honest.replaceFirst(
            "(?m)^" + line.replace(' ', '\t'), replacement.translateEscapes().replace(' ', '\t'));
    assertThat(forged).isNotEqualTo(honest);

    assertFound(record(Outcome.read(Lines.parse(forged)), outputs), evidence);
  }

  @Test
  void aCloseWithoutAResultIsFound() {
    assertFound(record(outcome, Map.of()), "holds 0");
  }

  @Test
  void aResultThatCannotBeReadIsFound() {
    assertFound(
        record(outcome, Map.of(ResultJson.FILE, "{}".getBytes(UTF_8))), "cannot be compared");
  }

  Books newBooks() {
    return new Books(folder.resolve("books"));
  }

  private Books record(Outcome said, Map<String, byte[]> files) {
    Books books = newBooks();
    Draft draft = new Draft(said, "", "", List.of(), Map.of(StoredFile.Role.OUTPUT, files));
    books.ledger().record(draft, Clerk.stamp("Anna"), "");
    return books;
  }

  private static void assertFound(Books books, String evidence) {
    Command check = books.run("check");
    assertThat(check.status()).as(check.err()).isOne();
    assertThat(check.out().replaceAll("\\s+", " ")).contains("Close 1", evidence);

    Command approval = books.run("approve", 1, "--by", "Ben");
    assertThat(approval.status()).isEqualTo(2);
    assertThat(approval.err()).contains(evidence);
    assertThat(books.ledger().snapshot().size()).isOne();
  }
}
