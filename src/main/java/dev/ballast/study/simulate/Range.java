package dev.ballast.study.simulate;

import dev.ballast.exhibit.StudyDraft;

/** The values of a spread or a move over which something is tabulated. */
record Range(double from, double width) {
  /**
   * A range with a margin of at least a basis point, so that even a constant factor has a width.
   */
  static Range of(double least, double most) {
    double spare = Math.max((most - least) / 100, 1 / StudyDraft.BP);
    return new Range(least - spare, most - least + 2 * spare);
  }

  static Range of(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return of(least, most);
  }
}
