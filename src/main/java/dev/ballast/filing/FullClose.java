package dev.ballast.filing;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.doubt.Doubts;
import dev.ballast.facts.Taxonomy;
import dev.ballast.facts.TemplateDuty;
import dev.ballast.facts.TemplateOfSet;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.filing.breakdown.Breakdown;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Names;
import dev.ballast.model.TemplateSet;
import dev.ballast.qrt.Duties;
import dev.ballast.qrt.TemplateChecks;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Topic;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A close with all that is filed: the position, the templates' figures and their validations. */
public final class FullClose {
  private FullClose() {}

  /** Like {@link Calculator#position}, this is a pure function of a checked case and a regime. */
  public static Result run(Case subject, Regime regime, Calculator calculator) {
    Doubts.prepare(subject);
    Close close = calculator.finish(subject, regime);
    Breakdown breakdown = Breakdown.addTo(close.withVa(), close.assets());
    FilingOptions options = subject.filing();
    Map<String, String> particulars = Particulars.of(subject, close.context().figures(), breakdown);
    TemplateSet set = options.setAt(subject.date());
    EntryPoint entryPoint = EntryPoint.of(close.taxonomy(), set, FilingOptions.isEcb(particulars));
    Map<String, Submission.Duty> duties = duties(close.context(), entryPoint, particulars);
    OpenLists lists = OpenLists.of(close, entryPoint, duties);
    Submission submission =
        new Submission(
            set,
            particulars,
            breakdown.nil(),
            options.cells(),
            lists.rows(),
            duties,
            List.of(),
            Submission.UNCHECKED);
    return TemplateChecks.apply(subject, regime, close.result().with(submission), lists.gaps());
  }

  /** A law that release 0.1.0 stored does not say what is due. */
  private static Map<String, Submission.Duty> duties(
      CloseContext context, EntryPoint entryPoint, Map<String, String> particulars) {
    if (!context.rules().has(Topic.TEMPLATES_DUE)) {
      return Map.of();
    }
    Map<String, TemplateDuty> concluded = new HashMap<>();
    context
        .rules()
        .ask(
            Topic.TEMPLATES_DUE,
            "the templates that are due",
            question -> {
              question.fact(Taxonomy.of(entryPoint.taxonomy().version()));
              entryPoint
                  .families()
                  .forEach(
                      family ->
                          question.fact(new TemplateOfSet(family, Names.of(entryPoint.set()))));
              ReportingMeasures.of(context.subject(), context.figures(), particulars)
                  .forEach(question::fact);
            })
        .byKey(TemplateDuty.class, TemplateDuty::code)
        .forEach((family, duty) -> concluded.put(family, duty.fact()));
    return Duties.of(context.subject(), entryPoint, concluded);
  }
}
