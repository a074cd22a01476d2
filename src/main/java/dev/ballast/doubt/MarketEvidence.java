package dev.ballast.doubt;

import dev.ballast.facts.ExchangeRate;
import dev.ballast.facts.StatedSpread;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The exchange rates and risk-corrected spreads that someone typed, for the rules to compare with
 * their history.
 */
final class MarketEvidence {
  private final Case subject;

  MarketEvidence(Case subject) {
    this.subject = subject;
  }

  List<Object> facts() {
    List<Object> facts = new ArrayList<>();
    subject
        .exchangeRates()
        .forEach(
            (currency, rate) ->
                facts.add(
                    new ExchangeRate(
                        currency,
                        at(Case.exchangeRateKey(currency)),
                        subject.undertaking().currency(),
                        rate,
                        subject.date().getYear())));
    subject
        .market()
        .spreads()
        .forEach(
            (area, spread) ->
                facts.add(
                    new StatedSpread(
                        area, spread.citation(), area, Codes.isCountry(area), spread.rcs())));
    subject
        .bra()
        .forEach(
            (currency, bra) -> {
              String key = Bra.key(currency) + ".own-rcs";
              Optional.ofNullable(bra.ownRcs())
                  .ifPresent(
                      spread -> facts.add(new StatedSpread(key, at(key), currency, false, spread)));
            });
    return facts;
  }

  private String at(String key) {
    return subject.settings().at(key).toString();
  }
}
