package dev.ballast.input;

import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.util.Optional;
import java.util.regex.Pattern;

/** Validates given figures, as far as that is possible from their ids alone. */
final class GivenChecks {
  private static final Pattern ABSORBENCY = Pattern.compile("(.*\\.)?scr\\.lac-(tp|dt)");
  private static final Pattern SHARE =
      Pattern.compile("(cssr|ar5|application-ratio)\\.[A-Z]{3}|va\\..*\\.omega");

  /**
   * The figures that cannot be negative. This excludes a currency's loss in a rate shock, which can
   * be a gain, and the linear MCR.
   */
  private static final Pattern CHARGE =
      Pattern.compile(
          "mcr|risk-margin(\\..*)?|charge\\..*|transitional|own-funds\\.ring-fenced|scr(?!\\.market(-net)?\\.interest-\\w+\\.)(?!.*\\.(response\\.|loss-(up|down)))(\\..*)?");

  private static final Pattern SUMMARY =
      Pattern.compile(
          "scr|mcr|scr\\.(basic|market|life|operational|lac-..)|mcr\\.linear|excess-.*|own-funds\\..*|ratio\\..*|deferred-tax|technical-provisions|(best-estimate|guaranteed)(\\..*)?|assets");

  private GivenChecks() {}

  /**
   * Whether any given figure is a total that can make a whole table, the market or a value of the
   * case unnecessary.
   */
  static boolean mayCutOff(Case subject) {
    return subject.given().items().stream()
        .anyMatch(given -> SUMMARY.matcher(Bases.bare(given.figure())).matches());
  }

  static void check(Case subject, Problems problems) {
    Rows<Given> rows = subject.given();
    for (int i = 0; i < rows.size(); i++) {
      Location value = rows.at(i, "value");
      fault(rows.get(i)).ifPresent(message -> problems.add(value, message));
      if (rows.get(i).reason().isBlank()) {
        problems.add(
            rows.at(i, "reason"),
            "say why this figure is given and where it comes from. Every output shows it.");
      }
    }
  }

  private static Optional<String> fault(Given given) {
    double value = given.value();
    if (!Double.isFinite(value)) {
      return Optional.of("this is not a number.");
    }
    if (ABSORBENCY.matcher(given.figure()).matches()) {
      return Optional.of("loss absorbency lowers the SCR, and is written negative.")
          .filter(message -> value > 0);
    }
    if (SHARE.matcher(given.figure()).matches()) {
      return Optional.of("this must be from 0 to 100%.").filter(message -> value < 0 || value > 1);
    }
    return Optional.of("a capital charge, a risk margin or a deduction cannot be negative.")
        .filter(message -> value < 0 && CHARGE.matcher(Bases.bare(given.figure())).matches());
  }
}
