package dev.ballast.ids;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.model.Names;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses printed ids. Results and cell maps hold only the printed form, and this is the only place
 * that parses it.
 */
public final class Catalogue {
  private static final Pattern KEY = Pattern.compile("\\{([.-]?)([\\w-]+)}");
  private static final Map<FigureKind, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private Catalogue() {}

  /** Loaded on first use, as only the templates need it. */
  private static final class Declared {
    static final List<FigureKind> KINDS =
        Stream.of(
                whole(),
                underwriting(),
                Stream.concat(underwriting(), Stream.of(ScrIds.HEALTH, ScrIds.NON_LIFE))
                    .map(kind -> ScrIds.WITHOUT_REINSURER.then(UnderwritingIds.asPart(kind))),
                parts(List.of(VaIds.VA, VaIds.RCS), VaIds.PUBLISHED, VaIds.CALCULATED),
                parts(
                    List.of(VaIds.PORTFOLIO),
                    VaIds.DEBT_SHARE,
                    VaIds.CLASS_WEIGHT,
                    VaIds.CLASS_SPREAD,
                    VaIds.CLASS_CORRECTION,
                    VaIds.MODEL_BOND),
                parts(
                    List.of(VaIds.PORTFOLIO.then(VaIds.MODEL_BOND)),
                    VaIds.SHARE,
                    VaIds.DURATION,
                    VaIds.BASIC_RATE,
                    VaIds.EURO_RATE,
                    VaIds.LONG_TERM_SPREAD,
                    VaIds.SPREAD,
                    VaIds.CORRECTION),
                parts(
                    List.of(ScrIds.SCR, PositionIds.REFERENCE_SCR, PositionIds.PROJECTED_SCR),
                    ScrIds.BASIC,
                    ScrIds.OPERATIONAL,
                    ScrIds.PROVISIONS_ADJUSTMENT,
                    ScrIds.OTHER_SIDE),
                parts(
                    List.of(
                        ScrIds.LIFE_WITHOUT_REINSURER,
                        ScrIds.LIFE_WITH_ALL_REINSURERS,
                        TemplateIds.SEGMENT_UNDERWRITING),
                    ScrIds.LIFE_PART),
                parts(List.of(ScrIds.DEFAULT_TYPE_1, ScrIds.DEFAULT_OF_REINSURERS), ScrIds.LOSSES),
                parts(
                    List.of(TemplateIds.SHOCK),
                    TemplateIds.ASSETS_BEFORE,
                    TemplateIds.ASSETS_AFTER,
                    TemplateIds.LIABILITIES_BEFORE,
                    TemplateIds.LIABILITIES_AFTER,
                    TemplateIds.CHARGE,
                    TemplateIds.LINKED_BEFORE,
                    TemplateIds.LINKED_LOSS,
                    TemplateIds.CURRENCY_LOSS))
            .flatMap(kinds -> kinds)
            .distinct()
            .toList();

    static final Set<String> STEPS =
        Stream.of(Quantity.values()).map(Names::of).collect(Collectors.toSet());

    private static Stream<FigureKind> whole() {
      return declaredIn(
          AccountIds.class,
          CurveIds.class,
          VaIds.class,
          LiabilityIds.class,
          AssetIds.class,
          DerivativeIds.class,
          ScrIds.class,
          PositionIds.class,
          TemplateIds.class);
    }

    private static Stream<FigureKind> underwriting() {
      return Stream.of(
              declaredIn(UnderwritingIds.class),
              parts(
                  List.of(UnderwritingIds.MAN_MADE_RISK, UnderwritingIds.MAN_MADE_PART),
                  UnderwritingIds.AFTER_RECOVERABLES),
              parts(
                  List.of(
                      UnderwritingIds.NATURAL,
                      UnderwritingIds.PERIL,
                      UnderwritingIds.PERIL_OUTSIDE,
                      UnderwritingIds.PERIL_IN_COUNTRY,
                      UnderwritingIds.NON_PROPORTIONAL,
                      UnderwritingIds.MAN_MADE_RISK,
                      UnderwritingIds.MAN_MADE_PART,
                      UnderwritingIds.OTHER,
                      UnderwritingIds.OTHER_GROUP,
                      UnderwritingIds.HEALTH_CATASTROPHE_RISK,
                      UnderwritingIds.ACCIDENT_IN_COUNTRY),
                  UnderwritingIds.BEFORE_REINSURANCE,
                  UnderwritingIds.REINSTATEMENT),
              parts(List.of(UnderwritingIds.PERIL_SCENARIO), UnderwritingIds.REINSTATEMENT))
          .flatMap(kinds -> kinds);
    }

