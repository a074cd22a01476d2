package dev.ballast.validation;

import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Taxonomy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The validations for one entry point, and the names of those that are switched off. */
public record Validations(List<Rule> rules, Set<String> off) {
  /**
   * The built-in validations. A rule in a taxonomy's file replaces those of the ones before that it
   * names.
   *
   * @param files oldest first, each named for its taxonomy. A law stored by release 0.1.0 has none
   */
  public static Validations builtIn(List<Content> files, EntryPoint entryPoint) {
    List<String> versions = List.copyOf(Taxonomy.releases().keySet());
    List<Rule> rules = new ArrayList<>();
    for (Content file : files) {
      String version = file.name().replaceFirst(".*/", "").replace(".csv", "");
      if (versions.indexOf(version) <= versions.indexOf(entryPoint.taxonomy().version())) {
        List<Rule> later =
            RuleList.builtIn(file, version).stream()
                .filter(rule -> rule.belongsTo(entryPoint))
                .toList();
        Set<String> replaced = ids(later);
        rules.removeIf(earlier -> earlier.isCalledAny(replaced));
        later.stream().filter(rule -> !rule.formula().isEmpty()).forEach(rules::add);
      }
    }
    return new Validations(rules, Set.of());
  }

  /** The built-in validations of every taxonomy and entry point. */
  public static List<Rule> everyBuiltIn(List<Content> files) {
    return files.stream().flatMap(file -> RuleList.builtIn(file, "").stream()).toList();
  }

  /**
   * These validations after a user's lists. A whole list takes the place of EIOPA's built-in ones.
   * A short one replaces only the rules that it names, so that a few rules of the user's own cannot
   * switch off all others.
   */
  public Validations withLists(List<RuleList> lists, EntryPoint entryPoint) {
    List<Rule> own =
        lists.stream()
            .flatMap(list -> list.rules().stream())
            .filter(rule -> rule.belongsTo(entryPoint))
            .toList();
    Set<String> named = own.stream().map(Rule::number).collect(Collectors.toSet());
    boolean whole =
        2 * rules.stream().filter(rule -> named.contains(rule.number())).count() > rules.size();
    Set<String> replaced = ids(own);
    Stream<Rule> kept =
        rules.stream()
            .filter(rule -> !whole || rule.id().startsWith(Rule.BALLASTS))
            .filter(rule -> !rule.isCalledAny(replaced));
    return new Validations(Stream.concat(kept, own.stream()).toList(), off)
        .without(lists.stream().flatMap(list -> list.deactivated().stream()).toList());
  }

  /** These validations, with some switched off by their ids or numbers. */
  public Validations without(Collection<String> names) {
    return new Validations(
        rules, Stream.concat(off.stream(), names.stream()).collect(Collectors.toSet()));
  }

  /** How many of the rules come from a user's list. */
  public long fromLists() {
    return rules.stream().filter(rule -> !rule.builtIn()).count();
  }

  boolean isOff(Rule rule) {
    return rule.isCalledAny(off);
  }

  private static Set<String> ids(List<Rule> rules) {
    return rules.stream().map(Rule::id).collect(Collectors.toSet());
  }
}
