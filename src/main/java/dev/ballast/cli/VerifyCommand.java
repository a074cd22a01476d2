package dev.ballast.cli;

import dev.ballast.evidence.PackView;
import dev.ballast.evidence.Trust;
import dev.ballast.evidence.Verification;
import dev.ballast.table.Content;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    header = "Check an evidence pack's hashes and signature, and recalculate every figure in it.",
    description =
        "Needs nothing but the zip, and unpacks nothing. Lists every difference, and exits with 1"
            + " if there is one.")
final class VerifyCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE.zip", description = "A pack that 'ballast pack' wrote.")
  Path file;

  @Option(
      names = "--run-rules",
      description =
          "Also run rules in the pack that are not built in. They are code, and run with your"
              + " rights: read them first.")
  boolean runRules;

  @Option(
      names = "--trust",
      paramLabel = "CERTIFICATE",
      description =
          "Require a signature by the holder of this certificate (PEM or DER), or by someone whom"
              + " this authority has certified.")
  @Nullable Path trust;

  @Override
  public Integer call() {
    Content zip = Content.of(file);
    Verification check =
        Verification.of(
            zip,
            runRules,
            trust == null ? null : Trust.of(Content.of(trust)),
            Clock.systemUTC().instant(),
            PackCommand.engine(spec));
    spec.commandLine().getOut().print(PackView.of(zip.source(), check));
    return check.passed() ? Main.DONE : Main.DONE_WITH_ERRORS;
  }
}
