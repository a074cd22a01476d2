package dev.ballast.filing;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.filing.breakdown.Breakdown;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.qrt.TemplateChecks;
import dev.ballast.regime.Regime;
import java.util.List;

/** A close with all that is filed: the position, the templates' figures and their validations. */
public final class FullClose {
  private FullClose() {}

  /** Like {@link Calculator#position}, this is a pure function of a checked case and a regime. */
  public static Result run(Case subject, Regime regime, Calculator calculator) {
    Close close = calculator.finish(subject, regime);
    List<String> nil = Breakdown.addTo(close.withVa(), close.assets());
    FilingOptions options = subject.filing();
    Submission submission =
        new Submission(
            options.setAt(subject.date()),
            Particulars.of(subject, close.context().figures()),
            nil,
            options.cells(),
            List.of());
    return TemplateChecks.apply(
        subject, regime, close.result().with(submission), calculator.validations(regime));
  }
}
