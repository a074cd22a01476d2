package dev.ballast.report;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;

/** The sentence with which every output says whether its templates are a whole submission. */
public final class SubmissionStatus {
  private SubmissionStatus() {}

  public static String of(Result result) {
    Submission submission = result.submission();
    String set =
        Names.of(submission.set()) + " set" + (submission.isEcb() ? " with the ECB's add-ons" : "");
    if (!submission.isComplete()) {
      return "partial. The " + set + " cannot be uploaded yet.";
    }
    return "complete. The "
        + set
        + " has every template that is due, and fails no blocking validation."
        + (result.fileable() ? "" : " It is not for upload, because its figures are pro-forma.");
  }
}
