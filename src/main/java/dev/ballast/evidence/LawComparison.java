package dev.ballast.evidence;

import dev.ballast.model.Release;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.ReleasedLaw;
import dev.ballast.regime.RuleFile;
import dev.ballast.report.terminal.RegimeView;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;

/**
 * Compares a pack's law with the built-in law of the release that made it. Nothing in the pack is
 * compiled or run.
 *
 * @param altered the differences between the pack's built-in files and that release's
 * @param own how the undertaking's own regime departs from the built-in one that it extends
 * @param foreign whether there is any rule or built-in file that no release has
 */
record LawComparison(List<String> altered, List<String> own, boolean foreign) {
  private static final int MOST_LINES_COMPARED = 5_000;

  static LawComparison of(PackedLaw law, Release release) {
    Map<String, byte[]> packed = Entries.in(PackedLaw.BUILT_IN, law.entries());
    Map<String, String> expected =
        ReleasedLaw.of(release)
            .map(ReleasedLaw::files)
            .orElseGet(() -> Entries.hashes(PackedLaw.standard()));
    Set<String> paths = new TreeSet<>(packed.keySet());
    paths.addAll(expected.keySet());
    List<String> altered = new ArrayList<>();
    for (String path : paths) {
      byte[] theirs = packed.get(path);
      String name = PackedLaw.BUILT_IN + path;
      if (theirs == null) {
        altered.add(name + " is missing.");
      } else if (!Entries.sha256(theirs).equals(expected.get(path))) {
        Optional<Content> ours = Content.builtIn(path);
        if (ours.isEmpty()) {
          altered.add(name + " is not built into this release.");
        } else if (!Arrays.equals(ours.get().bytes(), theirs)) {
          altered.add(
              name
                  + " differs from the built-in file:"
                  + lines(ours.get().text(), Content.of(path, theirs).text()));
        } else if (ReleasedLaw.of(release).isPresent()) {
          altered.add(name + " is not the file of " + release.name() + ".");
        }
      }
    }
    if (!altered.isEmpty() || law.places().isEmpty()) {
      return new LawComparison(altered, List.of(), !altered.isEmpty());
    }
    Regime regime = law.load();
    Regime base = regime.lawbook().builtIn(regime.basedOn());
    Set<String> known =
        Regimes.builtIn().stream()
            .flatMap(built -> built.topics().values().stream())
            .map(RuleFile::text)
            .collect(Collectors.toSet());
    List<String> own = new ArrayList<>(List.of(RegimeView.diff(base, regime).strip()));
    regime
        .topics()
        .forEach(
            (topic, rules) -> {
              if (!rules.builtIn()
                  && !known.contains(rules.text())
                  && !ReleasedLaw.holds(rules.source())) {
                RuleFile replaced = base.topics().get(topic);
                own.add(
                    rules.name()
                        + " holds rules that are not built in:"
                        + lines(replaced == null ? "" : replaced.text(), rules.text()));
              }
            });
    return new LawComparison(altered, own, own.size() > 1);
  }

  /**
   * A diff with line numbers: - marks a built-in line, and + a line of the pack. Each entry starts
   * with a line feed.
   */
  private static String lines(String ours, String theirs) {
    List<String> before = ours.lines().toList();
    List<String> after = theirs.lines().toList();
    if (after.size() > MOST_LINES_COMPARED) {
      return " it has " + after.size() + " lines, too many to show.";
    }
    StringBuilder text = new StringBuilder();
    new SequencesComparator<>(before, after)
        .getScript()
        .visit(
            new CommandVisitor<String>() {
              private int ourLine;
              private int theirLine;

              @Override
              public void visitDeleteCommand(String line) {
                text.append("\n  - ").append(++ourLine).append(": ").append(line);
              }

              @Override
              public void visitInsertCommand(String line) {
                text.append("\n  + ").append(++theirLine).append(": ").append(line);
              }

              @Override
              public void visitKeepCommand(String line) {
                ourLine++;
                theirLine++;
              }
            });
    return text.isEmpty() ? " only in its line ends or encoding." : text.toString();
  }
}
