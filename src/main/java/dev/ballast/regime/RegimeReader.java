package dev.ballast.regime;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.regime.RuleFile.Declaration;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one regime file on top of the regime that it extends, and checks that the rules and
 * parameters are consistent.
 */
final class RegimeReader {
  private final Lawbook lawbook;
  private final Content file;
  private final @Nullable RegimeFiles folder;
  private final boolean rulesAllowed;
  private final Function<String, Regime> others;
  private final Problems problems = new Problems();
  private final Map<String, RuleFile> topics = new LinkedHashMap<>();
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Declaration> inheritedAs = new HashMap<>();
  private final Set<Source> files = new LinkedHashSet<>();

  /**
   * Prepares to read a file.
   *
   * @param folder where the file's relative paths are resolved; null for a built-in file
   * @param others loads a regime that this one names
   */
  RegimeReader(
      Lawbook lawbook,
      Content file,
      @Nullable RegimeFiles folder,
      boolean rulesAllowed,
      Function<String, Regime> others) {
    this.lawbook = lawbook;
    this.file = file;
    this.folder = folder;
    this.rulesAllowed = rulesAllowed;
    this.others = others;
  }

  Regime read() {
    Yaml yaml =
        Yaml.parse(file, problems)
            .allowing("id", "title", "extends", "in-force", "rules", "parameters");
    String id = yaml.get("id").required().text();
    if (!id.matches("[A-Za-z0-9][A-Za-z0-9_-]*")) {
      yaml.get("id").reject("an id is made of letters, digits and hyphens, such as board-what-if.");
    }
    Yaml parentName = folder == null ? yaml.get("extends") : (Yaml) yaml.get("extends").required();
    Optional<Regime> parent = parentName.isEmpty() ? Optional.empty() : other(parentName);
    parent.ifPresent(regime -> regime.topics().keySet().forEach(topic -> inherit(regime, topic)));
    readRules(yaml.get("rules"));
    Regime.Period inForce = inForce(yaml.get("in-force"));
    String title = yaml.get("title").isEmpty() ? id : yaml.get("title").text();
    // Stop here if rules are missing, or their parameters would all be reported as unknown.
    problems.refuseIfAny();

    Map<String, Declaration> declared = declarations();
    parameters.keySet().retainAll(declared.keySet());
    Map<String, Yaml> own = yaml.get("parameters").entries();
    own.forEach((name, entry) -> readParameter(name, entry, declared));
    declared.values().stream()
        .filter(declaration -> !own.containsKey(declaration.name()))
        .forEach(this::checkInherited);
    checkRuleNames();
    problems.refuseIfAny();

    files.add(file.source());
    String basedOn = folder == null ? id : parent.orElseThrow().basedOn();
    return new Regime(id, title, basedOn, inForce, topics, parameters, List.copyOf(files), lawbook);
  }

  private Optional<Regime> other(Yaml name) {
    return problems.attemptAt(name.location(), () -> others.apply(name.text()));
  }

  private void inherit(Regime regime, String topic) {
    RuleFile rules = requireNonNull(regime.topics().get(topic));
    topics.put(topic, rules);
    files.addAll(regime.files());
    for (Declaration declaration : rules.declarations()) {
      parameters.put(declaration.name(), regime.parameter(declaration.name()));
      inheritedAs.put(declaration.name(), declaration);
    }
  }

  private void readRules(Yaml rules) {
    if (!rules.isAbsent() && !rulesAllowed) {
      rules.reject(
          "rules are code, and a case cannot bring its own. If you trust this file, name it"
              + " yourself with --regime.");
      return;
    }
    if (rules.isList()) {
      rules.reject(
          "give each file under its topic, such as 'risk-correction: my-rules.drl'. 'ballast"
              + " regimes show' lists the topics.");
      return;
    }
    rules.entries().forEach(this::readTopic);
  }

  private void readTopic(String topic, Yaml entry) {
    String name = entry.required().text();
    Optional<String> near =
        folder == null || topics.containsKey(topic)
            ? Optional.empty()
            : Names.nearest(topic, topics.keySet());
    if (near.isPresent() || !topic.matches("[a-z0-9-]+")) {
      entry.reject("this topic is not known. " + Names.hint(topic, topics.keySet()));
    } else if (name.endsWith(".drl")) {
      problems.attempt(() -> ruleFile(name, entry)).ifPresent(rules -> topics.put(topic, rules));
    } else if (!name.isEmpty()) {
      other(entry)
          .ifPresent(
              lender -> {
                if (lender.topics().containsKey(topic)) {
                  inherit(lender, topic);
                } else {
                  entry.reject(
                      "the regime "
                          + lender.id()
                          + " has no such topic. "
                          + Names.hint(topic, lender.topics().keySet()));
                }
              });
    }
  }

  /**
   * Loads a rule file. One beside the regime file overrides the built-in file with the same path.
   */
  private RuleFile ruleFile(String path, Yaml entry) {
    Optional<Content> own = folder == null ? Optional.empty() : folder.file(path);
    if (own.isPresent()) {
      return new RuleFile(own.get(), false);
    }
    return lawbook
        .ruleFile(path)
        .orElseThrow(
            () ->
                new Refusal(
                    entry.location(),
                    "there is no file " + path + " beside this regime file, and no built-in one."));
  }

