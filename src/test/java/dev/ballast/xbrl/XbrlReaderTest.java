package dev.ballast.xbrl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.FormTable;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.KeyedCells;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XbrlReaderTest {
  /** It has prefixes of its own, and its facts before their contexts. */
  private static final Path OTHER = Path.of("src/test/resources/xbrl/other-product.xbrl");

  @Test
  void anotherProductsInstanceIsReadAndSurvivesBeingWritten() throws IOException {
    Instance read = read(Files.readString(OTHER), new Problems());
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    XbrlWriter.write(read, new XbrlWriter.Origin("0.2.0", "2026-01-31", ""), written);
    Problems faults = new Problems();
    for (Instance instance : List.of(read, read(written.toString(UTF_8), faults))) {
      assertThat(instance.filed()).map(Form::variant).containsExactly("S.06.02.01");
      assertThat(instance.filer())
          .isEqualTo(new Instance.Filer("9999000201EXAMPLE041", LocalDate.of(2025, 12, 31), "EUR"));
      FormTable positions = instance.filed().get(0).tables().get(0);
      KeyedCells row = List.copyOf(instance.in(positions)).get(0);
      assertThat(row.keys()).containsExactly("1", "ISIN/DE0001102580", "", "", "", "");
      assertThat(row.value(positions.indexOf("C0170"))).isEqualTo("1500.25");
      assertThat(row.value(positions.indexOf("C0090"))).isEqualTo("s2c_LB:x91");
    }
    assertThat(faults.all()).isEmpty();
    assertThat(written.toString(UTF_8))
        .contains("<s2c_typ:NB>1</s2c_typ:NB>", "<s2c_typ:ID xsi:nil=\"true\"/>", "decimals=\"2\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          >1500.25<            @ >1,500.25<          @ 5  @ is not a number
          >1500.25<            @ >1e999999999<       @ 5  @ is not a number
          decimals="2"         @ decimals="x"        @ 5  @ decimals
          unitRef="e"          @ unitRef="f"         @ 5  @ its unit must be a currency
          lb:x91               @ lb:x92              @ 6  @ closed list
          lb:x91               @ zz:x91              @ 6  @ closed list
          si1554 contextRef="s" @ si1554 contextRef="q" @ 7 @ the context 'q'
          si1554 contextRef="s" @ si1554 contextRef="a" @ 7 @ no cell
          2032-02-15           @ 15/02/2032          @ 8  @ is not a date
          <m:di1041            @ <m:si1554 contextRef="s">DE12</m:si1554><m:di1041 @ 8 @ a second value
          """)
  void aBadFactIsAFaultWithItsLine(String old, String replacement, int line, String reason)
      throws IOException {
    Problems faults = new Problems();
    read(Files.readString(OTHER).replace(old, replacement), faults);
    assertThat(faults.all())
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.location().row()).isEqualTo(line);
              assertThat(fault.message()).contains(reason);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          </m:si1554>      @ </m:si155>          @ line 7
          2024-10-15       @ 2021-07-15          @ line 3
          >DE11<           @ >&nothing;<         @ line 7
          >DE11<           @ ><b>DE11</b><       @ line 7
          </x:xbrl>        @ ''                  @ not a well-formed
          <x:context id="s"> @ <x:context id="p"> @ line 12
          """)
  void aBrokenFileIsRefusedWithItsPlace(String old, String replacement, String place)
      throws IOException {
    String text = Files.readString(OTHER).replace(old, replacement);
    assertThatThrownBy(() -> read(text, new Problems()))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("in.xbrl", place);
  }

  /** Each reference points at the test's own server, or at its own file. */
  @Test
  void nothingThatAFileRefersToIsOpened(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String address = "http://127.0.0.1:" + server.getLocalPort();
      String sound = Files.readString(OTHER);
      for (String doctype :
          List.of(
              "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>",
              "<!DOCTYPE x SYSTEM \"" + address + "/a.dtd\">",
              "<!DOCTYPE x [<!ENTITY % p SYSTEM \"" + address + "/p\"> %p;]>")) {
        assertThatThrownBy(
                () ->
                    read(
                        sound.replace("<x:xbrl ", doctype + "<x:xbrl ").replace(">DE11<", ">&e;<"),
                        new Problems()))
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("DOCTYPE")
            .hasMessageNotContaining("SECRET");
      }
      String referring =
          sound
              .replace("http://eiopa.europa.eu/eu/xbrl/s2md/fws/solvency", address)
              .replace(
                  "<x:xbrl ",
                  "<?xml-stylesheet href=\""
                      + address
                      + "/s\"?><x:xbrl xsi:schemaLocation=\"urn:a "
                      + address
                      + "/a.xsd\" ")
              .replace(
                  "<find:fIndicators>",
                  "<link:linkbaseRef xlink:href=\""
                      + address
                      + "/l.xml\"/><i:include xmlns:i=\"http://www.w3.org/2001/XInclude\" href=\""
                      + address
                      + "/i\"/><find:fIndicators>");
      assertThat(read(referring, new Problems()).filed()).hasSize(1);
      server.setSoTimeout(50);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  private static Instance read(String text, Problems faults) {
    return XbrlReader.read(Content.of("in.xbrl", text.getBytes(UTF_8)), faults);
  }
}
