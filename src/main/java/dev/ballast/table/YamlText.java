package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes maps and lists of text as a YAML file that {@link Yaml} reads back. */
public final class YamlText {
  private YamlText() {}

  static DumperOptions layout() {
    DumperOptions options = new DumperOptions();
    options.setWidth(100);
    options.setDereferenceAliases(true);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    return options;
  }

  public static byte[] of(Map<String, ?> content) {
    return writer(new LoaderOptions(), layout()).dump(content).getBytes(UTF_8);
  }

  /** The reader takes every value as text, so a number needs no quotation marks to stay text. */
  static org.yaml.snakeyaml.Yaml writer(LoaderOptions reading, DumperOptions writing) {
    Resolver onlyNull =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
          }
        };
    return new org.yaml.snakeyaml.Yaml(
        new SafeConstructor(reading), new Representer(writing), writing, reading, onlyNull);
  }
}
