package dev.ballast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(new ImportOption.DoNotIncludeJars())
          .importPackages("dev.ballast");
  private static final Path SOURCE = Path.of("src/main/java/dev/ballast");
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("model", "concurrent", "figure", "facts", "ids"),
          List.of("curve", "regime", "table"),
          List.of("eiopa", "input", "valuation", "taxonomy"),
          List.of("capital", "va", "doubt", "xbrl", "validation"),
          List.of("close", "qrt", "exhibit"),
          List.of("filing"),
          List.of("analysis", "study", "ledger", "release"),
          List.of("report", "evidence"),
          List.of("", "workbench", "cli"));

  @Test
  void noPackageUsesOneOnAHigherFloor() {
    assertThat(CLASSES).hasSizeGreaterThan(100);
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.ballast"))
          .forEach(
              use ->
                  assertThat(floor(use.getTargetClass()))
                      .as(use.getDescription())
                      .isLessThanOrEqualTo(floor(type)));
    }
  }

  @Test
  void packagesFormNoCircle() {
    slices().matching("dev.ballast.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachLibraryStaysInItsPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..regime.engine")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..table")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.poi..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..ledger..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.h2..", "org.postgresql..", "com.zaxxer.hikari..")
        .check(CLASSES);

    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  /** A host program does not get these libraries, so no close may come to need them. */
  @Test
  void theOptionalLibrariesStayOutOfTheCalculation() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..study..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.hipparchus.stat..", "org.hipparchus.optim..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..report.pdf")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.pdfbox..", "org.apache.batik..", "com.openhtmltopdf..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..workbench..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "com.nimbusds..", "org.eclipse.jetty..")
        .check(CLASSES);
    noClasses()
        .that()
        .doNotHaveSimpleName("CmsSignature")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bouncycastle..")
        .check(CLASSES);
  }

  @Test
  void nothingReadsTheClockOrTheLocale() {
    noClasses()
        .should()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(LocalDateTime.class, "now")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Locale.class, "getDefault")
        .check(CLASSES);
  }

  @Test
  void noJavaNamesARegime() throws IOException {
    String[] ids = Regimes.builtIn().stream().map(Regime::id).toArray(String[]::new);
    for (Path file : sources("")) {
      assertThat(Files.readString(file)).as(file.toString()).doesNotContain(ids);
    }
  }

  /** Whole numbers below a thousand are left out: they are indices and counts far more often. */
  @Test
  void noCalculationHoldsAValueOfAParameter() throws IOException {
    Pattern literal = Pattern.compile("(?<![\\w.])\\d[\\d_]*(\\.\\d+)?([eE]-?\\d+)?(?![\\w.])");
    Set<Double> legal =
        Regimes.builtIn().stream()
            .flatMap(regime -> regime.parameters().values().stream())
            // The limits of the doubts are not law, and any round number is among them.
            .filter(parameter -> !parameter.name().startsWith("doubts."))
            .flatMap(parameter -> parameter.values().stream())
            .flatMap(
                dated -> Pattern.compile("\\d+(\\.\\d+)?(%|bp)?").matcher(dated.text()).results())
            .map(match -> Spelling.rate(match.group()))
            .filter(value -> value != Math.rint(value) || value > 10_000)
            // A million is the limit on a mortgage, but in code it is only ever a scale.
            .filter(value -> value != 1e6)
            .collect(Collectors.toSet());
    assertThat(legal).contains(0.85, 0.0085, 3_700_000.0);
    for (String name :
        List.of(
            "facts",
            "figure",
            "curve",
            "regime",
            "valuation",
            "capital",
            "va",
            "close",
            "filing")) {
      for (Path file : sources(name)) {
        String code =
            Files.readString(file)
                .replaceAll("\"(\\\\.|[^\"\\\\\\n])*+\"|//.*|(?s:/\\*.*?\\*/)", " ");
        List<Double> numbers =
            literal
                .matcher(code)
                .results()
                .map(match -> Double.parseDouble(match.group().replace("_", "")))
                .toList();
        assertThat(numbers.stream().filter(legal::contains)).as(file.toString()).isEmpty();
      }
    }
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(SOURCE.resolve(folder))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static int floor(JavaClass type) {
    String name = type.getPackageName().replaceFirst("dev\\.ballast\\.?(\\w*).*", "$1");
    return IntStream.range(0, FLOORS.size())
        .filter(i -> FLOORS.get(i).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " has no floor"));
  }
}
