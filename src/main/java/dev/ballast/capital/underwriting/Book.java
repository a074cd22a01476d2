package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Cession;
import dev.ballast.model.Codes;
import dev.ballast.model.Given;
import dev.ballast.model.Line;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The non-life and health business on one basis: with all of its reinsurance, or as it would be
 * without one reinsurer.
 *
 * <p>Without a reinsurer, only the figures that it affects get ids of their own. The others are
 * shared with the whole book, so that a long panel of reinsurers stays cheap.
 */
public final class Book {
  private final Basis basis;
  private final @Nullable Absence absence;

  private record Absence(FigureId stem, String reinsurer, List<Cession> cessions) {}

  private Book(Basis basis, @Nullable Absence absence) {
    this.basis = basis;
    this.absence = absence;
  }

  public static Book of(Basis basis) {
    return new Book(basis, null);
  }

  /**
   * The book without these treaties of one reinsurer, and without the cover that the underwriting
   * tables name it for. Its ids start with the stem.
   */
  public Book without(FigureId stem, List<Cession> cessions) {
    return new Book(basis, new Absence(stem, cessions.get(0).reinsurer(), cessions));
  }

  Basis basis() {
    return basis;
  }

  CloseContext context() {
    return basis.context();
  }

  <T> Rows<T> rows(CaseTable<T> table) {
    return context().subject().rows(table);
  }

  Book whole() {
    return of(basis);
  }

  boolean isWhole() {
    return absence == null;
  }

  boolean counts(String reinsurer) {
    return absence == null || !absence.reinsurer().equals(reinsurer);
  }

  /** The treaties that this book lacks on a line. */
  List<Cession> absentOn(Line line) {
    return absence == null
        ? List.of()
        : absence.cessions().stream()
            .filter(cession -> new Recoverables(basis).group(cession).line() == line)
            .toList();
  }

  /** This book if it lacks any cover of these catastrophes, and otherwise the whole one. */
  Book forRisks(Collection<CatastropheRisk> risks) {
    return forRisks(risks, country -> true);
  }

  Book forCountry(CatastropheRisk risk, String country) {
    return forRisks(List.of(risk), country::equals);
  }

  /** A given figure stands for every version of the book. */
  FigureId id(FigureKind kind, String... keys) {
    return absence == null || isGiven(kind, keys)
        ? basis.id(kind, keys)
        : absence.stem().part(UnderwritingIds.asPart(kind), keys);
  }

  boolean isGiven(FigureKind kind, String... keys) {
    return kind.role() == FigureKind.Role.GIVABLE && basis.isGiven(kind, keys);
  }

  /** Whether the user gives this figure or any part of it. */
  boolean givesWithin(FigureKind kind, String... keys) {
    return context().subject().givesWithin(basis.id(kind, keys).bare());
  }

  Figure figure(FigureId id, Supplier<Derivation> work) {
    return basis.figure(id, work);
  }

  /**
   * Aggregates the parts of a charge. With none, the charge is 0, and cites the table in which the
   * case lists no exposure.
   */
  Figure aggregate(
      FigureId id, SubModule.Kind kind, CaseTable<?> table, Supplier<Map<String, Figure>> parts) {
    return figure(
        id,
        () -> {
          Map<String, Figure> charges = parts.get();
          return charges.isEmpty()
              ? nothingIn(table, id)
              : Aggregator.aggregate(context(), kind, charges);
        });
  }

  /** A charge is 0 for want of rows only if nothing suggests that the risk is there. */
  Derivation nothingIn(CaseTable<?> table, FigureId id) {
    String bare = id.bare();
    Rows<Given> elsewhere =
        rows(CaseTable.GIVEN)
            .where(
                given -> {
                  String stem = Bases.bare(given.figure());
                  return !stem.equals(given.figure()) && (bare + ".").startsWith(stem + ".");
                });
    if (!elsewhere.isEmpty()) {
      throw new Refusal(
          elsewhere.at(0, "figure"),
          "this is not given for every basis, and the %s table has nothing to calculate it from. Give it for the other basis too, or leave out the prefix to use one value on both."
              .formatted(table.name()));
    }
    if (rows(CaseTable.GROUPS).isEmpty() && rows(CaseTable.PREMIUM_RESERVE).isEmpty()) {
      context()
          .figures()
          .report(
              Finding.warning(
                      "module-not-given",
                      "There is no liabilities table and "
                          + bare
                          + " is not given, so it is taken as 0. Give it, as 0 if that is what it"
                          + " is.")
                  .proForma()
                  .citing("Ballast's method"));
    }
    return Derivation.of(0, Unit.AMOUNT, "none: the case lists no such exposure")
        .citing(rows(table).source().cite("no rows"));
  }

  /** The refusal of a figure that is needed, though the table has no row for it. */
  Refusal lacking(CaseTable<?> table, String what) {
    return context()
        .figures()
        .lacking(rows(table).location(), "has no row for " + what + ". Add one.");
  }

  /**
   * The countries under which the user gives a figure of this kind or any part of one. The country
   * is the kind's last key.
   */
  List<String> givenCountries(FigureKind kind, String key) {
    String start = basis.id(kind, key, "").bare();
    return rows(CaseTable.GIVEN).items().stream()
        .map(given -> Bases.bare(given.figure()))
        .filter(id -> id.startsWith(start))
        .map(id -> id.substring(start.length()).replaceFirst("\\..*", ""))
        .filter(Codes::isCountry)
        .toList();
  }

  private Book forRisks(Collection<CatastropheRisk> risks, Predicate<String> countries) {
    boolean affected =
        absence != null
            && (rows(CaseTable.CATASTROPHE_REINSURANCE).items().stream()
                    .anyMatch(
                        treaty ->
                            !counts(treaty.reinsurer())
                                && risks.contains(treaty.risk())
                                && countries.test(treaty.country()))
                || rows(CaseTable.LARGEST_RISKS).items().stream()
                    .anyMatch(risk -> !counts(risk.reinsurer()) && risks.contains(risk.risk())));
    return affected ? this : whole();
  }
}
