package dev.ballast.close;

import static java.util.stream.Collectors.joining;

import dev.ballast.capital.Position;
import dev.ballast.figure.CitedParameter;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Scope;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Codes;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.regime.Mark;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.ModelRuns;
import dev.ballast.valuation.Recoverables;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The findings that come from Ballast's method rather than the law: unused inputs, and inputs that
 * are incomplete.
 */
final class InputFindings {
  static final String METHOD = "Ballast's method";

  private final Valuation valuation;
  private final CloseContext context;
  private final Case subject;

  InputFindings(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.subject = context.subject();
  }

  void report(Position withVa, Position withoutVa) {
    noteUnusedVa(withVa, withoutVa);
    noteInputs();
    noteEmptyTables();
    noteModel();
    noteMatchedCessions();
    noteElections();
    notePublication();
    noteUnconfirmed();
  }

  private void noteModel() {
    ModelRuns model = valuation.liabilities().model();
    List<String> pluggedIn = subject.groups().where(model::isPluggedIn).map(Group::name).items();
    if (!pluggedIn.isEmpty()) {
      report(
          Finding.note(
              "liability-model",
              "The plug-in "
                  + subject.liabilityModel().orElseThrow().name()
                  + " values "
                  + Names.few(pluggedIn)
                  + "."));
    }
    if (!model.unused().isEmpty()) {
      report(
          Finding.note(
              "model-results-unused",
              "This close does not rest on "
                  + model.unused().citation()
                  + ": they are for other curves, or for runs that it does not need."));
    }
  }

  /**
   * Warns that recoverables do not get the matching adjustment, which is stated only for the gross
   * best estimate.
   */
  private void noteMatchedCessions() {
    Recoverables recoverables = new Recoverables(Basis.withoutVa(valuation));
    for (Cession cession : recoverables.cessions().items()) {
      FigureId id =
          LiabilityIds.RECOVERABLE.of(Scope.WITH_VA, cession.group(), cession.reinsurer());
      if (recoverables.group(cession).matchingAdjustment() != 0
          && context.figures().isCalculated(id)) {
        report(
            Finding.warning(
                    "recoverables-unmatched",
                    "The best estimate of %s has a matching adjustment, but what %s owes on it is on the basic curve, which overstates own funds. Give %s, and again after %s."
                        .formatted(
                            cession.group(),
                            cession.reinsurer(),
                            id.bare(),
                            Bases.WITHOUT_MEASURES + Bases.WITHOUT_VA))
                .proForma());
      }
    }
  }

  private void noteElections() {
    boolean cssr =
        context.figures().ids().stream()
            .anyMatch(id -> id.scope().equals(Scope.SHARED) && id.kind().isWithin(VaIds.CSSR));
    if (!cssr && (subject.elects(Election.JOINT_CSSR) || !subject.reusedCssr().isEmpty())) {
      report(
          Finding.note(
              "cssr-not-in-regime",
              "This close has no CSSR, so a joint or reused one in the case has no effect."));
    }
  }

  /** Warns if the case appears to use the VA, but a missing input leaves it without effect. */
  private void noteUnusedVa(Position withVa, Position withoutVa) {
    boolean meant =
        Stream.of(Permission.VA_APPROVED, Permission.VA_IN_USE_SINCE)
            .anyMatch(permission -> context.byNow(permission).isPresent());
    if (meant
        && subject.groups().isEmpty()
        && withVa.scrRatio().value() == withoutVa.scrRatio().value()) {
      report(
          Finding.warning(
                  "given-without-va",
                  "The case uses the VA, but its given figures are the same on both bases, so"
                      + " S.22.01 shows no effect. Give those that differ under ids that start"
                      + " with without-va.")
              .proForma());
    }
    Publication market = subject.market();
    for (Group group : subject.groups().where(Group::va).items()) {
      String currency = group.currency();
      if (market.isSmoothed()
          && !market.spreads().containsKey(currency)
          && !market.portfolios().containsKey(currency)) {
        Finding finding =
            Finding.warning(
                "spread-row-missing",
                "The market tables have no risk-corrected spread for "
                    + currency
                    + ", so it gets no VA. Add its row if EIOPA publishes one.");
        report(currency.equals(Codes.EURO) ? finding.proForma() : finding);
      }
    }
  }

  private void noteInputs() {
    if (!subject.ignoredInputs().isEmpty()) {
      report(
          Finding.note(
              "input-ignored",
              "Not read: "
                  + subject.ignoredInputs().stream().map(Location::toString).collect(joining("; "))
                  + "."));
    }
    subject
        .permission(Permission.PHASE_IN_APPROVED)
        .filter(day -> day.isAfter(subject.date()))
        .ifPresent(
            day ->
                report(
                    Finding.note(
                        "phase-in-not-yet-approved",
                        "The extrapolation is not phased in: its approval of "
                            + day
                            + " is after the reference date.")));
  }

  /** An export that failed often leaves just its header. */
  private void noteEmptyTables() {
    for (CaseTable<?> table : CaseTable.ALL) {
      for (Location source : subject.rows(table).emptySources()) {
        report(
            Finding.warning(
                "table-empty",
                source
                    + " has no rows under its header, so it adds nothing to the "
                    + table.name()
                    + " table. Export it again, or remove it if there is nothing to list."));
      }
    }
  }

  private void notePublication() {
    // A parallel run has the same file names as the real set, and only its notes give it away.
    subject.market().notes().stream()
        .filter(note -> note.toLowerCase(Locale.ROOT).contains("parallel"))
        .findFirst()
        .ifPresent(
            note ->
                report(
                    Finding.warning(
                        "eiopa-parallel-run",
                        "Check that this is EIOPA's official set. Its notes say: " + note)));
    List<String> rounded =
        subject.groups().items().stream()
            .map(Group::currency)
            .distinct()
            .sorted()
            .filter(
                currency ->
                    subject
                        .market()
                        .findArea(currency)
                        .filter(area -> area.calibration() == null && area.smoothed() == null)
                        .isPresent())
            .toList();
    if (!rounded.isEmpty()) {
      report(
          Finding.note(
              "no-calibration-vector",
              "The EIOPA set has no Qb_SW vector for "
                  + String.join(", ", rounded)
                  + ". A curve that is not the published one starts from rounded rates, and can be"
                  + " about 1 bp out."));
    }
  }

  private void noteUnconfirmed() {
    String unconfirmed =
        context.rules().parametersUsed().values().stream()
            .filter(CitedParameter::unconfirmed)
            .map(parameter -> parameter.name() + " (" + parameter.mark() + ")")
            .collect(joining(", "));
    if (!unconfirmed.isEmpty()) {
      report(
          Finding.note(
              "unconfirmed-parameters",
              "Not confirmed against a final legal text: " + unconfirmed + "."));
    }
    List<String> guesses =
        context.rules().parametersUsed().values().stream()
            .filter(parameter -> parameter.mark().equals(Names.of(Mark.UNKNOWN)))
            .map(CitedParameter::name)
            .toList();
    if (!guesses.isEmpty()) {
      report(
          Finding.warning(
                  "parameter-unknown",
                  "The legal value of "
                      + String.join(" and ", guesses)
                      + " is not known, so this close rests on a guess. Work the charge out from"
                      + " the Official Journal, and give it in the given table.")
              .proForma());
    }
  }

  private void report(Finding finding) {
    context.figures().report(finding.citing(METHOD));
  }
}
