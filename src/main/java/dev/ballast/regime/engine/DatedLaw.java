package dev.ballast.regime.engine;

import dev.ballast.facts.DataFiles;
import dev.ballast.facts.Law;
import dev.ballast.facts.Lookup;
import dev.ballast.model.Series;
import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.List;

/** A regime's parameters as they stand on one day. Their kinds were checked when it was loaded. */
final class DatedLaw implements Law {
  private final Regime regime;
  private final LocalDate day;

  DatedLaw(Regime regime, LocalDate day) {
    this.regime = regime;
    this.day = day;
  }

  @Override
  public double share(String name) {
    return (Double) value(name);
  }

  @Override
  public double rate(String name) {
    return (Double) value(name);
  }

  @Override
  public double number(String name) {
    return (Double) value(name);
  }

  @Override
  public double amount(String name) {
    return number(name);
  }

  @Override
  public List<String> countries(String name) {
    return codes(name);
  }

  @Override
  public int count(String name) {
    return (int) number(name);
  }

  @Override
  public boolean flag(String name) {
    return (Boolean) value(name);
  }

  @Override
  public LocalDate date(String name) {
    return (LocalDate) value(name);
  }

  @Override
  public String choice(String name, String... choices) {
    return (String) value(name);
  }

  @Override
  @SuppressWarnings("unchecked")
  public List<String> codes(String name) {
    return (List<String>) value(name);
  }

  @Override
  public Lookup<String> names(String name) {
    return lookup(name);
  }

  @Override
  public Lookup<Double> shares(String name) {
    return lookup(name);
  }

  @Override
  public Lookup<Double> numbers(String name) {
    return lookup(name);
  }

  @Override
  public Series series(String name) {
    return (Series) value(name);
  }

  @Override
  public Lookup<Lookup<Double>> table(String name) {
    return lookup(name);
  }

  @Override
  public DataFiles files(String name) {
    return (DataFiles) value(name);
  }

  @SuppressWarnings("unchecked")
  private <T> Lookup<T> lookup(String name) {
    return (Lookup<T>) value(name);
  }

  private Object value(String name) {
    return regime.parameter(name).at(day).value();
  }
}
