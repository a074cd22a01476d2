package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import java.util.List;
import java.util.stream.Stream;

/**
 * Premium and reserve risk of the non-life lines, or of the health lines that are run like them.
 */
public final class PremiumReserveRisk {
  private final Book book;
  private final Segments segments;

  public PremiumReserveRisk(Book book, Segments segments) {
    this.book = book;
    this.segments = segments;
  }

  public Figure charge() {
    FigureId id = book.id(UnderwritingIds.PREMIUM_RESERVE, segments.key());
    if (lines().isEmpty() && !book.givesWithin(UnderwritingIds.PREMIUM_RESERVE, segments.key())) {
      return book.figure(id, () -> book.nothingIn(CaseTable.PREMIUM_RESERVE, id));
    }
    return book.basis()
        .decide(
            Topic.PREMIUM_RESERVE,
            id,
            Quantity.PREMIUM_RESERVE_CHARGE,
            question ->
                question
                    .value(Quantity.TOTAL_VOLUME, volume())
                    .value(Quantity.TOTAL_SIGMA, sigma()));
  }

  /** The lines that have provisions, volumes or a given figure. */
  public List<LineRisk> lines() {
    return Stream.of(Line.values())
        .filter(segments::has)
        .filter(
            line ->
                book.basis().liabilities().stated().stream().anyMatch(group -> group.line() == line)
                    || book.rows(CaseTable.PREMIUM_RESERVE).items().stream()
                        .anyMatch(row -> row.line() == line)
                    || book.givesWithin(UnderwritingIds.LINE, segments.key(), Names.of(line)))
        .map(line -> new LineRisk(book, line))
        .toList();
  }

  /**
   * Whether the charge follows from each line's premium and reserve volumes, with no given figure
   * between.
   */
  public boolean restsOnVolumes() {
    return Stream.of(
                UnderwritingIds.PREMIUM_RESERVE,
                UnderwritingIds.TOTAL_VOLUME,
                UnderwritingIds.TOTAL_SIGMA)
            .noneMatch(kind -> book.isGiven(kind, segments.key()))
        && lines().stream().allMatch(LineRisk::restsOnVolumes);
  }

  private Figure volume() {
    return book.figure(
        book.id(UnderwritingIds.TOTAL_VOLUME, segments.key()),
        () ->
            Derivation.sum(
                "sum of the lines' volumes", Problems.mapAll(knownLines(), LineRisk::volume)));
  }

  private Figure sigma() {
    return book.figure(
        book.id(UnderwritingIds.TOTAL_SIGMA, segments.key()),
        () -> {
          List<LineRisk> lines = knownLines();
          List<Figure> volumes = Problems.mapAll(lines, LineRisk::volume);
          List<Figure> sigmas = Problems.mapAll(lines, LineRisk::sigma);
          Decided<Correlations> matrix =
              Aggregator.correlations(book.context(), segments.correlations());
          double total = volumes.stream().mapToDouble(Figure::value).sum();
          double deviation =
              Aggregator.root(
                  lines,
                  (first, second) ->
                      matrix.fact().between(Names.of(first.line()), Names.of(second.line())),
                  line -> line.sigma().value() * line.volume().value());
          return Derivation.of(
                  total == 0 ? 0 : deviation / total,
                  Unit.RATE,
                  "square root of the sum over all pairs of lines of correlation x sigma x volume x"
                      + " sigma x volume, over the sum of the volumes")
              .from(sigmas)
              .from(volumes)
              .on(matrix.grounds());
        });
  }

  private List<LineRisk> knownLines() {
    List<LineRisk> lines = lines();
    if (lines.isEmpty()) {
      throw book.lacking(CaseTable.PREMIUM_RESERVE, "any " + segments.key() + " line");
    }
    return lines;
  }
}
