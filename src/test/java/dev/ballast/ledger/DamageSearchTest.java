package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Released;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cuts and flipped bits, after each of which a ledger reads whole or is reported as damaged. */
class DamageSearchTest {
  private static final int CUTS = 200;
  private static final int FLIPS = 500;
  private static final long SEED = 20270130;
  private static final Path SMALL = Path.of("src/test/resources/ledger/small-0.1.0.mv.db.gz");

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void everyCutAndFlipOfANewLedgerIsReported() throws IOException {
    Ledger ledger = Ledger.at(folder.resolve("new"));
    for (int close = 1; close <= 3; close++) {
      ledger.record(Clerk.draft(close, 20_000), Clerk.stamp("Anna"), "");
      Clerk.approve(ledger, close);
    }

    assertThat(search(ledger.file()).reported()).isEqualTo(CUTS + FLIPS);
  }

  /**
   * Release 0.1.0 wrote this file, with four of {@link Clerk}'s closes and their approvals. It has
   * no seal, so a flip in space that is no longer used goes unnoticed.
   */
  @Tag("slow")
  @Test
  void aSmallLedgerOfTheFirstReleaseReadsWholeOrIsReported() throws IOException {
    Path file = folder.resolve("old.mv.db");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SMALL))) {
      Files.copy(in, file);
    }

    Trial trial = search(file);

    assertThat(trial.whole()).isPositive();
    assertThat(trial.reported()).isGreaterThan(CUTS);
  }

  /** Each time that it reads whole, 11 MB of stored files are unpacked and hashed. */
  @Test
  @Tag("slow")
  void aRealLedgerOfTheFirstReleaseReadsWholeOrIsReported() throws IOException {
    Trial trial = search(Released.ledger(folder.resolve("old.mv.db")));

    assertThat(trial.whole()).isPositive();
    assertThat(trial.reported()).isGreaterThan(CUTS);
  }

  @Test
  @Tag("slow")
  void damageThatLosesNothingDoesNotStopTheNextClose() throws IOException {
    byte[] bytes = Files.readAllBytes(Released.ledger(folder.resolve("old.mv.db")));
    Breakage breakage = new Breakage(bytes, SEED + 1);
    Trial trial = new Trial(bytes, folder.resolve("alone"));
    for (int i = 0; i < 30; i++) {
      if (trial.readsWhole(breakage.flip(i))) {
        trial.recordOnIt();
      }
    }
    assertThat(trial.whole()).isPositive();
  }

  private Trial search(Path ledger) throws IOException {
    byte[] bytes = Files.readAllBytes(ledger);
    Breakage breakage = new Breakage(bytes, SEED);
    Trial trial = new Trial(bytes, folder.resolve("alone"));
    for (int i = 0; i < CUTS; i++) {
      trial.readsWhole(breakage.cut(i));
    }
    for (int i = 0; i < FLIPS; i++) {
      trial.readsWhole(breakage.flip(i));
    }
    return trial;
  }
}
