package dev.ballast.capital.underwriting;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.facts.LineRegions;
import dev.ballast.facts.LineTerms;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReserveCover;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Line;
import dev.ballast.model.LineOptions;
import dev.ballast.model.LineVolumes;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Recoverables;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The volume and the standard deviation of one line's premium and reserve risk. */
public final class LineRisk {
  private final Book book;
  private final Basis basis;
  private final Line line;
  private final Rows<LineOptions> optionRows;
  private final LineOptions options;
  private final LineExposure exposure;

  LineRisk(Book any, Line line) {
    this.line = line;
    this.optionRows = any.rows(CaseTable.LINE_OPTIONS).where(row -> row.line() == line);
    this.options = optionRows.isEmpty() ? LineOptions.standard(line) : optionRows.get(0);
    LineOptions.AdverseDevelopmentCover cover = options.cover();
    this.book =
        any.absentOn(line).isEmpty() && (cover == null || any.counts(cover.reinsurer()))
            ? any.whole()
            : any;
    this.basis = book.basis();
    this.exposure = new LineExposure(book.whole(), line, options.premiumCapped());
  }

  public Line line() {
    return line;
  }

  public Figure volume() {
    return decide(
        book,
        UnderwritingIds.LINE_VOLUME,
        Quantity.LINE_VOLUME,
        question ->
            withVolumes(question).value(Quantity.GEOGRAPHICAL_FACTOR, geographicalFactor()));
  }

  public Figure sigma() {
    return decide(
        book,
        UnderwritingIds.LINE_SIGMA,
        Quantity.LINE_SIGMA,
        question -> {
          withVolumes(question)
              .value(Quantity.PREMIUM_SIGMA, premiumSigma())
              .value(Quantity.RESERVE_SIGMA, reserveSigma());
          coverFactor().ifPresent(factor -> question.value(Quantity.COVER_FACTOR, factor));
        });
  }

  public Figure premiumVolume() {
    return book.absentOn(line).isEmpty()
        ? exposure.premiumVolume()
        : book.figure(
            id(book, UnderwritingIds.PREMIUM_VOLUME, ""),
            () -> new CededVolumes(book, line).premiumVolume(exposure.premiumVolume()));
  }

  public Figure reserveVolume() {
    return book.absentOn(line).isEmpty()
        ? exposure.reserveVolume()
        : basis.decide(
            Topic.PREMIUM_RESERVE,
            id(book, UnderwritingIds.RESERVE_VOLUME, ""),
            Quantity.RESERVE_VOLUME,
            question ->
                question.value(
                    Quantity.NET_CLAIMS_PROVISION,
                    book.figure(
                        id(book, UnderwritingIds.NET_CLAIMS, ""),
                        () -> new CededVolumes(book, line).claims(exposure.claims()))));
  }

  /** Whether the premium-reserve table has the line. */
  public boolean hasVolumes() {
    return !exposure.rows().isEmpty();
  }

  /** The present value of what existing contracts earn after the next twelve months. */
  public double laterPremiums() {
    return exposure.rows().sum(LineVolumes::existing);
  }

  /** One reinsurer's absence is taken not to change how the line is spread over the regions. */
  public Figure geographicalFactor() {
    FigureId id = id(book.whole(), UnderwritingIds.GEOGRAPHICAL_FACTOR);
    if (!options.diversifies()) {
      return basis.figure(
          id,
          () ->
              Derivation.of(1, Unit.NUMBER, "1, as the undertaking chooses")
                  .citing("Delegated Regulation 2015/35 Arts 116(7) and 147(7)")
                  .citing(optionRows.citation()));
    }
    LineOptions.OwnParameters own = options.own();
    boolean ownSigma =
        own.premiumSigma() != null || own.grossPremiumSigma() != null || own.reserveSigma() != null;
    return basis.decide(
        Topic.PREMIUM_RESERVE,
        id,
        Quantity.GEOGRAPHICAL_FACTOR,
        question -> {
          List<List<Figure>> regions = exposure.byRegion();
          question.fact(
              new LineRegions(
                  line,
                  ownSigma,
                  regions.stream()
                      .map(volumes -> volumes.stream().mapToDouble(Figure::value).sum())
                      .toList()),
              Grounds.of(regions.stream().flatMap(List::stream).toList())
                  .and(Grounds.citing(exposure.rows().citation()))
                  .and(optionGrounds()));
        });
  }

