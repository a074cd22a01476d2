package dev.ballast.capital.underwriting;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.ClaimsProvisions;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a line's volumes would be without one reinsurer's treaties. */
final class CededVolumes {
  private static final String ARTICLE = "Delegated Regulation 2015/35 Art 196";

  private final Basis basis;
  private final CloseContext context;
  private final Line line;
  private final List<Cession> absent;
  private final Recoverables recoverables;

  CededVolumes(Book book, Line line) {
    this.basis = book.basis();
    this.context = book.context();
    this.line = line;
    this.absent = book.absentOn(line);
    this.recoverables = new Recoverables(basis);
  }

  /**
   * If the cash flows do not tell claims from premiums, the whole recoverable is taken to be for
   * claims.
   */
  Derivation claims(Figure net) {
    ClaimsProvisions provisions = new ClaimsProvisions(basis);
    Stream<Figure> owed =
        absent.stream()
            .map(
                cession ->
                    provisions.isKnown(recoverables.group(cession))
                        ? provisions.recoverable(cession)
                        : recoverables.of(cession));
    return Derivation.sum(
            "the net claims provision + what this reinsurer owes on it",
            Stream.concat(Stream.of(net), owed).toList())
        .citing(ARTICLE);
  }

  Derivation premiumVolume(Figure net) {
    Rows<Group> groups = context.subject().groups().where(group -> group.line() == line);
    double written =
        groups.sum(group -> context.converted(group.writtenPremium(), group.currency()));
    Rows<Cession> treaties = recoverables.cessions().where(Set.copyOf(absent)::contains);
    Rows<Cession> unsized =
        treaties.where(cession -> cession.cededPremium() == null && !cession.owesNothing());
    if (written <= 0 && net.value() > 0 && !unsized.isEmpty()) {
      throw new Refusal(
          unsized.at(0, "ceded_premium"),
          "the line has a premium volume but no written premium, so nothing shows what the"
              + " reinsurer gets. State that here, or state risk_mitigation.");
    }
    double ceded =
        absent.stream()
            .mapToDouble(
                cession ->
                    context.converted(
                        cededPremium(cession), recoverables.group(cession).currency()))
            .sum();
    return Derivation.of(
            written > 0 ? net.value() * (written + ceded) / written : net.value() + ceded,
            Unit.AMOUNT,
            written > 0
                ? "the net premium volume x (net written premium + this reinsurer's premium) / net"
                    + " written premium"
                : "the net premium volume + this reinsurer's premium")
        .from(net)
        .citing(ARTICLE)
        .citing(groups.citation())
        .citing(treaties.citation());
  }

  /** In the group's currency. */
  private double cededPremium(Cession cession) {
    Double stated = cession.cededPremium();
    if (stated != null) {
      return stated;
    }
    Group group = recoverables.group(cession);
    if (cession.share() == 0) {
      context
          .simplifications()
          .add(
              "ceded-premium-estimated",
              "For the risk-mitigating effect, a treaty with no quota share and no ceded_premium is"
                  + " taken to get the same share of the premium as it pays of the claims",
              group.name() + " with " + cession.reinsurer());
    }
    double retained = 1 - recoverables.cessions(group).stream().mapToDouble(this::share).sum();
    if (Numbers.round(retained, 9) <= 0) {
      throw new Refusal(
          recoverables.row(cession).at(0, "ceded_premium"),
          "this group is wholly ceded, so its net premium does not show what the reinsurer gets."
              + " State that here, or state risk_mitigation.");
    }
    return Math.max(group.writtenPremium(), 0) * share(cession) / retained;
  }

  private double share(Cession cession) {
    if (cession.share() > 0 || recoverables.isDormant(cession)) {
      return cession.share();
    }
    double gross = basis.liabilities().base(recoverables.group(cession)).projection().outgo();
    return gross <= 0 ? 0 : Math.max(recoverables.flows(cession).projection().outgo(), 0) / gross;
  }
}
