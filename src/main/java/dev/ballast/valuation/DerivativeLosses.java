package dev.ballast.valuation;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the derivatives lose in one shock; negative for a gain. Contracts that end on the same day
 * are netted before a gain is scaled down, so that a forward which closes out another is no risk.
 */
public final class DerivativeLosses {
  /** The day on which some contracts end, and the share of their net gain that counts. */
  record Term(LocalDate maturity, double share) {
    double counted(double loss) {
      return loss < 0 ? share * loss : loss;
    }
  }

  /** One derivative's loss. A stated loss has no term, because it counts as it stands. */
  record Loss(double amount, @Nullable Term term) {}

  private final Rows<Derivative> rows;
  private final Grounds grounds;
  private final Map<String, Loss> byId = new HashMap<>();
  private final Map<Term, Double> byTerm;
  private final double stated;

  DerivativeLosses(Rows<Derivative> rows, List<Loss> losses, Grounds grounds) {
    this.rows = rows;
    this.grounds = grounds;
    IntStream.range(0, rows.size()).forEach(i -> byId.put(rows.get(i).id(), losses.get(i)));
    this.byTerm = net(losses);
    this.stated = rows.with(losses).where(loss -> loss.term() == null).sum(Loss::amount);
  }

  /** The derivatives that the shock moves. */
  public Rows<Derivative> rows() {
    return rows;
  }

  /** Whether every loss is as the case states it, so that none depends on a curve. */
  public boolean isStated() {
    return byTerm.isEmpty();
  }

  public Derivation total() {
    double total = stated;
    for (Map.Entry<Term, Double> part : byTerm.entrySet()) {
      total += part.getKey().counted(part.getValue());
    }
    return Derivation.of(
            total,
            Unit.AMOUNT,
            isStated()
                ? "market value - the value after the shock, as stated"
                : "market value - the value after the shock, with the share of each gain that"
                    + " counts")
        .on(grounds)
        .citing(rows.citation());
  }

  /** How much higher the total would be without these derivatives. */
  public double relief(Collection<Derivative> some) {
    List<Loss> theirs =
        some.stream().map(row -> byId.get(row.id())).filter(Objects::nonNull).toList();
    double relief =
        -theirs.stream().filter(loss -> loss.term() == null).mapToDouble(Loss::amount).sum();
    for (Map.Entry<Term, Double> part : net(theirs).entrySet()) {
      Term term = part.getKey();
      double all = byTerm.getOrDefault(term, 0.0);
      relief += term.counted(all - part.getValue()) - term.counted(all);
    }
    return relief;
  }

  private static Map<Term, Double> net(List<Loss> losses) {
    Map<Term, Double> net = new LinkedHashMap<>();
    for (Loss loss : losses) {
      Term term = loss.term();
      if (term != null) {
        net.merge(term, loss.amount(), Double::sum);
      }
    }
    return net;
  }
}
