package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.LiabilityModel;
import dev.ballast.model.Location;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Names;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The values that come from the undertaking's own model: from its table of results, or from a
 * plug-in.
 *
 * <p>Missing model results get placeholders, so that one pass can list them all. A close that used
 * a placeholder must be discarded.
 */
public final class ModelRuns {
  private static final double PLACEHOLDER = 1;
  private static final Rows<ModelResult> NO_RESULTS = Rows.inMemory("", List.of());

  private final CloseContext context;
  private final Rows<ModelResult> table;
  private final Map<String, Rows<ModelResult>> results;
  private final Map<String, Rows<ModelResult>> serving;
  private final Set<String> wanted;
  private final Memo<String, Set<String>> scenarios = new Memo<>();
  private final Memo<Curve, String> fingerprints = new Memo<>();
  private final Memo<String, Boolean> pluggedIn = new Memo<>();
  private final Memo<List<Object>, Answered> answers = new Memo<>();
  private final Set<ModelResult> used = new HashSet<>();
  private final List<ModelRun> lacking = new ArrayList<>();
  private final Map<ModelRun, ModelResult> answered = new LinkedHashMap<>();

  private record Answered(ModelResult result, String citation) {}

  /** The {@code wanted} groups are valued by the model, even if it has no results for them yet. */
  ModelRuns(CloseContext context, Set<String> wanted) {
    this.context = context;
    this.table = context.subject().rows(CaseTable.MODEL_RESULTS);
    this.results = table.by(ModelResult::group);
    this.serving =
        table.where(result -> result.serves(context.subject().stress())).by(ModelResult::group);
    this.wanted = Set.copyOf(wanted);
  }

  public boolean covers(Group group) {
    return results.containsKey(group.name()) || wanted.contains(group.name()) || isPluggedIn(group);
  }

  /** Whether a plug-in values the group. Rows in the model results table override the plug-in. */
  public boolean isPluggedIn(Group group) {
    return !results.containsKey(group.name())
        && pluggedIn.get(
            group.name(),
            () ->
                context
                    .subject()
                    .liabilityModel()
                    .map(
                        model ->
                            guarded(
                                model, group.name(), () -> model.covers(context.subject(), group)))
                    .orElse(false));
  }

  /** The runs that the close has asked for so far and that have no result. */
  public List<ModelRun> lacking() {
    return List.copyOf(lacking);
  }

  /** The result of each run that the close has asked for so far. */
  public Map<ModelRun, ModelResult> answered() {
    return Collections.unmodifiableMap(answered);
  }

  /**
   * Describes the missing runs: one problem for each result that used the wrong curve, and one for
   * all the runs with no result.
   */
  public List<Problem> problems() {
    if (!context.subject().stress().id().isEmpty()) {
      return List.of(
          new Problem(
              Location.NOWHERE,
              "The undertaking's model has no results for "
                  + Names.few(lacking.stream().map(run -> run.group().name()).distinct().toList())
                  + " under the stress. Make the runs that 'ballast curves --stresses' lists."));
    }
    List<Problem> problems = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (ModelRun run : lacking) {
      Rows<ModelResult> stale =
          rowsOf(run.group()).where(result -> result.name().equals(run.name()));
      if (stale.isEmpty()) {
        absent.add(run.group().name() + " " + run.name());
      } else {
        problems.add(
            new Problem(
                stale.at(0, "curve"),
                "this result was made on the curve %s, but under %s the run %s needs %s (%s). Run the model again on the curve that 'ballast curves' writes."
                    .formatted(
                        stale.get(0).curve(),
                        context.rules().regime().id(),
                        run.name(),
                        run.curve(),
                        run.curveId())));
      }
    }
    if (!absent.isEmpty()) {
      problems.add(
          new Problem(
              Location.of(table.source().file()),
              "lacks the results of these runs: "
                  + Names.few(absent)
                  + ". 'ballast curves' lists them with their curves."));
    }
    return problems;
  }

