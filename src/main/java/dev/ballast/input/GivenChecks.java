package dev.ballast.input;

import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import java.util.Optional;
import java.util.regex.Pattern;

/** What must hold of a given figure, as far as its id alone can tell. */
final class GivenChecks {
  private static final Pattern ABSORBENCY = Pattern.compile("(.*\\.)?scr\\.lac-(tp|dt)");
  private static final Pattern SHARE =
      Pattern.compile("(cssr|ar5|application-ratio)\\.[A-Z]{3}|va\\..*\\.omega");

  /** A currency's loss in a rate shock can be a gain, and the linear MCR can be negative. */
  private static final Pattern CHARGE =
      Pattern.compile(
          "(without-phase-in\\.)?(with(out)?-va\\.)?(mcr|risk-margin(\\..*)?|charge\\..*|scr(?!\\.market\\.interest-\\w+\\.)(\\..*)?)");

  private GivenChecks() {}

  static void check(Rows<Given> rows, Problems problems) {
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
    return Optional.of("a capital charge or a risk margin cannot be negative.")
        .filter(message -> value < 0 && CHARGE.matcher(given.figure()).matches());
  }
}
