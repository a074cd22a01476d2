package com.example.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.figure.Result;
import dev.ballast.report.ReportWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Adds a small table for the host's own reporting to the outputs of every close. */
public final class KeyFigures implements ReportWriter {
  private static final List<String> IDS =
      List.of("best-estimate", "own-funds.eligible-scr", "scr");

  @Override
  public Map<String, byte[]> files(Result result) {
    StringBuilder table = new StringBuilder("figure,with_va,without_va\n");
    for (String id : IDS) {
      double with = result.value("with-va." + id);
      double without = result.value("without-va." + id);
      table.append(String.format(Locale.ROOT, "%s,%.0f,%.0f\n", id, with, without));
    }
    return Map.of("key-figures.csv", table.toString().getBytes(UTF_8));
  }
}
