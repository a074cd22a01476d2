package dev.ballast.report;

import dev.ballast.figure.Result;
import java.io.IOException;
import java.util.Map;

/**
 * A host program's own output of a close. Name the class in {@code
 * META-INF/services/dev.ballast.report.ReportWriter}, and its files are written with the built-in
 * ones, all or none. It needs a public constructor without parameters, and is made anew for each
 * result.
 */
public interface ReportWriter {
  /**
   * The files to add, from name to bytes. A name is a plain file name, with no folder, that no
   * other output has. If this throws, nothing is written.
   */
  Map<String, byte[]> files(Result result) throws IOException;
}
