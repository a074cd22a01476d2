package dev.ballast.cli;

import static java.util.Objects.requireNonNull;

import dev.ballast.Ballast;
import dev.ballast.concurrent.Workers;
import dev.ballast.evidence.Engine;
import dev.ballast.evidence.Pack;
import dev.ballast.evidence.PackView;
import dev.ballast.evidence.SigningKey;
import dev.ballast.ledger.Ledger;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.release.ThisBuild;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "pack",
    header = "Make the supervisor's evidence pack for the use of the VA.",
    description =
        "Writes one zip: a PDF that answers the checklist, the close, the sensitivities, the"
            + " inputs, the rules and a manifest of hashes. The undertaking's own documents are"
            + " attached from an evidence.yaml beside case.yaml, with lines such as 'risk-policy:"
            + " policy.pdf'.",
    footer = "%nExample:%n  ballast pack my-case --out pack.zip")
final class PackCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;
  @Mixin SigningOptions signing;

  @Option(
      names = "--out",
      paramLabel = "FILE.zip",
      required = true,
      description = "The zip to write. An earlier pack there is replaced.")
  Path file;

  @Option(
      names = "--ledger",
      paramLabel = "PATH",
      description =
          "Close with this ledger's history, and show its approval if the approved close is this"
              + " very one.")
  @Nullable String ledger;

  @Option(
      names = "--stresses",
      paramLabel = "FILE",
      description = "A YAML file of stresses to add to the built-in ones.")
  @Nullable Path stresses;

  @Override
  public Integer call() {
    String name = String.valueOf(file.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".zip") || Files.isDirectory(file)) {
      throw new Refusal("--out needs the name of a zip file, such as pack.zip.");
    }
    // EIOPA's set is a zip too, and may lie in the same folder.
    if (Files.exists(file) && !Pack.isOne(Content.of(file))) {
      throw new Refusal(
          Location.of(file.toString()),
          "exists and is not an evidence pack, so nothing was written. Choose another name.");
    }
    Optional<SigningKey> key = signing.open(Ticker.of(spec));
    Pack pack =
        Pack.of(
            options.folder,
            options.regime,
            stresses,
            ledger == null ? null : Ledger.at(ledger),
            engine(spec));
    byte[] zip = Bundle.write(name, key.map(own -> own.sign(pack.files())).orElse(pack.files()));
    Folder.write(requireNonNull(file.toAbsolutePath().getParent()), Map.of(name, zip));
    PrintWriter out = spec.commandLine().getOut();
    out.println(PackView.of(pack));
    if (key.isPresent()) {
      out.println("Signed as " + key.get().signer() + ". The certificate's SHA-256 is");
      out.println("  " + key.get().fingerprint());
    }
    out.println("Wrote " + file + "; start with its evidence.pdf. Its SHA-256 is");
    out.println("  " + Source.of(name, zip).sha256());
    return pack.close().hasErrors() ? Main.DONE_WITH_ERRORS : Main.DONE;
  }

  static Engine engine(CommandSpec spec) {
    return new Engine(
        Caches.CALCULATOR,
        new Workers(Runtime.getRuntime().availableProcessors(), Ticker.of(spec)),
        Ballast::outputs,
        ThisBuild.release());
  }
}
