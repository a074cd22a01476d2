package dev.ballast.close;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.capital.underwriting.Segments;
import dev.ballast.facts.OwnParameterUse;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Scope;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Election;
import dev.ballast.model.Line;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Names;
import dev.ballast.model.Permission;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import java.util.Collection;
import java.util.List;

/** The findings on how a close used its underwriting tables. */
final class UnderwritingReview {
  private final CloseContext context;
  private final Case subject;

  UnderwritingReview(CloseContext context) {
    this.context = context;
    this.subject = context.subject();
  }

  void report() {
    if (CaseTable.UNDERWRITING.stream().allMatch(table -> subject.rows(table).isEmpty())) {
      return;
    }
    List<String> own =
        subject
            .rows(CaseTable.LINE_OPTIONS)
            .where(row -> row.hasOwnParameter() && has(UnderwritingIds.LINE_SIGMA, row.line()))
            .map(row -> Names.of(row.line()))
            .items();
    if (!own.isEmpty()) {
      context
          .rules()
          .ask(
              Topic.OWN_PARAMETERS,
              "the findings",
              question ->
                  question.fact(
                      new OwnParameterUse(
                          own, context.byNow(Permission.OWN_PARAMETERS_APPROVED).isPresent())));
    }
    noteStatedClaims();
    noteUnusedTables();
  }

  private void noteStatedClaims() {
    List<String> stated =
        subject.rows(CaseTable.PREMIUM_RESERVE).items().stream()
            .filter(
                row ->
                    requireNonNullElse(row.claimsProvision(), 0.0) > 0
                        && has(UnderwritingIds.NET_CLAIMS, row.line()))
            .map(LineVolumes::line)
            .distinct()
            .filter(
                line ->
                    subject.groups().items().stream()
                        .anyMatch(group -> group.line() == line && group.va()))
            .map(Names::of)
            .toList();
    if (!stated.isEmpty()) {
      report(
          Finding.warning(
              "claims-provision-stated",
              "The claims provision of "
                  + Names.few(stated)
                  + " is stated, so its reserve risk moves neither with the VA nor in a stress. To"
                  + " take it from the cash flows, name each one's provision and leave"
                  + " claims_provision empty."));
    }
  }

  /**
   * A table that no figure cites lies wholly behind given figures, or belongs to an option that the
   * case does not take.
   */
  private void noteUnusedTables() {
    Collection<Figure> figures = context.figures().figures().values();
    for (CaseTable<?> table : CaseTable.UNDERWRITING) {
      Rows<?> rows = subject.rows(table);
      if (!rows.isEmpty()
          && figures.stream().noneMatch(figure -> figure.source().contains(rows.source().file()))) {
        report(
            Finding.warning(
                "table-unused",
                "No figure rests on the "
                    + table.name()
                    + " table. "
                    + (table == CaseTable.RUN_OFF
                        ? "It is used only with " + Election.PROJECTED_RISK_MARGIN.key() + "."
                        : "A given figure replaces what it describes, or it has nothing that bears"
                            + " a charge.")));
      }
    }
  }

  private boolean has(FigureKind kind, Line line) {
    return context
        .figures()
        .isCalculated(kind.of(Scope.WITH_VA, Segments.of(line).key(), Names.of(line)));
  }

  private void report(Finding finding) {
    context.figures().report(finding.citing(InputFindings.METHOD));
  }
}
