package dev.ballast.evidence;

import dev.ballast.model.Numbers;
import dev.ballast.report.page.PageCell;
import dev.ballast.report.page.PageFrame;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the checklist's rules read, besides the close's figures, findings and groups. */
public final class ChecklistFacts {
  private ChecklistFacts() {}

  /**
   * The close that the pack is about, and how to word its numbers.
   *
   * @param approved null unless the VA was approved by the reference date
   * @param inUseSince null unless it was in use by then
   */
  public record Applicant(
      String country,
      String currency,
      @Nullable LocalDate approved,
      @Nullable LocalDate inUseSince) {
    public String money(double amount) {
      return currency
          + "\u00a0"
          + (Math.abs(amount) < 1e6
              ? PageCell.number(amount, 0)
              : PageCell.number(amount / 1e6, 1) + "\u00a0million");
    }

    /** A ratio just short of 100% must not read as 100.0%. */
    public String percent(double ratio) {
      return ratio < 1 && Numbers.round(100 * ratio, 1) >= 100
          ? "just under 100%"
          : PageCell.number(100 * ratio, 1) + "%";
    }

    /** Writes a change as "up" or "down". */
    public String change(double amount) {
      return Math.abs(amount) < 0.5
          ? "unchanged"
          : (amount > 0 ? "up " : "down ") + money(Math.abs(amount));
    }

    public String points(double spread) {
      return Numbers.brief(10_000 * spread, 1).replace('-', '−') + "\u00a0bp";
    }

    public String day(LocalDate date) {
      return PageFrame.date(date);
    }
  }

  /**
   * The name of one of the regime's parameters, from which rules infer that the regime has a
   * provision.
   */
  public record Provision(String parameter) {}

  /** Whether the duties are those of the amended Directive. */
  public record Duties(boolean amended) {}

  /**
   * A kind of document.
   *
   * @param files the names of the documents attached for it
   * @param faults a sentence on each file that is attached for it but is no document
   */
  public record Paper(String kind, String title, String files, String faults) {}

  /** A rule's conclusion that an item needs a document. */
  public record PaperDue(int item, String kind) {}

  /** A rule's conclusion that a figure of the position is given with one value for both bases. */
  public record GivenOnce(String name) {}

  /** A figure of the sensitivities. */
  public record Studied(String id, double value) {}

  /**
   * A stress that was closed, and what it changes. A change that the close cannot give is NaN.
   *
   * @param figure the id of its SCR ratio
   */
  public record StressRun(String figure, String title, double provisions, double ownFunds) {
    public String effects(Applicant applicant) {
      return (Double.isNaN(provisions) ? "" : "provisions " + applicant.change(provisions) + ", ")
          + (Double.isNaN(ownFunds) ? "" : "own funds " + applicant.change(ownFunds) + ", ");
    }
  }

  /** A finding of the sensitivities. */
  public record Caveat(String code, String message) {}

  /**
   * A rule's conclusion that an item needs an analysis.
   *
   * @param figure a pattern for the id of a figure that the analysis produces
   * @param part a pattern for the part of the sensitivities whose gap would explain its absence
   */
  public record AnalysisDue(int item, String what, String figure, String part) {}

  /** Why an analysis that an item needs could not be run. */
  public record Obstacle(int item, String what, String reason) {}
}
