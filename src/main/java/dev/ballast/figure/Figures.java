package dev.ballast.figure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The figure graph of one close, with its curves and findings. A figure is worked out when it is
 * first asked for, so nothing is needed that no wanted figure rests on. For one thread.
 */
public final class Figures {
  private final Memo<String, Figure> figures = new Memo<>();
  private final Map<String, List<Double>> curves = new TreeMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  public Figure get(String id, Supplier<Derivation> work) {
    return figures.get(id, () -> work.get().named(id));
  }

  /** A leaf: a value read from an input. */
  public Figure input(String id, double value, Unit unit, String what, String citation) {
    return get(id, () -> Derivation.of(value, unit, what).citing(citation));
  }

  /** A figure that stands for a whole curve, whose yearly rates are kept beside it. */
  public Figure curve(String id, double[] rates, String formula, Grounds grounds) {
    curves.put(id, Arrays.stream(rates).boxed().toList());
    return get(id, () -> new Derivation(rates[Unit.CURVE_YEAR - 1], Unit.CURVE, formula, grounds));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public SortedMap<String, Figure> figures() {
    return new TreeMap<>(figures.known());
  }

  public Map<String, List<Double>> curves() {
    return Collections.unmodifiableMap(curves);
  }

  /** The gravest first. */
  public List<Finding> findings() {
    return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }
}
