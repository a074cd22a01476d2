package dev.ballast.workbench.store;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Writes records as JSON, and reads them back. Only their components count. */
public final class Records {
  private static final ObjectMapper JSON =
      JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

  private Records() {}

  public static byte[] json(Object value) {
    try {
      return JSON.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty if the text is not such a record, as when another release wrote it. */
  public static <T> Optional<T> parse(byte[] json, Class<T> type) {
    try {
      return Optional.ofNullable(JSON.readValue(json, type));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return parse(Files.readAllBytes(file), type);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
