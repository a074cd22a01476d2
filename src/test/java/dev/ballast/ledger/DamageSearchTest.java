package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Released;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cuts and flipped bits, after each of which a ledger reads whole or is reported as damaged. */
class DamageSearchTest {
  private static final int CUTS = 200;
  private static final int FLIPS = 500;
  private static final long SEED = 20270130;

  @TempDir Path folder;

  @Test
  void everyCutAndFlipOfANewLedgerIsReported() throws IOException {
    Ledger ledger = Ledger.at(folder.resolve("new"));
    for (int close = 1; close <= 3; close++) {
      ledger.record(Clerk.draft(close, 80_000), Clerk.stamp("Anna"), "");
      Clerk.approve(ledger, close);
    }

    assertThat(search(ledger.file()).reported()).isEqualTo(CUTS + FLIPS);
  }

  /** That file has no seal, so a flip in space that is no longer used goes unnoticed. */
  @Test
  void aLedgerOfTheFirstReleaseReadsWholeOrIsReported() throws IOException {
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
    for (int i = 0; i < 100; i++) {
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
