package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.testing.Refused;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A large CSV file gives the same records, rows and problems on several threads as on one. */
class SideBySideTest {
  private static final Columns COLUMNS = Columns.required("name", "amount");
  private static final Layout UNSTATED = new Layout("", Map.of(), null, null, false);
  private static final int ROWS = 50_000;
  private static final int THREADS = 3;

  private record Entry(String name, double amount) {}

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final Problems problems = new Problems();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n"})
  void everyRecordKeepsItsOrderAndItsRow(String lineEnd) {
    Rows<Entry> rows = read(lineEnd, UTF_8, i -> name(i) + ";" + i + ",5");

    int step = lineEnd.equals("\n\n") ? 2 : 1;
    assertThat(threads).hasSize(THREADS + 1);
    assertThat(rows.size()).isEqualTo(ROWS);
    assertThat(IntStream.range(0, ROWS))
        .allMatch(
            i ->
                rows.get(i).equals(new Entry(name(i), i + 0.5))
                    && rows.number(i) == 1 + step * (i + 1));
    assertThat(rows.at(ROWS - 1, "amount").id()).isEqualTo(name(ROWS - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16"})
  void otherEncodingsReadAlike(String encoding) {
    Rows<Entry> rows = read("\n", Charset.forName(encoding), i -> name(i) + ";" + i);
    assertThat(rows.items())
        .isEqualTo(IntStream.range(0, ROWS).mapToObj(i -> new Entry(name(i), i)).toList());
  }

  /** Nearly every line of this file is inside a quoted value, and looks like a row. */
  @Test
  void aCutInsideAQuotedValueIsNotTakenForARow() {
    String inside = "a;1\n".repeat(9) + "a;1";
    Rows<Entry> rows = read("\n", UTF_8, i -> "\"" + inside + "\";2");
    assertThat(rows.items()).hasSize(ROWS).containsOnly(new Entry(inside, 2));
    assertThat(rows.number(ROWS - 1)).isEqualTo(2 + 10 * (ROWS - 1));
  }

  @Test
  void piecesThatWriteNumbersDifferentlyAreRefusedAtTheSecondWay() {
    read("\n", UTF_8, i -> name(i) + ";" + (i == 10_000 ? "2,5" : i == 45_000 ? "2.5" : "7"));
    Refused.by(problems::refuseIfAny).at("t.csv:45002:amount", "'2.5' & comma");
    assertThat(problems.count()).isEqualTo(1);
  }

  @Tag("slow")
  @Test
  void anAmbiguousNumberFollowsAnEarlierPiece() {
    Rows<Entry> rows =
        read("\n", UTF_8, i -> name(i) + ";" + (i == 10_000 ? "2,5" : i == 45_000 ? "1.234" : "7"));
    assertThat(rows.get(45_000).amount()).isEqualTo(1234);
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void eachProblemIsListedOnce() {
    read("\n", UTF_8, i -> name(i) + ";" + (i % 20_000 == 9_000 ? "none" : "7"));
    assertThat(problems.all())
        .extracting(problem -> problem.location().row())
        .containsExactly(9_002, 29_002, 49_002);
  }

  private static String name(int number) {
    return "Soci\u00e9t\u00e9 anonyme number " + number;
  }

  private Rows<Entry> read(String lineEnd, Charset charset, IntFunction<String> row) {
    String text =
        IntStream.range(0, ROWS)
            .mapToObj(row)
            .collect(Collectors.joining(lineEnd, "name;amount" + lineEnd, lineEnd));
    return Table.open(Content.of("t.csv", text.getBytes(charset)), "t", UNSTATED, COLUMNS, problems)
        .readSideBySide(
            COLUMNS,
            THREADS,
            cells -> {
              threads.add(Thread.currentThread());
              return List.of(
                  new Entry(
                      cells.get("name").text(), cells.get("amount").number().orElse(Double.NaN)));
            });
  }
}
