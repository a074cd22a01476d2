package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, in a folder of its own with a jar that is newer than all else. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path root;

  @Test
  void aDamagedArchiveOfClassesChangesNoResult() throws Exception {
    for (String folder :
        List.of(
            "src/main",
            "regimes",
            "releases",
            "rules",
            "templates",
            "target",
            "examples/life-2025")) {
      Files.createDirectories(root.resolve(folder));
    }
    Example.copyTo(root.resolve("examples/life-2025"));
    for (String file :
        List.of("ballast", "pom.xml", "examples/starter.txt", "target/ballast.jar")) {
      Files.copy(Path.of(file), root.resolve(file));
    }
    byte[] result = close("sound");
    Path archive =
        root.resolve("target")
            .toFile()
            .listFiles(file -> file.getName().endsWith(".jsa"))[0]
            .toPath();
    byte[] sound = Files.readAllBytes(archive);
    assertThat(sound).isNotEmpty();
    byte[] overwritten = sound.clone();
    Arrays.fill(overwritten, sound.length / 4, sound.length / 2, (byte) 1);

    for (byte[] damaged : List.of(overwritten, Arrays.copyOf(sound, sound.length / 2))) {
      Files.delete(archive);
      Files.write(archive, damaged);
      assertThat(close("out-" + damaged.length)).isEqualTo(result);
    }
  }

  private byte[] close(String out) throws Exception {
    Command run = Command.process(root, "sh", "ballast", "run", "examples/life-2025", "--out", out);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.err()).isEmpty();
    return Files.readAllBytes(root.resolve(out).resolve("result.json"));
  }
}
