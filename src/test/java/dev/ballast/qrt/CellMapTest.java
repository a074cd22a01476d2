package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.EntryPoint;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellMapTest {
  private static CellMap read(String formula) {
    String map = "blocks:\n  - columns: [C0010]\n    rows: {R0010: \"" + formula + "\"}\n";
    return CellMap.readChecked(
        Content.of("S.99.01.yaml", map.getBytes(UTF_8)),
        EntryPoint.of("2.8.2", TemplateSet.ANNUAL, false).form("S.28.01").orElseThrow());
  }

  @Tag("slow")
  @Test
  void everyBuiltInMapNamesOnlyFiguresThatACloseCanHave() {
    List<CellMap> maps = new ArrayList<>();
    for (EntryPoint entry : EntryPoint.all()) {
      for (String family : entry.families()) {
        CellMap.file(entry.taxonomy(), family)
            .ifPresent(
                file -> maps.add(CellMap.readChecked(file, entry.form(family).orElseThrow())));
      }
    }
    assertThat(maps).hasSizeGreaterThan(100);
  }

  @Test
  void aFormulaOfKnownFiguresLoads() {
    assertThat(
            read("composite ? max(0, with-va.mcr.life - R0020) : default case.tax.rate |"
                    + " stated(R0030..R0040) | cssr.<OC>")
                .mappings())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "with-va.scr.markt, with-va.scr.markt",
    "with-va.scr - scr, scr",
    "with-va.line.lyfe.ceded ? R0020, with-va.line.lyfe.ceded",
    "with-va.scr | default asets, asets"
  })
  void aMistypedIdIsRefusedWithItsPlace(String formula, String id) {
    assertThatThrownBy(() -> read(formula))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("S.99.01.yaml", "'" + id + "'");
  }
}
