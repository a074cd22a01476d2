package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signing with the runnable jar, whose copy of Bouncy Castle has lost its own signature. */
class SigningIT {
  private static final Holder ANNA = Holder.selfSigned("Anna", Holder.SIGNER);
  private static final String VARIABLE = "BALLAST_KEYSTORE_PASSWORD";
  @TempDir Path folder;

  @BeforeEach
  void writeTheKey() throws IOException {
    Files.write(folder.resolve("keys.p12"), ANNA.store().bytes());
  }

  /** The PDF's update is written again when verifying, so no locale or time zone may change it. */
  @Tag("slow")
  @Test
  void aPackSignedInOneCountryVerifiesInAnother() throws Exception {
    Packs.smallCase(folder.resolve("case"));
    Files.writeString(folder.resolve("anna.pem"), ANNA.pem());
    Command pack =
        ballast(
            Map.of(VARIABLE, Holder.PASSWORD),
            "-Duser.language=ar -Duser.country=EG -Duser.timezone=Asia/Tokyo",
            "pack case --out pack.zip --sign keys.p12");
    assertThat(pack.status()).as(pack.err()).isZero();
    assertThat(pack.out() + pack.err()).contains("CN=Anna").doesNotContain(Holder.PASSWORD);
    assertThat(Bundle.read(Content.of(folder.resolve("pack.zip"))).values())
        .noneMatch(bytes -> new String(bytes, UTF_8).contains(Holder.PASSWORD));

    Command verify =
        ballast(Map.of(), "-Duser.timezone=America/Lima", "verify pack.zip --trust anna.pem");
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out()).contains("CN=Anna");
  }

  /** There is no case, so the refusal also shows that the key is opened first. */
  @Test
  void aWrongOrMissingPasswordStopsAtOnce() throws Exception {
    String command = "pack case --out pack.zip --sign keys.p12";
    Command wrong =
        ballast(Map.of(VARIABLE, "wrong-horse-0815", "BALLAST_DEBUG", "1"), "-ea", command);
    wrong.assertRefused("keys.p12 & password");
    assertThat(wrong.out() + wrong.err()).doesNotContain("0815");
    ballast(Map.of(), "-ea", command).assertRefused("keys.p12 & " + VARIABLE);
    assertThat(folder.resolve("pack.zip")).doesNotExist();
  }

  private Command ballast(Map<String, String> variables, String javaOptions, String arguments)
      throws Exception {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(
        List.of(("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + javaOptions).split(" ", -1)));
    command.addAll(List.of("-jar", Path.of("target/ballast.jar").toAbsolutePath()));
    command.addAll(List.of(arguments.split(" ", -1)));
    return Command.processWith(variables, folder, command.toArray());
  }
}
