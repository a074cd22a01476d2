package dev.ballast.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A kind of figure: how its id is spelt, its unit, and whether the user may give it. The package
 * {@code ids} declares the kinds of a close.
 *
 * <p>In the spelling, <code>{group}</code> stands for a key. A key written <code>{.side}</code> or
 * <code>{-net}</code> is optional: if it is empty, its separator is left out too. Two kinds with
 * the same spelling are the same kind.
 *
 * @param perBasis whether there is one such figure with the VA and one without
 */
public record FigureKind(String spelling, boolean perBasis, Unit unit, Role role) {
  /** What a close may do with an id of a kind. */
  public enum Role {
    /** It is calculated, unless the user gives it. */
    GIVABLE,
    /** It cannot be given, because the close would ignore the given value or only half apply it. */
    FIXED,
    /** Not a figure itself, only a prefix of other ids. */
    STEM
  }

  /** An amount that the user may give, which is the same with and without the VA. */
  public static FigureKind shared(String spelling) {
    return new FigureKind(spelling, false, Unit.AMOUNT, Role.GIVABLE);
  }

  /** An amount that the user may give, with one figure on each basis. */
  public static FigureKind perBasis(String spelling) {
    return new FigureKind(spelling, true, Unit.AMOUNT, Role.GIVABLE);
  }

  /**
   * A suffix for ids, for use with {@link #then} and {@link FigureId#part}. It starts with a dot.
   */
  public static FigureKind part(String spelling) {
    return shared(spelling);
  }

  public FigureKind in(Unit other) {
    return new FigureKind(spelling, perBasis, other, role);
  }

  public FigureKind fixed() {
    return new FigureKind(spelling, perBasis, unit, Role.FIXED);
  }

  public FigureKind stem() {
    return new FigureKind(spelling, perBasis, unit, Role.STEM);
  }

  /** The kind of a part of this figure. It has the part's unit and role. */
  public FigureKind then(FigureKind part) {
    return new FigureKind(spelling + part.spelling, perBasis, part.unit, part.role);
  }

  public FigureKind then(String ending) {
    return then(part(ending));
  }

  /** Whether this is the other kind, or a part of it. */
  public boolean isWithin(FigureKind whole) {
    return perBasis == whole.perBasis
        && (spelling.equals(whole.spelling) || spelling.startsWith(whole.spelling + "."));
  }

  /** The id of a figure that all positions and both bases share. */
  public FigureId of(String... keys) {
    return of(Scope.SHARED, keys);
  }

  /** The id of a figure in a scope. Trailing optional keys may be left out. */
  public FigureId of(Scope scope, String... keys) {
    return new FigureId(scope, this, padded(keys));
  }

  /** The names of its keys, in order and without their separators. */
  public List<String> keyNames() {
    List<String> names = new ArrayList<>();
    for (int open = spelling.indexOf('{'); open >= 0; open = spelling.indexOf('{', open + 1)) {
      names.add(spelling.substring(open + (isOptional(open) ? 2 : 1), spelling.indexOf('}', open)));
    }
    return names;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FigureKind kind
        && perBasis == kind.perBasis
        && spelling.equals(kind.spelling);
  }

  @Override
  public int hashCode() {
    return spelling.hashCode();
  }

  List<String> padded(String... keys) {
    List<String> all = new ArrayList<>(keys.length + 1);
    Collections.addAll(all, keys);
    int count = 0;
    for (int open = spelling.indexOf('{'); open >= 0; open = spelling.indexOf('{', open + 1)) {
      if (++count > all.size() && isOptional(open)) {
        all.add("");
      }
    }
    if (all.size() != count) {
      throw new IllegalArgumentException(spelling + " cannot take the keys " + List.of(keys));
    }
    return all;
  }

  String spell(List<String> keys) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (String key : keys) {
      int open = spelling.indexOf('{', next);
      text.append(spelling, next, open);
      if (isOptional(open) && !key.isEmpty()) {
        text.append(spelling.charAt(open + 1));
      }
      text.append(key);
      next = spelling.indexOf('}', open) + 1;
    }
    return text.append(spelling, next, spelling.length()).toString();
  }

  private boolean isOptional(int open) {
    return !Character.isLetter(spelling.charAt(open + 1));
  }
}
