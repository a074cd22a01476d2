package dev.ballast.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.testing.Released;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Today's closes against those that release 0.1.0 gave for the same cases. */
class ReleasedClosesTest {
  private static final Map<String, byte[]> CLOSES = Released.members("closes.zip");

  @TempDir static Path exported;

  @BeforeAll
  static void unpackTheExportedRegimes() throws IOException {
    Released.unpack("regimes.zip", exported);
  }

  static Stream<String> closes() {
    return CLOSES.keySet().stream()
        .filter(name -> name.endsWith("/figures.json"))
        .map(name -> name.substring(0, name.lastIndexOf('/')));
  }

  /** The quick run's sample, with each example and each regime once. */
  @ParameterizedTest
  @ValueSource(
      strings = {"life-2025/eiopa-2020", "composite-2025/sii-2016", "with-profit-2027/sii-2027"})
  void theExamplesAreUnchanged(String close) throws IOException {
    everyFigureAndCellIsUnchanged(close);
  }

  /** A regime whose name ends in -copy is the one that 0.1.0 exported. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("closes")
  void everyFigureAndCellIsUnchanged(String close) throws IOException {
    String name = close.split("/", -1)[0];
    String regime = close.split("/", -1)[1];
    Path example = Path.of("examples", name);
    Case subject =
        Files.isDirectory(example) ? CaseReader.read(example, false) : Shared.readCase(name);
    boolean copy = regime.endsWith("-copy");
    Result result =
        Rules.closeInFull(
            subject,
            copy
                ? exported.resolve(regime.replace("-copy", "")).resolve(regime + ".yaml").toString()
                : regime);

    JsonNode released = new ObjectMapper().readTree(CLOSES.get(close + "/figures.json"));
    Map<String, Double> figures = new TreeMap<>();
    released.get("figures").forEachEntry((id, value) -> figures.put(id, value.asDouble()));
    assertThat(figures.keySet().stream().filter(id -> !result.figures().containsKey(id)))
        .as("lost")
        .isEmpty();
    assertThat(result.figures().keySet().stream().filter(id -> !figures.containsKey(id)))
        .as("new")
        .isEmpty();
    assertThat(figures.keySet().stream().filter(id -> !Catalogue.knows(id)))
        .as("of no declared kind")
        .isEmpty();
    figures.forEach((id, value) -> assertThat(result.value(id)).as(id).isEqualTo(value));
    if (!copy) {
      assertThat(result.status()).isEqualTo(released.get("status").asText());
      assertThat(Rules.codes(result))
          .isEqualTo(released.get("findings").valueStream().map(JsonNode::asText).toList());
      assertThat(new String(QrtCsv.of(result), UTF_8))
          .isEqualTo(new String(CLOSES.get(close + "/qrt.csv"), UTF_8));
    }
  }
}
