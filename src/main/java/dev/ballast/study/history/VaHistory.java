package dev.ballast.study.history;

import dev.ballast.concurrent.Workers;
import dev.ballast.figure.Finding;
import dev.ballast.model.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Reference portfolios at a series of dates. Safe to share between threads. */
public interface VaHistory {

  /** A table of model bonds, or a folder of EIOPA's monthly sets. */
  static VaHistory read(Path path, Workers workers) {
    return Files.isDirectory(path) ? HistorySets.read(path, workers) : HistoryTable.read(path);
  }

  /** The dates that have portfolios, in order. */
  List<LocalDate> dates();

  /** The currencies and countries that have a portfolio at a date. */
  List<String> areas(LocalDate date);

  /** An area's portfolio at the rules' date. Refuses if the data cannot price it. */
  ModelPortfolio portfolio(String area, VaRules rules);

  /** Whether spreads are backed out of long-term averages, which fails for some portfolios. */
  boolean isBackedOut();

  /** EIOPA's VA by area and date, where the history has it. */
  Map<String, NavigableMap<LocalDate, Double>> published();

  List<Finding> findings();

  List<Source> files();
}
