package dev.ballast.study.rates;

import dev.ballast.study.StudyFiles;
import dev.ballast.table.Yaml;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters of a factor that the user has fixed. The others are null, and are fitted. */
public record StatedFactor(
    @Nullable Double start,
    @Nullable Double speed,
    @Nullable Double level,
    @Nullable Double volatility) {

  public static final StatedFactor NONE = new StatedFactor(null, null, null, null);

  public static StatedFactor read(Yaml place, PriceModel model) {
    place.allowing("start", "speed", "level", "volatility");
    boolean positive = model == PriceModel.CIR;
    double least = positive ? 0 : -0.5;
    return new StatedFactor(
        StudyFiles.rate(place.get("start"), least, 0.5).orElse(null),
        StudyFiles.number(place.get("speed"), 0.001, 50).orElse(null),
        StudyFiles.rate(place.get("level"), least, 0.5).orElse(null),
        StudyFiles.rate(place.get("volatility"), positive ? 0.001 : 0, positive ? 1 : 0.2)
            .orElse(null));
  }

  /** The factor, if nothing is left to fit. */
  public Optional<MeanReverting> whole() {
    return start == null || speed == null || level == null || volatility == null
        ? Optional.empty()
        : Optional.of(new MeanReverting(start, speed, level, volatility));
  }

  /** These parameters, with the other's where they are missing. */
  public StatedFactor or(StatedFactor other) {
    return new StatedFactor(
        start != null ? start : other.start,
        speed != null ? speed : other.speed,
        level != null ? level : other.level,
        volatility != null ? volatility : other.volatility);
  }

  /** Describes where the parameters came from, given the method used for the fitted ones. */
  public String describe(String method) {
    return whole().isPresent() ? "stated" : equals(NONE) ? method : "partly stated; " + method;
  }
}
