package dev.ballast.regime.engine;

import dev.ballast.facts.Law;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.RuleFile;
import dev.ballast.regime.Topic;
import dev.ballast.table.Content;
import dev.ballast.table.DiskCache;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.kie.api.definition.KiePackage;

/**
 * Compiled rules as bytes. The build puts the built-in ones into the jar by the hash of their text,
 * so that only edited rules have to be compiled on a user's machine.
 */
public final class CompiledRules {
  private static final String FOLDER = "compiled/";

  private CompiledRules() {}

  /**
   * Precompiles the built-in rules during the build. The argument is the folder of the built-in
   * files.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], FOLDER));
    try (Stream<Path> earlier = Files.list(folder)) {
      for (Path file : earlier.toList()) {
        Files.delete(file);
      }
    }
    List<Collection<RuleFile>> sets = new ArrayList<>(List.of(Topic.fallbackRules()));
    for (Regime regime : Regimes.builtIn()) {
      sets.add(regime.topics().values());
      sets.add(VaExcerpt.of(regime).orElseThrow().files());
    }
    for (Collection<RuleFile> files : sets) {
      try (OutputStream out =
          Files.newOutputStream(folder.resolve(name(RuleCompiler.key(files))))) {
        write(RuleCompiler.packages(files), out);
      }
    }
  }

  /**
   * Reads precompiled rules, but only when running from a jar: loose classes may be newer than the
   * compiled rules beside them.
   */
  static <T> Optional<T> builtIn(String key, DiskCache.Reader<T> reader) {
    try {
      Optional<Content> file =
          DiskCache.jar().isPresent() ? Content.builtIn(FOLDER + name(key)) : Optional.empty();
      return file.isEmpty()
          ? Optional.empty()
          : Optional.of(reader.read(new ByteArrayInputStream(file.get().bytes())));
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return Optional.empty();
    }
  }

  static List<KiePackage> read(InputStream stored) throws IOException, ClassNotFoundException {
    try (DroolsObjectInputStream in =
        new DroolsObjectInputStream(stored, Law.class.getClassLoader())) {
      return ((List<?>) in.readObject()).stream().map(KiePackage.class::cast).toList();
    }
  }

  static void write(Collection<KiePackage> packages, OutputStream stored) throws IOException {
    try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(stored)) {
      out.writeObject(new ArrayList<>(packages));
    }
  }

  /**
   * The file name, which includes the Drools version because a host may bring another. The version
   * comes from its Maven metadata, as Drools misreports it inside a merged jar.
   */
  private static String name(String key) throws IOException {
    Properties drools = new Properties();
    try (InputStream in =
        KiePackage.class.getResourceAsStream(
            "/META-INF/maven/org.drools/drools-core/pom.properties")) {
      if (in == null) {
        throw new IOException("The version of Drools is not known");
      }
      drools.load(in);
    }
    return key + "-" + drools.getProperty("version");
  }
}
