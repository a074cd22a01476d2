package dev.ballast.testing;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A case in a folder, with one small liability and no tax, to which a test adds its own assets. */
public final class BareCase {
  public static final Ballast BALLAST = Ballast.create();

  private final Path folder;
  private String market = "";
  private String tables = "";

  public BareCase(Path folder) {
    this.folder = folder;
  }

  /** Adds one key to the section {@code market}. */
  public BareCase market(String line) {
    market += "  " + line + "\n";
    return this;
  }

  /** Sets the section {@code tables}, in YAML's flow style. */
  public BareCase tables(String entries) {
    tables = "tables: {" + entries + "}\n";
    return this;
  }

  public BareCase file(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public BareCase assets(String table) {
    return file("assets.csv", table);
  }

  /** Writes the case. A dollar is worth 0.8 euros, a pound 1.25, a yuan 0.125 and a peso 0.05. */
  public Path write() {
    file(
        "liabilities.csv",
        """
        group,line,currency,country,unit_value,capital_at_risk
        term,other-life,EUR,IT,,
        """);
    file(
        "cashflows.csv",
        """
        group,scenario,time,benefits,discretionary,expenses,premiums
        term,base,5,1000000,0,0,0
        """);
    file(
        "case.yaml",
        """
        undertaking: {name: Small Life, country: IT, currency: EUR}
        date: 2025-12-31
        market:
          eiopa: '%s'
          symmetric-adjustment: 0%%
          fx: {USD: 0.8, GBP: 1.25, CNY: 0.125, MXN: 0.05}
        %svolatility-adjustment: {in-use-since: 2016-01-01}
        balance-sheet: {other-assets: 0, other-liabilities: 0}
        tax: {rate: 0%%, base-equity: 0}
        operational: {earned-premium-life: 0, previous-earned-premium-life: 0}
        %s\
        """
            .formatted(Example.FOLDER.resolve("market").toAbsolutePath(), market, tables));
    return folder;
  }

  public Case read() {
    return Ballast.readCase(write());
  }

  public Result close() {
    return BALLAST.run(read(), "sii-2016");
  }

  /** A gross charge of the market risk module. */
  public static double charge(Result result, String risk) {
    return result.value("with-va.scr.market." + risk);
  }

  public static List<String> codes(Result result) {
    return result.findings().stream().map(Finding::code).toList();
  }
}
