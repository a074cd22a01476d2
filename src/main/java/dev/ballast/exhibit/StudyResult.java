package dev.ballast.exhibit;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a study.
 *
 * @param study its command, such as {@code backtest}
 * @param answer what it found, in a few sentences; may be empty
 * @param facts what it was run with, by label
 * @param tables its CSV files, workbooks and other files, by name
 * @param files every input and rule file, with its hash
 */
public record StudyResult(
    String study,
    String title,
    String answer,
    Map<String, String> facts,
    List<Chapter> chapters,
    Map<String, Figure> figures,
    List<Finding> findings,
    List<Gap> gaps,
    Map<String, byte[]> tables,
    List<Source> files) {

  /** A part of the page. */
  public record Chapter(String title, String text, List<Exhibit> exhibits) {}

  /**
   * A part of the study that could not be calculated, or only in part. A finding tells the reader
   * the same.
   *
   * @param part the start of the ids of the figures that it concerns, such as a stress's id
   * @param what its name in a sentence
   */
  public record Gap(String part, String what, String reason) {}

  /** A figure's value. Refuses an unknown id. */
  public double value(String id) {
    Figure figure = figures.get(id);
    if (figure == null) {
      throw new Refusal(
          "The study has no figure '" + id + "'. " + Names.hint(id, figures.keySet()));
    }
    return figure.value();
  }
}
