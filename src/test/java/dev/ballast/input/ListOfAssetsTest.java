package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Particulars;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Template S.06.02 in the forms in which it is exported. */
class ListOfAssetsTest {
  private static final String POSITIONS = "C0040,C0090,C0170\nB1,2,100\nB1,2,50\nE1,2,30\n";
  private static final String INSTRUMENTS =
      """
      C0040,C0200,C0270,C0280,C0290,C0340,C0360
      E1,Elm SA,FR,EUR,FR31,,
      B1,Oak AG,DE,EUR,DE21,2,4
      """;

  @TempDir Path folder;
  private Exported exported;

  @BeforeEach
  void copy() throws IOException {
    exported = new Exported(folder);
    exported.write("one.csv", POSITIONS).write("two.csv", INSTRUMENTS);
  }

  /** The example's unit-linked business needs its own assets, so they stay in the table. */
  private Rows<Asset> read(String sources) throws IOException {
    return exported
        .read("assets: [assets.csv, " + sources + "]")
        .assets()
        .where(asset -> !asset.cic().isEmpty());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "one.csv, two.csv",
        "two.csv, one.csv",
        "sheets.xlsx",
        "stacked.xlsx",
        "stacked.csv",
        "titles.xlsx",
        "joined.csv"
      })
  void theTwoTablesAreJoinedByTheirIds(String sources) throws IOException {
    String positionTitles =
        "Asset ID Code,Asset held in unit linked and index linked contracts,Total Solvency II"
            + " amount\n";
    String instrumentTitles =
        "Asset ID Code,Issuer Name,Issuer Country,Currency,CIC,Credit quality step,Duration\n";
    String stacked =
        "S.06.02.01.01\n"
            + positionTitles
            + POSITIONS
            + "\nS.06.02.01.02\nInformation on assets\n"
            + instrumentTitles
            + INSTRUMENTS;
    exported
        .workbook(
            "sheets.xlsx", "Cover", "x", "S.06.02.01.01", POSITIONS, "S.06.02.01.02", INSTRUMENTS)
        .workbook("stacked.xlsx", "List", stacked)
        .write("stacked.csv", stacked)
        .workbook(
            "titles.xlsx",
            "S060201_1",
            POSITIONS.replaceFirst(".*\n", positionTitles),
            "S060201_2",
            INSTRUMENTS.replaceFirst(".*\n", instrumentTitles))
        .write(
            "joined.csv",
            """
            Id (C0040);T,C0090;T,C0170;T,C0040;T,C0200;T,C0270;T,C0280;T,C0290;T,C0340;T,C0360
            B1;2;100;B1;Oak AG;DE;EUR;DE21;2;4
            B1;2;50;B1;Oak AG;DE;EUR;DE21;2;4
            E1;2;30;E1;Elm SA;FR;EUR;FR31;;
            """);
    assertThat(read(sources).items())
        .extracting(Asset::id, Asset::issuer, Asset::cic, Asset::marketValue)
        .containsExactly(
            tuple("B1", "Oak AG", "DE21", 100.0),
            tuple("B1 #2", "Oak AG", "DE21", 50.0),
            tuple("E1", "Elm SA", "FR31", 30.0));
  }

  @Test
  void bothFilesAreCitedAndAProblemIsPlacedInTheRightOne() throws IOException {
    assertThat(read("one.csv, two.csv").citation()).contains("one.csv, rows 2-4", "two.csv");
    exported.write("two.csv", INSTRUMENTS.replace(",DE,", ",D,"));
    Refused.by(() -> read("one.csv, two.csv")).at("two.csv:3:country", "'D'");
  }

  @Test
  void tablesThatDoNotMatchAreRefused() throws IOException {
    Refused.by(() -> read("one.csv")).at("one.csv", "two tables & C0290");
    Refused.by(() -> read("two.csv")).at("two.csv", "two tables & C0170");
    exported.write("two.csv", INSTRUMENTS.replace("E1", "E2") + "B1,Ash AG,DE,EUR,DE21,2,4\n");
    Refused.by(() -> read("one.csv, two.csv"))
        .at("one.csv:4:C0040", "two.csv")
        .at("two.csv:2:C0040", "no position")
        .at("two.csv:4:C0040", "row 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          2 - Neither unit-linked nor index-linked;GB;EUR;3a - Credit quality step 3 due to article 176a;K64.1.9;1 - Not a participation
          Neither unit-linked nor index-linked;UNITED KINGDOM;EUR - Euro;Credit quality step 3;K64.1.9 - Other monetary intermediation;Not a participation
          s2c_LB:x91;s2c_GA:x115;s2c_CU:EUR;s2c_BR:x25;s2c_NC:K6419;s2c_PU:x16
          s2c_LB:x91;s2c_GA:GB;s2c_CU:EUR;s2c_BR:x32;s2c_NC:L.64.19;s2c_PU:x16
          """)
  void numbersLabelsAndCodesMeanTheSame(String cells) throws IOException {
    exported.write(
        "list.csv",
        "C0040;C0170;C0200;C0290;C0360;C0090;C0270;C0280;C0340;C0230;C0310\nB1;100;Oak;GB21;4;"
            + cells);
    Asset asset = read("list.csv").get(0);
    assertThat(asset)
        .extracting(
            Asset::unitLinked, Asset::country, Asset::currency, Asset::quality, Asset::sector)
        .containsExactly(false, "GB", "EUR", Quality.ofStep(3), Sector.FINANCIAL);
    assertThat(asset.particulars())
        .isEqualTo(Particulars.builder().issuerType(IssuerType.BANK).build());
  }

  @Test
  void whatTheLawNeedsIsTakenFromTheList() throws IOException {
    exported.write(
        "list.csv",
        """
        C0040,C0090,C0170,C0200,C0270,C0280,C0290,C0340,C0360,C0230,C0294,C0310,C0330
        listed,2,1,Bavaria,DE,EUR,DE13 - Regional government bonds,0,4,O84.1.1,s2c_MC:x300,1,Multiple ECAI
        unlisted,2,1,Turin,IT,EUR,IT14,3,4,O84.1.1,s2c_MC:x301,1,
        insurer,2,1,Yew Life,IT,EUR,XL31,,,K65.1.1,,s2c_PU:x98,
        holding,2,1,Fir NV,NL,EUR,NL31,,,K64.2.0,,1,
        """);
    List<Asset> assets = read("list.csv").items();
    assertThat(assets)
        .extracting(Asset::assetClass)
        .startsWith(AssetClass.GOVERNMENT, AssetClass.BY_CIC);
    assertThat(assets)
        .extracting(asset -> asset.particulars().issuerType())
        .containsExactly(
            IssuerType.OTHER, IssuerType.OTHER, IssuerType.INSURER, IssuerType.UNSTATED);
    assertThat(assets.get(0).particulars().ratings()).isEqualTo(2);
    assertThat(assets.get(2).particulars().participation())
        .isEqualTo(Particulars.Participation.YES);
  }

  @Test
  void settingsCompleteTheList() throws IOException {
    exported.write(
        "list.csv",
        """
        C0040,C0170,C0140,C0200,C0270,C0280,C0290,C0340,C0390,Kupon
        B1,100,90,Oak,DE,EUR,DE21,gut,2030-06-30,2.5
        """);
    Asset asset =
        read("{file: list.csv, columns: {coupon: Kupon}, rates-in: percent, constants:"
                + " {unit_linked: no, frequency: 1}, values: {C0340: {gut: 2}}}")
            .get(0);
    assertThat(asset.quality()).isEqualTo(Quality.ofStep(2));
    assertThat(Objects.requireNonNull(asset.terms()).coupon()).isEqualTo(0.025);
  }
}
