package dev.ballast.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What identifies a figure while a close is calculated. Make one with {@link FigureKind#of}.
 *
 * <p>It prints as the id used in results and in users' files. The keys hold the user's own names,
 * which may contain dots, so two different ids can print the same. {@link Figures} refuses that.
 */
public record FigureId(Scope scope, FigureKind kind, List<String> keys) {
  public FigureId {
    keys = List.copyOf(keys);
    if (kind.perBasis() == (scope.basis() == Scope.Basis.BOTH)) {
      throw new IllegalArgumentException(kind.spelling() + " cannot be in the scope " + scope);
    }
  }

  /** The id of a part of this figure, or of an intermediate step in calculating it. */
  public FigureId part(FigureKind part, String... partKeys) {
    List<String> all = new ArrayList<>(keys);
    all.addAll(part.padded(partKeys));
    return new FigureId(scope, kind.then(part), all);
  }

  /** The value of the key with this name, which the kind's spelling must contain. */
  public String key(String name) {
    return findKey(name)
        .orElseThrow(() -> new IllegalArgumentException(kind.spelling() + " has no " + name));
  }

  public Optional<String> findKey(String name) {
    int index = kind.keyNames().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(keys.get(index));
  }

  public FigureId withKey(String name, String value) {
    List<String> changed = new ArrayList<>(keys);
    changed.set(kind.keyNames().indexOf(name), value);
    return new FigureId(scope, kind, changed);
  }

  public FigureId in(Scope other) {
    return new FigureId(other, kind, keys);
  }

  /** A copy of this id for a figure that is calculated even if the user gives it. */
  public FigureId fixed() {
    return new FigureId(scope, kind.fixed(), keys);
  }

  /** The same figure in the position that has every measure. */
  public FigureId withAllMeasures() {
    return scope.position().leavesOutAMeasure() ? in(scope.in(Scope.Position.ALL_MEASURES)) : this;
  }

  /**
   * The id without its position and basis. A user writes this to give the figure for all of them at
   * once.
   */
  public String bare() {
    return scope.position() == Scope.Position.OFFICIAL ? toString() : kind.spell(keys);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FigureId id
        && kind.equals(id.kind)
        && keys.equals(id.keys)
        && scope.position() == id.scope.position()
        && scope.basis() == id.scope.basis();
  }

  // Written out, because the generated methods of a record are slow to start.
  @Override
  public int hashCode() {
    int own = 31 * kind.hashCode() + keys.hashCode();
    return 31 * (31 * own + scope.position().hashCode()) + scope.basis().hashCode();
  }

  @Override
  public String toString() {
    return scope.prefix() + kind.spell(keys);
  }
}
