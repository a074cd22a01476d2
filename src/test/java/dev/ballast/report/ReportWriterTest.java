package dev.ballast.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import dev.ballast.report.page.HtmlReport;
import dev.ballast.report.page.Reports;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ReportWriterTest {
  private static final Result RESULT = Reports.EXAMPLE;

  @TempDir Path folder;
  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  /** Writes the regime's id to the file that its host names in a resource. */
  public static class Named implements ReportWriter {
    @Override
    public Map<String, byte[]> files(Result result) throws IOException {
      try (InputStream name =
          Thread.currentThread().getContextClassLoader().getResourceAsStream("name.txt")) {
        return Map.of(new String(name.readAllBytes(), UTF_8), result.regime().getBytes(UTF_8));
      }
    }
  }

  public static class Another implements ReportWriter {
    @Override
    public Map<String, byte[]> files(Result result) {
      return Map.of("z.txt", new byte[1], "y.txt", new byte[2]);
    }
  }

  public static class Broken implements ReportWriter {
    @Override
    public Map<String, byte[]> files(Result result) throws IOException {
      throw new IOException("no letterhead");
    }
  }

  @AfterEach
  void unplug() {
    Thread.currentThread().setContextClassLoader(original);
  }

  @Tag("slow")
  @Test
  void aHostsFilesAreWrittenAfterTheBuiltInOnes() throws IOException {
    plugIn("Board pack 2025.txt", Named.class.getName(), Another.class.getName());
    assertThat(Ballast.write(RESULT, out()))
        .contains("result.json", "report.html")
        .endsWith("y.txt", "z.txt", "Board pack 2025.txt");
    assertThat(out().resolve("Board pack 2025.txt")).hasContent("sii-2027");
    assertThat(out().resolve("report.html")).hasBinaryContent(HtmlReport.write(RESULT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.json", "Report.HTML", "z.txt"})
  void noOtherOutputCanBeReplaced(String name) throws IOException {
    plugIn(name, Named.class.getName(), Another.class.getName());
    assertRefused(Named.class.getName(), name, "writes already");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../up.txt",
        "..\\up.txt",
        "a/b.txt",
        "C:up.txt",
        "..",
        "",
        "report.html.",
        "nul.txt",
        "a\nb"
      })
  void aNameIsAPlainFileName(String name) throws IOException {
    plugIn(name, Named.class.getName());
    Refused.by(() -> HostOutputs.of(RESULT, Set.of()))
        .stating(Named.class.getName() + " & plain file name");
  }

  @Test
  void anAbsolutePathIsRefused() throws IOException {
    plugIn(folder.resolve("up.txt").toString(), Named.class.getName());
    assertRefused("plain file name");
  }

  @Test
  void aWriterThatIsMissingIsNamed() throws IOException {
    plugIn("", "com.example.Gone");
    assertRefused("com.example.Gone", "META-INF/services");
  }

  @Test
  void aWriterThatFailsLeavesTheEarlierOutputsAsTheyWere() throws IOException {
    Path earlier =
        Files.writeString(Files.createDirectories(out()).resolve("result.json"), "earlier");
    plugIn("", Another.class.getName(), Broken.class.getName());
    assertThatThrownBy(() -> Ballast.write(RESULT, out()))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(Broken.class.getName(), "no letterhead")
        .hasCauseInstanceOf(IOException.class);
    assertThat(out().toFile().list()).containsExactly("result.json");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void ifItsFileCannotBeWrittenNoneIs() throws IOException {
    Files.createDirectories(out().resolve("z.txt"));
    plugIn("", Another.class.getName());
    assertThatThrownBy(() -> Ballast.write(RESULT, out()))
        .hasMessageContaining("z.txt is a folder");
    assertThat(out().toFile().list()).containsExactly("z.txt");
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(() -> Ballast.write(RESULT, out()))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(words);
    assertThat(folder.toFile().list()).containsExactly("host");
  }

  /** Puts a folder with a service file on the class path, as a host's jar would be. */
  private void plugIn(String fileName, String... writers) throws IOException {
    Path host = folder.resolve("host");
    Path services = Files.createDirectories(host.resolve("META-INF/services"));
    Files.write(services.resolve("dev.ballast.report.ReportWriter"), List.of(writers));
    Files.writeString(host.resolve("name.txt"), fileName);
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {host.toUri().toURL()}, original));
  }

  private Path out() {
    return folder.resolve("out");
  }
}
