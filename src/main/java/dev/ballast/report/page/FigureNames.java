package dev.ballast.report.page;

import static java.util.stream.Collectors.joining;

import dev.ballast.table.Content;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The display names of figures, from {@code templates/report/names.txt}. */
final class FigureNames {
  /** A position that leaves a measure out, and the prefix of its ids. */
  record Omission(String prefix, String what) {}

  /** Each position also leaves out the measures listed before it. */
  static final List<Omission> OMISSIONS =
      List.of(
          new Omission("without-phase-in.", "the phase-in of the extrapolation"),
          new Omission("without-transitionals.", "the transitionals"),
          new Omission("without-measures.", "the matching adjustment"));

  /**
   * A display name and the pattern of its ids. {@code start} is the pattern's literal prefix, which
   * is quicker to test.
   */
  private record Name(String start, Pattern id, String text) {}

  private static final Map<String, String> SHORTHAND =
      Map.of("CUR", "([A-Z]{3})", "COUNTRY", "([A-Z]{2})", "*", "([^.]+)", "**", "(.+)");
  private static final Pattern BASIS = Pattern.compile("(with|without|effect-of)-va\\.(.+)");
  private static final List<Name> NAMES =
      Content.builtInIndex("templates/report/names.txt").stream().map(FigureNames::parse).toList();

  private FigureNames() {}

  /** A figure's name, with its basis if it has one. Empty if no name is defined for the id. */
  static String of(String id) {
    for (Omission omission : OMISSIONS) {
      if (id.startsWith(omission.prefix())) {
        String name = of(id.substring(omission.prefix().length()));
        return name.isEmpty() ? "" : name + ", without " + omission.what();
      }
    }
    Matcher onBasis = BASIS.matcher(id);
    if (!onBasis.matches()) {
      return plain(id);
    }
    String name = plain(onBasis.group(2));
    String basis =
        onBasis.group(1).equals("effect-of") ? ": effect of the" : ", " + onBasis.group(1);
    return name.isEmpty() ? "" : name + basis + " VA";
  }

  /** The name for an id that has no basis prefix, or the id itself if no name is defined. */
  static String label(String id) {
    String name = plain(id);
    return name.isEmpty() ? id : name;
  }

  private static String plain(String id) {
    for (Name name : NAMES) {
      if (id.startsWith(name.start())) {
        Matcher match = name.id().matcher(id);
        if (match.matches()) {
          return match.replaceFirst(name.text());
        }
      }
    }
    return "";
  }

  private static Name parse(String line) {
    String[] idAndText = line.split(" +", 2);
    String[] parts = idAndText[0].split("\\.", -1);
    String pattern =
        Arrays.stream(parts)
            .map(part -> SHORTHAND.getOrDefault(part, Pattern.quote(part)))
            .collect(joining("\\."));
    String start =
        Arrays.stream(parts).takeWhile(part -> !SHORTHAND.containsKey(part)).collect(joining("."));
    return new Name(start, Pattern.compile(pattern), idAndText[1]);
  }
}
