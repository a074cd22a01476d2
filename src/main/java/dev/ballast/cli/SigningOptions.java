package dev.ballast.cli;

import dev.ballast.evidence.SigningKey;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.Console;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The key with which {@code pack} signs. No option takes its password, which others could read. */
final class SigningOptions {
  private static final String PASSWORD = "BALLAST_KEYSTORE_PASSWORD";

  @Option(
      names = "--sign",
      paramLabel = "KEYSTORE",
      description =
          "Sign the manifest and the PDF with the key in this PKCS#12 file. The password is taken"
              + " from the environment variable "
              + PASSWORD
              + ", or else asked for.")
  @Nullable Path store;

  @Option(
      names = "--key",
      paramLabel = "NAME",
      description = "The key to sign with, if the key store holds several.")
  @Nullable String name;

  /** Opens the key, if the pack is to be signed. */
  Optional<SigningKey> open(Ticker ticker) {
    if (store == null) {
      if (name != null) {
        throw new Refusal("--key chooses a key in a key store. Name the store with --sign.");
      }
      return Optional.empty();
    }
    Content file = Content.of(store);
    char[] password = ticker.silentDuring(() -> password(file));
    try {
      return Optional.of(SigningKey.open(file, password, name, Clock.systemUTC().instant()));
    } finally {
      Arrays.fill(password, '\0');
    }
  }

  private static char[] password(Content file) {
    String set = System.getenv(PASSWORD);
    if (set != null) {
      return set.toCharArray();
    }
    Console console = Ticker.isTerminal() ? System.console() : null;
    char[] typed = console == null ? null : console.readPassword("Password of %s: ", file.name());
    if (typed == null) {
      throw new Refusal(
          Location.of(file.name()),
          "needs its password. Set the environment variable "
              + PASSWORD
              + ", or run the command in a terminal, without a pipe, and type it.");
    }
    return typed;
  }
}
