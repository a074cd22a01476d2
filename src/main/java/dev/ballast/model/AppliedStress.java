package dev.ballast.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The stress under which a case is valued, as the undertaking's model needs to know it.
 *
 * @param id the stress's id; empty for the case as it stands
 * @param shocks what it does to the assets and to the liabilities' assumptions, by the keys of a
 *     stress file, such as {@code equity-change}. A stress that only changes curves has none
 */
public record AppliedStress(String id, Map<String, Double> shocks) {
  public static final AppliedStress NONE = new AppliedStress("", Map.of());

  private static final int CODE_LENGTH = 6;

  public AppliedStress {
    shocks = Collections.unmodifiableMap(new TreeMap<>(shocks));
  }

  /** A short code for the shocks, so that a result is not used again after their sizes change. */
  public String code() {
    return shocks.isEmpty()
        ? ""
        : Source.of(
                "",
                shocks.entrySet().stream()
                    .map(shock -> shock.getKey() + "=" + Numbers.plain(shock.getValue()))
                    .collect(Collectors.joining(","))
                    .getBytes(UTF_8))
            .sha256()
            .substring(0, CODE_LENGTH);
  }

  /** How a run's name in the model results starts, such as {@code equity-down-25@9f31c2}. */
  public String label() {
    return shocks.isEmpty() ? id : id + "@" + code();
  }
}
