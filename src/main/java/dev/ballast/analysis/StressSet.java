package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Codes;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stresses to run, and the assumptions of the plans that go with them. Immutable. */
public final class StressSet {
  /** The built-in stresses, by their path in the jar. */
  public static final String FILE = "templates/analysis/sensitivities.yaml";

  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final Set<String> TAKEN =
      Set.of("base", "reverse", "liquidity", "forced-sale", "earning", "projection");
  private static final String WIDER_SPREADS = "wider-spreads";
  private static final String SHARE_SOLD = "share-sold";

  private final Map<String, Stress> stresses;
  private final Map<String, Double> plans;
  private final BusinessPlan businessPlan;
  private final List<Source> files;
  private final boolean withPlans;

  private StressSet(
      Map<String, Stress> stresses,
      Map<String, Double> plans,
      BusinessPlan businessPlan,
      List<Source> files,
      boolean withPlans) {
    this.businessPlan = businessPlan;
    this.stresses = stresses;
    this.plans = plans;
    this.files = files;
    this.withPlans = withPlans;
  }

  public static StressSet builtIn() {
    return of(Content.builtIn(FILE).orElseThrow());
  }

  /**
   * Reads a set from a file, which must also state the plans' assumptions, as the built-in one
   * does.
   */
  public static StressSet of(Content file) {
    return new StressSet(Map.of(), Map.of(), BusinessPlan.RUN_OFF, List.of(), true).with(file);
  }

  /** A copy with a file's stresses added. A stress with an existing id replaces that one. */
  public StressSet with(Content file) {
    Problems problems = new Problems();
    Yaml root = Yaml.parse(file, problems).allowing("stresses", "plans", BusinessPlan.KEY);
    Map<String, Stress> all = new LinkedHashMap<>(stresses);
    root.get("stresses").entries().forEach((id, stress) -> all.put(id, read(id, stress)));
    Map<String, Double> settings = new HashMap<>(plans);
    root.get("plans")
        .allowing(WIDER_SPREADS, SHARE_SOLD)
        .entries()
        .forEach(
            (key, value) -> {
              double size = value.required().rate().orElse(0.0);
              if (size < 0 || size > (key.equals(SHARE_SOLD) ? 1 : 0.2)) {
                value.reject("this is out of range. Write it with its unit, such as 20% or 100bp.");
              }
              settings.put(key, size);
            });
    BusinessPlan plan =
        BusinessPlanReader.read(root.get(BusinessPlan.KEY), businessPlan, all.keySet());
    problems.refuseIfAny();
    return new StressSet(
        all,
        settings,
        plan,
        Stream.concat(files.stream(), Stream.of(file.source())).toList(),
        withPlans);
  }

  /** These stresses alone, without the reverse stress and the plans. */
  public StressSet only(List<String> ids) {
    Map<String, Stress> kept = new LinkedHashMap<>();
    for (String id : ids) {
      Stress stress = stresses.get(id);
      if (stress == null) {
        throw new Refusal("There is no stress '" + id + "'. " + Names.hint(id, stresses.keySet()));
      }
      kept.put(id, stress);
    }
    return new StressSet(kept, plans, businessPlan, files, false);
  }

  /** The stresses' titles, by id. */
  public Map<String, String> titles() {
    return stresses().stream().collect(Collectors.toMap(Stress::id, Stress::title));
  }

  List<Stress> stresses() {
    return List.copyOf(stresses.values());
  }

  BusinessPlan businessPlan() {
    return businessPlan;
  }

  /** The stresses under which the business plan is projected too. */
  List<Stress> projected() {
    return businessPlan.stresses().stream().map(id -> requireNonNull(stresses.get(id))).toList();
  }

  boolean withPlans() {
    return withPlans;
  }

  double widerSpreads() {
    return requireNonNull(plans.get(WIDER_SPREADS));
  }

  double shareSold() {
    return requireNonNull(plans.get(SHARE_SOLD));
  }

  List<Source> files() {
    return files;
  }

  private static Stress read(String id, Yaml stress) {
    if (!ID.matcher(id).matches() || TAKEN.contains(id)) {
      stress.reject(
          "a stress's id has small letters, digits and hyphens, and is none of "
              + String.join(", ", new TreeSet<>(TAKEN))
              + ".");
    }
    if (stress.entries().keySet().stream().allMatch("title"::equals)) {
      stress.reject("this stress moves nothing. Add a line such as 'corporate-spread: 100bp'.");
    }
    return moves(id, stress, List.of("title"));
  }

  /** Reads the levers of an entry, which may also have the other keys. */
  static Stress moves(String id, Yaml stress, List<String> otherKeys) {
    stress.allowing(
        Stream.concat(otherKeys.stream(), Arrays.stream(Lever.values()).map(Names::of)).toList());
    Map<Lever, Double> moves = new EnumMap<>(Lever.class);
    Map<Lever, Map<String, Double>> keyed = new EnumMap<>(Lever.class);
    for (Lever lever : Lever.values()) {
      if (!stress.entries().containsKey(Names.of(lever))) {
        continue;
      }
      Yaml value = stress.get(Names.of(lever));
      if (lever.isKeyed()) {
        Map<String, Double> sizes = sizes(lever, value);
        keyed.put(lever, sizes);
        moves.put(lever, sizes.values().stream().mapToDouble(Math::abs).max().orElse(0));
      } else {
        moves.put(lever, lever.read(value));
      }
    }
    if (moves.containsKey(Lever.DOWNGRADE_SPREAD)
        && Collections.disjoint(moves.keySet(), Lever.DOWNGRADES)) {
      stress
          .get(Names.of(Lever.DOWNGRADE_SPREAD))
          .reject("no bond is downgraded. Add a line such as 'downgrade-steps: 1'.");
    }
    String title = stress.get("title").text();
    return new Stress(id, title.isEmpty() ? id : title, moves, keyed);
  }

  private static Map<String, Double> sizes(Lever lever, Yaml value) {
    boolean byCountry = lever == Lever.GOVERNMENT_SPREAD_OF;
    String example = byCountry ? "{FR: 100bp}" : "{USD: -20%}";
    Map<String, Double> sizes = new TreeMap<>();
    if (!value.isMap() || value.entries().isEmpty()) {
      value.reject("this needs a size for each code, such as " + example + ".");
      return sizes;
    }
    value
        .entries()
        .forEach(
            (key, size) -> {
              String code = byCountry ? Codes.country(key) : Codes.currency(key);
              if (byCountry ? !Codes.isCountry(code) : !Codes.isCurrency(code)) {
                size.reject(
                    "'"
                        + key
                        + "' is not the code of a "
                        + (byCountry ? "country" : "currency")
                        + ". Write it like "
                        + example
                        + ".");
              }
              sizes.put(code, lever.read(size));
            });
    return sizes;
  }
}
