package dev.ballast.regime;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The DRL file of one topic. Its parameters are found by scanning its calls on {@code law}, so
 * there is no separate list to keep in step.
 */
public final class RuleFile {
  private static final String STRING = "\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+)*+\"";

  private static final Pattern WORD = Pattern.compile(STRING);

  /** Comments and strings are matched only so that their contents are skipped. */
  private static final Pattern TOKEN =
      Pattern.compile(
          // Most characters start no token, and the look-ahead says so quickly.
          "(?=[/r@l\"])(?://[^\\n]*|(?s:/\\*.*?\\*/)"
              + ("|\\brule\\s+(?<rule>" + STRING + "|'[^'\\n]*'|\\w+)")
              + ("|@source\\s*\\(\\s*(?<source>" + STRING + ")")
              + ("|\\blaw\\s*\\.\\s*(?<kind>\\w+)\\s*\\(\\s*(?<names>"
                  + STRING
                  + "(?:\\s*,\\s*"
                  + STRING
                  + ")*)")
              + ("|" + STRING + ")"));

  /** A rule, with the article that it cites and the parameters that it reads. */
  public record Rule(String name, Location location, String source, List<String> parameters) {}

  record Declaration(String name, ParameterType kind, List<String> choices, Location location) {}

  private final String name;
  private final String text;
  private final Source source;
  private final boolean builtIn;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  public RuleFile(Content file, boolean builtIn) {
    this.name = file.name();
    this.text = file.text().replace("\r\n", "\n");
    this.source = file.source();
    this.builtIn = builtIn;
    scan();
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Whether both have the same rules, whatever their comments and blank lines. */
  public boolean hasSameRules(RuleFile other) {
    return text.equals(other.text) || code().equals(other.code());
  }

  public Source source() {
    return source;
  }

  public boolean builtIn() {
    return builtIn;
  }

  public List<Rule> rules() {
    return List.copyOf(rules);
  }

  /** The names of the parameters that it reads, in order of first use. */
  public List<String> parameters() {
    return declarations.stream().map(Declaration::name).distinct().toList();
  }

  List<Declaration> declarations() {
    return List.copyOf(declarations);
  }

  private List<String> code() {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token -> token.group().startsWith("/") ? "" : Matcher.quoteReplacement(token.group()))
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private void scan() {
    // Parameters read by a function above the rules are attributed to every rule in the file.
    List<String> shared = new ArrayList<>();
    Matcher token = TOKEN.matcher(text);
    int line = 1;
    int counted = 0;
    while (token.find()) {
      for (; counted < token.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      Location location = new Location(name, line, "");
      if (token.group("rule") != null) {
        rules.add(
            new Rule(
                unquoted(token.group("rule")),
                location,
                "no source given in " + name,
                List.copyOf(shared)));
      } else if (token.group("source") != null && !rules.isEmpty()) {
        Rule rule = rules.remove(rules.size() - 1);
        rules.add(
            new Rule(
                rule.name(), rule.location(), unquoted(token.group("source")), rule.parameters()));
      } else if (token.group("kind") != null) {
        String parameter = declare(token.group("kind"), token.group("names"), location);
        if (rules.isEmpty()) {
          shared.add(parameter);
        } else {
          Rule rule = rules.remove(rules.size() - 1);
          List<String> read =
              Stream.concat(rule.parameters().stream(), Stream.of(parameter)).distinct().toList();
          rules.add(new Rule(rule.name(), rule.location(), rule.source(), read));
        }
      }
    }
  }

  private String declare(String method, String arguments, Location location) {
    List<String> words =
        WORD.matcher(arguments).results().map(match -> unquoted(match.group())).toList();
    try {
      declarations.add(
          new Declaration(
              words.get(0),
              Names.parse(ParameterType.class, method),
              words.subList(1, words.size()),
              location));
    } catch (IllegalArgumentException e) {
      throw new Refusal(location, "'law' has no such method: " + e.getMessage());
    }
    return words.get(0);
  }

  private static String unquoted(String token) {
    boolean quoted = token.startsWith("\"") || token.startsWith("'");
    return quoted ? token.substring(1, token.length() - 1).replace("\\\"", "\"") : token;
  }
}
