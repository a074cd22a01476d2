package dev.ballast.analysis;

import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How the markets have moved since a close, as the user states it. Immutable. */
public final class MarketMoves {
  public static final MarketMoves NONE = new MarketMoves(Stress.NONE, Map.of(), null, List.of());

  private static final String KEY = "moves";
  private static final String RATES = "fx";
  private static final String ADJUSTMENT = "symmetric-adjustment";

  private final Stress stress;
  private final Map<String, Rate> rates;
  private final @Nullable Double symmetricAdjustment;
  private final List<Source> files;

  private record Rate(Location place, double value) {}

  private MarketMoves(
      Stress stress,
      Map<String, Rate> rates,
      @Nullable Double symmetricAdjustment,
      List<Source> files) {
    this.stress = stress;
    this.rates = rates;
    this.symmetricAdjustment = symmetricAdjustment;
    this.files = files;
  }

  /** The moves stand under the key {@code moves}, or by themselves. */
  public static MarketMoves read(Content file) {
    Problems problems = new Problems();
    Yaml root = Yaml.parse(file, problems);
    Yaml moves = root.entries().containsKey(KEY) ? root.allowing(KEY).get(KEY) : root;
    Stress stress = StressSet.moves("estimate", moves, List.of(RATES, ADJUSTMENT));
    Map<String, Rate> rates = new TreeMap<>();
    moves
        .get(RATES)
        .entries()
        .forEach(
            (currency, field) -> {
              double rate = field.required().number().orElse(1.0);
              if (!(rate > 0)) {
                field.reject("an exchange rate must be above 0.");
              }
              if (stress.sizes(Lever.CURRENCY_CHANGE_OF).containsKey(Codes.currency(currency))) {
                field.reject("this currency is under currency-change-of too. Keep one.");
              }
              rates.put(Codes.currency(currency), new Rate(field.location(), rate));
            });
    Optional<Double> adjustment = moves.get(ADJUSTMENT).modestRate();
    if (adjustment.filter(value -> Math.abs(value) > 0.5).isPresent()) {
      moves.get(ADJUSTMENT).reject("this must be between -50% and 50%.");
    }
    if (moves.entries().isEmpty()) {
      moves.reject("this states no move. Add a line such as 'rates: 25bp'.");
    }
    problems.refuseIfAny();
    return new MarketMoves(stress, rates, adjustment.orElse(null), List.of(file.source()));
  }

  List<Source> files() {
    return files;
  }

  Optional<Double> symmetricAdjustment() {
    return Optional.ofNullable(symmetricAdjustment);
  }

  /**
   * The moves as a stress of this case, with each stated exchange rate as a change from the case's.
   */
  Stress of(Case subject) {
    Problems problems = new Problems();
    Map<String, Double> changes = new TreeMap<>(stress.sizes(Lever.CURRENCY_CHANGE_OF));
    rates.forEach(
        (currency, rate) -> {
          Double before = subject.exchangeRates().get(currency);
          if (before == null) {
            problems.add(
                rate.place(),
                "the case has no exchange rate for this currency. "
                    + Names.hint(currency, subject.exchangeRates().keySet()));
          } else if (Math.abs(rate.value() * before - 1) < Math.abs(rate.value() / before - 1) / 4
              && Math.abs(rate.value() / before - 1) > 0.25) {
            problems.add(
                rate.place(),
                "the close has %s, so this looks inverted. Give reporting currency per unit of %s. If the move is real, state it under currency-change-of."
                    .formatted(Numbers.plain(before), currency));
          } else {
            changes.put(currency, rate.value() / before - 1);
          }
        });
    problems.refuseIfAny();
    return stress.withCurrencies(changes);
  }
}
