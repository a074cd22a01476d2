package dev.ballast.workbench.page;

import dev.ballast.regime.Parameter;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Laws;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A regime's parameters with their sources, by topic. */
public record LawPage(Visit visit, Laws.Choice choice, Regime regime, String search) {
  public static void show(Visit visit) {
    Laws.Choice choice = chosen(visit);
    visit.show(
        "law",
        new LawPage(
            visit,
            choice,
            visit.services().laws().load(visit.insurer(), choice.key()),
            visit.field("search")));
  }

  public static void download(Visit visit) {
    Path file = visit.services().laws().file(visit.insurer(), chosen(visit));
    visit.download(Disk.name(file), Visit.open(file));
  }

  /** Without a choice, the law in force today. */
  static Laws.Choice chosen(Visit visit) {
    LocalDate today = LocalDate.now(visit.services().clock());
    return visit
        .services()
        .laws()
        .choice(
            visit.insurer(),
            visit.has("regime")
                ? visit.field("regime")
                : Regimes.builtIn().stream()
                    .filter(regime -> regime.isLawAt(today))
                    .findFirst()
                    .orElseGet(Regimes::first)
                    .id());
  }

  public Map<String, List<Parameter>> topics() {
    Map<String, List<Parameter>> topics = new LinkedHashMap<>();
    Set<String> listed = new HashSet<>();
    regime
        .topics()
        .forEach(
            (topic, rules) ->
                topics.put(
                    topic,
                    rules.parameters().stream()
                        .map(regime::parameter)
                        .filter(
                            parameter -> isSought(topic, parameter) && listed.add(parameter.name()))
                        .toList()));
    topics.values().removeIf(List::isEmpty);
    return topics;
  }

  /** The parameters in which a regime that is not built in differs from the one that it extends. */
  public List<Parameter> changed() {
    Map<String, Parameter> law = regime.lawbook().builtIn(regime.basedOn()).parameters();
    return regime.parameters().values().stream()
        .filter(parameter -> !parameter.equals(law.get(parameter.name())))
        .toList();
  }

  public String link(String page, Object... query) {
    return Links.with(
        Links.of(visit.insurer()) + page,
        Stream.concat(Stream.of("regime", choice.key()), Stream.of(query)).toArray());
  }

  public Optional<Quarter> latest() {
    return visit.services().home().quarters(visit.insurer()).stream().findFirst();
  }

  private boolean isSought(String topic, Parameter parameter) {
    return (topic
            + " "
            + parameter.name()
            + " "
            + parameter.about()
            + " "
            + parameter.values().stream().map(Parameter.Dated::source).toList())
        .toLowerCase(Locale.ROOT)
        .contains(search.toLowerCase(Locale.ROOT));
  }
}
