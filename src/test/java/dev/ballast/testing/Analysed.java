package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an analysis wrote, read back from its {@code result.json}. */
public record Analysed(Command command, Path folder, JsonNode json) {
  /** Runs a command that must succeed. */
  public static Analysed by(Path out, Object... arguments) throws IOException {
    Command command =
        Command.run(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray());
    assertThat(command.status()).as(command.err()).isZero();
    return new Analysed(
        command, out, new ObjectMapper().readTree(out.resolve("result.json").toFile()));
  }

  public boolean has(String id) {
    return json.get("figures").has(id);
  }

  public double value(String id) {
    assertThat(has(id)).as(id).isTrue();
    return json.get("figures").get(id).asDouble();
  }

  /** The figures whose ids match. */
  public Map<String, Double> figures(String pattern) {
    Map<String, Double> found = new TreeMap<>();
    json.get("figures")
        .forEachEntry(
            (id, value) -> {
              if (id.matches(pattern)) {
                found.put(id, value.asDouble());
              }
            });
    return found;
  }

  public double sum(String pattern) {
    return figures(pattern).values().stream().mapToDouble(value -> value).sum();
  }

  public List<String> codes() {
    return json.get("findings").valueStream().map(finding -> finding.get("code").asText()).toList();
  }

  /** Its figures under a prefix must be those of a close, to a cent or to nine decimals. */
  public void assertIs(String prefix, Result close) {
    Map<String, Double> own = figures(Pattern.quote(prefix) + "\\.(with(out)?-va|va|cssr)\\..*");
    assertThat(own).hasSizeGreaterThan(100);
    own.forEach(
        (id, value) -> {
          Figure expected = close.figure(id.substring(prefix.length() + 1));
          assertThat(value)
              .as(id)
              .isCloseTo(expected.value(), within(expected.unit() == Unit.AMOUNT ? 0.01 : 1e-9));
        });
  }
}
