package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused by name, in a heap far too small to read it. */
class LimitsIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Example.copyTo(folder);
  }

  @Tag("slow")
  @Test
  void aFileOverAGigabyte() throws Exception {
    try (RandomAccessFile file =
        new RandomAccessFile(folder.resolve("cashflows.csv").toFile(), "rw")) {
      file.setLength((1L << 30) + 1);
    }
    assertRefused("cashflows.csv & 1 GB");
  }

  @Tag("slow")
  @Test
  void overTwentyMillionRows() throws Exception {
    Files.writeString(
        folder.resolve("spreads.csv"), "bond,maturity,spread_bp\n" + "AT,1,1\n".repeat(20_000_001));
    assertRefused("spreads.csv & 20 million");
  }

  @Tag("slow")
  @Test
  void overTwentyMillionRowsThatWouldNotFitInTheHeap() throws Exception {
    String rows = "savings,base,0.5,1000,0,10,0\n".repeat(100_001);
    try (Writer table = Files.newBufferedWriter(folder.resolve("cashflows.csv"))) {
      for (int i = 0; i < 200; i++) {
        table.write(rows);
      }
    }
    assertRefused("cashflows.csv & 20 million");
  }

  @Tag("slow")
  @Test
  void aZipThatExpandsTooFar() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("set.zip")))) {
      zip.putNextEntry(new ZipEntry("EIOPA_RFR_20251231_Term_Structures.xlsx"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 600; i++) {
        zip.write(megabyte);
      }
    }
    Example.edit(folder.resolve("case.yaml"), "eiopa: market", "eiopa: set.zip");
    assertRefused("set.zip & unpacks");
  }

  @Tag("slow")
  @Test
  void yamlThatIsTooLargeTooDeepOrTooFullOfAliases() throws Exception {
    Files.writeString(folder.resolve("case.yaml"), "# padding\n".repeat(400_000));
    assertRefused("case.yaml & 3 MB");
    Files.writeString(folder.resolve("case.yaml"), "date: " + "[".repeat(60) + "]".repeat(60));
    assertRefused("case.yaml & Depth & 50");
    Files.writeString(folder.resolve("case.yaml"), "a: &a [1]\nb: [" + "*a, ".repeat(60) + "]");
    assertRefused("case.yaml & aliases & 50");
  }

  @Tag("slow")
  @Test
  void aChainOfOverTwentyRegimes() throws Exception {
    for (int i = 0; i < 21; i++) {
      Files.writeString(
          folder.resolve(i + ".yaml"),
          "id: r" + i + "\nextends: " + (i == 20 ? "sii-2027" : (i + 1) + ".yaml"));
    }
    Example.edit(folder.resolve("case.yaml"), "# regime: sii-2027", "regime: 0.yaml");
    assertRefused("20 files");
  }

  /** The file fits in the heap, and its records do not. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
  void tooSmallAHeapEndsInOneMessage(String collector) throws Exception {
    Files.writeString(
        folder.resolve("cashflows.csv"),
        "savings,base,0.5,1000,0,10,0\n".repeat(6_000_000),
        StandardOpenOption.APPEND);
    Command run =
        Command.process(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            collector,
            "-Xmx512m",
            "-jar",
            Path.of("target/ballast.jar").toAbsolutePath(),
            "run",
            ".");
    run.assertRefused("out of memory & -Xmx2g");
    assertThat(run.err()).hasLineCount(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private void assertRefused(String facts) throws Exception {
    Command check =
        Command.process(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx512m",
            "-jar",
            Path.of("target/ballast.jar").toAbsolutePath(),
            "check",
            ".");
    check.assertRefused(facts);
  }
}
