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

  public static byte[] of(Map<String, ?> content) {
    DumperOptions options = new DumperOptions();
    options.setWidth(100);
    options.setDereferenceAliases(true);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    // The reader takes every value as text, so a number needs no quotation marks to stay text.
    Resolver onlyNull =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
          }
        };
    return new org.yaml.snakeyaml.Yaml(
            new SafeConstructor(new LoaderOptions()), new Representer(options), options, onlyNull)
        .dump(content)
        .getBytes(UTF_8);
  }
}
