package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.concurrent.Workers;
import dev.ballast.model.Source;
import dev.ballast.release.ThisBuild;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** A small case, and ways to alter its pack as a careless or dishonest sender would. */
final class Packs {
  static final Engine ENGINE =
      new Engine(
          Rules.CALCULATOR,
          new Workers(2, Workers.Progress.NONE),
          Ballast::outputs,
          ThisBuild.release());

  private Packs() {}

  /** A German annuity writer with one bond, whose VA was approved in 2016. */
  static Path smallCase(Path folder) throws IOException {
    Example.copyTo(folder);
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: "Łódź <b>Żywot</b> & Σ", country: DE, currency: EUR}
        date: 2025-12-31
        market:
          eiopa: market
          symmetric-adjustment: 0%
        balance-sheet: {other-assets: 0, other-liabilities: 0}
        tax: {rate: 0%, base-equity: 0}
        operational: {earned-premium-life: 0, previous-earned-premium-life: 0}
        volatility-adjustment: {approved: 2016-01-01}
        """);
    Files.writeString(
        folder.resolve("assets.csv"),
        """
        id,class,currency,country,issuer,sector,cqs,market_value,nominal,coupon,frequency,maturity,unit_linked,long_term
        B,government,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30,no,
        P,property,EUR,DE,Office,,,400000000,,,,,no,
        """);
    Files.writeString(
        folder.resolve("liabilities.csv"),
        """
        group,line,currency,country,unit_value,capital_at_risk
        annuities,other-life,EUR,DE,,
        """);
    Files.writeString(
        folder.resolve("cashflows.csv"),
        """
        group,scenario,time,benefits,discretionary,expenses,premiums
        annuities,base,10,900000000,0,0,0
        """);
    return folder;
  }

  static Verification verify(Map<String, byte[]> files, boolean runRules) {
    return Verification.of(
        Content.of("pack.zip", Bundle.write("pack.zip", files)),
        runRules,
        null,
        Instant.EPOCH,
        ENGINE);
  }

  /** With the first digit after some text raised by one. */
  static Map<String, byte[]> withDigitChanged(
      Map<String, byte[]> files, String path, String after) {
    byte[] bytes = files.get(path).clone();
    int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(after);
    assertThat(at).as(after + " in " + path).isNotNegative();
    at += after.length();
    while (bytes[at] < '0' || bytes[at] > '9') {
      at++;
    }
    bytes[at] = (byte) (bytes[at] == '9' ? '8' : bytes[at] + 1);
    return with(files, path, bytes);
  }

  static Map<String, byte[]> with(Map<String, byte[]> files, String path, byte[] bytes) {
    Map<String, byte[]> changed = new TreeMap<>(files);
    changed.put(path, bytes);
    return changed;
  }

  /** With a manifest that matches the files. */
  static Map<String, byte[]> resealed(Map<String, byte[]> files) {
    Map<String, byte[]> listed = new TreeMap<>(files);
    listed.remove(Manifest.FILE);
    return with(
        files,
        Manifest.FILE,
        Manifest.of("pack.zip", files).listing(Entries.hashes(listed)).bytes());
  }

  static String said(Verification check) {
    return PackView.of(Source.inMemory("pack.zip"), check);
  }

  static Checklist.Answered item(Checklist checklist, int number) {
    return checklist.items().get(number - 1);
  }
}
