package dev.ballast.regime;

import dev.ballast.model.Release;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The hashes of the built-in law of an earlier release. With them, that release's packs and
 * exported regimes are recognised as unedited.
 *
 * @param files the SHA-256 of each file that its packs hold, by the file's path in the jar
 * @param topics the {@link Regime#fingerprint} of each topic, by regime and topic with a space
 *     between them
 */
public record ReleasedLaw(Release release, Map<String, String> files, Map<String, String> topics) {
  /** Loaded on first use, as a close under a built-in regime does not need them. */
  private static final class All {
    static final List<ReleasedLaw> LAWS =
        Content.builtInIndex("releases/index.txt").stream()
            .map(
                version ->
                    new ReleasedLaw(
                        Release.of(version, ""),
                        hashes(version + "/files.txt"),
                        hashes(version + "/topics.txt")))
            .toList();
  }

  public static List<ReleasedLaw> all() {
    return All.LAWS;
  }

  public static Optional<ReleasedLaw> of(Release release) {
    return all().stream().filter(law -> law.release().name().equals(release.name())).findFirst();
  }

  /** Whether any earlier release shipped this file. */
  public static boolean holds(Source file) {
    return all().stream().anyMatch(law -> law.files().containsValue(file.sha256()));
  }

  /** Whether a regime has a topic exactly as a built-in regime of any earlier release had it. */
  static boolean hasUnedited(Regime regime, String topic, String builtIn) {
    String fingerprint = regime.fingerprint(topic);
    return all().stream()
        .anyMatch(law -> fingerprint.equals(law.topics().get(builtIn + " " + topic)));
  }

  /** Each line has a hash, two spaces and a name, as sha256sum writes them. */
  private static Map<String, String> hashes(String file) {
    return Content.builtInIndex("releases/" + file).stream()
        .map(line -> line.split("  ", 2))
        .collect(Collectors.toUnmodifiableMap(line -> line[1], line -> line[0]));
  }
}
