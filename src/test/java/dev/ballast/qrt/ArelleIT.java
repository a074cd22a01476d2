package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Arelle on EIOPA's own schemas and rules. The latest that are to be had are those of 2.4.0, so the
 * instance is pointed there, without what that version lacks. The variable ARELLE names the
 * program.
 */
@Tag("slow")
class ArelleIT {
  private static final String ENTRY_POINT =
      "http://eiopa.europa.eu/eu/xbrl/s2md/fws/solvency/solvency2/2019-07-15/mod/ars.xsd";
  private static final Pattern LATER_CELLS =
      Pattern.compile("S\\.22\\.01 R01[23]0.*|S\\.23\\.01 R0230.*|S\\.25\\.01 R021[1-4].*");

  /**
   * BV1072 has a twin for each column of the sheet that is filed on a request under Article 112,
   * and 2.4.0 forces those to run even where there is no such sheet. They fail on any S.26.01 that
   * is filed in the ordinary way.
   */
  private static final List<String> ARTICLE_112_TWINS =
      Stream.of("1-4", "3-2", "5-2", "7-2", "9-2", "11-2")
          .map(part -> "message:s2md_BV1072_" + part)
          .toList();

  /**
   * When rates rise, the example gains in dollars and loses in euros. EIOPA's Q&amp;A 1466 has
   * S.26.01 show both, and the charge leaves the gain out. This warning of EIOPA's nets the two, so
   * no filing can satisfy both.
   */
  private static final String OPPOSED_CURRENCIES = "message:s2md_BV568_1-1-6";

  @TempDir static Path folder;
  private static String program;
  private static List<Template> templates;

  @BeforeAll
  static void unpackTheTaxonomy() throws IOException {
    Path zip = Shared.path("qrt/derived/arelle-cache-2.4.0-ars-trimmed.zip");
    program = System.getenv("ARELLE");
    assumeTrue(program != null, "needs ARELLE, the path of arelleCmdLine");
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()).getParent());
          Files.copy(in, folder.resolve(entry.getName()));
        }
      }
    }
    String metrics =
        Files.readString(
            folder.resolve("arelle/cache/http/eiopa.europa.eu/eu/xbrl/s2md/dict/met/met.xsd"));
    templates =
        Template.all(Filings.LIFE_RESULT).stream()
            .filter(template -> !template.code().equals("S.13.01"))
            .map(
                template ->
                    new Template(
                        template.form(),
                        template.cells().stream()
                            .filter(
                                cell ->
                                    !LATER_CELLS
                                        .matcher(template.code() + " " + cell.place())
                                        .matches())
                            .map(ArelleIT::asIn240)
                            .filter(
                                cell ->
                                    !template.code().startsWith("S.01")
                                        || metrics.contains('"' + cell.point().metric() + '"'))
                            .toList(),
                        template.remarks()))
            .toList();
  }

  @Test
  void itAcceptsTheYearEndInstance() throws IOException, InterruptedException {
    String log = validate("good", templates);
    assertThat(
            Pattern.compile("Assertion (\\S+) evaluations : [1-9]\\d* satisfied")
                .matcher(log)
                .results()
                .count())
        .as("the rules that were evaluated")
        .isGreaterThan(300);
    assertThat(codes(log))
        .contains(OPPOSED_CURRENCIES)
        .isSubsetOf(
            "info", "info:profileActivity", "formula:trace", "EIOPA.3.5", OPPOSED_CURRENCIES);
    assertThat(Rules.codes(Filings.LIFE_RESULT))
        .as("the user is told of that warning")
        .contains("interest-gain-not-offset");
    for (String twin : List.of("2-2", "4-2", "6-2", "8-2", "10-2", "12-2")) {
      assertThat(log)
          .as("BV1072 on the sheet that is filed")
          .containsPattern("s2md_BV1072_" + twin + " evaluations : [1-9]\\d* satisfied, 0 not");
    }
  }

  @Test
  void theRulesThatArePassedOverConcernArticle112Alone() throws IOException {
    for (String code : ARTICLE_112_TWINS) {
      String name = "vr-" + code.substring(code.indexOf("BV")).toLowerCase(Locale.ROOT) + ".xml";
      assertThat(
              folder
                  .resolve("arelle/cache/" + ENTRY_POINT.replace(":/", ""))
                  .resolveSibling("../val/" + name)
                  .normalize())
          .content()
          .contains("s2c_AO:x1", "pivot-var")
          .doesNotContain("s2c_AO:x0");
    }
  }

  @Test
  void itRejectsAFlippedSignOfTheVa() throws IOException, InterruptedException {
    String log =
        validate(
            "flipped",
            Filings.changed(templates, "S.22.01 R0020 C0070", Filings.to(impact -> -impact)));
    assertThat(
            codes(log).stream()
                .filter(code -> code.startsWith("message:") && !code.equals(OPPOSED_CURRENCIES))
                .map(code -> code.replaceFirst(".*?(BV\\d+).*", "$1")))
        .containsOnly("BV852", "BV848", "BV1040", "BV703");
  }

  /** S.01.01 R0580, whether S.28.01 is reported, had another metric then. */
  private static FiledCell asIn240(FiledCell cell) {
    DataPoint point = cell.point();
    return !point.metric().equals("ei2809")
        ? cell
        : new FiledCell(
            new DataPoint(point.row(), point.column(), point.type(), "ei2291", point.dimensions()),
            cell.key(),
            cell.open(),
            cell.value());
  }

  /** Arelle exits with 0 whatever it finds, so only its log tells. */
  private static String validate(String name, List<Template> filled)
      throws IOException, InterruptedException {
    Path instance =
        Files.write(
            folder.resolve(name + ".xbrl"), QrtXbrl.of(Filings.LIFE_RESULT, filled, ENTRY_POINT));
    Path log = folder.resolve(name + ".log");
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
            .redirectOutput(folder.resolve(name + ".out").toFile());
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(
        Files.copy(
            log,
            Files.createDirectories(Path.of("target")).resolve("arelle-" + name + ".log"),
            StandardCopyOption.REPLACE_EXISTING));
  }

  private static Set<String> codes(String log) {
    return Pattern.compile("(?m)^\\[([^\\]]+)\\]")
        .matcher(log)
        .results()
        .map(match -> match.group(1))
        .filter(code -> !ARTICLE_112_TWINS.contains(code))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
