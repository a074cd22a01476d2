package dev.ballast.qrt;

import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where one template of a submission stands.
 *
 * @param reason why it is due or not; empty if the rules do not say
 */
public record TemplateStanding(String code, String title, State state, String reason) {
  public enum State {
    MISSING,
    UNDECIDED,
    INCOMPLETE,
    FILLED,
    NOT_DUE
  }

  /**
   * The reasons that S.01.01 accepts for not reporting this template, as {@code
   * filing.not-reported} spells them.
   */
  public List<String> omissions(EntryPoint entryPoint) {
    DataPoint point =
        entryPoint
            .form(ContentTable.FAMILY)
            .map(ContentTable::points)
            .orElse(Map.of())
            .get(Form.familyOf(code));
    return Stream.of(Omission.values())
        .filter(
            omission ->
                point == null || omission.in(entryPoint.taxonomy().list(point.list())).isPresent())
        .map(Names::of)
        .toList();
  }

  /** Every template of the result's set, in its order. */
  public static List<TemplateStanding> of(Templates templates) {
    EntryPoint entryPoint = templates.entryPoint();
    List<TemplateStanding> all = new ArrayList<>();
    for (String family : entryPoint.families()) {
      Submission.Duty duty = templates.result().submission().duties().get(family);
      boolean wanting = templates.isWanting(family);
      State state;
      if (templates.find(family).filter(Template::isReported).isPresent()) {
        state = wanting ? State.INCOMPLETE : State.FILLED;
      } else if (wanting) {
        state =
            duty != null && duty.need() == Submission.Need.UNDECIDED
                ? State.UNDECIDED
                : State.MISSING;
      } else {
        state = State.NOT_DUE;
      }
      Form form = entryPoint.form(family).orElseThrow();
      all.add(
          new TemplateStanding(
              form.code(), form.title(), state, duty == null ? "" : duty.reason()));
    }
    return all;
  }
}
