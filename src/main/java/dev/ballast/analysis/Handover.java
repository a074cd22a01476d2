package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Permission;
import dev.ballast.model.Totals;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A case that takes over the investments, the business and the capital of a later one, a part at a
 * time.
 *
 * <p>The later investments already hold the premiums and the capital that have come in. So that
 * they do not show as a gain on trades, a liability stands against that cash until the step that it
 * belongs to.
 */
final class Handover {
  private static final List<Item> PAID_IN = List.of(Item.SHARE_CAPITAL, Item.SHARE_PREMIUM);

  private final Case to;
  private final boolean later;
  private final double otherLiabilities;
  private double unallocated;

  /** {@code later} is false between two versions of one date, when no cash can have moved. */
  Handover(Case from, Case to, boolean later) {
    this.to = to;
    this.later = later;
    this.otherLiabilities = from.item(Item.OTHER_LIABILITIES).orElse(0.0);
  }

  /** The cash that has come in beyond what was expected, and that no step has taken yet. */
  double unallocated() {
    return unallocated;
  }

  Case investments(Case state) {
    return allocate(state.toBuilder().assetsOf(to), invested(state) - invested(to));
  }

  Case newBusiness(Case state) {
    Map<String, Double> written = later ? to.movements().newBusiness() : Map.of();
    return written.isEmpty()
        ? state
        : allocate(
            groups(state, group -> written.containsKey(group.name())),
            written.values().stream().mapToDouble(cash -> cash).sum());
  }

  /** Takes the groups of one side, with their volumes and with this much of the cash. */
  Case business(Case state, boolean nonLife, double cash) {
    Case.Builder next = groups(state, group -> group.line().isNonLife() == nonLife);
    if (nonLife || !writes(true, state)) {
      CaseTable.UNDERWRITING.forEach(table -> take(next, table));
    }
    takeItems(
        state,
        next,
        item ->
            item.key().startsWith("operational.") && item.key().endsWith("non-life") == nonLife);
    takeGiven(
        state, next, Pattern.compile(nonLife ? "scr\\.(non-life|health)\\b.*" : "scr\\.life\\b.*"));
    return allocate(next, cash);
  }

  /** Whether either case has business of this side. */
  boolean writes(boolean nonLife, Case state) {
    return Stream.of(state, to)
        .flatMap(each -> each.groups().items().stream())
        .anyMatch(group -> group.line().isNonLife() == nonLife);
  }

  /**
   * What shareholders have paid in, less the dividends paid to them. Unless those are stated, they
   * are the fall in the foreseeable ones.
   */
  double fromShareholders(Case state) {
    double foreseen = Math.max(-rise(state, Item.FORESEEABLE_DIVIDENDS), 0);
    return !later
        ? 0
        : PAID_IN.stream().mapToDouble(item -> rise(state, item)).sum()
            - Objects.requireNonNullElse(to.movements().dividendsPaid(), foreseen);
  }

  Case capital(Case state, double fromLenders) {
    Case.Builder next = take(state.toBuilder(), CaseTable.DEBT);
    takeItems(state, next, item -> item.key().startsWith("own-funds."));
    to.permission(Permission.ANCILLARY_FUNDS_APPROVED)
        .ifPresent(day -> next.set(Permission.ANCILLARY_FUNDS_APPROVED, day));
    next.set(
        Item.TAX_BASE_EQUITY,
        state.item(Item.TAX_BASE_EQUITY).orElse(0.0) + fromShareholders(state));
    return allocate(next, fromShareholders(state) + fromLenders);
  }

  /** Replaces the given figures whose ids match. */
  void takeGiven(Case state, Case.Builder next, Pattern ids) {
    Predicate<Given> matches = given -> ids.matcher(Bases.bare(given.figure())).matches();
    next.given(state.given().where(matches.negate()).plus(to.given().where(matches)));
  }

  private Case allocate(Case.Builder next, double cash) {
    unallocated -= later ? cash : 0;
    return next.set(Item.OTHER_LIABILITIES, otherLiabilities + unallocated).build();
  }

  private Case.Builder groups(Case state, Predicate<Group> taken) {
    Set<String> names = Set.copyOf(to.groups().where(taken).map(Group::name).items());
    Set<String> replaced =
        Set.copyOf(
            state
                .groups()
                .where(taken.or(group -> names.contains(group.name())))
                .map(Group::name)
                .items());
    Case.Builder next = state.toBuilder();
    class Swap {
      <T> void rows(CaseTable<T> table, Function<T, String> group) {
        next.rows(
            table,
            state
                .rows(table)
                .where(row -> !replaced.contains(group.apply(row)))
                .plus(to.rows(table).where(row -> names.contains(group.apply(row)))));
      }
    }
    Swap swap = new Swap();
    swap.rows(CaseTable.GROUPS, Group::name);
    swap.rows(CaseTable.CASH_FLOWS, CashFlow::group);
    swap.rows(CaseTable.CEDED, CashFlow::group);
    swap.rows(CaseTable.REINSURANCE, Cession::group);
    return next;
  }

  private void takeItems(Case state, Case.Builder next, Predicate<Item> items) {
    Stream.of(Item.values())
        .filter(items)
        .filter(item -> state.item(item).isPresent() || to.item(item).isPresent())
        .forEach(item -> next.set(item, to.item(item).orElse(0.0)));
  }

  private <T> Case.Builder take(Case.Builder next, CaseTable<T> table) {
    return next.rows(table, to.rows(table));
  }

  private double rise(Case state, Item item) {
    return to.item(item).orElse(0.0) - state.item(item).orElse(0.0);
  }

  private static double invested(Case subject) {
    Map<String, Totals.Sum> sums = new Totals(subject).ofTables();
    return Stream.of(CaseTable.ASSETS, CaseTable.DERIVATIVES)
        .mapToDouble(
            table -> requireNonNull(sums.get(Totals.key(table, "market_value"))).converted())
        .sum();
  }
}
