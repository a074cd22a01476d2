package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.model.Settings;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ECB's file that {@code market.fx} names: as its value, or under {@code file} beside typed
 * rates.
 */
final class ExchangeRateFile {
  private static final String KEY = "file";

  private final Map<String, String> citations = new HashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();

  /** The entries of the setting that are typed rates. */
  static Map<String, Yaml> typed(Yaml setting) {
    Map<String, Yaml> entries = (setting.isMap() ? setting : setting.nothing()).entries();
    entries.remove(KEY);
    return entries;
  }

  /** Adds the rate of each currency that has no typed one. */
  void read(Yaml setting, Path folder, Case.Builder builder, Problems problems) {
    (setting.isMap() ? setting.get(KEY) : setting)
        .as(folder::resolve)
        .ifPresent(
            path -> {
              paths.add(path);
              problems.attempt(() -> add(EcbRates.read(Content.of(path)), builder));
            });
  }

  private EcbRates add(EcbRates file, Case.Builder builder) {
    Case typed = builder.build();
    EcbRates.Fixing fixing = file.require(typed.date());
    sources.add(fixing.source());
    fixing
        .in(typed.undertaking().currency())
        .forEach(
            (currency, rate) -> {
              if (!typed.exchangeRates().containsKey(currency)) {
                builder.exchangeRate(currency, rate);
                citations.put(Case.exchangeRateKey(currency), fixing.citation());
              }
            });
    addOctoberRate(file, typed, builder);
    return file;
  }

  /** From each 31 December, the MCR's floor is converted at the rate of the October before it. */
  private void addOctoberRate(EcbRates file, Case typed, Case.Builder builder) {
    String reporting = typed.undertaking().currency();
    if (reporting.equals(Codes.EURO) || typed.item(Item.OCTOBER_EURO_RATE).isPresent()) {
      return;
    }
    file.on(LocalDate.of(typed.date().plusDays(1).getYear() - 1, 10, 31))
        .ifPresent(
            october -> {
              Double rate = october.perEuro().get(reporting);
              if (rate != null) {
                builder.set(Item.OCTOBER_EURO_RATE, rate);
                citations.put(Item.OCTOBER_EURO_RATE.key(), october.citation());
              }
            });
  }

  List<Path> paths() {
    return paths;
  }

  /** The settings, with each rate from the file cited to it. */
  Settings citedIn(Settings settings) {
    return new Settings(settings.source(), settings.lines(), citations, sources);
  }
}
