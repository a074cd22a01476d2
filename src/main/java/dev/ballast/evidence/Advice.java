package dev.ballast.evidence;

import dev.ballast.figure.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the advice for the preparer out of a message, and leaves the facts for the supervisor.
 *
 * <p>Findings, refusals and gaps come from Java, from rules and from users' own regimes, all as one
 * text that states the fact first. Advice is told by its form: it is an imperative ("Give their
 * terms", "If it does, give the date"), or it points to a command, a setting or the manual.
 */
final class Advice {
  private static final String VERB =
      "(?:add|approve|ask|attach|calculate|check|choose|clear|compare|confirm|copy|correct|declare|deduct|delete|do"
          + " not|download|enter|export|fill|give|justify|keep|leave|list|look|make|mark|mend|move|name|pass|provide|put|record|remove|rename|repeat|replace|rerun|restate|run|save|say|see|select|set|show|split|state|supply|type|upgrade|use|work|write)";

  /** Many of those verbs are also nouns, as in "Use of the VA" and "Type 2 equity is". */
  private static final String NOT_NOUN = " (?!(?:of|is|are|was|were|has|have|and|\\d+)\\b(?![%.]))";

  /** The words, other than verbs, that can come before an article at the start of a sentence. */
  private static final String NOT_VERB =
      "(?!(?:About|Above|After|Against|All|Also|Although|Among|And|As|At|Because|Before|Behind|Below|Between|Beyond|Both|But|By|Despite|During|Either|Even|Except|For|From|Given|Half|Hence|Here|How|If|In|Inside|Instead|Later|Like|Neither|Nor|Not|Now|Of|On|Once|Only|Or|Otherwise|Outside|Over|Since|So|Such|That|Then|There|Though|Through|To|Today|Twice|Under|Unless|Unlike|Until|What|When|Where|Whether|While|Why|With|Within|Without|Yet|\\w+(?:ly|(?<!e)ed|ing|s))"
          + " )";

  private static final Pattern IMPERATIVE =
      Pattern.compile(
          "(?:(?:Or|Then|Otherwise|Instead|Please),? )?(?=[A-Za-z][a-z])(?i:"
              + VERB
              + ")"
              + NOT_NOUN
              + "|"
              + NOT_VERB
              + "[A-Z][a-z]+ (?:the|an?|its?|their|them|your)\\b"
              + "|(?:If|To|For|Unless|Where|When|As|Once) [^:;]*?, (?:you can )?"
              + VERB
              + NOT_NOUN
              + "|(?i:"
              + VERB
              + ") and "
              + VERB
              + " |You can ");

  /** Advice that ends a sentence, as in "The law has no rule for this; ask the supervisor". */
  private static final Pattern CLAUSE =
      Pattern.compile(
          "(?:[:;]|, so|, or) (?:(?:if|to|for) [^:;]*?, )?" + VERB + NOT_NOUN + "|[:;] 'ballast ");

  private static final Pattern POINTER =
      Pattern.compile("'ballast |(?<!\\S)--[a-z]|docs/\\S+\\.md|' in case\\.yaml|'[a-z-]+: [^']+'");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[.?]) +(?=[\\p{L}\\p{N}'])(?![^{]*})");

  /** What follows is the undertaking's own wording, which is never cut. */
  private static final Pattern QUOTATION =
      Pattern.compile(
          "The undertaking(?:'s (?:justification|reason)| accepts this): |, not calculated: ");

  /** A refusal may have nothing but the place of an input before its advice. */
  private static final Pattern PLACE =
      Pattern.compile("[^:]*\\.(?:ya?ml|csv|xls[xmb]?|ods)(?:, [^:]*)?");

  private Advice() {}

  static String removedFrom(String message) {
    Matcher quotation = QUOTATION.matcher(message);
    int quoted = quotation.find() ? quotation.start() : message.length();
    List<String> facts = new ArrayList<>();
    for (String sentence :
        SENTENCE_END.splitAsStream(message.substring(0, quoted).strip()).toList()) {
      // The first sentence is the fact, even if it starts with a name that reads like a verb.
      boolean first = facts.isEmpty();
      if (first || !IMPERATIVE.matcher(sentence).lookingAt()) {
        String fact = beforeAdvice(sentence);
        if (first || !POINTER.matcher(fact).find()) {
          facts.add(fact);
        }
      }
    }
    String rest = message.substring(quoted);
    return (String.join(" ", facts) + (rest.startsWith(",") ? "" : " ") + rest).strip();
  }

  static Finding removedFrom(Finding finding) {
    return new Finding(
        finding.code(),
        finding.severity(),
        removedFrom(finding.message()),
        finding.source(),
        finding.barsFiling());
  }

  private static String beforeAdvice(String sentence) {
    Matcher clause = CLAUSE.matcher(sentence);
    if (!clause.find()) {
      return sentence;
    }
    String fact = sentence.substring(0, clause.start());
    return fact + (PLACE.matcher(fact).matches() ? ": an input is lacking here." : ".");
  }
}
