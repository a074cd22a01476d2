package dev.ballast.input;

import dev.ballast.model.Asset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives each issuer one name and one group across a case's TPT files and its own assets. Producers
 * spell names differently, which would split a name and understate its concentration risk.
 */
final class TptNames {
  private static final Pattern LEI = Pattern.compile("[A-Z0-9]{18}\\d\\d");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Map<String, String> byCode = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> groups = new HashMap<>();

  /** The names and groups of the undertaking's own assets come first. */
  TptNames(List<Asset> own) {
    for (Asset asset : own) {
      groups.putIfAbsent(spelt(asset.issuer()), spelt(asset.issuerGroup()));
    }
  }

  /** Notes an issuer's group, for the rows that leave it out. */
  void learn(TptRow row) {
    String issuer = issuer(row);
    String group = name(row, TptColumn.GROUP, TptColumn.GROUP_CODE);
    if (!group.isEmpty() && !group.equals(issuer)) {
      groups.putIfAbsent(issuer, group);
    }
  }

  /** The issuer or counterparty. A row that names none counts as a name of its own. */
  String issuer(TptRow row) {
    return Stream.of(
            name(row, TptColumn.ISSUER, TptColumn.ISSUER_CODE),
            row.text(TptColumn.NAME),
            row.text(TptColumn.INSTRUMENT),
            row.code(TptColumn.CIC))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(this::spelt)
        .orElse("");
  }

  /** The group of an issuer; the issuer itself if it belongs to none. */
  String group(String issuer) {
    return groups.getOrDefault(issuer, issuer);
  }

  /** The first spelling seen of a name, among those that differ only in case or punctuation. */
  String spelt(String name) {
    return spellings.computeIfAbsent(
        PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""), key -> name);
  }

  private String name(TptRow row, TptColumn name, TptColumn code) {
    String lei = row.code(code);
    String stated = row.text(name).isEmpty() ? "" : spelt(row.text(name));
    // Some producers fill the code of an unknown issuer with one repeated digit.
    if (!LEI.matcher(lei).matches() || lei.chars().distinct().count() == 1) {
      return stated;
    }
    return byCode.computeIfAbsent(lei, key -> stated.isEmpty() ? key : stated);
  }
}
