package dev.ballast.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.ballast.table.Output;
import dev.ballast.table.PlainBuffer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes maps, lists, text and numbers as JSON whose bytes are the same on every platform. */
public final class Json {
  /** A long table, which is written with one row to a line. */
  record Lines(List<List<String>> rows) {}

  /**
   * An object whose values are made as they are written, so that a large one is never held twice.
   */
  private record Mapped<T>(Map<String, T> map, Function<T, Object> writer) {
    void writeTo(JsonGenerator json) throws IOException {
      json.writeStartObject();
      for (Map.Entry<String, T> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey());
        write(json, writer.apply(entry.getValue()));
      }
      json.writeEndObject();
    }
  }

  private Json() {}

  public static String of(Map<String, ?> content) {
    return new String(output(content).bytes(), UTF_8);
  }

  static Output output(Map<String, ?> content) {
    return out -> {
      try (JsonGenerator json = new JsonFactory().createGenerator(new PlainBuffer(out))) {
        json.setPrettyPrinter(
            new DefaultPrettyPrinter(
                    Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
        write(json, content);
        json.writeRaw('\n');
      }
    };
  }

  /** Builds an ordered map from alternating keys and values. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  static <T> Object mapValues(Map<String, T> map, Function<T, Object> writer) {
    return new Mapped<>(map, writer);
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Mapped<?> mapped) {
      mapped.writeTo(json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Lines lines) {
      json.writeStartArray();
      for (List<String> row : lines.rows()) {
        StringBuilder line = new StringBuilder("\n[");
        for (String cell : row) {
          JsonStringEncoder.getInstance()
              .quoteAsString(cell, line.append(line.length() > 2 ? ",\"" : "\""));
          line.append('"');
        }
        json.writeRawValue(line.append(']').toString());
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      if (optional.isPresent()) {
        write(json, optional.get());
      } else {
        json.writeNull();
      }
    } else if (value instanceof Number number) {
      // Use Jackson's formatting, because Java's shortest form of a double differs between
      // versions.
      json.writeNumber(
          new BigDecimal(NumberOutput.toString(number.doubleValue(), true))
              .stripTrailingZeros()
              .toPlainString());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }
}
