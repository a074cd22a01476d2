package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.model.Problems;
import dev.ballast.regime.Lawbook;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Instance;
import dev.ballast.testing.Shared;
import dev.ballast.validation.Validations;
import dev.ballast.validation.Validator;
import dev.ballast.xbrl.XbrlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Runs Arelle with the whole of EIOPA's taxonomy 2.4.0, offline. The variable ARELLE names the
 * program.
 */
final class Arelle {
  private static final Pattern ASSERTION =
      Pattern.compile("Assertion s2md_(\\S+) evaluations : (\\d+) satisfied, (\\d+) not");

  /** Arelle's own progress, and its notices on every good file: prefixes, and a ratio over 100%. */
  private static final Set<String> NOTICES =
      Set.of("info", "info:profileActivity", "formula:trace", "EIOPA.3.5", "EIOPA.3.2.b");

  private final Path folder;
  private final String program;

  /** Arelle exits with 0 whatever it finds, so only its log tells. */
  record Log(String text) {
    /** How often each validation fails, for those that do. */
    Map<String, Integer> failures() {
      Map<String, Integer> failures = new TreeMap<>();
      ASSERTION
          .matcher(text)
          .results()
          .filter(found -> !found.group(3).equals("0"))
          .forEach(found -> failures.put(found.group(1), Integer.valueOf(found.group(3))));
      return failures;
    }

    long passed() {
      return ASSERTION
          .matcher(text)
          .results()
          .filter(found -> !found.group(2).equals("0") && found.group(3).equals("0"))
          .count();
    }

    /** The codes of all that is not a validation: schemas, dimensions and filing rules. */
    Set<String> otherFaults() {
      return Pattern.compile("(?m)^\\[([^\\]]+)\\]")
          .matcher(text)
          .results()
          .map(found -> found.group(1))
          .filter(code -> !NOTICES.contains(code) && !code.startsWith("message:s2md_"))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  Arelle(Path folder) throws IOException {
    Path taxonomy = Shared.path("qrt/derived/arelle-cache-2.4.0-solo.zip");
    this.folder = folder;
    this.program = System.getenv("ARELLE");
    assumeTrue(program != null, "needs ARELLE, the path of arelleCmdLine");
    unzip(taxonomy, folder);
  }

  private static void unzip(Path zip, Path folder) throws IOException {
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()).getParent());
          Files.copy(in, folder.resolve(entry.getName()));
        }
      }
    }
  }

  /** What Ballast's own validator makes of the same file, in the form of {@link Log#failures}. */
  static Map<String, Integer> failuresByBallast(Path file) {
    Problems faults = new Problems();
    Instance instance = XbrlReader.read(Content.of(file), faults);
    faults.refuseIfAny();
    Map<String, Integer> failures = new TreeMap<>();
    Validator.run(
            Validations.builtIn(Lawbook.currentValidations(), instance.entryPoint()), instance)
        .stream()
        .filter(outcome -> outcome.failures() > 0)
        .forEach(outcome -> failures.put(outcome.rule().id(), outcome.failures()));
    return failures;
  }

  /** The log is kept in {@code target}. */
  Log validate(Path instance) {
    try {
      return run(instance);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private Log run(Path instance) throws IOException, InterruptedException {
    Path log =
        Files.createDirectories(Path.of("target"))
            .resolve("arelle-" + instance.getFileName() + ".log")
            .toAbsolutePath();
    Files.deleteIfExists(log);
    ProcessBuilder builder =
        new ProcessBuilder(
                program,
                "--internetConnectivity",
                "offline",
                "-f",
                instance.toString(),
                "-v",
                "--formula",
                "run",
                "--formulaAsserResultCounts",
                "--plugins",
                "validate/EBA",
                "--disclosureSystem",
                "eiopa",
                "--logFile",
                log.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(instance.getFileName() + ".out").toFile());
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(40, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Log(Files.readString(log));
  }
}