    private static Stream<FigureKind> declaredIn(Class<?>... holders) {
      return Stream.of(holders)
          .flatMap(holder -> Stream.of(holder.getFields()))
          .map(Catalogue::kindIn)
          .filter(kind -> !kind.spelling().startsWith("."));
    }

    private static Stream<FigureKind> parts(List<FigureKind> wholes, FigureKind... parts) {
      return wholes.stream().flatMap(whole -> Stream.of(parts).map(whole::then));
    }
  }

  /**
   * Parses a printed id; empty unless it is of this kind and in the position with every measure.
   */
  public static Optional<FigureId> read(FigureKind kind, String printed) {
    Scope scope = scopeOf(printed);
    return scope.position() == Scope.Position.ALL_MEASURES
        ? match(kind, scope, printed.substring(scope.prefix().length()))
        : Optional.empty();
  }

  public static boolean isOf(FigureKind kind, String printed) {
    return read(kind, printed).isPresent();
  }

  /** Parses the printed ids that are of this kind, in their order. See {@link #read}. */
  public static List<FigureId> find(FigureKind kind, Collection<String> printed) {
    return printed.stream().flatMap(id -> read(kind, id).stream()).toList();
  }

  /** Whether a close can have a figure with this id, including a rule's intermediate steps. */
  public static boolean knows(String printed) {
    Scope scope = scopeOf(printed);
    String name = printed.substring(scope.prefix().length());
    int lastPoint = name.lastIndexOf('.');
    boolean endsInStep = lastPoint > 0 && Declared.STEPS.contains(name.substring(lastPoint + 1));
    for (FigureKind kind : Declared.KINDS) {
      if ((kind.role() != FigureKind.Role.STEM && match(kind, scope, name).isPresent())
          || (endsInStep && match(kind, scope, name.substring(0, lastPoint)).isPresent())) {
        return true;
      }
    }
    return false;
  }

  private static Scope scopeOf(String printed) {
    Scope scope = Scope.SHARED;
    for (Scope.Position position : Scope.Position.values()) {
      scope = printed.startsWith(position.prefix()) ? scope.in(position) : scope;
    }
    for (Scope.Basis basis : Scope.Basis.values()) {
      scope = printed.startsWith(scope.on(basis).prefix()) ? scope.on(basis) : scope;
    }
    return scope;
  }

  private static Optional<FigureId> match(FigureKind kind, Scope scope, String name) {
    // Rule most kinds out by the text before their first key, to avoid compiling a pattern.
    String spelling = kind.spelling();
    int letters = spelling.contains("{") ? spelling.indexOf('{') : spelling.length();
    if (kind.perBasis() == (scope.basis() == Scope.Basis.BOTH)
        || !name.regionMatches(0, spelling, 0, letters)) {
      return Optional.empty();
    }
    Matcher match = PATTERNS.computeIfAbsent(kind, Catalogue::pattern).matcher(name);
    if (!match.matches()) {
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>();
    for (int group = 1; group <= match.groupCount(); group++) {
      keys.add(match.group(group) == null ? "" : match.group(group));
    }
    return Optional.of(new FigureId(scope, kind, keys));
  }

  private static Pattern pattern(FigureKind kind) {
    String spelling = kind.spelling();
    StringBuilder pattern = new StringBuilder();
    int next = 0;
    for (Matcher key = KEY.matcher(spelling); key.find(); next = key.end()) {
      String values = "(" + Keys.pattern(key.group(2)) + ")";
      pattern
          .append(Pattern.quote(spelling.substring(next, key.start())))
          .append(key.group(1).isEmpty() ? values : "(?:[" + key.group(1) + "]" + values + ")?");
    }
    return Pattern.compile(pattern.append(Pattern.quote(spelling.substring(next))).toString());
  }

  private static FigureKind kindIn(Field constant) {
    try {
      return (FigureKind) constant.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError(constant + " is public", e);
    }
  }
}
