package dev.ballast.evidence;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.figure.Result;
import dev.ballast.model.Problem;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.regime.ReleasedLaw;
import dev.ballast.release.Recalculation;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.pdf.PdfSignature;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The verification of a pack: its hashes, any signature and its law are checked, and every output
 * is regenerated from its sources.
 *
 * @param release the release that made the pack, according to the pack
 * @param checker the release that verified it
 * @param notCompared the outputs of an earlier release's pack that were only checked against the
 *     manifest's hashes
 * @param notChecked what no check of the zip can show, each as a sentence or two
 */
public record Verification(
    Release release,
    Release checker,
    List<Step> steps,
    List<String> notCompared,
    List<String> notChecked) {
  private static final int MOST_FIGURES_SHOWN = 10;

  /** One part of the check, with a line on its outcome and then the details. */
  public record Step(String name, boolean passed, String outcome, List<String> details) {}

  public boolean passed() {
    return steps.stream().allMatch(Step::passed);
  }

  /**
   * Verifies a pack. Refuses a zip that is unsafe or is not a pack.
   *
   * @param runRules whether to run rules that this release does not have
   * @param trust who must have signed the pack; null if it need not be signed
   * @param now the time at which to say whether a certificate has expired
   */
  public static Verification of(
      Content zip, boolean runRules, @Nullable Trust trust, Instant now, Engine engine) {
    Map<String, byte[]> contents = Bundle.read(zip);
    Manifest manifest = Manifest.of(zip.name(), contents);
    List<Step> steps = new ArrayList<>(List.of(hashes(manifest, contents)));
    Optional<SignatureCheck> signature = SignatureCheck.of(contents, trust, now);
    signature.ifPresent(check -> steps.add(check.step()));
    // Whoever relies on a signature must not run code that it does not vouch for.
    boolean suspect = signature.isPresent() && !steps.stream().allMatch(Step::passed);
    Optional<EarlierPack> earlier =
        ReleasedLaw.of(manifest.release()).map(law -> new EarlierPack(manifest, contents));
    try {
      LawComparison law = LawComparison.of(PackedLaw.in(manifest, contents), manifest.release());
      steps.add(law(law, runRules));
      steps.add(
          law.foreign() && (suspect || !runRules)
              ? new Step(
                  "Figures",
                  false,
                  suspect
                      ? "not recalculated. Rules are code, and no valid signature covers those"
                          + " above."
                      : "not recalculated. Rules are code: if you have read those above and trust"
                          + " them, add --run-rules.",
                  List.of())
              : earlier
                  .map(pack -> pack.figures(engine))
                  .orElseGet(() -> figures(Pack.again(manifest, contents, engine), contents)));
    } catch (Refusal refusal) {
      steps.add(
          new Step(
              "Figures",
              false,
              "cannot be recalculated from the pack's files.",
              refusal.problems().stream().map(Problem::toString).toList()));
    }
    return new Verification(
        manifest.release(),
        engine.release(),
        steps,
        earlier.map(EarlierPack::notCompared).orElse(List.of()),
        notChecked(signature, contents));
  }

  private static List<String> notChecked(
      Optional<SignatureCheck> signature, Map<String, byte[]> contents) {
    List<String> open =
        new ArrayList<>(
            signature
                .map(SignatureCheck::notChecked)
                .orElse(List.of("Who made the pack. It is not signed.")));
    if (!Entries.in(LedgerExtract.FOLDER, contents).isEmpty()) {
      open.add(
          "Whether the undertaking's ledger holds what the pack takes from it: any approval, and"
              + " any earlier quarters. Compare the hash in the pack with the one that 'ledger"
              + " show' prints.");
    }
    return open;
  }

  private static Step hashes(Manifest manifest, Map<String, byte[]> contents) {
    Map<String, String> found = Entries.hashes(contents);
    found.remove(Manifest.FILE);
    found.remove(Manifest.SIGNATURE);
    List<String> faults = new ArrayList<>();
    for (String path : union(found.keySet(), manifest.files().keySet())) {
      String listed = manifest.files().get(path);
      if (listed == null) {
        faults.add(path + " is not in the manifest.");
      } else if (!listed.equals(found.get(path))) {
        faults.add(path + (found.containsKey(path) ? " does not match its hash." : " is missing."));
      }
    }
    return new Step(
        "Hashes",
        faults.isEmpty(),
        faults.isEmpty()
            ? "all " + found.size() + " files match the manifest."
            : "the files are not those of the manifest.",
        faults);
  }

  private static Step law(LawComparison law, boolean runRules) {
    if (!law.altered().isEmpty()) {
      return new Step(
          "Rules",
          false,
          "the pack's built-in law (+) is not the released one (-).",
          law.altered());
    }
    return law.own().isEmpty()
        ? new Step("Rules", true, "all rules and parameters are the built-in ones.", List.of())
        : new Step(
            "Rules",
            runRules || !law.foreign(),
            "the regime is the undertaking's own (+), and NOT the built-in law (-).",
            law.own());
  }

  private static Step figures(Pack again, Map<String, byte[]> contents) {
    List<String> faults = new ArrayList<>();
    Set<String> paths = union(again.files().keySet(), contents.keySet());
    // Earlier steps have checked the manifest against the files, and against its signature.
    paths.remove(Manifest.FILE);
    paths.remove(Manifest.SIGNATURE);
    for (String path : paths) {
      byte[] made = again.files().get(path);
      byte[] packed = contents.get(path);
      if (made == null) {
        faults.add(path + " is neither a source nor an output of the calculation.");
      } else if (packed == null) {
        faults.add(path + " is missing.");
      } else if (!isSame(path, made, packed)) {
        faults.add(
            path
                + " is not what the pack's sources give."
                + (path.endsWith(ResultJson.FILE) ? movedFigures(packed, made) : ""));
      }
    }
    Result close = again.close();
    return new Step(
        "Figures",
        faults.isEmpty(),
        faults.isEmpty()
            ? "%s figures of the close and %s of the sensitivities were recalculated, and every output is the same: %s at %s under %s, %s."
                .formatted(
                    close.figures().size(),
                    again.analysis().figures().size(),
                    close.undertaking().name(),
                    close.date(),
                    close.regime(),
                    close.status())
            : "recalculated, and not the same.",
        faults);
  }

  /**
   * Compares two files. Workbooks are compared by their unzipped parts, because two builds of Java
   * may compress them differently. The PDF may have a signature added, and nothing else.
   */
  private static boolean isSame(String path, byte[] made, byte[] packed) {
    Function<byte[], Map<String, String>> parts =
        bytes -> Entries.hashes(Bundle.read(Content.of(path, bytes)));
    return Arrays.equals(made, packed)
        || (path.equals(Pack.PDF)
            && PdfSignature.in(packed).filter(added -> added.isAllThatWasAddedTo(made)).isPresent())
        || (path.endsWith(".xlsx")
            && new Problems()
                .attempt(() -> parts.apply(packed))
                .equals(Optional.of(parts.apply(made))));
  }

  private static String movedFigures(byte[] packed, byte[] made) {
    Map<String, Double> before;
    Map<String, Double> after;
    try {
      before = figuresOf(new ObjectMapper().readTree(packed));
      after = figuresOf(new ObjectMapper().readTree(made));
    } catch (IOException e) {
      return " It is not valid JSON.";
    }
    List<String> moved =
        union(before.keySet(), after.keySet()).stream()
            .filter(id -> !Objects.equals(before.get(id), after.get(id)))
            .sorted(Comparator.comparing(id -> !id.contains("ratio.scr")))
            .map(
                id ->
                    "\n  %s: %s in the pack, %s recalculated"
                        .formatted(id, spell(before.get(id)), spell(after.get(id))))
            .toList();
    return moved.isEmpty()
        ? " Its figures are the same."
        : " Figures that differ: "
            + moved.size()
            + "."
            + moved.stream().limit(MOST_FIGURES_SHOWN).collect(joining());
  }

  private static String spell(@Nullable Double figure) {
    return figure == null ? "absent" : Recalculation.spell(figure);
  }

  static Map<String, Double> figuresOf(JsonNode result) {
    Map<String, Double> figures = new HashMap<>();
    result
        .path("figures")
        .properties()
        .forEach(figure -> figures.put(figure.getKey(), figure.getValue().asDouble(Double.NaN)));
    return figures;
  }

  private static Set<String> union(Set<String> first, Set<String> second) {
    Set<String> both = new TreeSet<>(first);
    both.addAll(second);
    return both;
  }
}
