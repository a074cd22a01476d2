package dev.ballast.analysis.whatif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ballast.analysis.CashAccounts;
import dev.ballast.analysis.Portfolio;
import dev.ballast.close.Close;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.AppliedStress;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a file of what-ifs, and applies each to a case. */
public final class WhatIfFile {
  public static final String KEY = "what-ifs";

  private static final Pattern ID = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final List<String> TRADES = List.of("sell", "buy", "buy-more", "hedge");
  private static final List<String> OTHER_CHANGES =
      List.of("dividend", "debt", "quota-share", "catastrophe-reinsurance");
  private static final List<String> SETTINGS = List.of("title", "cash", "model-unchanged");

  private final Close close;
  private final Case base;
  private final Portfolio held;
  private final Problems problems = new Problems();

  private WhatIfFile(Close close) {
    this.close = close;
    this.base = close.context().subject();
    this.held = Portfolio.of(close.context());
  }

  /** Refuses the whole file, with every problem, if any what-if cannot be applied. */
  public static List<WhatIf> read(Content file, Close base) {
    WhatIfFile reader = new WhatIfFile(base);
    Yaml listed = Yaml.parse(file, reader.problems).allowing(KEY).get(KEY);
    if (listed.entries().isEmpty()) {
      listed.reject(
          "name at least one what-if here, as in 'what-ifs: {payout: {dividend: 5000000}}'.");
    }
    List<Supplier<WhatIf>> read = new ArrayList<>();
    listed.entries().forEach((id, changes) -> reader.read(id, changes).ifPresent(read::add));
    List<WhatIf> checked =
        read.stream().flatMap(whatIf -> reader.problems.attempt(whatIf).stream()).toList();
    reader.problems.refuseIfAny();
    return checked;
  }

  /** Returns the work of checking the changed case, unless the changes themselves have problems. */
  private Optional<Supplier<WhatIf>> read(String id, Yaml changes) {
    int known = problems.count();
    if (!ID.matcher(id).matches() || id.equals("base")) {
      changes.reject("a what-if's id has small letters, digits and hyphens, and is not 'base'.");
    }
    changes.allowing(Stream.of(SETTINGS, TRADES, OTHER_CHANGES).flatMap(List::stream).toList());
    Stream.concat(TRADES.stream(), OTHER_CHANGES.stream())
        .map(changes::get)
        .filter(Yaml::isBlank)
        .forEach(change -> change.reject("a value is needed here. Fill it in, or remove the key."));
    Dealings dealings = new Dealings();
    Case.Builder changed = base.toBuilder().derived();
    Trades trades = new Trades(close.context(), held, dealings, problems);
    Portfolio traded = trades.read(changes);
    CapitalChanges.dividend(changes.get("dividend"), base, changed, dealings);
    CapitalChanges.debt(changes.get("debt"), close.valuation(), changed, dealings, problems);
    boolean reinsures =
        new QuotaShares(close, dealings, problems)
            .read(changes.get("quota-share"), changes.get("catastrophe-reinsurance"), changed);
    if (dealings.deals().isEmpty() && problems.count() == known) {
      changes.reject(
          "this what-if changes nothing. Add sell, buy, buy-more, hedge, dividend, debt or"
              + " quota-share.");
    }
    Predicate<Asset> account = account(changes.get("cash"), traded, trades::isUntouched);
    boolean modelFollows =
        !changes.get("model-unchanged").yesOrNo().orElse(false)
            && TRADES.stream().anyMatch(key -> !changes.get(key).isAbsent());
    if (problems.count() > known) {
      return Optional.empty();
    }
    traded.with(settled(traded.assets(), account, dealings)).putInto(changed);
    if (!base.rows(CaseTable.MODEL_RESULTS).isEmpty()) {
      changed.stress(new AppliedStress(id, modelFollows ? fingerprint(changes) : Map.of()));
    }
    String title = changes.get("title").text();
    WhatIf whatIf =
        new WhatIf(
            id,
            title.isEmpty() ? id : title,
            changed.build(),
            dealings.deals(),
            dealings.caveats());
    return Optional.of(
        () -> {
          if (reinsures) {
            CaseChecks.check(whatIf.changed());
          } else if (!changes.get("buy").isAbsent() || !changes.get("hedge").isAbsent()) {
            CaseChecks.checkInvestments(whatIf.changed());
          }
          return whatIf;
        });
  }

  /** Cash that is traded keeps what the trade leaves it, if there is other cash to settle with. */
  private Predicate<Asset> account(Yaml named, Portfolio traded, Predicate<Asset> untouched) {
    Predicate<Asset> any = asset -> CashAccounts.isAccount(asset, base.undertaking());
    String id = named.text();
    List<String> ids = traded.assets().where(any).map(Asset::id).items();
    if (!id.isEmpty() && !ids.contains(id)) {
      named.reject(
          "'" + id + "' is not a row of cash in the reporting currency. " + Names.hint(id, ids));
    }
    if (!id.isEmpty()) {
      return asset -> asset.id().equals(id);
    }
    return traded.assets().items().stream().anyMatch(any.and(untouched)) ? any.and(untouched) : any;
  }

  private Rows<Asset> settled(Rows<Asset> assets, Predicate<Asset> account, Dealings dealings) {
    double cash = Numbers.round(dealings.cash(), 4);
    double balance = assets.where(account).sum(Asset::marketValue) + cash;
    String currency = base.undertaking().currency();
    if (cash < 0 && Numbers.round(balance, 2) < 0) {
      dealings.warn(
          "cash-overdrawn",
          "It overdraws the cash by %s %s. The figures take that as borrowed, free of risk and interest. Add a sale that pays for it."
              .formatted(currency, Numbers.grouped(-balance, 0)));
    } else if (cash > 0 && assets.where(account).isEmpty()) {
      dealings.warn(
          "cash-bank-assumed",
          "The case has no cash in %s, so the proceeds are taken to lie with one bank of credit quality step 2. Buy a row of cash to name the bank."
              .formatted(currency));
    }
    return CashAccounts.settle(assets, account, cash, base.undertaking());
  }

  /**
   * Names the trades in the label of their model runs, so that a result is not used again after
   * they change.
   */
  private static Map<String, Double> fingerprint(Yaml changes) {
    String text =
        Stream.concat(TRADES.stream(), OTHER_CHANGES.stream())
            .map(key -> spelt(changes.get(key)))
            .collect(joining(";"));
    return Map.of("trades-" + Source.of("", text.getBytes(UTF_8)).sha256().substring(0, 12), 1.0);
  }

  private static String spelt(Yaml node) {
    if (node.isMap()) {
      return new TreeMap<>(node.entries())
          .entrySet().stream()
              .map(entry -> entry.getKey() + ":" + spelt(entry.getValue()))
              .collect(joining(",", "{", "}"));
    }
    return node.isList()
        ? node.items().stream().map(WhatIfFile::spelt).collect(joining(",", "[", "]"))
        : node.text();
  }
}
