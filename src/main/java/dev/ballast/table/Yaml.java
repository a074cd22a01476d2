package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A node of a YAML file, which may be absent. It knows its line. Values stay text until a type is
 * asked for, so Norway's {@code NO} is never read as false.
 */
public final class Yaml implements Field {
  private final Content file;
  private final @Nullable Node node;
  private final boolean blank;
  private final Location location;
  private final Problems problems;
  private volatile @Nullable Map<String, Yaml> children;

  private Yaml(Content file, @Nullable Node node, Location location, Problems problems) {
    this.file = file;
    this.blank = node != null && node.getTag().equals(Tag.NULL);
    this.node = blank ? null : node;
    this.location = location;
    this.problems = problems;
  }

  /** Parses a file. Invalid YAML is refused at once; other errors are added to the problems. */
  public static Yaml parse(Content file, Problems problems) {
    if (file.bytes().length > Limits.YAML_BYTES) {
      throw new Refusal(
          Location.of(file.name()), "is larger than 3 MB, the most that Ballast reads as YAML.");
    }
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(Limits.YAML_NESTING);
    limits.setMaxAliasesForCollections(Limits.YAML_ALIASES);
    try {
      Node root = new org.yaml.snakeyaml.Yaml(limits).compose(new StringReader(file.text()));
      return new Yaml(file, root, Location.of(file.name()), problems);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      throw new Refusal(
          new Location(file.name(), line, ""),
          "this is not valid YAML: "
              + e.getProblem()
              + ". Indent with spaces, and put quotes around text that holds a colon.");
    } catch (YAMLException e) {
      throw new Refusal(Location.of(file.name()), "this cannot be read as YAML: " + e.getMessage());
    }
  }

  Content file() {
    return file;
  }

  /** This node as maps, lists and texts. A key without a value has an empty text. */
  Object plain(AtomicInteger budget, int depth) {
    // Aliases can make a small file endless.
    if (budget.decrementAndGet() < 0 || depth > Limits.YAML_NESTING) {
      throw new Refusal(location, "aliases repeat too much here. Write the values out.");
    }
    if (isMap()) {
      Map<String, Object> map = new LinkedHashMap<>();
      entries().forEach((key, value) -> map.put(key, value.plain(budget, depth + 1)));
      return map;
    }
    return isList() ? items().stream().map(item -> item.plain(budget, depth + 1)).toList() : text();
  }

  public boolean isAbsent() {
    return node == null;
  }

  /** Whether the key is there with nothing after it, as when a value was forgotten. */
  public boolean isBlank() {
    return blank;
  }

  public boolean isMap() {
    return node instanceof MappingNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /** The value under a key. An absent one is located at its parent's line. */
  public Yaml get(String key) {
    Yaml child = children().get(key);
    return child != null ? child : new Yaml(file, null, below(key, location.row()), problems);
  }

  /** The value under a path of keys such as {@code tax.rate}. */
  public Yaml at(String path) {
    Yaml place = this;
    for (String key : path.split("\\.", -1)) {
      place = place.get(key);
    }
    return place;
  }

  /** The key of this entry, to be read as a value in its own right. */
  public Yaml key(String key) {
    return new Yaml(
        file,
        new ScalarNode(Tag.STR, key, null, null, DumperOptions.ScalarStyle.PLAIN),
        location,
        problems);
  }

  /** An absent node at the same location. */
  public Yaml nothing() {
    return new Yaml(file, null, location, problems);
  }

  public Map<String, Yaml> entries() {
    return new LinkedHashMap<>(children());
  }

  private Map<String, Yaml> children() {
    Map<String, Yaml> known = children;
    if (known == null) {
      known = readChildren();
      children = known;
    }
    return known;
  }

  private Map<String, Yaml> readChildren() {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple tuple : mapping.getValue()) {
        String key = tuple.getKeyNode() instanceof ScalarNode name ? name.getValue() : "?";
        Yaml value =
            new Yaml(file, tuple.getValueNode(), below(key, line(tuple.getKeyNode())), problems);
        if (entries.putIfAbsent(key, value) != null) {
          value.reject("this key is given twice. Keep one.");
        }
      }
    } else if (node != null) {
      reject("keys with values are needed here, each written 'key: value' on a line of its own.");
    }
    return entries;
  }

  public List<Yaml> items() {
    List<Yaml> items = new ArrayList<>();
    if (node instanceof SequenceNode sequence) {
      for (Node item : sequence.getValue()) {
        String path = location.column() + "[" + (items.size() + 1) + "]";
        items.add(new Yaml(file, item, new Location(location.file(), line(item), path), problems));
      }
    } else if (node != null) {
      reject("a list is needed here, each entry starting with '- '.");
    }
    return items;
  }

  /** Records a problem for every key that is not one of these, and suggests the nearest. */
  public Yaml allowing(Collection<String> keys) {
    entries()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                value.reject("this key is not known. " + Names.hint(key, keys));
              }
            });
    return this;
  }

  public Yaml allowing(String... keys) {
    return allowing(List.of(keys));
  }

  @Override
  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().strip();
    }
    if (node != null) {
      reject("a single value is needed here.");
    }
    return "";
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public void reject(String message) {
    problems.add(location, message);
  }

  private Location below(String key, int line) {
    String path = location.column().isEmpty() ? key : location.column() + "." + key;
    return new Location(location.file(), line, path);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
