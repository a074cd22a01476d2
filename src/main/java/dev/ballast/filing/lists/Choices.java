package dev.ballast.filing.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the member of a closed list that a user means: by its code, its label, the Regulation's
 * number or a short word.
 */
final class Choices {
  private static final Pattern MEMBER = Pattern.compile("(?i)(?:eu_)?s2c_\\w\\w:([\\w.]+).*");
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d{1,2}[ab]?)(?:\\.0)?(?:\\s*[-\u2013.)]\\s*(\\p{L}.*))?");
  private static final Pattern CODE_AND_NAME = Pattern.compile("([\\w.]+)\\s+[-\u2013]\\s+.*");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[].*");
  private static final Set<String> NOT_APPLICABLE = Set.of("na", "notapplicable", "totalna");

  /**
   * For each column of Ballast's, a member's code and then its other names. The numbers are those
   * of Annex II of Implementing Regulation (EU) 2023/894.
   */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(
              "portfolio", "x10 1, x13 2, x96 3, x57 4 internal-fund, x49 5 shareholders, x3 6"),
          Map.entry(
              "pledged",
              "x4 1 yes, x2 2 reinsurance, x3 3 securities-borrowed, x22 4 repo, x15 9 no"),
          Map.entry(
              "valuation_method",
              "x86 1 quoted, x43 1 quoted, x87 2 similar, x42 2 similar, x3 3 alternative, x2 4"
                  + " adjusted-equity, x22 5 ifrs-equity, x88 6 article-9"),
          Map.entry(
              "fund_approach",
              "x48 1 full, x49 2 grouped, x50 3 allocation, x53 4 equity-type-2, x54 9"),
          Map.entry("bail_in", "x298 1 yes, x299 2 no, x0 9"),
          Map.entry("listed_authority", "x300 1 yes, x301 2 no, x0 9"),
          Map.entry("crypto", "x302 1, x343 2, x344 3, x345 4, x303 5 no"),
          Map.entry("property_type", "x307 1, x308 2, x309 3, x310 4, x311 5 other, x0 9"),
          Map.entry("property_location", "x139 1 prime, x140 2 non-prime, x0 9"),
          Map.entry("alternative_investment", "x5003 yes, x5004 no"),
          Map.entry(
              "infrastructure_type",
              "x200 1 no, x253 2, x255 3, x257 4, x259 9, x254 12, x256 13, x258 14, x260 19, x262"
                  + " 20"),
          Map.entry(
              "cqs",
              "x22 0, x23 1, x24 2, x30 2a, x25 3, x31 3a, x32 3b, x26 4, x27 5, x28 6, x29 9"),
          Map.entry("rating_agency", "x178 S&P, x174 other"),
          Map.entry("custody_country", "GB UK, GR EL"),
          Map.entry("fund_residence", "GB UK, GR EL"),
          Map.entry(
              "esa_sector",
              "x112 S.121, x113 S.122, x114 S.123, x115 S.124, x116 S.125 S.126 S.127, x117 FVC,"
                  + " x118 S.128, x119 S.129, x120 S.11, x121 S.13, x122 S.14 S.15"),
          Map.entry(
              "esa_instrument",
              "x244 non-negotiable, x245 registered-bond, x246 registered-participation, x247"
                  + " other"),
          Map.entry("use", "x12 1 micro, x11 2 macro, x58 3 matching, x59 4 efficient-management"),
          Map.entry(
              "direction",
              "x163 1 long buyer, x131 2 short seller, x59 3 pay-fixed, x61 4, x56 5 receive-fixed,"
                  + " x54 6"),
          Map.entry("unwind_trigger", "x4 1, x2 2, x1 3, x18 4, x16 5, x19 6, x25 9 no none"));

  private final Map<String, String> list;
  private final Map<String, String> byName = new HashMap<>();
  private final Map<String, Optional<String>> found = new HashMap<>();

  Choices(Map<String, String> list, String column) {
    this.list = list;
    Map<String, String> byCode = new HashMap<>();
    list.keySet()
        .forEach(member -> byCode.put(key(member.substring(member.indexOf(':') + 1)), member));
    // Later names override earlier ones. A label without its brackets counts only if it is the only
    // one.
    list.keySet().stream()
        .collect(
            Collectors.groupingBy(
                member -> key(BRACKETS.matcher(list.get(member)).replaceFirst(""))))
        .forEach(
            (name, members) -> {
              if (members.size() == 1) {
                byName.put(name, members.get(0));
              }
            });
    list.forEach((member, label) -> byName.put(key(label), member));
    byName.putAll(byCode);
    for (String entry : WORDS.getOrDefault(column, "").split(", ", -1)) {
      List<String> words = List.of(entry.split(" ", -1));
      String member = byCode.get(key(words.get(0)));
      if (member != null) {
        words.forEach(word -> byName.put(key(word), member));
      }
    }
    NOT_APPLICABLE.forEach(name -> byName.putIfAbsent(name, byCode.getOrDefault("x0", "")));
  }

  /** The member; an empty text for "not applicable" in a list that has no such member. */
  Optional<String> find(String text) {
    return found.computeIfAbsent(text, this::search);
  }

  private Optional<String> search(String text) {
    if (list.containsKey(text)) {
      return Optional.of(text);
    }
    List<String> names = new ArrayList<>();
    Matcher numbered = NUMBERED.matcher(text);
    if (numbered.matches()) {
      Stream.of(numbered.group(2), numbered.group(1)).filter(Objects::nonNull).forEach(names::add);
    } else {
      names.add(text);
      Stream.of(MEMBER.matcher(text), CODE_AND_NAME.matcher(text))
          .filter(Matcher::matches)
          .forEach(match -> names.add(match.group(1)));
    }
    return names.stream().flatMap(name -> Stream.ofNullable(byName.get(key(name)))).findFirst();
  }

  private static String key(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
