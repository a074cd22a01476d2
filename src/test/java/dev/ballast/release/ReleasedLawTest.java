package dev.ballast.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Release;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.ReleasedLaw;
import dev.ballast.regime.StoredRegime;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Released;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The hashes in releases/ against the law that the release's own pack holds. */
public class ReleasedLawTest {
  @Test
  void theHashesAreThoseOfTheReleasedPack() {
    ReleasedLaw law = ReleasedLaw.of(Release.of("0.1.0", "")).orElseThrow();
    Map<String, byte[]> pack = Released.members("pack.zip");
    assertThat(law.files()).hasSizeGreaterThan(60).isEqualTo(files(pack));
    assertThat(law.topics()).hasSize(3 * 36).isEqualTo(topics(pack));
  }

  @Test
  void thisVersionIsLaterThanEveryReleasedOne() {
    assertThat(ReleasedLaw.all())
        .isNotEmpty()
        .allMatch(law -> law.release().isBefore(ThisBuild.release()));
    assertThat(Release.of("0.9.0", "").isBefore(Release.of("0.10.0", ""))).isTrue();
  }

  /**
   * Writes a release's hashes from its pack. The arguments are the pack and the release's folder in
   * releases/.
   */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> pack = Bundle.read(Content.of(Path.of(arguments[0])));
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    write(folder.resolve("files.txt"), files(pack));
    write(folder.resolve("topics.txt"), topics(pack));
  }

  private static void write(Path file, Map<String, String> hashes) throws IOException {
    Files.write(
        file,
        hashes.entrySet().stream().map(entry -> entry.getValue() + "  " + entry.getKey()).toList(),
        StandardOpenOption.CREATE_NEW);
  }

  private static Map<String, byte[]> law(Map<String, byte[]> pack) {
    Map<String, byte[]> law = new TreeMap<>();
    pack.forEach(
        (path, bytes) -> {
          if (path.startsWith("law/built-in/")) {
            law.put(path.substring("law/built-in/".length()), bytes);
          }
        });
    return law;
  }

  private static Map<String, String> files(Map<String, byte[]> pack) {
    Map<String, String> hashes = new TreeMap<>();
    law(pack).forEach((path, bytes) -> hashes.put(path, Source.of(path, bytes).sha256()));
    return hashes;
  }

  private static Map<String, String> topics(Map<String, byte[]> pack) {
    Map<String, byte[]> law = law(pack);
    Map<String, String> hashes = new TreeMap<>();
    for (String id : Content.of("index.txt", law.get("regimes/index.txt")).indexLines()) {
      Regime regime = new StoredRegime(id, law, Map.of()).load();
      regime
          .topics()
          .keySet()
          .forEach(topic -> hashes.put(id + " " + topic, regime.fingerprint(topic)));
    }
    return hashes;
  }
}