  /** The model results, other than those of stresses, that no figure has used so far. */
  public Rows<ModelResult> unused() {
    return table.where(result -> result.stress().isEmpty() && !used.contains(result));
  }

  boolean hasResult(Group group, Scenario scenario) {
    return scenarios
        .get(
            group.name(),
            () -> results.getOrDefault(group.name(), NO_RESULTS).by(ModelResult::scenario).keySet())
        .contains(Names.of(scenario));
  }

  Derivation value(Group group, Scenario scenario, Discounting on, Part part) {
    Curve curve = on.curve().curve();
    String fingerprint = fingerprints.get(curve, () -> Curve.fingerprint(curve.rateList()));
    ModelRun run =
        new ModelRun(
            group,
            on.basis(),
            scenario,
            on.curve().figure().id(),
            fingerprint,
            curve.rateList(),
            context.subject().stress());
    // One run serves every basis that has the same curve, as with a VA of zero.
    boolean named =
        rowsOf(group).items().stream()
            .anyMatch(
                result ->
                    result.name().equals(run.name())
                        && result.curve().equalsIgnoreCase(fingerprint));
    Answered answer =
        answers.get(
            List.of(group.name(), scenario, fingerprint, named ? on.basis() : ""),
            () -> answer(run, named));
    answered.put(run, answer.result());
    Figure leaf =
        context
            .figures()
            .get(
                LiabilityIds.MODEL_RESULT.of(run.name(), Names.of(part), group.name()),
                () ->
                    context
                        .converted(
                            part.of(answer.result()),
                            group.currency(),
                            "from the undertaking's model, run on the curve " + fingerprint)
                        .citing(answer.citation()));
    return Derivation.of(leaf.value(), Unit.AMOUNT, part.formula() + ", by the undertaking's model")
        .from(leaf, on.curve().figure());
  }

  private Answered answer(ModelRun run, boolean named) {
    if (isPluggedIn(run.group())) {
      return ask(context.subject().liabilityModel().orElseThrow(), run);
    }
    Rows<ModelResult> found =
        rowsOf(run.group())
            .where(
                result ->
                    result.curve().equalsIgnoreCase(run.curve())
                        && (named
                            ? result.name().equals(run.name())
                            : result.scenario().equals(Names.of(run.scenario()))));
    // A row with this run's name but another curve is an error, even if another basis's row would
    // fit.
    boolean stale =
        !named
            && context.subject().stress().id().isEmpty()
            && rowsOf(run.group()).items().stream()
                .anyMatch(result -> result.name().equals(run.name()));
    if (found.isEmpty() || stale) {
      lacking.add(run);
      return new Answered(run.result(PLACEHOLDER, 0), "lacking");
    }
    used.add(found.get(0));
    return new Answered(found.get(0), found.where(found.get(0)::equals).citation());
  }

  private Answered ask(LiabilityModel model, ModelRun run) {
    String what = run.group().name() + " " + run.name();
    ModelResult result =
        guarded(
            model,
            what,
            () -> requireNonNull(model.value(context.subject(), run), "it gave no result"));
    if (!result.equals(run.result(result.guaranteed(), result.discretionary()))
        || !Double.isFinite(result.guaranteed() + result.discretionary())) {
      throw new Refusal(
          "The liability model %s answered %s with %s. It must give two numbers, for that run and on its curve."
              .formatted(model.name(), what, result));
    }
    return new Answered(result, Source.inMemory("the plug-in " + model.name()).cite(what));
  }

  private static <T> T guarded(LiabilityModel model, String what, Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException | LinkageError e) {
      throw Refusal.ruleFault(
          Location.NOWHERE,
          "The liability model " + model.name() + " failed on " + what + ": " + e);
    }
  }

  private Rows<ModelResult> rowsOf(Group group) {
    return serving.getOrDefault(group.name(), NO_RESULTS);
  }
}
