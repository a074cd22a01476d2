package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.model.Case;
import dev.ballast.table.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The shipped example, and copies of it to edit. */
public final class Example {
  public static final Path FOLDER = Path.of("examples", "life-2025");
  public static final Case CASE = Ballast.readCase(FOLDER);

  /** The composite example as release 0.1.0 had it, with its non-life and health charges given. */
  public static final Path GIVEN_COMPOSITE =
      Path.of("src", "test", "resources", "cases", "composite-given");

  private Example() {}

  public static Path copyTo(Path folder) throws IOException {
    for (String name : Content.builtInIndex("examples/starter.txt")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(FOLDER.resolve(name), folder.resolve(name));
    }
    // Like 'ballast init', leave out the filing section.
    Path file = folder.resolve("case.yaml");
    Files.writeString(file, Files.readString(file).replaceFirst("(?s)\\Rfiling:.*", ""));
    return folder;
  }

  /** Any example, with all that is in its folder. */
  public static Path copy(Path example, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = folder.resolve(example.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    // The set of the reference portfolios lies in another example, which is not copied.
    Path settings = folder.resolve("case.yaml");
    String key = "eiopa-portfolios: ";
    if (Files.exists(settings) && Files.readString(settings).contains(key + "../")) {
      edit(settings, key, key + example.toAbsolutePath() + "/");
    }
    return folder;
  }

  /** Replaces the first occurrence, which must exist. */
  public static void edit(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(old);
    Files.writeString(
        file, text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
  }
}
