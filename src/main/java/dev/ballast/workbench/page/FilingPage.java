package dev.ballast.workbench.page;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Refusal;
import dev.ballast.qrt.TemplateStanding;
import dev.ballast.qrt.Templates;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Form;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Status;
import dev.ballast.workbench.work.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where the submission stands: each template, the validations, what is lacking, and the files to
 * upload.
 */
public record FilingPage(
    Visit visit,
    Panel close,
    Optional<Result> result,
    Panel blank,
    Optional<RecordedClose> approved) {
  public static void show(Visit visit) {
    Panel close = Panel.close(visit);
    LedgerSnapshot snapshot = visit.services().books().now();
    visit.show(
        "filing",
        new FilingPage(
            visit,
            close,
            resultOf(close),
            Panel.of(visit, Task.BLANK_TEMPLATES, ""),
            Books.approved(snapshot, Books.closes(snapshot, visit.quarter()))));
  }

  public static void supply(Visit visit) {
    List<Content> files = visit.uploads();
    DataChanges.take(visit, files, intake -> files.forEach(intake::takeTemplates), "filing");
  }

  public static void omit(Visit visit) {
    String code = Form.familyOf(visit.field("template"));
    visit.note(code + ": " + visit.field("reason"));
    if (visit.field("reason").isEmpty() || !code.matches("[A-Z]+(\\.\\d\\d){2}")) {
      throw new Refusal("Choose a template, and the reason why it is not reported.");
    }
    DataChanges.change(
        visit,
        "filing",
        edit -> {
          Conflict.unlessSame(
              "", edit.settings().text("filing", "not-reported", code), "the reason for " + code);
          edit.settings().set(visit.field("reason"), "filing", "not-reported", code);
        });
  }

  /** Each outcome has a folder of its own, so a path always means the same result. */
  static Optional<Result> resultOf(Panel close) {
    return Optional.of(close.status())
        .filter(Status::isDone)
        .map(status -> status.file(ResultJson.FILE))
        .map(
            file ->
                close
                    .visit()
                    .services()
                    .results()
                    .get(file, () -> ResultJson.read(Content.of(file))));
  }

  public static List<TemplateStanding> templates(Result result) {
    return TemplateStanding.of(Templates.of(result));
  }

  /** The validations that name one of a template's cells. */
  public static List<Submission.Validation> validations(Result result, String code) {
    return result.submission().validations().stream()
        .filter(validation -> validation.detail().contains(code))
        .sorted(Comparator.comparing(Submission.Validation::state))
        .toList();
  }

  public static long count(List<Submission.Validation> validations, Submission.State state) {
    return validations.stream().filter(validation -> validation.state() == state).count();
  }
}
