package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.facts.TemplateDuty;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.taxonomy.Answers;
import dev.ballast.taxonomy.DataPoint;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says of each template of a set whether it is due: by the rules, and then by what the filer
 * declares.
 */
public final class Duties {
  private final Case subject;
  private final EntryPoint entryPoint;
  private final Map<String, DataPoint> content;
  private final Problems problems = new Problems();

  private Duties(Case subject, EntryPoint entryPoint) {
    this.subject = subject;
    this.entryPoint = entryPoint;
    this.content = entryPoint.form(ContentTable.FAMILY).map(ContentTable::points).orElse(Map.of());
  }

  /**
   * The duty of each template, by its family.
   *
   * @param concluded what the rules say, by each template's family
   */
  public static Map<String, Submission.Duty> of(
      Case subject, EntryPoint entryPoint, Map<String, TemplateDuty> concluded) {
    Duties duties = new Duties(subject, entryPoint);
    FilingOptions options = subject.filing();
    options.due().forEach(code -> duties.checkKnown(code, FilingOptions.DUE_KEY));
    options
        .notReported()
        .keySet()
        .forEach(code -> duties.checkKnown(code, FilingOptions.NOT_REPORTED_KEY + "." + code));
    Map<String, Submission.Duty> all = new TreeMap<>();
    for (String family : entryPoint.families()) {
      if (!family.equals(ContentTable.FAMILY)) {
        all.put(family, duties.declared(family, duties.byRules(family, concluded.get(family))));
      }
    }
    duties.problems.refuseIfAny();
    return all;
  }

  /** Whether a code that the user wrote, such as S.36 or SE.06.02, covers a template. */
  static boolean covers(String code, String family) {
    return family.startsWith(Form.familyOf(code));
  }

  private void checkKnown(String code, String key) {
    Predicate<EntryPoint> has =
        entry -> entry.families().stream().anyMatch(family -> covers(code, family));
    if (!has.test(entryPoint) && EntryPoint.all().stream().noneMatch(has)) {
      problems.add(subject.settings().at(key), "there is no template " + code + ".");
    }
  }

  private Submission.Duty byRules(String family, @Nullable TemplateDuty concluded) {
    if (concluded == null) {
      return new Submission.Duty(
          Submission.Need.UNDECIDED, "", "The case does not hold what decides it.");
    }
    if (!concluded.decided() || concluded.due()) {
      return new Submission.Duty(
          concluded.due() ? Submission.Need.DUE : Submission.Need.UNDECIDED,
          "",
          concluded.reason());
    }
    Optional<String> answer =
        Stream.of(concluded.answers().split(" "))
            .flatMap(code -> Answers.find(answers(family), code).stream())
            .findFirst();
    // A later taxonomy can withdraw a reason, and the template may then be due after all.
    return answer.isEmpty() && content.containsKey(family)
        ? new Submission.Duty(
            Submission.Need.UNDECIDED,
            "",
            concluded.reason() + " This taxonomy does not accept that as a reason.")
        : new Submission.Duty(Submission.Need.NOT_DUE, answer.orElse(""), concluded.reason());
  }

  private Submission.Duty declared(String family, Submission.Duty duty) {
    FilingOptions options = subject.filing();
    // The keys are sorted, so S.36.01 comes after S.36 and overrides it.
    Optional<String> code =
        options.notReported().keySet().stream()
            .filter(each -> covers(each, family))
            .reduce((first, later) -> later);
    if (options.due().stream().anyMatch(each -> covers(each, family))) {
      code.ifPresent(
          each ->
              problems.add(
                  placeOf(each),
                  family + " is also listed under " + FilingOptions.DUE_KEY + ". Keep one."));
      return new Submission.Duty(
          Submission.Need.DUE, "", "You list it under " + FilingOptions.DUE_KEY + ".");
    }
    return code.map(each -> omitted(family, duty, each)).orElse(duty);
  }

  private Submission.Duty omitted(String family, Submission.Duty duty, String code) {
    String text = requireNonNull(subject.filing().notReported().get(code));
    Map<String, String> answers = answers(family);
    if (answers.isEmpty()) {
      return duty.need() == Submission.Need.DUE
          ? duty
          : new Submission.Duty(Submission.Need.NOT_DUE, "", "You declare that it is not due.");
    }
    Optional<Omission> kind =
        Stream.of(Omission.values()).filter(each -> Names.of(each).equals(text)).findFirst();
    Optional<String> answer =
        kind.map(each -> each.in(answers)).orElseGet(() -> Answers.find(answers, text));
    String label = answer.map(answers::get).orElse("Reported");
    if (ContentTable.saysReported(label)) {
      if (kind.isEmpty() || !isOtherSetsAnswer(family, kind.get())) {
        problems.add(
            placeOf(code),
            "'"
                + text
                + "' is not a reason that S.01.01 accepts for "
                + family
                + ". Use one of: "
                + Stream.of(Omission.values())
                    .flatMap(
                        each ->
                            each
                                .in(answers)
                                .map(member -> Names.of(each) + " (" + answers.get(member) + ")")
                                .stream())
                    .collect(joining(", "))
                + ".");
      }
      return duty.need() == Submission.Need.NOT_DUE
          ? duty
          : new Submission.Duty(
              duty.need(),
              duty.answer(),
              duty.reason() + " This taxonomy does not accept your reason '" + text + "'.");
    }
    if (Omission.OTHER.isOf(label)) {
      return new Submission.Duty(duty.need(), answer.orElseThrow(), duty.reason());
    }
    // The filer cannot deny what the case shows, but may know of an exemption that it does not.
    if (duty.need() == Submission.Need.DUE
        && Stream.of(Omission.EXEMPT, Omission.SMALL_AND_NON_COMPLEX, Omission.NO_DIRECT_BUSINESS)
            .noneMatch(each -> each.isOf(label))) {
      problems.add(
          placeOf(code), "'" + label + "' does not hold for " + family + ". " + duty.reason());
    }
    return new Submission.Duty(
        Submission.Need.NOT_DUE, answer.orElseThrow(), "You declare: " + label + ".");
  }

  /** A case is also closed under other regimes, whose taxonomies have other lists. */
  private boolean isOtherSetsAnswer(String family, Omission kind) {
    return EntryPoint.all().stream()
        .anyMatch(
            other ->
                other
                    .form(ContentTable.FAMILY)
                    .map(ContentTable::points)
                    .map(points -> points.get(family))
                    .flatMap(point -> kind.in(other.taxonomy().list(point.list())))
                    .isPresent());
  }

  private Map<String, String> answers(String family) {
    DataPoint point = content.get(family);
    return point == null ? Map.of() : entryPoint.taxonomy().list(point.list());
  }

  private Location placeOf(String code) {
    return subject.settings().at(FilingOptions.NOT_REPORTED_KEY + "." + code);
  }
}
