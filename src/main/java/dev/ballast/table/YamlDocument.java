package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * A YAML file of keys that a program edits for its user. Its comments stay wherever they can.
 * Values are maps, lists and texts.
 */
public final class YamlDocument {
  private static final int MOST_VALUES = 1_000_000;

  private final Content file;
  private final Map<String, Object> original;
  private final Map<String, Object> content;

  private YamlDocument(Content file, Map<String, Object> content) {
    this.file = file;
    this.original = content;
    this.content = new LinkedHashMap<>(content);
  }

  /** Refuses a file that is not YAML, or that holds something other than keys. */
  public static YamlDocument of(Content file) {
    Object read = value(file);
    if (!(read instanceof Map) && !read.equals("")) {
      throw new Refusal(
          Location.of(file.name()), "must hold keys with values, each written 'key: value'.");
    }
    return new YamlDocument(file, asMap(read));
  }

  public static YamlDocument empty(String name) {
    return of(Content.of(name, new byte[0]));
  }

  /** Whatever the file holds: a map, a list or a text. */
  public static Object value(Content file) {
    Problems problems = new Problems();
    Object read = Yaml.parse(file, problems).plain(new AtomicInteger(MOST_VALUES), 0);
    problems.refuseIfAny();
    return read;
  }

  /** A copy of a value that is a map, and an empty map for any other. */
  public static Map<String, Object> asMap(@Nullable Object value) {
    Map<String, Object> map = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> entries) {
      entries.forEach((key, entry) -> map.put(String.valueOf(key), entry));
    }
    return map;
  }

  /** A copy of a list. Any other value is a list of one, and nothing is a list of none. */
  public static List<Object> asList(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return new ArrayList<>(items);
    }
    return new ArrayList<>(value == null || value.equals("") ? List.of() : List.of(value));
  }

  public @Nullable Object get(String... path) {
    Object value = content;
    for (String key : path) {
      value = value instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return value;
  }

  /** Empty unless the path leads to a text. */
  public String text(String... path) {
    return get(path) instanceof String text ? text : "";
  }

  /** Sets a value. Null or an empty value removes its key, and any section that this empties. */
  public void set(@Nullable Object value, String... path) {
    set(content, value, List.of(path));
  }

  public boolean isChanged() {
    return !content.equals(original);
  }

  public byte[] bytes() {
    if (!isChanged()) {
      return file.bytes();
    }
    try {
      byte[] commented = withComments();
      // The library misplaces some comments, and aliases tie values together. Values come first.
      if (value(Content.of(file.name(), commented)).equals(content)) {
        return commented;
      }
    } catch (YAMLException | Refusal unwritable) {
      return plain();
    }
    return plain();
  }

  private byte[] plain() {
    return content.isEmpty() ? new byte[0] : YamlText.of(content);
  }

  private static void set(Map<String, Object> map, @Nullable Object value, List<String> path) {
    Object entry = value;
    if (path.size() > 1) {
      Map<String, Object> section = asMap(map.get(path.get(0)));
      set(section, value, path.subList(1, path.size()));
      entry = section;
    }
    if (entry == null || entry.equals("") || entry.equals(Map.of()) || entry.equals(List.of())) {
      map.remove(path.get(0));
    } else {
      map.put(path.get(0), entry);
    }
  }

  private byte[] withComments() {
    LoaderOptions reading = new LoaderOptions();
    reading.setProcessComments(true);
    DumperOptions writing = YamlText.layout();
    writing.setProcessComments(true);
    org.yaml.snakeyaml.Yaml yaml = YamlText.writer(reading, writing);
    StringWriter text = new StringWriter();
    Node root = original.isEmpty() ? null : yaml.compose(new StringReader(file.text()));
    yaml.serialize(updated(root, original, content, yaml), text);
    return text.toString().getBytes(UTF_8);
  }

  private static Node updated(
      @Nullable Node node, @Nullable Object before, Object after, org.yaml.snakeyaml.Yaml yaml) {
    if (node != null && after.equals(before)) {
      return node;
    }
    if (!(node instanceof MappingNode mapping && after instanceof Map)) {
      Node fresh = yaml.represent(after);
      if (node instanceof ScalarNode && fresh instanceof ScalarNode) {
        fresh.setInLineComments(node.getInLineComments());
      }
      return fresh;
    }
    Map<String, Object> old = asMap(before);
    Map<String, Object> wanted = asMap(after);
    List<NodeTuple> tuples = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      String key = tuple.getKeyNode() instanceof ScalarNode name ? name.getValue() : "";
      Object value = wanted.remove(key);
      if (value != null) {
        tuples.add(
            new NodeTuple(
                tuple.getKeyNode(), updated(tuple.getValueNode(), old.get(key), value, yaml)));
      }
    }
    wanted.forEach(
        (key, value) -> tuples.add(new NodeTuple(yaml.represent(key), yaml.represent(value))));
    mapping.setValue(tuples);
    return mapping;
  }
}