  /**
   * Finds a data file as {@link #ruleFile} finds rules. A user's is read at once, so that its
   * faults show when the regime loads.
   */
  private Optional<DataFile> dataFile(Yaml entry) {
    String path = entry.text();
    if (folder == null) {
      return Optional.of(lawbook.dataFile(path));
    }
    return problems.attemptAt(
        entry.location(),
        () -> {
          Optional<Content> own = folder.file(path);
          DataFile data = own.isPresent() ? new DataFile(path, own::get) : lawbook.dataFile(path);
          files.add(data.table().source());
          return data;
        });
  }

  private Regime.@Nullable Period inForce(Yaml period) {
    if (period.isAbsent()) {
      return null;
    }
    if (folder != null) {
      period.reject(
          "only a built-in regime is the law; any other gives a pro-forma result. Remove this"
              + " key.");
      return null;
    }
    period.allowing("from", "to");
    return new Regime.Period(
        period.get("from").required().date().orElse(LocalDate.MAX),
        period.get("to").date().orElse(null));
  }

  private Map<String, Declaration> declarations() {
    Map<String, Declaration> declared = new LinkedHashMap<>();
    for (RuleFile rules : topics.values()) {
      for (Declaration declaration : rules.declarations()) {
        Declaration first = declared.putIfAbsent(declaration.name(), declaration);
        if (first != null && first.kind() != declaration.kind()) {
          problems.add(declaration.location(), kindClash(declaration, first));
        }
      }
    }
    return declared;
  }

  private void readParameter(String name, Yaml entry, Map<String, Declaration> declared) {
    Declaration declaration = declared.get(name);
    if (declaration == null) {
      entry.reject(
          "no rule of this regime reads such a parameter. " + Names.hint(name, declared.keySet()));
      return;
    }
    if (!entry.isMap()) {
      entry.reject("give a 'value' and its 'source', each on a line below the name.");
      return;
    }
    List<Parameter.Dated> values = new ArrayList<>();
    if (entry.get("values").isAbsent()) {
      values.add(dated(declaration, entry.allowing("about", "value", "source", "mark")));
    } else {
      for (Yaml item : entry.allowing("about", "values").get("values").items()) {
        Parameter.Dated next = dated(declaration, item.allowing("from", "value", "source", "mark"));
        LocalDate last = values.isEmpty() ? null : values.get(values.size() - 1).from();
        if (!values.isEmpty()
            && (next.from() == null || (last != null && !next.from().isAfter(last)))) {
          item.get("from")
              .reject("each value after the first needs a 'from' date later than the one before.");
        }
        values.add(next);
      }
    }
    if (values.isEmpty()) {
      entry.get("values").reject("at least one value is needed.");
    }
    Parameter inherited = parameters.get(name);
    String about =
        entry.get("about").isEmpty() && inherited != null
            ? inherited.about()
            : entry.get("about").text();
    parameters.put(name, new Parameter(name, about, values));
  }

  private Parameter.Dated dated(Declaration declaration, Yaml entry) {
    Yaml value = entry.get("value");
    if (value.isAbsent()) {
      value.reject("a value is needed here.");
    }
    if (entry.get("source").isEmpty()) {
      entry
          .get("source")
          .reject("say where this value comes from: an article, or a paper of your own.");
    }
    return new Parameter.Dated(
        entry.get("from").date().orElse(null),
        written(value, 2),
        declaration.kind().read(declaration.name(), value, declaration.choices(), this::dataFile),
        entry.get("source").text(),
        entry.get("mark").choice(Mark.class).orElse(Mark.STATED));
  }

  /**
   * The value as plain text, lists and maps. No parameter is nested deeper than a table, and the
   * depth limit stops a YAML alias that refers to itself.
   */
  private static Object written(Yaml value, int depth) {
    if (depth > 0 && value.isList()) {
      return value.items().stream().map(item -> written(item, depth - 1)).toList();
    }
    if (depth > 0 && value.isMap()) {
      Map<String, Object> entries = new LinkedHashMap<>();
      value.entries().forEach((key, entry) -> entries.put(key, written(entry, depth - 1)));
      return entries;
    }
    return value.text();
  }

  private void checkInherited(Declaration declaration) {
    Declaration before = inheritedAs.get(declaration.name());
    if (before == null) {
      problems.add(
          declaration.location(),
          "the regime gives no parameter '%s'. Add it to %s, or correct the name. %s"
              .formatted(
                  declaration.name(),
                  file.name(),
                  Names.hint(declaration.name(), inheritedAs.keySet())));
    } else if (before.kind() != declaration.kind()) {
      problems.add(
          declaration.location(),
          kindClash(declaration, before) + " Give it again in " + file.name() + ".");
    }
  }

  private static String kindClash(Declaration declaration, Declaration other) {
    return "'%s' is read here with law.%s, but in %s with law.%s."
        .formatted(
            declaration.name(),
            Names.of(declaration.kind()),
            other.location().file(),
            Names.of(other.kind()));
  }

  /**
   * Rejects duplicate rule names, because Drools would silently let the later rule replace the
   * earlier.
   */
  private void checkRuleNames() {
    Map<String, Location> seen = new HashMap<>();
    for (RuleFile rules : topics.values()) {
      for (RuleFile.Rule rule : rules.rules()) {
        Location first = seen.putIfAbsent(rule.name(), rule.location());
        if (first != null) {
          problems.add(
              rule.location(),
              "the rule \"%s\" is also in %s. Rename one, or list this file under the topic that it is to replace."
                  .formatted(rule.name(), first));
        }
      }
    }
  }
}
