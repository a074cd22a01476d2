package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.report.json.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@code manifest.json}: the case file and regime from which a pack is calculated, and the hash of
 * every other file.
 *
 * @param caseFile the name of the case's own file
 * @param regime a built-in id, or the key of the undertaking's regime file
 * @param regimeFiles the path in the pack of each of that regime's files, by key
 * @param files each file's SHA-256, by path
 */
record Manifest(
    Release release,
    String caseFile,
    String regime,
    Map<String, String> regimeFiles,
    Map<String, String> files) {
  static final String FILE = "manifest.json";

  /** The manifest's detached signature. It is made last, so the manifest does not list it. */
  static final String SIGNATURE = FILE + ".p7s";

  private static final int FORMAT = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  Manifest listing(Map<String, String> hashes) {
    return new Manifest(release, caseFile, regime, regimeFiles, hashes);
  }

  byte[] bytes() {
    Map<String, Object> content = new LinkedHashMap<>();
    content.put("format", FORMAT);
    content.put("release", release.name());
    content.put("build", release.build());
    content.put("case", caseFile);
    content.put("regime", regime);
    content.put("regime-files", new TreeMap<>(regimeFiles));
    content.put("files", new TreeMap<>(files));
    return Json.of(content).getBytes(UTF_8);
  }

  static Manifest of(String zip, Map<String, byte[]> contents) {
    byte[] bytes = contents.get(FILE);
    if (bytes == null) {
      throw new Refusal(
          Location.of(zip),
          "is not an evidence pack: it has no "
              + FILE
              + " at its top. Name the zip that 'ballast pack' wrote.");
    }
    JsonNode root;
    try {
      root = JSON.readTree(bytes);
    } catch (IOException e) {
      throw new Refusal(
          Location.of(zip), "has a " + FILE + " that is not valid JSON. Ask for the pack again.");
    }
    if (root.path("format").asInt() != FORMAT) {
      throw new Refusal(
          Location.of(zip),
          "has a "
              + FILE
              + " that is not of format "
              + FORMAT
              + ". Verify it with the release of Ballast that made it.");
    }
    return new Manifest(
        new Release(root.path("release").asText(), root.path("build").asText()),
        root.path("case").asText(),
        root.path("regime").asText(),
        texts(root.path("regime-files")),
        texts(root.path("files")));
  }

  private static Map<String, String> texts(JsonNode object) {
    Map<String, String> texts = new TreeMap<>();
    object.properties().forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
    return texts;
  }
}
