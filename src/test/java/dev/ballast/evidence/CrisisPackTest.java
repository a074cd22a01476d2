package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class CrisisPackTest {
  /** The reference case's expected.csv has a ratio of 88.16% without the VA. */
  @Test
  void theSummarySaysThatRecoveryMeasuresAreDueAndMissing(@TempDir Path folder) throws IOException {
    Path zip = folder.resolve("pack.zip");
    Command pack = Command.run("pack", Shared.path("cases/crisis-2020"), "--out", zip);
    assertThat(pack.status()).as(pack.err()).isZero();
    Map<String, byte[]> files = Bundle.read(Content.of(zip));
    PdfPages pages = PdfPages.of(files.get("evidence.pdf"));
    assertThat(pages.texts().get(0))
        .containsPattern("not covered without the VA\\D*88\\.2%")
        .containsPattern("Recovery measures[^.]* due[^.]* missing");
    pages.checkLayout();
    pages.checkUnbroken(files.get("evidence.html"));
    assertThat(files).containsKey("inputs/market.eiopa/EIOPA_RFR_20200331_Term_Structures.xlsx");

    // Each item's evidence is a chapter, but for those that only later rules have.
    String page = new String(files.get("evidence.html"), UTF_8);
    assertThat(
            Questionnaire.builtIn().points().stream()
                .map(Questionnaire.Point::see)
                .filter(id -> !page.contains("<section id=\"" + id + "\"")))
        .containsExactly("cssr", "bra");
  }
}