  public Figure premiumSigma() {
    return decide(book, UnderwritingIds.PREMIUM_SIGMA, Quantity.PREMIUM_SIGMA, this::withTerms);
  }

  public Figure reserveSigma() {
    return decide(
        book.whole(), UnderwritingIds.RESERVE_SIGMA, Quantity.RESERVE_SIGMA, this::withTerms);
  }

  /**
   * What an adverse development cover multiplies the reserve sigma by; empty if there is none that
   * the law recognises.
   */
  public Optional<Figure> coverFactor() {
    LineOptions.AdverseDevelopmentCover cover = options.cover();
    FigureId id = id(book.whole(), UnderwritingIds.COVER_FACTOR);
    if (cover != null && !book.counts(cover.reinsurer())) {
      return Optional.empty();
    }
    Optional<Figure> given = basis.context().figures().ifGiven(id);
    if (given.isPresent() || cover == null) {
      return given;
    }
    Answer answer =
        basis
            .context()
            .rules()
            .ask(
                Topic.ADVERSE_DEVELOPMENT,
                id,
                question ->
                    question
                        .value(Quantity.RESERVE_SIGMA, reserveSigma())
                        .fact(
                            new ReserveCover(
                                Names.of(line),
                                cover.reserves(),
                                cover.attachment(),
                                cover.size(),
                                cover.share(),
                                cover.premium()),
                            optionGrounds()));
    return answer.has(Quantity.COVER_FACTOR)
        ? Optional.of(basis.figure(id, () -> answer.derivation(Quantity.COVER_FACTOR)))
        : Optional.empty();
  }

  boolean restsOnVolumes() {
    return Stream.of(UnderwritingIds.LINE_VOLUME, UnderwritingIds.LINE_SIGMA)
        .noneMatch(kind -> book.isGiven(kind, Segments.of(line).key(), Names.of(line)));
  }

  private Question withVolumes(Question question) {
    List<Figure> both =
        Problems.mapAll(
            List.<Supplier<Figure>>of(this::premiumVolume, this::reserveVolume), Supplier::get);
    return question
        .value(Quantity.PREMIUM_VOLUME, both.get(0))
        .value(Quantity.RESERVE_VOLUME, both.get(1));
  }

  /**
   * Without a treaty that has its own cash flows, the line is taken to have no non-proportional
   * cover.
   */
  private void withTerms(Question question) {
    Recoverables recoverables = new Recoverables(basis);
    boolean uncovered =
        book.absentOn(line).stream()
            .anyMatch(cession -> cession.share() == 0 && !recoverables.isDormant(cession));
    LineOptions.OwnParameters own = options.own();
    question.fact(
        new LineTerms(
            line,
            !uncovered && Objects.equals(options.nonProportionalCover(), true),
            uncovered || options.nonProportionalCover() != null,
            requireNonNullElse(own.premiumSigma(), 0.0),
            requireNonNullElse(own.grossPremiumSigma(), 0.0),
            uncovered ? 0 : requireNonNullElse(own.nonProportionalFactor(), 0.0),
            requireNonNullElse(own.reserveSigma(), 0.0)),
        optionGrounds());
  }

  private Grounds optionGrounds() {
    return optionRows.isEmpty() ? Grounds.NONE : Grounds.citing(optionRows.citation());
  }

  private Figure decide(Book of, FigureKind kind, Quantity quantity, Consumer<Question> setup) {
    return basis.decide(Topic.PREMIUM_RESERVE, id(of, kind), quantity, setup);
  }

  private FigureId id(Book of, FigureKind kind, String... more) {
    return of.id(
        kind,
        Stream.concat(Stream.of(Segments.of(line).key(), Names.of(line)), Stream.of(more))
            .toArray(String[]::new));
  }
}
