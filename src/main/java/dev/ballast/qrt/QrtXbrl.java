package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.model.FilingOptions;
import dev.ballast.table.Content;
import dev.ballast.table.Output;
import dev.ballast.xbrl.XbrlWriter;

/** Writes {@code qrt.xbrl}. */
public final class QrtXbrl {
  public static final String FILE = "qrt.xbrl";

  private QrtXbrl() {}

  public static byte[] of(Result result) {
    return output(Templates.of(result)).bytes();
  }

  public static Output output(Templates templates) {
    Result result = templates.result();
    // The filing rules want a creation date, and a clock would make two runs differ.
    String created =
        result
            .submission()
            .particulars()
            .getOrDefault(FilingOptions.SUBMISSION_DATE, result.date().toString());
    String comment =
        !result.fileable()
            ? "Status: " + result.status() + ", not for filing."
            : result.submission().isComplete()
                ? ""
                : "This submission is partial, and not for upload.";
    return out ->
        XbrlWriter.write(
            templates.instance(), new XbrlWriter.Origin(Content.version(), created, comment), out);
  }
}
