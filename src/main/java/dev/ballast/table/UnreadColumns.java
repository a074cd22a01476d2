package dev.ballast.table;

import dev.ballast.model.Names;
import dev.ballast.model.Unread;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table that are not read, but seem to be one that it lacks. */
final class UnreadColumns {
  /** A shorter name, such as share or value, turns up in unrelated headings. */
  private static final int SHORTEST_TELLING_NAME = 8;

  private final Header header;
  private final int[] positions;

  UnreadColumns(Header header, int[] positions) {
    this.header = header;
    this.positions = positions;
  }

  /**
   * Those whose heading holds the column's whole name, as "Net written premium" does, or nearly is
   * that name.
   */
  Stream<Unread> namedLike(String column) {
    String name = Header.key(column);
    return Arrays.stream(positions)
        .filter(
            i ->
                name.length() >= SHORTEST_TELLING_NAME
                    && isLike(Header.key(header.line().text(i)), name))
        .mapToObj(i -> unread(i, column));
  }

  /**
   * Those that end as the headings of a sum do, such as SURR_OUTGO beside DEATH_OUTGO and
   * MAT_OUTGO. A total of them is left out on purpose.
   */
  Stream<Unread> leftOutOfSums() {
    return new TreeMap<>(header.layout().sums())
        .entrySet().stream()
            .flatMap(
                sum -> {
                  Set<String> endings =
                      sum.getValue().stream()
                          .map(UnreadColumns::lastWord)
                          .collect(Collectors.toSet());
                  return Arrays.stream(positions)
                      .filter(
                          i ->
                              endings.size() == 1
                                  && endings.contains(lastWord(header.line().text(i)))
                                  && !Header.key(header.line().text(i)).matches("(tot|net|all).*")
                                  && hasAmounts(i))
                      .mapToObj(i -> unread(i, sum.getKey()));
                });
  }

  /**
   * Those with a word that starts like a column for which the case gives a constant, such as
   * TOT_EXP for expenses.
   */
  Stream<Unread> hiddenByConstants() {
    return Stream.of("expenses", "premiums", "discretionary")
        .filter(header.layout().constants()::containsKey)
        .flatMap(
            column ->
                Arrays.stream(positions)
                    .filter(
                        i ->
                            words(header.line().text(i)).stream()
                                    .anyMatch(word -> word.length() > 2 && column.startsWith(word))
                                && hasAmounts(i))
                    .mapToObj(i -> unread(i, column)));
  }

  private boolean hasAmounts(int position) {
    boolean[] found = {false};
    header.read(
        line -> {
          found[0] = line.text(position).chars().anyMatch(digit -> digit >= '1' && digit <= '9');
          return !found[0];
        });
    return found[0];
  }

  private static List<String> words(String heading) {
    return List.of(heading.toLowerCase(Locale.ROOT).split("[\\s_]+", -1));
  }

  private static String lastWord(String heading) {
    List<String> words = words(heading);
    return words.get(words.size() - 1);
  }

  /** Those in which a row gives the id of another row. */
  Stream<Unread> pointingTo(Set<String> ids, String column) {
    Set<Integer> found = new TreeSet<>();
    if (positions.length > 0 && !ids.isEmpty()) {
      header.read(
          line -> {
            for (int position : positions) {
              String text = line.text(position);
              if (ids.contains(text)
                  && IntStream.range(0, header.width())
                          .filter(i -> line.text(i).equals(text))
                          .count()
                      == 1) {
                found.add(position);
              }
            }
            return true;
          });
    }
    return found.stream().map(position -> unread(position, column));
  }

  private static boolean isLike(String heading, String name) {
    return heading.contains(name) || Names.distance(heading, name) <= 1;
  }

  private Unread unread(int position, String column) {
    String heading = header.line().text(position);
    return new Unread(
        header.at(0, heading.isEmpty() ? "number " + (position + 1) : heading), column);
  }
}
