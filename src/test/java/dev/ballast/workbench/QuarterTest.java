package dev.ballast.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Election;
import dev.ballast.model.Item;
import dev.ballast.model.Permission;
import dev.ballast.workbench.data.Examples;
import dev.ballast.workbench.data.Setting;
import dev.ballast.workbench.store.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A quarter's forms, and what becomes of its results when its data changes. */
class QuarterTest extends OneQuarter {
  @Tag("slow")
  @Test
  void twoPeopleDoNotOverwriteEachOther() throws IOException {
    addAndClose();
    FormElement first = client.get(SETTINGS).form("Save");
    FormElement second = client.get(SETTINGS).form("Save");
    FormElement text = client.get(DATA + "/text?file=case.yaml").form("Save");
    FormElement drop = client.get(DATA).form(DROP);
    FormElement match = client.get(DATA + "/match?file=spreads.csv").form("Save");
    client.submit(first, "tax.rate", "25%");
    assertThat(client.submit(second, "own-funds.tier-3", "1000").status()).isEqualTo(200);
    Client.Answer clash = client.submit(second, "tax.rate", "30%");
    assertThat(clash.status()).isEqualTo(422);
    assertThat(clash.text()).contains("changed this to '25%'");
    assertThat(client.submit(text, "text", "date: 2025-12-31").status()).isEqualTo(409);
    assertThat(client.upload(drop, Map.of("assets.csv", bytes("id"))).status()).isEqualTo(409);
    client.submit(match, "decimal-mark", "point");
    assertThat(client.submit(match, "decimal-mark", "comma").status()).isEqualTo(409);
    assertThat(Files.readString(folder.resolve("case.yaml")))
        .contains(
            "rate: 25%", "tier-3: 1000", "decimal-mark: point", "# net assets on the tax basis");
    assertThat(Disk.files(home.resolve("earlier")))
        .hasSize(3)
        .allMatch(file -> file.endsWith("/case.yaml"));
  }

  @Tag("slow")
  @Test
  void aResultIsNotHandedOutOnceItsInputsHaveChanged() throws IOException {
    addAndClose();
    String result = Served.LIFE + "/work/close/files/result.json";
    FormElement record = client.get(Served.LIFE + "/review").form("Record the close");
    assertThat(client.get(result).status()).isEqualTo(200);
    Files.writeString(folder.resolve("assets.csv"), "\n", StandardOpenOption.APPEND);
    assertThat(client.get(result).status()).isEqualTo(409);
    assertThat(client.get(DATA).page().select(".tile")).isEmpty();
    assertThat(client.submit(record, "name", "Pia").status()).isEqualTo(409);
  }

  @Test
  void theListOfExamplesHasEveryFileOfTheirFolders() {
    assertThat(Examples.names())
        .hasSize(4)
        .allSatisfy(
            name ->
                assertThat(Examples.files(name))
                    .containsKeys(
                        Disk.list(Path.of("examples", name)).stream()
                            .filter(Files::isRegularFile)
                            .map(Disk::name)
                            .toArray(String[]::new)));
  }

  @Test
  void theFormHasEveryValueOfACase() {
    assertThat(Setting.ALL.stream().map(Setting::key))
        .containsAll(
            Stream.of(
                    Stream.of(Item.values()).map(Item::key),
                    Stream.of(Permission.values()).map(Permission::key),
                    Stream.of(Election.values()).map(Election::key))
                .flatMap(keys -> keys)
                .toList());
  }
}
