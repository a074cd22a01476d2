package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runnable jar, copied to a folder that holds nothing else. */
class JarIT {
  @TempDir static Path folder;

  @BeforeAll
  static void copyTheJar() throws Exception {
    Files.copy(Path.of("target/ballast.jar"), folder.resolve("ballast.jar"));
    assertThat(ballast("init", "case").status()).isZero();
    assertThat(ballast("regimes", "export", "sii-2027", "--out", "law").status()).isZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"italy-2018", "crisis-2020", "year-end-2025", "savings-2026"})
  void theReferenceCasesPassTheirOwnCheck(String name) throws Exception {
    Path subject = Shared.path("cases/" + name);
    for (String regime : List.of("sii-2016", "eiopa-2020", "sii-2027")) {
      Command run = ballast("run", subject, "--regime", regime, "--out", name);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).isEmpty();
      Command check =
          Command.process(
              folder, "python3", Shared.path("cases/check.py"), subject, name + "/result.json");
      assertThat(check.out()).isEqualTo("0 figures differ\n");
      assertThat(check.status()).isZero();
    }
  }

  @Tag("slow")
  @Test
  void anUnsignedPackVerifiesWithTheJarAloneAndLoadsNoBouncyCastle() throws Exception {
    for (String command : List.of("pack case --out pack.zip", "verify pack.zip")) {
      Command done =
          java(folder, (Object[]) ("-verbose:class -jar ballast.jar " + command).split(" ", -1));
      assertThat(done.status()).as(done.err()).isZero();
      assertThat(done.out().lines()).anyMatch(line -> line.contains("org.apache.pdfbox"));
      assertThat(done.out().lines().filter(line -> line.contains("org.bouncycastle"))).isEmpty();
    }
  }

  /** 100% x 0.858 x 35.30 bp is 30.3 bp, where the law gives 26. */
  @Tag("slow")
  @Test
  void aChangedParameterNeedsNoRebuild() throws Exception {
    Files.writeString(
        folder.resolve("full.yaml"),
"""
id: full
extends: sii-2027
parameters:
  va.general-application-ratio: {value: 100%, source: Board paper}
""");
    assertThat(ballast("run", "case", "--regime", "full.yaml", "--out", "full").status()).isZero();
    assertThat(ResultJson.read(folder.resolve("full")).value("va.EUR.IT")).isEqualTo(0.0030);
  }

  /** Without the CSSR, 85% x 35.30 bp is 30.0 bp, and 85% x 73.86 bp is 62.8. */
  @Tag("slow")
  @Test
  void anEditedRuleNeedsNoRebuild() throws Exception {
    assertThat(
            runEdited("application-ratio", rules -> rules.replace("$general * $cssr", "$general"))
                .status())
        .isZero();
    Result result = ResultJson.read(folder.resolve("edited"));
    assertThat(Stream.of("va.EUR.IT", "va.USD.US").map(result::value))
        .containsExactly(0.0030, 0.0063);
  }

  @Test
  void itHoldsTheOptionalLibrariesAndListsTheirLicences() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("ballast.jar"))) {
      assertThat(
              Stream.of(
                      "org/h2/Driver.class",
                      "org/apache/pdfbox/Loader.class",
                      "org/apache/batik/transcoder/Transcoder.class",
                      "org/hipparchus/optim/BaseOptimizer.class")
                  .map(jar::getPath))
          .allMatch(Files::exists);
      assertThat(Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt")))
          .containsPattern("Apache-2.0.*org.drools:drools-core")
          .containsPattern("MPL-2.0.*com.h2database:h2")
          .containsPattern("LGPL.*openhtmltopdf-core")
          .containsPattern("MIT.*org.bouncycastle:bcpkix")
          .doesNotContain("junit");
    }
  }

  @Tag("slow")
  @Test
  void aMistypedParameterIsRefused() throws Exception {
    Files.writeString(
        folder.resolve("typo.yaml"),
        "id: typo\nextends: sii-2027\nparameters:\n  bra.capp: {value: 110%, source: s}\n");
    assertRefused(
        ballast("run", "case", "--regime", "typo.yaml", "--out", "refused"),
        "typo.yaml, line 4, parameters.bra.capp",
        "'bra.cap'");
  }

  @Tag("slow")
  @Test
  void aLoopInsideARuleIsRefused() throws Exception {
    String loop =
        "rule \"Forever\" when Sale() then while (Math.abs(1) > 0) { Thread.yield(); } end\n";
    assertRefused(runEdited("va", rules -> rules + loop), "edited.drl, line", "\"Forever\" loops");
  }

  @Tag("slow")
  @Test
  void neitherTheCacheNorTheLocaleChangesAByte(@TempDir Path home) throws Exception {
    Path jar = folder.resolve("ballast.jar");
    Path subject = folder.resolve("case");
    Files.writeString(
        home.resolve("edited.drl"),
        Files.readString(folder.resolve("law/rules/application-ratio.drl")) + "// edited\n");
    Path regime =
        Files.writeString(
            home.resolve("edited.yaml"),
            "id: edited\nextends: sii-2027\nrules:\n  application-ratio: edited.drl\n");
    java(home, "-jar", jar, "run", subject, "--regime", regime, "--out", "cold");
    File[] cached = home.resolve("cache/ballast").toFile().listFiles();
    assertThat(cached).as("the edited rules; the built-in ones come compiled").hasSize(1);
    List<Long> written = Stream.of(cached).map(File::lastModified).toList();
    java(
        home,
        "-Duser.language=tr",
        "-Duser.country=TR",
        "-Duser.timezone=Asia/Tokyo",
        "-Dline.separator=\r\n",
        "-jar",
        jar,
        "run",
        subject,
        "--regime",
        regime,
        "--out",
        "warm");
    assertThat(Stream.of(cached).map(File::lastModified))
        .as("the cache was used")
        .isEqualTo(written);
    byte[] bytes = Files.readAllBytes(cached[0].toPath());
    bytes[bytes.length / 2] ^= 1;
    Files.write(cached[0].toPath(), bytes);
    java(
        home,
        "-Duser.language=ar",
        "-Duser.country=EG",
        "-jar",
        jar,
        "run",
        subject,
        "--regime",
        regime,
        "--out",
        "corrupt");
    for (String name : List.of("result.json", "qrt.xlsx", "qrt.csv", "qrt.xbrl", "report.html")) {
      assertThat(home.resolve("warm").resolve(name))
          .hasSameBinaryContentAs(home.resolve("cold").resolve(name));
      assertThat(home.resolve("corrupt").resolve(name))
          .hasSameBinaryContentAs(home.resolve("cold").resolve(name));
    }
  }

  @Tag("slow")
  @Test
  void aZipIsReadAgainWhenItOrItsCacheEntryChanges(@TempDir Path home) throws Exception {
    Path jar = folder.resolve("ballast.jar");
    Path original = Shared.path("cases/year-end-2025");
    Path subject = Files.createDirectory(home.resolve("case"));
    for (String table : List.of("assets.csv", "cashflows.csv", "liabilities.csv", "spreads.csv")) {
      Files.copy(original.resolve(table), subject.resolve(table));
    }
    Files.writeString(
        subject.resolve("case.yaml"),
        Files.readString(original.resolve("case.yaml"))
            .replaceFirst("eiopa: .*", "eiopa: set.zip"));
    byte[] zip = Files.readAllBytes(Shared.path("eiopa/EIOPA_RFR_20251231.zip"));
    Files.write(subject.resolve("set.zip"), zip);

    java(home, "-jar", jar, "run", subject, "--regime", "sii-2027", "--out", "cold");
    File[] cached =
        home.resolve("cache/ballast")
            .toFile()
            .listFiles(file -> file.getName().endsWith(".market"));
    assertThat(cached).hasSize(1);
    long written = cached[0].lastModified();
    java(home, "-jar", jar, "run", subject, "--regime", "sii-2027", "--out", "warm");
    assertThat(cached[0].lastModified()).as("the entry was used").isEqualTo(written);
    byte[] entry = Files.readAllBytes(cached[0].toPath());
    entry[entry.length / 2] ^= 1;
    Files.write(cached[0].toPath(), entry);
    java(home, "-jar", jar, "run", subject, "--regime", "sii-2027", "--out", "corrupt");
    for (String run : List.of("warm", "corrupt")) {
      assertThat(home.resolve(run + "/result.json"))
          .hasSameBinaryContentAs(home.resolve("cold/result.json"));
    }

    Files.write(subject.resolve("set.zip"), Arrays.copyOf(zip, zip.length / 2));
    assertRefused(java(home, "-jar", jar, "run", subject), "set.zip", "whole zip");
  }

  private static void assertRefused(Command command, String... parts) {
    command.assertRefused(String.join(" & ", parts));
    assertThat(command.out()).isEmpty();
  }

  private static Command runEdited(String topic, UnaryOperator<String> edit) throws Exception {
    String rules = Files.readString(folder.resolve("law/rules/" + topic + ".drl"));
    assertThat(edit.apply(rules)).isNotEqualTo(rules);
    Files.writeString(folder.resolve("edited.drl"), edit.apply(rules));
    Files.writeString(
        folder.resolve("edited.yaml"),
        "id: edited\nextends: sii-2027\nrules:\n  " + topic + ": edited.drl\n");
    return ballast("run", "case", "--regime", "edited.yaml", "--out", "edited");
  }

  private static Command ballast(Object... arguments) throws Exception {
    return java(
        folder,
        Stream.concat(Stream.of("-jar", "ballast.jar"), Arrays.stream(arguments)).toArray());
  }

  private static Command java(Path where, Object... arguments) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Command.process(
        where,
        Stream.concat(
                Stream.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                Arrays.stream(arguments))
            .toArray());
  }
}
