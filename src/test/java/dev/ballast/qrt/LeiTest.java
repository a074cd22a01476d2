package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.taxonomy.CheckDigits;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeiTest {
  /** The first is the identifier of the Global LEI Foundation. */
  @Test
  void anIdentifiersCheckDigitsMustAgree(@TempDir Path folder) throws IOException {
    assertThat(CheckDigits.isLei("506700GE1G29325QX363")).isTrue();
    assertThat(
            List.of(
                "506700GE1G29325QX364", "506700GE1G29352QX363", "506700ge1g29325qx363", "1", ""))
        .noneMatch(CheckDigits::isLei);
    assertThat(Rules.codes(Filings.LIFE_RESULT)).doesNotContain("lei-invalid");
    Example.edit(Example.copyTo(folder).resolve("case.yaml"), "EXAMPLE041", "EXAMPLE042");
    assertThat(Filings.close(Ballast.readCase(folder), "sii-2016").findings())
        .anyMatch(finding -> finding.code().equals("lei-invalid") && finding.barsFiling());
  }
}
