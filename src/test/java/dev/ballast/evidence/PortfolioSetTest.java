package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.StoredCase;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Source;
import dev.ballast.release.ThisBuild;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The EIOPA set that a case names beside its market tables from 2027. */
class PortfolioSetTest {
  private static final String PLACE = "case.yaml::" + Case.PORTFOLIO_SET;

  @Tag("slow")
  @Test
  void itIsTracedStoredAndPacked() {
    CaseFolder read = CaseReader.readFolder(ToyModel.EXAMPLE, true);
    List<Source> files = read.subject().portfolioSet().orElseThrow().files();
    assertThat(files).isEqualTo(Example.CASE.market().files());
    assertThat(Rules.close(read.subject(), "sii-2027").files()).containsAll(files);
    Map<String, byte[]> entries = PackedCase.entries(read);
    assertThat(entries).containsKey("inputs/market.eiopa-portfolios/model-bonds.csv");
    for (Case back :
        List.of(
            StoredCase.of(read).read(),
            PackedCase.read("case.yaml", ThisBuild.release(), entries))) {
      assertThat(back.portfolioSet().orElseThrow().files()).isEqualTo(files);
      assertThat(back.market().files()).isEqualTo(read.subject().market().files());
    }
  }

  @Test
  void aLaterSetOrOneWithoutPortfoliosIsRefused(@TempDir Path folder) throws IOException {
    Path settings = Example.copy(ToyModel.EXAMPLE, folder).resolve("case.yaml");
    String text = Files.readString(settings);
    Files.writeString(
        settings, text.replaceFirst("eiopa-portfolios: .*", "eiopa-portfolios: market"));
    Refused.by(() -> Ballast.readCase(folder)).at(PLACE, "no reference portfolios");
    Path later = Example.copy(Example.FOLDER.resolve("market"), folder.resolve("later"));
    Example.edit(later.resolve("market.yaml"), "2025-12-31", "2027-04-30");
    Files.writeString(
        settings, text.replaceFirst("eiopa-portfolios: .*", "eiopa-portfolios: later"));
    Refused.by(() -> Ballast.readCase(folder)).at(PLACE, "2027-04-30 & 2027-03-31");
  }

  @Test
  void besideAWholePublicationItIsNotRead(@TempDir Path folder) throws IOException {
    Example.edit(
        Example.copyTo(folder).resolve("case.yaml"),
        "  eiopa: market",
        "  eiopa-portfolios: absent\n  eiopa: market");
    assertThat(Ballast.readCase(folder).ignoredInputs())
        .extracting(Location::column)
        .containsExactly(Case.PORTFOLIO_SET);
  }
}
