package dev.ballast.regime.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.facts.Law;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.table.DiskCache;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.map.LRUMap;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.KieServices;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.Resource;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.io.ResourceFactory;

/** Compiles regimes' rules, each distinct set once. Safe to share between threads. */
public final class RuleCompiler {
  /**
   * Enough for a bridge between two regimes. A host that tries many edits must not keep them all.
   */
  static final int MOST_KEPT = 32;

  private final Map<String, KieBase> compiled =
      Collections.synchronizedMap(new LRUMap<>(MOST_KEPT));
  private final @Nullable DiskCache cache;

  /** Keeps compiled rules in memory only. */
  public RuleCompiler() {
    this.cache = null;
  }

  /** Keeps them in this folder too, for later processes. */
  public RuleCompiler(Path cacheFolder) {
    this.cache = new DiskCache(cacheFolder, ".rules");
  }

  /** Refuses rules that do not compile, by file and line. */
  public RuleBase compile(Regime regime) {
    return new RuleBase(regime, regime.topics().values(), this);
  }

  /**
   * Like {@link #compile(Regime)}, for a caller that asks about little but the VA. Of built-in
   * rules it loads only those on the VA, until a question needs the others.
   */
  public RuleBase compileForVa(Regime regime) {
    Optional<VaExcerpt> found = VaExcerpt.of(regime);
    if (found.isEmpty()) {
      return compile(regime);
    }
    VaExcerpt excerpt = found.get();
    KieBase few = compile(excerpt.files());
    Collection<RuleFile> all = regime.topics().values();
    return new RuleBase(regime, all, this, facts -> excerpt.suffices(facts) ? few : compile(all));
  }

  KieBase compile(Collection<RuleFile> files) {
    String key = key(files);
    KieBase known = compiled.get(key);
    return known != null ? known : buildOnce(key, files);
  }

  static String key(Collection<RuleFile> files) {
    String hashes = files.stream().map(file -> file.source().sha256()).collect(joining(" "));
    return Source.of("", hashes.getBytes(UTF_8)).sha256();
  }

  /**
   * Synchronized, because two threads that both load Drools for the first time can block each
   * other.
   */
  private synchronized KieBase buildOnce(String key, Collection<RuleFile> files) {
    KieBase base = compiled.get(key);
    if (base == null) {
      base = build(key, files);
      compiled.put(key, base);
    }
    return base;
  }

  private KieBase build(String key, Collection<RuleFile> files) {
    DiskCache.Reader<KieBase> reader = stored -> base(CompiledRules.read(stored));
    Optional<KieBase> cached =
        CompiledRules.builtIn(key, reader)
            .or(() -> cache == null ? Optional.empty() : cache.read(key, reader));
    if (cached.isPresent()) {
      return cached.get();
    }
    Collection<KiePackage> packages = packages(files);
    if (cache != null) {
      cache.write(key, out -> CompiledRules.write(packages, out));
    }
    return base(packages);
  }

  private static KieBase base(Collection<KiePackage> packages) {
    KieBaseConfiguration configuration =
        KieServices.get().newKieBaseConfiguration(null, Law.class.getClassLoader());
    // A jitted constraint can answer differently from the interpreted one, after 20 evaluations.
    configuration.setOption(ConstraintJittingThresholdOption.get(-1));
    InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(configuration);
    base.addPackages(packages);
    return base;
  }

  static Collection<KiePackage> packages(Collection<RuleFile> files) {
    KnowledgeBuilder builder =
        KnowledgeBuilderFactory.newKnowledgeBuilder(
            KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(Law.class.getClassLoader()));
    CompositeKnowledgeBuilder batch = builder.batch();
    IdentityHashMap<Resource, RuleFile> origins = new IdentityHashMap<>();
    for (RuleFile file : files) {
      Resource resource =
          ResourceFactory.newReaderResource(
              new StringReader(QuantityIndex.apply(file.text())), "UTF-8");
      resource.setSourcePath(origins.size() + "/" + file.name());
      origins.put(resource, file);
      batch.add(resource, ResourceType.DRL);
    }
    Location suspects =
        Location.of(
            files.stream()
                .filter(file -> !file.builtIn())
                .map(RuleFile::name)
                .collect(joining(" or ")));
    try {
      batch.build();
    } catch (RuntimeException e) {
      throw new Refusal(suspects, "does not compile: " + e.getMessage());
    }
    Problems problems = new Problems();
    for (KnowledgeBuilderError error : builder.getErrors()) {
      // This only ever follows from a syntax error, which is reported too.
      if (error.getMessage().contains("null Package") && builder.getErrors().size() > 1) {
        continue;
      }
      RuleFile file = origins.get(error.getResource());
      int line =
          error.getLines() == null || error.getLines().length == 0
              ? 0
              : Math.max(error.getLines()[0], 0);
      problems.add(
          file == null ? suspects : new Location(file.name(), line, ""),
          "does not compile: " + error.getMessage().strip().replaceAll("\\s+", " "));
    }
    problems.refuseIfAny();
    return builder.getKnowledgePackages();
  }
}
